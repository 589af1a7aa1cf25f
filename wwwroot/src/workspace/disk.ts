// Files from and to the user's disk.
import { languageOfFile } from "../model/languages";
import { isNonEmpty, type SourceFile } from "../model/program";
import { kibibytes, listInWords, messageOf } from "../model/wording";
import { notify, store } from "../store";
import { freeName, makeEntry, putFiles } from "./files";
import { editProgram, hasOwnWork, openProgram } from "./session";

/** Stands in for the server's limit while that is unknown. */
const fallbackSourceBytes = 1024 * 1024;

/** Sources of another language, or any when nothing has been written yet, become a new program. Other files join the open one. */
export async function openFromDisk(picked: readonly File[]): Promise<void> {
  const results = await Promise.allSettled(picked.map(readText));
  const files: SourceFile[] = [];
  for (const result of results.filter((it) => it.status === "fulfilled")) {
    files.push({ ...result.value, name: freeName(result.value.name, files) });
  }

  const ordered = files.toSorted((a, b) => entryRank(a) - entryRank(b));
  if (isNonEmpty(ordered)) {
    const language = languageOfFile(ordered[0].name);
    if (language && (language !== store.language.peek() || !hasOwnWork())) {
      openProgram({ language, files: ordered, stdin: "", args: [] });
      editProgram({});
    } else {
      join(ordered, language && ordered[0].name);
    }
  }

  const refusals = results.filter((it) => it.status === "rejected").map((it) => messageOf(it.reason));
  if (refusals.length > 0) {
    notify({ text: refusals.join(" "), isError: true });
  }
}

/** Lower for a file that is more likely to be the entry. */
function entryRank({ name, text }: SourceFile): number {
  if (!languageOfFile(name)) {
    return 3;
  }
  if (name.startsWith("main.")) {
    return 0;
  }
  return /\bmain\b/.test(text) ? 1 : 2;
}

function join(files: readonly SourceFile[], source: string | undefined): void {
  const replaced = store.files.peek().filter((old) => files.some((file) => file.name === old.name && file.text !== old.text));
  putFiles(files);
  const entry = store.files.peek()[0].name;
  if (replaced.length > 0) {
    const action = { label: "Undo", perform: () => putFiles(replaced) };
    notify({ text: `Replaced ${listInWords(replaced.map((file) => file.name))}.`, action });
  } else if (source && source !== entry) {
    notify({ text: `The program still starts in ${entry}.`, action: { label: `Start in ${source}`, perform: () => makeEntry(source) } });
  }
}

async function readText(file: File): Promise<SourceFile> {
  const limit = store.limits.peek()?.sourceBytes ?? fallbackSourceBytes;
  if (file.size > limit) {
    throw new Error(`${file.name} is too large: ${kibibytes(file.size)}, and the limit is ${kibibytes(limit)}.`);
  }

  try {
    return { name: file.name, text: new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(await file.arrayBuffer()) };
  } catch {
    throw new Error(`${file.name} cannot be read as UTF-8 text.`);
  }
}

export function download(name: string, content: BlobPart): void {
  const url = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href: url, download: name.replace(/.*\//, "") }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export async function downloadAll(): Promise<void> {
  try {
    const { zip } = await import("./zip");
    download(`${store.language.peek()}-program.zip`, zip(store.files.peek()));
  } catch {
    notify({ text: "Making an archive needs the server. Files can still be downloaded one by one.", isError: true });
  }
}
