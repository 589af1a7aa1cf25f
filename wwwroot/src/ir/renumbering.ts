// Compares two compilations of a function, in which the same value, label or IL local may have different names.
// Lines are paired by their shape, the pairs say which old name is which new one, and a pair is unchanged only if its names agree.
import { diffArrays } from "diff";
import type { Row } from "./listing";

/** Comparing costs the square of this. Beyond it, lines are left unpaired. */
export const largestEdit = 1500;

interface Line {
  readonly row: Row;
  /** The text before, between and after the names. */
  readonly pieces: readonly string[];
  readonly names: readonly string[];
  /** Whether the first name is given its meaning here. */
  readonly defines: boolean;
  /** The text without the numbers in its names. */
  readonly outline: string;
}

/** Either side may be missing. */
type Pair = readonly [Line | undefined, Line | undefined];

/** Each starts with the function's heading. Removed rows come in the new names, and a prime marks one that now means something else. */
export function compareRenumbered(before: readonly Row[], after: readonly Row[]): Row[] {
  const [old, now] = [parse(before), parse(after)];
  const surroundings = new Map([...surroundingsOf(old), ...surroundingsOf(now)]);
  const pairs = align(old, now, [(line) => surroundings.get(line), (line) => line.outline, (line) => line.pieces.join("\0")]);

  const [newNames, taken] = [new Map<string, string>(), new Set<string>()];
  const agree = (name = "", other = "") => {
    if (!newNames.has(name) && !taken.has(other)) {
      newNames.set(name, other);
      taken.add(other);
    }
    return newNames.get(name) === other;
  };
  for (const parameter of old[0]?.names.filter((name) => now[0]?.names.includes(name)) ?? []) {
    agree(parameter, parameter);
  }
  for (const [from, to] of pairs.filter(([from, to]) => from?.defines && to)) {
    agree(from?.names[0], to?.names[0]);
  }
  // What is still free was defined by a line that changed. Its uses have not.
  const isSame = pairs.map(([from, to]) => from && to && from.names.every((name, index) => agree(name, to.names[index])));

  const inUse = new Set(now.flatMap((line) => line.names));
  const renamed = (line: Line) => spell(line, (name) => newNames.get(name) ?? (inUse.has(name) ? `${name}′` : name));
  const [rows, added]: [Row[], Row[]] = [[], []];
  for (const [index, [from, to]] of pairs.entries()) {
    if (to && isSame[index]) {
      rows.push(...added.splice(0), to.row);
    } else {
      rows.push(...(from ? [{ ...from.row, text: renamed(from), change: "removed" as const }] : []));
      added.push(...(to ? [{ ...to.row, change: "added" as const }] : []));
    }
  }
  return rows.concat(added);
}

function spell({ pieces, names }: Pick<Line, "pieces" | "names">, rename: (name: string) => string): string {
  return names.reduce((text, name, index) => text + rename(name) + pieces[index + 1], pieces[0] ?? "");
}

const patterns = {
  string: /"(?:\\.|[^"\\])*"/,
  /** In `extract %p.2.x`, the last part is the field's. */
  owner: /(?<=(?:extract|insert|\.field) )%[^\s,]+(?=\.)/,
  value: /%[^\s,:()[\]]+/,
  local: /(?<=^(?:ld|st)loca? )\S+/,
};

function parse(rows: readonly Row[]): Line[] {
  const labels = rows.filter((row) => row.kind === "label").map((row) => row.text.slice(0, -1).replace(/[^\w]/g, "\\$&"));
  const label = `(?<=^|[ [(])(?:${labels.join("|") || "(?!)"})(?=$|[,)]|:$|: )`;
  const token = new RegExp([...Object.values(patterns).map(({ source }) => source), label].join("|"), "g");

  return rows.map((row) => {
    const found = [...row.text.matchAll(token)].filter(([text]) => !text.startsWith('"'));
    const ends = [0, ...found.map(({ 0: name, index }) => index + name.length)];
    const parts = { names: found.map(([name]) => name), pieces: ends.map((end, index) => row.text.slice(end, found[index]?.index)) };
    const defines = found[0]?.index === 0 || row.text.startsWith("stloc ");
    return { row, ...parts, defines, outline: spell(parts, (name) => name.replace(/\.?\d+$/, "")) };
  });
}

/** Many lines look alike. They differ in where their operands come from, and in what uses or follows them. */
function surroundingsOf(lines: readonly Line[]): [Line, string][] {
  const [definitions, firstUses] = [new Map<string, string>(), new Map<string, string>()];
  for (const { names, defines, outline } of lines.toReversed()) {
    for (const [index, name] of names.entries()) {
      (defines && index === 0 ? definitions : firstUses).set(name, outline);
    }
  }

  return lines.map((line, index) => {
    const links = line.names.map((name, place) => (line.defines && place === 0 ? firstUses : definitions).get(name));
    return [line, [line.outline, ...links, line.row.kind === "label" && lines[index + 1]?.outline].join("\n")];
  });
}

/** Pairs the lines that have the same first key, and what lies between those by the next. */
function align(old: Line[], now: Line[], [keyOf, ...weaker]: ((line: Line) => unknown)[]): Pair[] {
  if (!keyOf || old.length === 0 || now.length === 0) {
    return [...old.map((line): Pair => [line, undefined]), ...now.map((line): Pair => [undefined, line])];
  }

  const runs: Pair[][] = [];
  let [oldEnd, nowEnd, oldGap, nowGap] = [0, 0, 0, 0];
  for (const { count, added, removed } of diffArrays(old.map(keyOf), now.map(keyOf), { maxEditLength: largestEdit }) ?? []) {
    if (!added && !removed) {
      runs.push(align(old.slice(oldGap, oldEnd), now.slice(nowGap, nowEnd), weaker));
      runs.push(Array.from({ length: count }, (_, index) => [old[oldEnd + index], now[nowEnd + index]]));
      [oldGap, nowGap] = [oldEnd + count, nowEnd + count];
    }
    oldEnd += added ? 0 : count;
    nowEnd += removed ? 0 : count;
  }
  return [...runs.flat(), ...align(old.slice(oldGap), now.slice(nowGap), weaker)];
}
