// Files from and to the user's disk.
import { languageOfFile } from "../model/languages";
import { faultInName, freeName } from "../model/names";
import { namesOf, type SourceFile } from "../model/program";
import { kibibytes, listInWords, messageOf } from "../model/wording";
import { notify, store } from "../store";
import { bundle, byName, describedProgram, entryFirst, unbundle } from "./bundle";
import { makeEntry, putFiles } from "./files";
import { Allowance, isClutter, type Picked } from "./intake";
import { editProgram, hasOwnWork, openProgram } from "./session";

const mostRefusalsShown = 3;

const isZip = (name: string) => /\.zip$/i.test(name);

/**
 * A zip or a folder with source in it becomes a new program. So do sources of another language, and any when nothing has been
 * written yet. Other files join the open program.
 */
export async function openFromDisk(source: Iterable<Picked> | AsyncIterable<Picked>): Promise<void> {
  const refusals: string[] = [];
  try {
    const picked = await gather(source);
    const archive = picked.length === 1 ? picked.find(({ name }) => isZip(name)) : undefined;
    const files = await readTexts(archive ? await (await loadZip()).unzip(archive) : picked, refusals);
    const isWhole = archive || describedProgram(files) || picked.every(({ name }) => name.includes("/"));
    const program = unbundle(files);
    if (program && (isWhole || program.language !== store.language.peek() || !hasOwnWork())) {
      openProgram(program);
      editProgram({});
    } else if (files.length > 0) {
      join(entryFirst(files), refusals);
    } else if (refusals.length === 0) {
      refusals.push("There are no files to open.");
    }
  } catch (error) {
    refusals.unshift(`Nothing was opened. ${messageOf(error)}`);
  }

  if (refusals.length > 0) {
    const more = refusals.length > mostRefusalsShown ? [`${refusals.length - mostRefusalsShown} more could not be opened.`] : [];
    notify({ text: [...refusals.slice(0, mostRefusalsShown), ...more].join(" "), isError: true });
  }
}

async function gather(source: Iterable<Picked> | AsyncIterable<Picked>): Promise<Picked[]> {
  const allowance = new Allowance();
  const picked: Picked[] = [];
  for await (const file of source) {
    if (!isClutter(file.name)) {
      allowance.takeFile();
      picked.push(file);
    }
  }
  // A folder is read in no particular order.
  return picked.some(({ name }) => name.includes("/")) ? picked.sort(byName) : picked;
}

/** Passes over each file that cannot be part of a program, and says why. */
async function readTexts(picked: readonly Picked[], refusals: string[]): Promise<SourceFile[]> {
  const allowance = new Allowance();
  const files: SourceFile[] = [];
  for (const { name: given, content } of picked) {
    const name = freeName(given, namesOf(files));
    const limit = allowance.limitFor(name);
    const excess = content.size > limit && `${name} is too large: ${kibibytes(content.size)}, and the limit is ${kibibytes(limit)}.`;
    const fault = excess || faultInName(name, namesOf(files));
    const text = fault ? undefined : await decode(content).catch(() => undefined);
    if (text === undefined) {
      refusals.push(fault ?? (isZip(name) ? `Open ${name} by itself.` : `${name} cannot be read as UTF-8 text.`));
    } else {
      allowance.takeBytes(name, content.size);
      files.push({ name, text });
    }
  }
  return files;
}

async function decode(content: Blob): Promise<string> {
  return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(await content.arrayBuffer());
}

function join(incoming: readonly SourceFile[], refusals: string[]): void {
  const names = namesOf(store.files.peek());
  const faults = incoming.map(({ name }) => (names.includes(name) ? undefined : faultInName(name, names)));
  refusals.push(...faults.filter((fault) => fault !== undefined));
  const files = incoming.filter((_, index) => !faults[index]);
  if (!files[0]) {
    return;
  }

  const replaced = putFiles(files);
  const [entry, source] = [names[0], files[0].name];
  if (replaced.length > 0) {
    const text = `Replaced ${listInWords(namesOf(replaced))}. The earlier version is kept under Drafts.`;
    notify({ text, action: { label: "Undo", perform: () => putFiles(replaced) } });
  } else if (languageOfFile(source) && source !== entry) {
    notify({ text: `The program still starts in ${entry}.`, action: { label: `Start in ${source}`, perform: () => makeEntry(source) } });
  }
}

function loadZip() {
  return import("./zip").catch(() => {
    throw new Error(
      "The code for zips could not be fetched from the server. Reload the page once that is back; single files work without it.",
    );
  });
}

export function download(name: string, content: BlobPart): void {
  const url = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href: url, download: name.replace(/.*\//, "") }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export async function downloadAll(): Promise<void> {
  const program = store.program.peek();
  try {
    download(`${program.language}-program.zip`, (await loadZip()).zip(bundle(program)));
  } catch (error) {
    notify({ text: messageOf(error), isError: true });
  }
}
