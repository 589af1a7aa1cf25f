// A stage as rows.
import { contains, hasRange, lengthOf, type MaybeRange, type Range } from "../model/positions";
import type { IrBlock, IrFunction } from "../model/protocol";
import type { Listing, Stage } from "./stages";

export interface Row extends MaybeRange {
  readonly kind: "function" | "label" | "instruction" | "fold";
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

export function functionRows(fn: Listing): Row[] {
  return [{ text: fn.name, ...fn.signature, kind: "function", functionName: fn.name }, ...bodyRows(fn)];
}

export function codeRows(stage: Stage | undefined): Row[] {
  return stage?.functions.flatMap(functionRows) ?? [];
}

/** The rows that a piece of source turned into or, if it has none of its own, those of the closest construct around it. */
export function rowsFor<T extends MaybeRange>(rows: readonly T[], range: Range): Set<T> {
  const located = rows.filter(hasRange);
  const within = range.end > range.start ? located.filter((row) => contains(range, row)) : [];
  if (within.length > 0) {
    return new Set(within);
  }

  const around = located.filter((row) => contains(row, range));
  const shortest = around.reduce((least, row) => Math.min(least, lengthOf(row)), Number.POSITIVE_INFINITY);
  return new Set(around.filter((row) => lengthOf(row) === shortest));
}
