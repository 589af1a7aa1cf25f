// What can be done to the open program's files. Whatever removes text keeps an earlier version, and offers to undo it.
import { languages } from "../model/languages";
import { faultInName, freeName } from "../model/names";
import { isNonEmpty, namesOf, revise, type SourceFile } from "../model/program";
import { listInWords } from "../model/wording";
import { notify, store } from "../store";
import { editProgram } from "./session";
import { keepVersion } from "./versions";

const names = () => namesOf(store.files.peek());

function setFiles(files: readonly SourceFile[], activeFile?: string): void {
  if (isNonEmpty(files)) {
    editProgram({ files }, activeFile);
  }
}

function keepBefore(verb: string, lost: readonly SourceFile[]): void {
  const characters = lost.reduce((total, file) => total + file.text.length, 0);
  if (lost[0] && characters > 0) {
    keepVersion(store.program.peek(), lost[0].name, `Before ${verb} ${listInWords(namesOf(lost))}`, characters);
  }
}

export function setText(name: string, text: string): void {
  setFiles(store.files.peek().map((file) => (file.name === name ? revise(file, { text }) : file)));
}

/** Returns the new file's name, unless the program has as many files as it may. */
export function addFile(): string | undefined {
  const limit = store.limits.peek()?.files ?? Number.POSITIVE_INFINITY;
  if (names().length >= limit) {
    notify({ text: `A program may have up to ${limit} files.` });
    return undefined;
  }

  const name = freeName(`untitled${languages[store.language.peek()].extension}`, names());
  setFiles([...store.files.peek(), { name, text: "" }], name);
  return name;
}

/** Adds files at the end, or in the place of those with the same names. Returns the files that were replaced. */
export function putFiles(incoming: readonly SourceFile[]): SourceFile[] {
  const files = store.files.peek();
  const textOf = (old: SourceFile) => incoming.find((file) => file.name === old.name)?.text ?? old.text;
  const replaced = files.filter((old) => textOf(old) !== old.text);
  const added = incoming.filter((file) => !names().includes(file.name));
  keepBefore("replacing", replaced);
  setFiles([...files.map((old) => revise(old, { text: textOf(old) })), ...added], incoming[0]?.name);
  return replaced;
}

/** Returns what is wrong with the new name, if anything. */
export function renameFile(from: string, to: string): string | undefined {
  if (to === from) {
    return undefined;
  }

  const others = names().filter((name) => name !== from);
  const fault = faultInName(to, others);
  if (!fault) {
    const renamed = store.files.peek().map((file) => (file.name === from ? revise(file, { name: to }) : file));
    setFiles(renamed, to);
  }
  return fault;
}

export function makeEntry(name: string): void {
  setFiles(store.files.peek().toSorted((a, b) => Number(b.name === name) - Number(a.name === name)));
}

export function deleteFile(name: string): void {
  const files = store.files.peek();
  const index = files.findIndex((file) => file.name === name);
  const deleted = files[index];
  const neighbour = files[index + 1] ?? files[index - 1];
  if (!deleted || !neighbour) {
    return;
  }

  const restore = () => {
    const restored = revise(deleted, { name: freeName(name, names()) });
    setFiles(store.files.peek().toSpliced(index, 0, restored), restored.name);
  };
  keepBefore("deleting", [deleted]);
  setFiles(files.toSpliced(index, 1), name === store.activeFile.peek() ? neighbour.name : undefined);
  notify({ text: `Deleted ${name}.`, action: { label: "Undo", perform: restore } });
}
