import { signal } from "@preact/signals";
import type { Location } from "../model/positions";
import type { Diagnostic } from "../model/protocol";
import { hasFile, jumpTo, store } from "../store";
import { caretLocation, underlined } from "./marks";

/** The problem that the keyboard last went to. It is wrapped, so that going to the same one again is news too. */
export const visited = signal<{ problem: Diagnostic } | undefined>(undefined);

/** Goes from the caret to the next or the previous problem, through all files in the order of their tabs and round again. */
export function goToProblem(step: 1 | -1): void {
  const problems = (underlined.value ?? []).filter(({ file }) => hasFile(file)).sort(compareStarts);
  const caret = caretLocation();
  const current = problems.findIndex((it) => it === visited.value?.problem && compareStarts(it, caret) === 0);
  const passed = problems.filter((it) => compareStarts(it, caret) < 0).length;
  const problem = problems.at((current >= 0 ? current + step : passed + Math.min(step, 0)) % problems.length);
  if (problem) {
    jumpTo(problem);
    visited.value = { problem };
  }
}

function compareStarts(a: Location, b: Location): number {
  const tabOf = ({ file }: Location) => store.files.value.findIndex(({ name }) => name === file);
  return tabOf(a) - tabOf(b) || a.line - b.line || a.column - b.column;
}
