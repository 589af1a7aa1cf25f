// The difference between two listings, as rows. Loaded when a diff is first shown.
import { diffArrays } from "diff";
import { functionRows, type Row } from "./listing";
import { compareRenumbered, largestEdit } from "./renumbering";
import type { Listing } from "./stages";

/** Unchanged rows that stay in view on each side of a change, and the fewest that are worth folding. */
const [context, shortestFold] = [3, 4];

/** Two stages of one compilation, where a value keeps its name. Only the functions that differ are listed. */
export function compareStages(before: readonly Listing[], after: readonly Listing[]): Row[][] {
  return compareFunctions(before, after, (old, now) => {
    const parts = diffArrays(old, now, { comparator: (a, b) => a.text === b.text, maxEditLength: largestEdit });
    if (!parts) {
      return [...marked(old, "removed"), ...marked(now, "added")];
    }
    return parts.flatMap(({ value, added, removed }) => (added || removed ? marked(value, added ? "added" : "removed") : value));
  });
}

/** Two compilations. The old one's places in the source may be gone, so its rows lead nowhere. */
export function compareVersions(before: readonly Listing[], after: readonly Listing[]): Row[][] {
  const unplaced = (row: Row) => (row.change === "removed" ? { ...row, file: null } : row);
  return compareFunctions(before, after, compareRenumbered).map((rows) => rows.map(unplaced));
}

function compareFunctions(before: readonly Listing[], after: readonly Listing[], compare: (old: Row[], now: Row[]) => Row[]): Row[][] {
  const left = new Map(before.map((fn) => [fn.name, functionRows(fn)]));
  const compared = after.map((fn) => {
    const [old = [], now] = [left.get(fn.name), functionRows(fn)];
    left.delete(fn.name);
    return old.length === now.length && old.every((row, index) => row.text === now[index]?.text) ? [] : compare(old, now);
  });
  return [...compared, ...Array.from(left.values(), (rows) => marked(rows, "removed"))].filter((rows) => rows.some((row) => row.change));
}

function marked(rows: readonly Row[], change: Row["change"]): Row[] {
  return rows.map((row) => ({ ...row, change }));
}

/** A function's rows, with one in the place of each long stretch that is far from any change. */
export function folded(rows: readonly Row[]): Row[] {
  const changes = rows.flatMap((row, index) => (row.change ? [index] : []));
  const shown: Row[][] = [];
  let next = 0;
  for (const [place, change] of [...changes, rows.length + context].entries()) {
    const [start, end] = [(changes[place - 1] ?? -context) + context + 1, change - context];
    if (end - start >= shortestFold) {
      const fold: Row = { kind: "fold", functionName: rows[0]?.functionName ?? "", text: `⋯ ${end - start} unchanged lines` };
      shown.push(rows.slice(next, start), [fold]);
      next = end;
    }
  }
  return [...shown.flat(), ...rows.slice(next)];
}
