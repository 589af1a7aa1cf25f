// What became of a text in a later version of it.
import { diffArrays } from "diff";
import { lineBreak } from "./lineBreaks";
import { LineMap, type Location } from "./positions";
import { type Files, identityOf } from "./program";

/** Past this many changed lines a comparison would hold up typing. */
const mostChangedLines = 500;

/** What is left of two texts without the start and the end that they share. */
export function difference(before: string, after: string): { start: number; removed: string; added: string } {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) {
    head++;
  }
  while (head + tail < shortest && before[before.length - 1 - tail] === after[after.length - 1 - tail]) {
    tail++;
  }
  return { start: head, removed: before.slice(head, before.length - tail), added: after.slice(head, after.length - tail) };
}

/** Where a caret would be after making the change by hand; at the top if nothing of the old text's start is left. */
export function endOfChange(before: string, after: string): number {
  const { start, added } = difference(before, after);
  return start && start + added.length;
}

/** Where a piece of source is after edits and renames. Undefined once it is gone, or cannot be told from its like. */
export function relocate(place: Location, then: Files, now: Files): Location | undefined {
  const old = then.find((file) => file.name === place.file);
  const file = old && now.find((candidate) => identityOf(candidate) === identityOf(old));
  if (!old || !file) {
    return undefined;
  }

  const shift = old.text === file.text ? 0 : shiftOf(place, old.text.trimEnd().split(lineBreak), file.text.trimEnd().split(lineBreak));
  if (shift !== undefined) {
    return { file: file.name, line: place.line + shift, column: place.column, endLine: place.endLine + shift, endColumn: place.endColumn };
  }

  const { start, end } = new LineMap(old.text).rangeOf(place);
  const source = old.text.slice(start, end);
  const found = file.text.indexOf(source);
  const isUnique = [old, file].every(({ text }) => text.indexOf(source) === text.lastIndexOf(source));
  return found >= 0 && isUnique
    ? new LineMap(file.text).locationOf({ file: file.name, start: found, end: found + source.length })
    : undefined;
}

/** By how many lines a place has moved, if its own lines are as they were. */
function shiftOf({ line, endLine }: Location, before: string[], after: string[]): number | undefined {
  let [first, shift] = [1, 0];
  for (const { added, removed, count } of diffArrays(before, after, { maxEditLength: mostChangedLines }) ?? []) {
    if (!added && !removed && first <= line && endLine < first + count) {
      return shift;
    }
    first += added ? 0 : count;
    shift += added ? count : removed ? -count : 0;
  }
  return undefined;
}

/** The numbers that lines have in a later text. A changed line goes to the one in its place, and a deleted one is left out. */
export function followLines(numbers: readonly number[], before: string, after: string): number[] {
  const [old, current] = [before, after].map((text) => text.split(lineBreak).map((line) => line.trim())) as [string[], string[]];
  const parts = diffArrays(old, current, { maxEditLength: mostChangedLines }) ?? [];
  const moved: (number | undefined)[] = [];
  let first = 1;
  for (const [index, { added, removed, count }] of parts.entries()) {
    const next = parts[index + 1];
    const room = !removed ? count : next?.added ? next.count : 0;
    for (let line = 0; line < count && !added; line++) {
      moved.push(room > 0 ? first + Math.min(line, room - 1) : undefined);
    }
    first += removed ? 0 : count;
  }
  return numbers.flatMap((line) => moved[line - 1] ?? []);
}
