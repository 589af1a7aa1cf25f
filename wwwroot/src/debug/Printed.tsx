// The output so far. Each piece of it leads to the statement that printed it.
import { computed } from "@preact/signals";
import { ChevronDown, ChevronUp } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { endOfInput } from "../model/debugging";
import { Terminal } from "../model/terminal";
import { count } from "../model/wording";
import { store } from "../store";
import { IconButton } from "../ui/controls";
import { isPlainKey } from "../ui/keyboard";
import { Pane } from "../ui/Pane";
import { TranscriptBlock } from "../ui/TranscriptBlock";
import { offsetAt } from "./offsets";
import { go, moment } from "./session";

/** The pane is drawn anew whenever a step prints, so it holds only the end of a long output. */
const shownCharacters = 20_000;

const printed = computed(() => moment.value?.printed ?? "");
const complained = computed(() => moment.value?.complained ?? "");
const upcoming = computed(() => moment.value?.upcoming ?? "");
const typed = computed(() => store.debugging.value?.typed ?? "");

const transcript = computed(() => {
  const excess = printed.value.length - shownCharacters;
  const start = excess > 0 ? printed.value.indexOf("\n", excess) + 1 || excess : 0;
  const terminal = new Terminal();
  terminal.write("stdout", printed.value.slice(start));
  // In a stream of its own, which is what marks it.
  terminal.write("stdin", upcoming.value.slice(0, shownCharacters));
  terminal.write("stderr", complained.value.slice(-shownCharacters));
  return { start, blocks: terminal.snapshot().blocks };
});

const goToPrint = (back: boolean) => go({ kind: "print", back });

export function Printed() {
  const { start, blocks } = transcript.value;
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => scroller.current?.scrollTo({ top: scroller.current.scrollHeight }), [blocks]);

  const onClick = (event: MouseEvent) => {
    const offset = event.detail < 2 && getSelection()?.isCollapsed ? offsetAt(printed.peek(), event) : undefined;
    return offset !== undefined && go({ kind: "output", offset });
  };
  const onKeyDown = (event: KeyboardEvent) => isPlainKey(event) && "[]".includes(event.key) && goToPrint(event.key === "[");
  const tools = (
    <>
      <IconButton icon={ChevronUp} label="Go to the statement that printed last" onClick={() => goToPrint(true)} />
      <IconButton icon={ChevronDown} label="Go to the next statement that prints" onClick={() => goToPrint(false)} />
    </>
  );

  return (
    <Pane name="Output" subtitle="so far; click it to see what printed it" tools={tools}>
      <div class="console">
        <div
          class="transcript so-far"
          ref={scroller}
          role="log"
          aria-live="off"
          aria-label="Transcript"
          tabIndex={0}
          onClick={onClick}
          onKeyDown={onKeyDown}
        >
          {start > 0 && <p class="cut">{count(start, "earlier character")} not shown.</p>}
          {blocks.map((block) => (
            <TranscriptBlock key={block.id} block={block} isNearEnd />
          ))}
        </div>
      </div>
      {typed.value && (
        <footer class="typed">
          Typed: <code>{typed.value.replaceAll("\n", "↵").replace(endOfInput, " (ended)")}</code>
        </footer>
      )}
    </Pane>
  );
}
