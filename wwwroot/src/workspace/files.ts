// What can be done to the open program's files. Whatever removes text offers to undo it.
import { languages } from "../model/languages";
import { isNonEmpty, revise, type SourceFile } from "../model/program";
import { hasFile, notify, store } from "../store";
import { editProgram } from "./session";

function setFiles(files: readonly SourceFile[], activeFile?: string): void {
  if (isNonEmpty(files)) {
    editProgram({ files }, activeFile);
  }
}

export function setText(name: string, text: string): void {
  setFiles(store.files.peek().map((file) => (file.name === name ? revise(file, { text }) : file)));
}

/** `name`, or the first of name2, name3... that no file has. */
export function freeName(name: string, files: readonly SourceFile[] = store.files.peek()): string {
  let candidate = name;
  for (let number = 2; files.some((file) => file.name === candidate); number++) {
    candidate = name.replace(/(\.[^./]*)?$/, `${number}$1`);
  }
  return candidate;
}

export function addFile(): string {
  const name = freeName(`untitled${languages[store.language.peek()].extension}`);
  setFiles([...store.files.peek(), { name, text: "" }], name);
  return name;
}

/** Adds files at the end, or in the place of those with the same names. */
export function putFiles(incoming: readonly SourceFile[]): void {
  const byName = new Map([...store.files.peek(), ...incoming].map((file) => [file.name, file]));
  setFiles([...byName.values()], incoming[0]?.name);
}

/** Returns what is wrong with the new name, if anything. */
export function renameFile(from: string, to: string): string | undefined {
  if (to === from) {
    return undefined;
  }
  if (to === "") {
    return "A file needs a name.";
  }
  if (hasFile(to)) {
    return `There is already a file named ${to}.`;
  }
  if (to.includes("..") || /[\\\p{Cc}]/u.test(to) || to.split("/").some((part) => part === "" || part === ".")) {
    return "A name is a relative path such as lib/util.toc, without “..” or “\\”.";
  }

  setFiles(
    store.files.peek().map((file) => (file.name === from ? revise(file, { name: to }) : file)),
    to,
  );
  return undefined;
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
    const restored = { ...deleted, name: freeName(name) };
    setFiles(store.files.peek().toSpliced(index, 0, restored), restored.name);
  };
  setFiles(files.toSpliced(index, 1), name === store.activeFile.peek() ? neighbour.name : undefined);
  notify({ text: `Deleted ${name}.`, action: { label: "Undo", perform: restore } });
}
