import { languages } from "./languages";
import { type Program, parseProgram } from "./program";

export const draftFormat = 1;

export interface Draft {
  readonly format: typeof draftFormat;
  readonly id: string;
  readonly savedAt: number;
  readonly program: Program;
  readonly activeFile: string;
}

export function parseDraft(value: unknown): Draft | undefined {
  const { format, id, savedAt, activeFile, program: stored } = (value ?? {}) as Record<string, unknown>;
  const program = parseProgram(stored);
  const isValid = format === draftFormat && typeof id === "string" && typeof savedAt === "number" && typeof activeFile === "string";
  return isValid && program ? { format, id, savedAt, program, activeFile } : undefined;
}

export function newDraft(program: Program, activeFile: string): Draft {
  return { format: draftFormat, id: newDraftId(), savedAt: Date.now(), program, activeFile };
}

export function newDraftId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
}

/** For each program, the first of the lines that set it apart best from the starting programs and from the others. */
export function titlesOf(programs: readonly Program[]): string[] {
  const starters = new Set(Object.values(languages).flatMap(({ starter }) => linesIn([starter])));
  const lines = programs.map(({ files, stdin, args }) =>
    linesIn([...files.map((file) => file.text), stdin, args.join(" "), ...files.slice(1).map((file) => file.name)]),
  );
  const sharers = Map.groupBy(lines.flat(), (line) => line);
  const commonness = (line: string) =>
    starters.has(line) || !/[\p{L}\p{N}]/u.test(line) ? programs.length + 1 : (sharers.get(line)?.length ?? 0);
  return lines.map((own) => own.toSorted((a, b) => commonness(a) - commonness(b))[0]?.slice(0, 120) ?? "(empty)");
}

function linesIn(texts: readonly string[]): string[] {
  return [...new Set(texts.flatMap((text) => text.match(/\S(?:.*\S)?/g) ?? []))];
}
