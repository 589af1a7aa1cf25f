// A program as a tree of files, which is what a zip or a folder holds. What the files cannot say is in a manifest beside them.
import { languageOfFile } from "../model/languages";
import { freeName } from "../model/names";
import { isNonEmpty, isSameProgram, namesOf, type Program, parseProgram, type SourceFile } from "../model/program";

const manifestName = "toc-playground.json";
const manifestFormat = 1;

/** The program's files, with a manifest if they would not bring the program back by themselves, in whatever order they are read. */
export function bundle(program: Program): SourceFile[] {
  const { files } = program;
  const isEvident = (order: readonly SourceFile[]) => {
    const guess = unbundle(order);
    return guess && isSameProgram(guess, program);
  };
  if (isEvident(files) && isEvident(files.toSorted(byName))) {
    return [...files];
  }

  const manifest = { format: manifestFormat, ...program, files: namesOf(files) };
  return [...files, { name: freeName(manifestName, namesOf(files)), text: `${JSON.stringify(manifest, null, 2)}\n` }];
}

/** Undefined if there is neither a manifest nor a source file. */
export function unbundle(tree: readonly SourceFile[]): Program | undefined {
  const files = withoutCommonFolder(tree);
  const ordered = entryFirst(files);
  const language = ordered[0] && languageOfFile(ordered[0].name);
  return describedProgram(tree) ?? (language && isNonEmpty(ordered) ? { language, files: ordered, stdin: "", args: [] } : undefined);
}

/** The program of a manifest among the files. Files that were added since come last, and missing ones are left out. */
export function describedProgram(tree: readonly SourceFile[]): Program | undefined {
  const files = withoutCommonFolder(tree);
  const manifests = files.flatMap((file) => parseManifest(file) ?? []);
  // A program may itself hold a file that looks like one.
  const manifest = manifests.find(({ name }) => !manifests.some(({ listed }) => listed.includes(name)));
  if (!manifest) {
    return undefined;
  }

  const { name, listed, fields } = manifest;
  const known = listed.flatMap((wanted) => files.find((file) => file.name === wanted) ?? []);
  return parseProgram({ ...fields, files: [...known, ...files.filter((file) => file.name !== name && !known.includes(file))] });
}

export function mayBeManifest(path: string): boolean {
  return /(^|\/)toc-playground\d*\.json$/.test(path);
}

export function entryFirst(files: readonly SourceFile[]): SourceFile[] {
  return files.toSorted((a, b) => entryRank(a) - entryRank(b));
}

export function byName(a: { readonly name: string }, b: { readonly name: string }): number {
  return a.name < b.name ? -1 : 1;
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

function parseManifest({ name, text }: SourceFile) {
  try {
    const fields = mayBeManifest(name) && !name.includes("/") ? JSON.parse(text) : undefined;
    return fields?.format === manifestFormat && Array.isArray(fields.files)
      ? { name, listed: fields.files as unknown[], fields }
      : undefined;
  } catch {
    return undefined;
  }
}

function withoutCommonFolder(files: readonly SourceFile[]): readonly SourceFile[] {
  const folder = /^[^/]*\//.exec(files[0]?.name ?? "")?.[0];
  const isCommon = folder && files.every((file) => file.name.startsWith(folder));
  return isCommon ? withoutCommonFolder(files.map(({ name, text }) => ({ name: name.slice(folder.length), text }))) : files;
}
