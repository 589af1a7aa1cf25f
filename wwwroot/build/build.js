// Bundles the page into dist/: index.html, and assets/ with content-hashed names and a .br and .gz beside each.
import { hash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import zlib from "node:zlib";
import * as esbuild from "esbuild";
import { oneFirstChunk } from "./chunks.js";
import { contentPlugin } from "./content.js";
import { iconsPlugin } from "./icons.js";
import { notices } from "./notices.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = path.join(root, "dist");
const assets = path.join(dist, "assets");

const common = {
  absWorkingDir: root,
  outdir: assets,
  entryNames: "[name]-[hash]",
  bundle: true,
  minify: true,
  format: "esm",
  target: ["chrome123", "firefox128", "safari17.5"],
  write: false,
  metafile: true,
  logLevel: "warning",
};

const encoders = {
  "": async (bytes) => bytes,
  ".br": promisify(zlib.brotliCompress),
  ".gz": (bytes) => promisify(zlib.gzip)(bytes, { level: zlib.constants.Z_BEST_COMPRESSION }),
};

/** The file names that a build gave to one entry point's script, its style sheet and the chunks that it cannot start without. */
function outputsOf(result, entryPoint) {
  const [script, { cssBundle, imports }] = Object.entries(result.metafile.outputs).find(([, output]) => output.entryPoint === entryPoint);
  const chunks = imports.filter(({ kind }) => kind === "import-statement").map((chunk) => path.basename(chunk.path));
  return { script: path.basename(script), style: cssBundle && path.basename(cssBundle), chunks };
}

/** A name says what a file holds, so one that exists is up to date. The rename keeps that true if the build is interrupted. */
async function writeAsset(name, produce) {
  const target = path.join(assets, name);
  if (!existsSync(target)) {
    await writeFile(`${target}.tmp`, await produce());
    await rename(`${target}.tmp`, target);
  }
  return name;
}

async function writeAssets(files) {
  await mkdir(assets, { recursive: true });
  const writes = files.flatMap((file) =>
    Object.entries(encoders).map(([suffix, encode]) => writeAsset(path.basename(file.path) + suffix, () => encode(file.contents))),
  );
  const current = new Set(await Promise.all(writes));
  const outdated = (await readdir(assets)).filter((name) => !current.has(name));
  await Promise.all(outdated.map((name) => rm(path.join(assets, name))));
}

const worker = await esbuild.build({ ...common, entryPoints: { "editor.worker": "monaco-editor/editor/editor.worker" } });
const page = await esbuild.build({
  ...common,
  entryPoints: ["src/main.tsx", "src/icon.svg"],
  splitting: true,
  chunkNames: "[name]-[hash]",
  assetNames: "[name]-[hash]",
  loader: { ".ttf": "file", ".woff2": "file", ".svg": "copy", ".toc": "text", ".tm": "text", ".t": "text" },
  define: { EDITOR_WORKER_FILE: JSON.stringify(path.basename(worker.outputFiles[0].path)) },
  plugins: [contentPlugin(path.join(root, "..")), iconsPlugin, oneFirstChunk(path.join(root, "src/main.tsx"))],
});

const { script, style, chunks } = outputsOf(page, "src/main.tsx");
const icon = path.basename(page.outputFiles.find((file) => file.path.endsWith(".svg")).path);
// esbuild repeats the styles of lazy chunks in the entry's sheet, so theirs are never loaded.
const used = page.outputFiles.filter((file) => !file.path.endsWith(".css") || path.basename(file.path) === style);
const licences = await notices(root, [worker, page]);
const license = `notices-${hash("sha256", licences).slice(0, 8)}.txt`;
await writeAssets([...worker.outputFiles, ...used, { path: license, contents: licences }]);

const names = { script, style, icon, license };
const template = await readFile(path.join(root, "index.html"), "utf8");
await writeFile(
  path.join(dist, "index.html"),
  template
    .replace(/.*%chunk%.*\n/, (line) => chunks.map((chunk) => line.replace("%chunk%", `assets/${chunk}`)).join(""))
    .replace(/%(\w+)%/g, (_, key) => `assets/${names[key]}`),
);
