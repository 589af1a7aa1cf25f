import { BookOpen, Pin, ToggleRight } from "lucide-preact";
import { isEmbedded } from "../model/page";
import { count } from "../model/wording";
import { fetchInstructions } from "../server/api";
import { showReference, store } from "../store";
import { classes } from "../ui/classes";
import { IconButton, Segments } from "../ui/controls";
import { isPlainKey } from "../ui/keyboard";
import { EnlargeButton, NothingToInspect, Pane, Placeholder } from "../ui/Pane";
import { Popover } from "../ui/Popover";
import { RowList } from "../ui/RowList";
import type { RowAttributes } from "../ui/rows";
import { SkippedPasses } from "../ui/SkippedPasses";
import { useLoaded } from "../ui/useLoaded";
import { highlight } from "./highlight";
import type { Row } from "./listing";
import { PassSwitches, Pipeline } from "./Pipeline";
import type { Stage } from "./stages";
import * as view from "./view";

const modes = [
  ["code", "Code"],
  ["diff", "Diff"],
  ["graph", "Graph"],
] as const;

const loadGraph = () => import("./Graph");
const loadDiffBase = () => import("./DiffBase");
const loadRemarks = () => import("./Remarks");

function onKeyDown(event: KeyboardEvent): void {
  const step = { "[": -1, "]": 1 }[event.key];
  if (step && isPlainKey(event)) {
    event.preventDefault();
    view.stepStage(step);
  }
}

export function IrPane() {
  const stage = view.stage.value;
  const tools = (
    <>
      {stage && view.mode.value === "graph" && <FunctionChoice />}
      <Segments label="View" options={modes} value={view.mode.value} onChange={view.setMode} />
      <PinButton />
      <Popover icon={ToggleRight} label="Switch passes off" button="icon-button" width={300}>
        <PassSwitches />
      </Popover>
      <EnlargeButton inspector="ir" />
    </>
  );

  return (
    <Pane
      name="IR"
      subtitle={stage && view.mode.value !== "graph" ? count(stage.functions.length, "function") : undefined}
      isStale={!view.isSettled.value}
      tools={tools}
      onKeyDown={onKeyDown}
    >
      {stage ? (
        <>
          <Pipeline stage={view.chosenStage.value ?? stage} />
          <div class="experiment">
            {view.mode.value === "diff" && <LazyDiffBase />}
            <SkippedPasses />
          </div>
          <Body stage={stage} />
          {view.remarks.value.length > 0 && <LazyRemarks />}
          <Explanation />
        </>
      ) : (
        <Nothing />
      )}
    </Pane>
  );
}

function Nothing() {
  const hasErrors = store.findings.value?.value.diagnostics.some((diagnostic) => diagnostic.severity === "error");
  return (
    <NothingToInspect result={store.ir.value}>
      {hasErrors ? "The IR appears once the errors are fixed." : "There is no code yet."}
      {/* Machine code can meet a limit that the other stages do not, and then there are no chips to leave it by. */}
      {store.irStages.value.includes("asm") && (
        <button type="button" class="button" onClick={() => view.choose({ stage: undefined, against: undefined })}>
          Leave the machine code
        </button>
      )}
    </NothingToInspect>
  );
}

function PinButton() {
  const isPinned = view.pinned.value !== undefined;
  return (
    <button
      type="button"
      class="icon-button"
      aria-label="Pin this listing"
      title={isPinned ? "Unpin" : "Pin this listing, to see what an edit or a pass changes"}
      aria-pressed={isPinned}
      disabled={!isPinned && !view.stage.value}
      onClick={() => (isPinned ? view.choose({ pinned: undefined, mode: "code" }) : view.pin())}
    >
      <Pin aria-hidden />
    </button>
  );
}

function describeNoDifference({ pass, previous, skipped }: Stage): string {
  if (view.pinned.value) {
    return "Nothing has changed but perhaps names. Edit the source, or switch a pass off.";
  }
  if (!view.base.value) {
    return previous
      ? `${pass} is another language than the stage before. Pin it to see what an edit or a pass changes.`
      : "This is the first stage. Choose a pass to see its changes.";
  }
  if (view.base.value !== previous) {
    return `The code is the same in ${view.base.value.pass} and ${pass}.`;
  }
  return skipped ? `${pass} is switched off.` : `${pass} left the code as it was.`;
}

function describeNoCode({ pass }: Stage): string {
  const excuse = store.findings.value?.value.diagnostics.find(({ code }) => pass === "asm" && code === "no-machine-code");
  return excuse?.message ?? "This program has no functions.";
}

function Body({ stage }: { stage: Stage }) {
  const rows = view.rows.value;
  if (view.isLoading.value && view.mode.value === "diff") {
    return <Placeholder>Loading…</Placeholder>;
  }
  if (rows.length === 0) {
    return <Placeholder>{view.mode.value === "diff" ? describeNoDifference(stage) : describeNoCode(stage)}</Placeholder>;
  }
  if (view.mode.value === "graph") {
    return <LazyGraph />;
  }

  return (
    <RowList
      id="ir"
      role="listbox"
      label="Instructions"
      startsAtCursor={view.isAtNamedFunction.value}
      {...view.rowActions()}
      renderRow={(row, attributes) => rows[row] && listingRow(rows[row], attributes)}
    />
  );
}

function listingRow(row: Row, attributes: RowAttributes) {
  return (
    <div key={attributes.id} {...attributes} class={`row ${view.rowClass(row)}`}>
      <span class="sign">{row.change && (row.change === "added" ? "+" : "−")}</span>
      {highlight(row, "span")}
    </div>
  );
}

function LazyGraph() {
  const { value, hasFailed } = useLoaded(loadGraph);
  const fn = view.graphFunction.value;
  if (!value || !fn) {
    return <Placeholder>{hasFailed ? "The graph could not be loaded. Reload the page to try again." : "Loading…"}</Placeholder>;
  }
  return <value.Graph fn={fn} />;
}

function LazyDiffBase() {
  const { value, hasFailed } = useLoaded(loadDiffBase);
  return value ? (
    <value.DiffBase />
  ) : (
    <div class="diff-base">{hasFailed && "Diffs could not be loaded. Reload the page to try again."}</div>
  );
}

function LazyRemarks() {
  const { value } = useLoaded(loadRemarks);
  return value && <value.Remarks remarks={view.remarks.value} />;
}

function FunctionChoice() {
  const choose = (event: { currentTarget: HTMLSelectElement }) => view.choose({ function: event.currentTarget.value });
  return (
    <select class="function-choice" aria-label="Function" value={view.graphFunction.value?.name} onChange={choose}>
      {view.stage.value?.functions.map((fn) => (
        <option key={fn.name} value={fn.name}>
          {fn.name}
        </option>
      ))}
    </select>
  );
}

/** Fetched when an instruction is first pointed at, as every library method has one. */
let sentences: Promise<Record<string, string>> | undefined;

function loadSentences() {
  sentences ??= fetchInstructions();
  return sentences.catch((error: unknown) => {
    sentences = undefined;
    throw error;
  });
}

function Explanation() {
  const op = view.explainedRow.value?.op;
  return (
    <footer class={classes("explanation", !op && "idle")}>
      <p role="note">{op ? <Sentence op={op} /> : "Point at an instruction to see what it does and where it came from."}</p>
      {!isEmbedded && <IconButton icon={BookOpen} label="How to read the IR" onClick={() => showReference({ name: "ir" })} />}
    </footer>
  );
}

function Sentence({ op }: { op: string }) {
  return (
    <>
      <code class="token-keyword">{op.replace(/^(?:il|asm|call\.library)\W(?=.)/, "")} </code>
      {useLoaded(loadSentences).value?.[op]}
    </>
  );
}
