import { isLanguage, type Language, languages } from "./languages";

export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

/** The first file is the entry. A list is replaced, never changed, so its identity tells which text a result belongs to. */
export type Files = readonly [SourceFile, ...SourceFile[]];

export interface Program {
  readonly language: Language;
  readonly files: Files;
  readonly stdin: string;
  readonly args: readonly string[];
  /** Whether a run asks for input once `stdin` has run out. Only the page knows of this; a link carries it in its query. */
  readonly asksForMore?: boolean;
}

/** The program as the server and a self-contained link take it. */
export function portable({ language, files, stdin, args }: Program): Program {
  return { language, files, stdin, args };
}

export function hasSameSource(a: Program, b: Program): boolean {
  const isSame = ({ name, text }: SourceFile, index: number) => name === b.files[index]?.name && text === b.files[index].text;
  return a.language === b.language && a.files.length === b.files.length && a.files.every(isSame);
}

export function isSameProgram(a: Program, b: Program): boolean {
  const hasSameInput = a.stdin === b.stdin && !a.asksForMore === !b.asksForMore && JSON.stringify(a.args) === JSON.stringify(b.args);
  return hasSameInput && hasSameSource(a, b);
}

export function namesOf(files: readonly SourceFile[]): string[] {
  return files.map((file) => file.name);
}

export function singleFileProgram(language: Language, text: string, stdin = ""): Program {
  return { language, files: [{ name: `main${languages[language].extension}`, text }], stdin, args: [] };
}

const identities = new WeakMap<SourceFile, number>();
let lastIdentity = 0;

/** A number that a file keeps through edits and renames, for as long as the page lives. */
export function identityOf(file: SourceFile): number {
  const identity = identities.get(file) ?? ++lastIdentity;
  identities.set(file, identity);
  return identity;
}

/** The same file under another name, or with another text. */
export function revise(file: SourceFile, change: Partial<SourceFile>): SourceFile {
  const revised = { ...file, ...change };
  identities.set(revised, identityOf(file));
  return revised;
}

export function isNonEmpty(files: readonly SourceFile[]): files is Files {
  return files.length > 0;
}

/** Checks a program that came from a link, from storage or from the server. */
export function parseProgram(value: unknown): Program | undefined {
  const { language, files, stdin, args, asksForMore } = (value ?? {}) as Record<string, unknown>;
  const input = stdin ?? "";
  const words = args ?? [];
  if (!isLanguage(language) || typeof input !== "string" || !Array.isArray(words) || !Array.isArray(files)) {
    return undefined;
  }

  const sources = files.filter(isSourceFile).map(({ name, text }) => ({ name, text }));
  const distinctNames = new Set(namesOf(sources)).size;
  const isValid = isNonEmpty(sources) && distinctNames === files.length && words.every((word) => typeof word === "string");
  return isValid ? { language, files: sources, stdin: input, args: words, ...(asksForMore === true && { asksForMore }) } : undefined;
}

function isSourceFile(value: unknown): value is SourceFile {
  const { name, text } = (value ?? {}) as Record<string, unknown>;
  return typeof name === "string" && name !== "" && typeof text === "string";
}
