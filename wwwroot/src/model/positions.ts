import { lineBreak } from "./lineBreaks";
import type { Files, SourceFile } from "./program";

/** UTF-16 offsets into a file's text as it is sent, carriage returns and byte-order mark included. */
export interface Range {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

/** What the compiler generated has no place in the source. */
export type MaybeRange = { readonly [Key in keyof Range]?: Range[Key] | null };

/** Lines and UTF-16 columns from 1. Editors hide or rewrite line endings, so this is what is exchanged with them. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export function hasRange<T extends MaybeRange>(item: T): item is T & Range {
  return typeof item.file === "string" && typeof item.start === "number" && typeof item.end === "number";
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

export function lengthOf(range: Range): number {
  return range.end - range.start;
}

export class LineMap {
  readonly #starts: number[];
  readonly #length: number;

  constructor(text: string) {
    this.#length = text.length;
    this.#starts = [text.startsWith("\uFEFF") ? 1 : 0];
    for (const { 0: ending, index } of text.matchAll(lineBreak)) {
      this.#starts.push(index + ending.length);
    }
  }

  get lineCount(): number {
    return this.#starts.length;
  }

  offsetAt(line: number, column: number): number {
    return Math.min(this.#startOf(line) + column - 1, this.#length);
  }

  positionAt(offset: number): { line: number; column: number } {
    let [first, last] = [1, this.lineCount];
    while (first < last) {
      const middle = Math.ceil((first + last) / 2);
      [first, last] = this.#startOf(middle) <= offset ? [middle, last] : [first, middle - 1];
    }
    return { line: first, column: Math.max(offset - this.#startOf(first), 0) + 1 };
  }

  rangeOf({ file, line, column, endLine, endColumn }: Location): Range {
    return { file, start: this.offsetAt(line, column), end: this.offsetAt(endLine, endColumn) };
  }

  locationOf({ file, start, end }: Range): Location {
    const last = this.positionAt(end);
    return { file, ...this.positionAt(start), endLine: last.line, endColumn: last.column };
  }

  #startOf(line: number): number {
    return this.#starts[line - 1] ?? this.#length;
  }
}

const lineMaps = new WeakMap<SourceFile, LineMap>();

/** Undefined for a file that is not the program's, such as one of a built-in library. */
export function linesOf(files: Files, name: string): LineMap | undefined {
  const file = files.find((candidate) => candidate.name === name);
  if (file && !lineMaps.has(file)) {
    lineMaps.set(file, new LineMap(file.text));
  }
  return file && lineMaps.get(file);
}
