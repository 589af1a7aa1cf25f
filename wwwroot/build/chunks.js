// esbuild makes a chunk for each set of entry points that share code, which cut the first screen's into some thirty requests.
// If everything that is loaded later also imports the page itself, all of that code is shared by the same set, and is one chunk.
import { readFile } from "node:fs/promises";
import path from "node:path";

export function oneFirstChunk(entryPoint) {
  const lazy = new Set();
  return {
    name: "one first chunk",
    setup(build) {
      build.onResolve({ filter: /^\./ }, ({ kind, resolveDir, path: specifier }) => {
        if (kind === "dynamic-import") {
          lazy.add(path.join(resolveDir, specifier));
        }
      });
      build.onLoad({ filter: /\.tsx?$/ }, async ({ path: file }) => {
        const extension = path.extname(file);
        return lazy.has(file.slice(0, -extension.length))
          ? { contents: `${await readFile(file, "utf8")}\nimport ${JSON.stringify(entryPoint)};`, loader: extension.slice(1) }
          : undefined;
      });
    },
  };
}
