import { signal } from "@preact/signals";
import { Download } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { count } from "../model/wording";
import { standardOutput } from "../server/runner";
import { store } from "../store";
import { classes } from "../ui/classes";
import { CopyButton, IconButton } from "../ui/controls";
import { modifierKey } from "../ui/keyboard";
import { EnlargeButton, Pane, Placeholder } from "../ui/Pane";
import { TranscriptBlock } from "../ui/TranscriptBlock";
import { endOf, startDebugging } from "../workspace/debugging";
import { download } from "../workspace/disk";
import { ProfileButton } from "./Debugging";
import { PreparedInput } from "./Input";
import { changeSinceRun, outputAsText, RunDetails, RunStatus } from "./Outcome";
import { TypedInput } from "./TypedInput";

/** Within this many pixels of the end, the view follows new output. */
const followingDistance = 40;

const showsPreparedInput = signal(false);

// A program that arrives with input shows it, since it explains the output.
store.opened.subscribe(() => {
  const { stdin, args } = store.program.peek();
  showsPreparedInput.value = !store.isTabbed.peek() && (stdin !== "" || args.length > 0);
});

interface Props {
  /** A click on what a run that is over has printed. */
  onPick(click: MouseEvent): void;
}

export function OutputPane({ onPick }: Props) {
  const run = store.run.value;
  return (
    <Pane name="Output" tools={<Tools />}>
      <div class="console">
        {run.phase === "idle" ? (
          <Placeholder>
            <span>
              Press <b>Run</b>
              <span class="with-keyboard">
                {" "}
                or <kbd>{modifierKey}</kbd> <kbd>Enter</kbd>
              </span>{" "}
              to see what the program prints.
            </span>
          </Placeholder>
        ) : (
          <Transcript onPick={onPick} />
        )}
        {showsPreparedInput.value && <PreparedInput />}
      </div>
      {"takesInput" in run && run.takesInput && <TypedInput />}
      <RunStatus run={run} />
    </Pane>
  );
}

function Transcript({ onPick }: Props) {
  const { blocks, droppedLines } = store.transcript.value;
  const run = store.run.value;
  const scroller = useRef<HTMLDivElement>(null);
  const isFollowing = useRef(true);

  const follow = () => {
    const view = scroller.current;
    if (view && isFollowing.current) {
      // A long call stack must not push its own error out of view.
      const report = view.querySelector(".faults")?.getBoundingClientRect();
      view.scrollBy({ top: report ? report.top - view.getBoundingClientRect().top : view.scrollHeight });
    }
  };
  useLayoutEffect(() => {
    isFollowing.current ||= blocks.length === 0;
    follow();
  });
  // A phone's keyboard must not push the prompt out of view.
  useLayoutEffect(() => {
    const resizing = new ResizeObserver(follow);
    resizing.observe(scroller.current as Element);
    return () => resizing.disconnect();
  }, []);

  const onScroll = ({ currentTarget: view }: { currentTarget: HTMLElement }) => {
    isFollowing.current = view.scrollHeight - view.scrollTop - view.clientHeight < followingDistance;
  };
  const traceable = run.phase === "done" && !changeSinceRun.value && standardOutput() ? run : undefined;
  const onKeyDown = ({ key, target }: KeyboardEvent) => {
    if (traceable && key === "Enter" && target === scroller.current) {
      startDebugging({ ...endOf(traceable), goal: { kind: "output", offset: standardOutput().length - 1 } });
    }
  };

  return (
    // Not a live region: a screen reader would recite a flood. The status line announces the outcome.
    <div
      class={classes("transcript", changeSinceRun.value && "old")}
      ref={scroller}
      role="log"
      aria-live="off"
      aria-label="Transcript"
      tabIndex={0}
      onScroll={onScroll}
      onClick={(click) => traceable && (click.target as Element).matches(".stdout") && onPick(click)}
      onKeyDown={onKeyDown}
    >
      {droppedLines > 0 && <p class="cut">{count(droppedLines, "earlier line")} not shown. The download has everything.</p>}
      {blocks.map((block, index) => (
        <TranscriptBlock key={block.id} block={block} isNearEnd={index >= blocks.length - 2} />
      ))}
      {run.phase === "done" && <RunDetails run={run} hasOutput={blocks.length > 0} />}
    </div>
  );
}

function Tools() {
  const { stdin, args } = store.program.value;
  const run = store.run.value;
  const hasText = store.transcript.value.blocks.length > 0 || (run.phase === "done" && run.outcome.status === "runtime-error");
  const toggle = () => {
    showsPreparedInput.value = !showsPreparedInput.value;
  };

  return (
    <>
      {hasText && (
        <>
          <CopyButton label="Copy the text" text={outputAsText} />
          <IconButton icon={Download} label="Download the text" onClick={() => download("output.txt", outputAsText())} />
        </>
      )}
      {run.phase !== "idle" && <ProfileButton />}
      <button type="button" class="button quiet" aria-expanded={showsPreparedInput.value} onClick={toggle}>
        Input and arguments
        {(stdin !== "" || args.length > 0) && <span class="dot" title="In use" />}
      </button>
      {store.enlarged.value === "output" && <EnlargeButton inspector="output" />}
    </>
  );
}
