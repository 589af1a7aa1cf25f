// What the IR pane shows: a stage, as code, diff or graph. All three are a list of rows, so they link to the source alike.
import { computed, effect, signal } from "@preact/signals";
import type { MaybeRange } from "../model/positions";
import { passes } from "../model/protocol";
import type { IrView } from "../model/view";
import { isCurrent, jumpToRange, type Link, preview, select, store } from "../store";
import { classes } from "../ui/classes";
import type { RowActions } from "../ui/rows";
import type * as Comparison from "./comparison";
import { bodyRows, codeRows, type Row, rowsFor } from "./listing";
import { resolveStages, type Stage, skippedIn } from "./stages";

export const mode = computed(() => store.irView.value.mode ?? "code");
export const pass = computed(() => store.irView.value.stage);
export const against = computed(() => store.irView.value.against);
export const pinned = computed(() => store.irView.value.pinned);
const functionName = computed(() => store.irView.value.function);

export function choose(change: IrView): void {
  store.irView.value = { ...store.irView.peek(), ...change };
}

export const stages = computed(() => resolveStages(store.ir.value?.value ?? []));
const stageNamed = (name: string | undefined) => stages.value.find((it) => it.pass === name);
export const chosenStage = computed(() => stageNamed(pass.value) ?? stages.value[0]);

/** The stage whose text is shown: the chosen one, or until that has been fetched the one that was shown before. */
export const stage = computed(() => (chosenStage.value?.isListed ? chosenStage.value : stages.value.findLast((it) => it.isListed)));

/** The stage that the diff compares with. A translation has nothing in common with the stage before it. */
const baseName = computed(() => {
  const before = ["lowered", ...passes][passes.indexOf(pass.value ?? "")];
  return mode.value === "diff" && !pinned.value ? (against.value ?? before) : undefined;
});
export const base = computed(() => stageNamed(baseName.value));

// The graph needs the first stage too, to follow the caret.
effect(() => {
  const companion = mode.value === "graph" ? "lowered" : baseName.value;
  const wanted = [...new Set([companion, pass.value ?? "lowered"])].filter((name) => name !== undefined);
  if (wanted.join() !== store.irStages.peek().join()) {
    store.irStages.value = wanted;
  }
});

/** Set once a diff has been asked for, and its code has come. */
export const comparison = signal<typeof Comparison | undefined>(undefined);

export const isLoading = computed(
  () =>
    stage.value !== chosenStage.value || base.value?.isListed === false || (mode.value === "diff" && !!stage.value && !comparison.value),
);

/** Whether what is shown is of this text, these passes and this stage. */
export const isSettled = computed(() => {
  const hasPasses = stages.value.length === 0 || skippedIn(stages.value).join() === store.skipped.value.join();
  return isCurrent(store.ir.value) && hasPasses && !isLoading.value;
});

export function pin(): void {
  const listed = store.ir.value?.value.find((it) => it.pass === stage.value?.pass);
  choose({ mode: "diff", pinned: listed && { listed, skipped: skippedIn(stages.value) } });
}

/** The functions whose diffs are shown whole. */
const unfolded = signal<readonly string[]>([]);

pass.subscribe(() => {
  unfolded.value = [];
});

const differences = computed(() => {
  const [compare, now] = [comparison.value, stage.value?.functions ?? []];
  if (pinned.value) {
    return compare?.compareVersions(resolveStages([pinned.value.listed])[0]?.functions ?? [], now);
  }
  return base.value && compare?.compareStages(base.value.functions, now);
});

const largest = (stage: Stage | undefined) => stage?.functions.toSorted((a, b) => b.blocks.length - a.blocks.length)[0];

/** What the graph draws at every stage that has it: the chosen function or the caret's, and at first the one with the most blocks. */
export const graphFunction = computed(() => {
  const name = functionName.value ?? largest(stages.value[0])?.name;
  return stage.value?.functions.find((fn) => fn.name === name) ?? largest(stage.value);
});

export const rows = computed((): readonly Row[] => {
  if (mode.value === "graph") {
    return bodyRows(graphFunction.value);
  }
  if (mode.value === "diff") {
    const shown = (all: Row[]) => (unfolded.value.includes(all[0]?.functionName ?? "") ? all : (comparison.value?.folded(all) ?? []));
    return (!isLoading.value && differences.value?.flatMap(shown)) || [];
  }
  return codeRows(stage.value);
});

export const remarks = computed(
  () => stage.value?.remarks?.filter((remark) => mode.value !== "graph" || remark.function === graphFunction.value?.name) ?? [],
);

export function linkedRows<T extends MaybeRange>(link: Link | undefined, among: readonly T[]): ReadonlySet<T> {
  return link && isCurrent(store.ir.value) ? rowsFor(among, link.range) : new Set();
}

/** What is pointed at here marks only itself. */
const fromElsewhere = (link: Link | undefined) => (link?.origin === "ir" ? undefined : link);
export const previewed = computed(() => fromElsewhere(store.preview.value));
const previewedRows = computed(() => linkedRows(previewed.value, rows.value));
const selectedRows = computed(() => linkedRows(store.selection.value, rows.value));

const chosen = signal<{ row: Row | undefined; selection: Link | undefined } | undefined>(undefined);
const hovered = signal(-1);

/** The row chosen here, until something else is selected; then the first row of that. A link may name only a function. */
const cursor = computed(() => {
  const { row, selection } = chosen.value ?? {};
  const own = row && selection === store.selection.value ? rows.value.indexOf(row) : -1;
  const isNamed = (candidate: Row) => candidate.kind === "function" && candidate.functionName === functionName.value;
  return own >= 0 ? own : rows.value.findIndex(store.selection.value ? (candidate) => selectedRows.value.has(candidate) : isNamed);
});

/** The listing starts at the function that was named, until the caret or another pane points elsewhere. */
export const isAtNamedFunction = computed(() => !store.selection.value && rows.value[cursor.value]?.kind === "function");

store.selection.subscribe((link) => {
  if (link && link.origin !== "ir" && link.origin !== "link" && mode.peek() !== "graph" && functionName.peek()) {
    choose({ function: undefined });
  }
});

export const explainedRow = computed(() => rows.value[hovered.value] ?? rows.value[cursor.value]);

export function rowClass(row: Row): string {
  return classes(row.kind, row.change, selectedRows.value.has(row) && "linked", previewedRows.value.has(row) && "previewed");
}

export function rowActions(): RowActions {
  const sourceOf = (row: number) => (isCurrent(store.ir.value) ? rows.value[row] : undefined);
  return {
    count: rows.value.length,
    cursor: cursor.value,
    onChoose(row) {
      const { kind, functionName: name = "" } = rows.value[row] ?? {};
      if (kind === "fold") {
        unfolded.value = [...unfolded.value, name];
      }
      select(sourceOf(row), "ir");
      chosen.value = { row: rows.value[row], selection: store.selection.value };
      choose({ function: name });
      hovered.value = -1;
    },
    onOpen: (row) => jumpToRange(sourceOf(row)),
    onHover(row) {
      hovered.value = row;
      preview(sourceOf(row), "ir");
    },
  };
}

export function stepStage(step: number): void {
  choose({ stage: stages.value[stages.value.indexOf(chosenStage.value as Stage) + step]?.pass ?? pass.value });
}

/** The first stage has nothing before it, so asking for the diff there moves on to the first pass that has one. */
export function setMode(next: typeof mode.value): void {
  const movesOn = next === "diff" && !chosenStage.value?.previous && !pinned.value && !against.value;
  choose({ mode: next, stage: movesOn ? stages.value.find((it) => it.changed.length > 0)?.pass : pass.value });
}

// The first stage says whose code the caret is in; later ones also have it wherever it was inlined.
const loweredRows = computed(() => codeRows(stages.value[0]));

/** Each move of the caret is followed once. Another stage's arrival must not overrule a function chosen since, or named with it. */
let followed: Link | undefined;

effect(() => {
  const link = fromElsewhere(store.selection.value);
  const isNamed = link?.origin === "link" && functionName.peek() !== undefined;
  const [row] = mode.value === "graph" && link !== followed && !isNamed ? linkedRows(link, loweredRows.value) : [];
  if (row) {
    followed = link;
    choose({ function: row.functionName });
  }
});
