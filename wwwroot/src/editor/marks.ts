// What either editor draws over the source, and how it reports its caret.
import { computed } from "@preact/signals";
import { type Location, linesOf, type Range } from "../model/positions";
import type { Diagnostic } from "../model/protocol";
import { isCurrent, select, store } from "../store";

/** Errors and warnings, with the last run's fault. Undefined while they belong to an earlier text. */
export const underlined = computed((): Diagnostic[] | undefined => {
  const findings = store.findings.value;
  if (!isCurrent(findings)) {
    return undefined;
  }

  const run = store.run.value;
  const known = findings.value.diagnostics.filter((it) => it.severity !== "info");
  const ofRun = (run.phase === "done" && isCurrent(run.program) && run.outcome.diagnostics) || [];
  const faults = known.some((it) => it.severity === "error") ? [] : ofRun.filter((it) => it.severity === "error");
  return [...known, ...faults];
});

/** Where the language's original compiler would do otherwise, if they are wanted. They may belong to an earlier text. */
export const notes = computed(() => (store.preferences.value.showsNotes ? store.notes.value : undefined));

/** The part of the active file that an inspector points at. */
export function linkedRange(kind: "selection" | "preview"): Range | undefined {
  const link = store[kind].value;
  return link?.origin !== "source" && link?.range.file === store.activeFile.value ? link.range : undefined;
}

export function rangeOf(location: Location): Range | undefined {
  return linesOf(store.files.peek(), location.file)?.rangeOf(location);
}

export function locationOf(range: Range): Location | undefined {
  return linesOf(store.files.peek(), range.file)?.locationOf(range);
}

let caret: Location | undefined;

/** Until the editor has had the focus in the active file, its start. */
export function caretLocation(): Location {
  const file = store.activeFile.peek();
  return caret?.file === file ? caret : { file, line: 1, column: 1, endLine: 1, endColumn: 1 };
}

export function reportCaret(location: Location): void {
  caret = location;
  const range = rangeOf(location);
  select(range && range.start === range.end ? nearestCode(range, location.column) : range, "source");
}

/** A caret in a line's indentation or after its semicolon means that line's code, not the whole block around it. */
function nearestCode(place: Range, column: number): Range | undefined {
  const text = store.files.peek().find((file) => file.name === place.file)?.text ?? "";
  const lineStart = place.start - (column - 1);
  const line = /[^\r\n]*/.exec(text.slice(lineStart))?.[0].trimEnd().replace(/;$/, "") ?? "";
  const first = line.search(/\S/);
  const offset = lineStart + Math.min(Math.max(column - 1, first), line.length);
  return first < 0 ? undefined : { ...place, start: offset, end: offset };
}
