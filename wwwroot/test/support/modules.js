import path from "node:path";
import { fileURLToPath } from "node:url";
import * as esbuild from "esbuild";
import { contentPlugin } from "../../build/content.js";

export const repository = fileURLToPath(new URL("../../..", import.meta.url));

/** The exports of modules in src/ that need no browser. */
export async function importFromPage(...modules) {
  const { outputFiles } = await esbuild.build({
    stdin: { contents: modules.map((name) => `export * from "./${name}";`).join(""), resolveDir: path.join(repository, "wwwroot/src") },
    bundle: true,
    format: "esm",
    write: false,
    loader: { ".toc": "text", ".tm": "text", ".t": "text" },
    plugins: [contentPlugin(repository)],
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
