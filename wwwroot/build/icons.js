// Monaco's icon font has all of VS Code's icons. This keeps those that Monaco's own code names, which saves a first visit some 50 KB.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import subsetFont from "subset-font";

const mention = /(?:Codicon\.|codicon-|\$\()([\w-]+)/g;
/** Code says `chevronDown` where a style sheet says `chevron-down`. */
const keyOf = (name) => name.replaceAll("-", "").toLowerCase();

async function usedCharacters(monaco) {
  const load = (file) => import(pathToFileURL(path.join(monaco, "base/common", file)));
  const [{ Codicon, codiconsDerived }, { getCodiconFontCharacters }] = await Promise.all(["codicons.js", "codiconsUtil.js"].map(load));
  const sources = ["base", "editor", "platform"]
    .flatMap((folder) => readdirSync(path.join(monaco, folder), { recursive: true }).map((file) => path.join(monaco, folder, file)))
    .filter((file) => /\.(?:js|css)$/.test(file));
  const names = sources.flatMap((file) => Array.from(readFileSync(file, "utf8").matchAll(mention), ([, name]) => name));
  const used = new Set([...names, ...Object.keys(codiconsDerived)].map(keyOf));
  const icons = Object.entries(Codicon).filter(([name, { id }]) => used.has(keyOf(name)) || used.has(keyOf(id)));
  return String.fromCodePoint(...icons.map(([, { id }]) => getCodiconFontCharacters()[id]));
}

export const iconsPlugin = {
  name: "icons",
  setup(build) {
    build.onLoad({ filter: /codicon\.ttf$/ }, async ({ path: font }) => {
      const characters = await usedCharacters(/^.*[\\/]esm[\\/]vs/.exec(font)[0]);
      return { contents: await subsetFont(readFileSync(font), characters, { targetFormat: "sfnt" }), loader: "file" };
    });
  },
};
