// What the page knows of the debugger before its code is loaded.
import { followLines } from "./changes";
import { type Files, identityOf, type Program } from "./program";
import type { Diagnostic } from "./protocol";

export interface SourceLine {
  readonly file: string;
  readonly line: number;
}

/** Ends `typed` once the input has been ended, as on a terminal. */
export const endOfInput = "\x04";

/** A moment of a run. With the program, this is all there is to know of it. */
export interface Debugging {
  readonly program: Program;
  /** -1 is the last. */
  readonly step: number;
  readonly seed: number;
  /** What was typed after the prepared input. */
  readonly typed: string;
  /** The picture of memory has the debugger's room to itself. */
  readonly showsMemory?: boolean;
  /** Where to go instead of `step`, on opening. */
  readonly goal?: Goal;
}

export type Goal =
  | { readonly kind: "start" }
  | { readonly kind: "breakpoint"; readonly at: SourceLine }
  | { readonly kind: "output"; readonly offset: number };

/** What an editor shows of the moment. */
export interface Halt extends SourceLine {
  /** The chosen frame is not the innermost, so its line is a call in progress. */
  readonly isCaller: boolean;
  /** The value of a variable, or of a field of one, as in `node.next.key`. */
  read(names: readonly string[]): string | undefined;
}

/** Whether an error came from running code at compile time, which the debugger can show. */
export function failsWhileComputing({ message }: Diagnostic): boolean {
  return message.startsWith("While computing");
}

export function isSameLine(a: SourceLine, b: SourceLine): boolean {
  return a.file === b.file && a.line === b.line;
}

export function distinctLines(lines: readonly SourceLine[]): SourceLine[] {
  return lines.filter((line, index) => index === lines.findIndex((other) => isSameLine(line, other)));
}

/** The same lines after edits and renames, without those that were deleted. */
export function relocateLines(lines: readonly SourceLine[], then: Files, now: Files): SourceLine[] {
  const moved = then.flatMap((old) => {
    const numbers = lines.filter(({ file }) => file === old.name).map(({ line }) => line);
    const file = numbers.length > 0 && now.find((candidate) => identityOf(candidate) === identityOf(old));
    return file ? followLines(numbers, old.text, file.text).map((line) => ({ file: file.name, line })) : [];
  });
  return distinctLines(moved);
}
