import { count } from "../model/wording";
import { fetchInstructions } from "../server/api";
import { isCurrent, store } from "../store";
import { classes } from "../ui/classes";
import { Segments } from "../ui/controls";
import { isPlainKey } from "../ui/keyboard";
import { EnlargeButton, NothingToInspect, Pane, Placeholder } from "../ui/Pane";
import { RowList } from "../ui/RowList";
import type { RowAttributes } from "../ui/rows";
import { useLoaded } from "../ui/useLoaded";
import { highlight } from "./highlight";
import type { Row } from "./listing";
import { Pipeline } from "./Pipeline";
import type { Stage } from "./stages";
import * as view from "./view";

const modes = [
  ["code", "Code"],
  ["diff", "Diff"],
  ["graph", "Graph"],
] as const;

const loadGraph = () => import("./Graph");

function onKeyDown(event: KeyboardEvent): void {
  const step = { "[": -1, "]": 1 }[event.key];
  if (step && isPlainKey(event)) {
    event.preventDefault();
    view.stepStage(step);
  }
}

export function IrPane() {
  const ir = store.ir.value;
  const stage = view.stage.value;
  const sentences = useLoaded(fetchInstructions).value;
  const hasErrors = store.findings.value?.value.diagnostics.some((diagnostic) => diagnostic.severity === "error");
  const tools = (
    <>
      {stage && view.mode.value === "graph" && <FunctionChoice />}
      <Segments label="View" options={modes} value={view.mode.value} onChange={view.setMode} />
      <EnlargeButton inspector="ir" />
    </>
  );

  return (
    <Pane
      name="IR"
      subtitle={stage && count(stage.functions.length, "function")}
      isStale={!isCurrent(ir) || view.isLoading.value}
      tools={tools}
      onKeyDown={onKeyDown}
    >
      {stage ? (
        <>
          <Pipeline stage={view.chosenStage.value ?? stage} />
          <Body stage={stage} />
          <Explanation sentences={sentences} />
        </>
      ) : (
        <NothingToInspect result={ir}>{hasErrors ? "The IR appears once the errors are fixed." : "There is no code yet."}</NothingToInspect>
      )}
    </Pane>
  );
}

function Body({ stage }: { stage: Stage }) {
  const rows = view.rows.value;
  if (view.isLoading.value && view.mode.value === "diff") {
    return <Placeholder>Loading…</Placeholder>;
  }
  if (rows.length === 0) {
    const noDiff = stage.previous ? `${stage.pass} left the code as it was.` : "This is the first stage. Choose a pass to see its changes.";
    return <Placeholder>{view.mode.value === "diff" ? noDiff : "This program has no functions."}</Placeholder>;
  }
  if (view.mode.value === "graph") {
    return <LazyGraph />;
  }

  return (
    <RowList
      id="ir"
      role="listbox"
      label="Instructions"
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

function Explanation({ sentences }: { sentences: Record<string, string> | undefined }) {
  const op = view.explainedRow.value?.op;
  const sentence = op && sentences?.[op];
  return (
    <footer class={classes("explanation", !sentence && "idle")}>
      <p role="note">
        {sentence && <code class="token-keyword">{op.replace(/^il\W/, "")} </code>}
        {sentence || "Point at an instruction to see what it does and where it came from."}
      </p>
    </footer>
  );
}
