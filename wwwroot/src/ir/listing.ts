// A stage, or its difference from the stage before, as rows.
import { diffArrays } from "diff";
import { contains, hasRange, lengthOf, type MaybeRange, type Range } from "../model/positions";
import type { IrBlock, IrFunction } from "../model/protocol";
import type { Listing, Stage } from "./stages";

/** Comparing costs the square of this. Beyond it, a function is shown as removed and written anew. */
const largestEdit = 1500;

export interface Row extends MaybeRange {
  readonly kind: "function" | "label" | "instruction";
  readonly functionName: string;
  readonly text: string;
  readonly op?: string | null;
  readonly change?: "added" | "removed";
}

function blockRows(block: IrBlock, functionName: string): Row[] {
  const lines = block.lines.map((line): Row => ({ ...line, kind: "instruction", functionName }));
  return [{ kind: "label", functionName, text: `${block.label}:` }, ...lines];
}

export function bodyRows(fn: IrFunction | undefined): Row[] {
  return fn?.blocks.flatMap((block) => blockRows(block, fn.name)) ?? [];
}

const heading = ({ name, signature }: Listing): Row => ({ text: name, ...signature, kind: "function", functionName: name });

export function codeRows(stage: Stage | undefined): Row[] {
  return stage?.functions.flatMap((fn) => [heading(fn), ...bodyRows(fn)]) ?? [];
}

/** Only the functions that changed, each in full. */
export function diffRows({ previous, functions, changed }: Stage): Row[] {
  if (!previous) {
    return [];
  }

  const before = new Map(previous.functions.map((fn) => [fn.name, fn]));
  const edited = new Set(changed);
  return functions
    .filter((fn) => edited.has(fn.name))
    .flatMap((fn) => [heading(fn), ...compare(bodyRows(before.get(fn.name)), bodyRows(fn))]);
}

function compare(before: Row[], after: Row[]): Row[] {
  const parts = diffArrays(before, after, { comparator: (a, b) => a.text === b.text, maxEditLength: largestEdit });
  if (!parts) {
    return [...marked(before, "removed"), ...marked(after, "added")];
  }
  return parts.flatMap(({ value, added, removed }) => (added || removed ? marked(value, added ? "added" : "removed") : value));
}

function marked(rows: Row[], change: Row["change"]): Row[] {
  return rows.map((row) => ({ ...row, change }));
}

/** The rows that a piece of source turned into or, if it has none of its own, those of the closest construct around it. */
export function rowsFor(rows: readonly Row[], range: Range): Set<Row> {
  const located = rows.filter(hasRange);
  const within = range.end > range.start ? located.filter((row) => contains(range, row)) : [];
  if (within.length > 0) {
    return new Set(within);
  }

  const around = located.filter((row) => contains(row, range));
  const shortest = around.reduce((least, row) => Math.min(least, lengthOf(row)), Number.POSITIVE_INFINITY);
  return new Set(around.filter((row) => lengthOf(row) === shortest));
}
