// Gathers the licences of the packages that a bundle really holds, so that the page carries the notices it owes.
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";

const packageFolder = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const noticeFile = /licen[cs]e|notice/i;

async function noticeOf(folder) {
  const read = (name) => readFile(path.join(folder, name), "utf8");
  const { name, version, license, author } = JSON.parse(await read("package.json"));
  const texts = await Promise.all((await readdir(folder)).filter((file) => noticeFile.test(file)).map(read));
  const heading = `${name} ${version} (${license})`;
  return [`${heading}\n${"=".repeat(heading.length)}`, ...(texts.length > 0 ? texts : [`By ${author.name ?? author}.`])].join("\n\n");
}

/** A text with each package's own licence and notice files, for the inputs of esbuild's metafiles. */
export async function notices(root, builds) {
  const inputs = builds.flatMap((build) => Object.keys(build.metafile.inputs));
  const folders = new Set(inputs.flatMap((input) => packageFolder.exec(input)?.[0] ?? []));
  const parts = await Promise.all([...folders].sort().map((folder) => noticeOf(path.join(root, folder))));
  // The mark tells a browser the encoding, which a plain text has no other way to say.
  return `\uFEFFToc Playground's page holds these works of others.\n\n${parts.join("\n\n")}\n`;
}
