import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

/** A part of the page imports only from itself and from the layers before its own. */
const layers = [
  ["model"],
  ["store"],
  ["server"],
  ["workspace"],
  ["ui", "styles"],
  ["editor", "output", "ast", "ir", "debug"],
  ["reference"],
  ["learn"],
  ["shell"],
  ["main"],
];

const source = fileURLToPath(new URL("../src", import.meta.url));
const partOf = (file) => file.split(/[\\/.]/)[0];
const layerOf = (file) => layers.findIndex((parts) => parts.includes(partOf(file)));

test("imports run one way", () => {
  const files = readdirSync(source, { recursive: true }).filter((file) => /(?<!\.d)\.tsx?$/.test(file));
  const imports = files.flatMap((file) => {
    const specifiers = readFileSync(path.join(source, file), "utf8").matchAll(/\b(?:from|import)[ (]"(\.[^"]*)"/g);
    return Array.from(specifiers, ([, specifier]) => [file, path.join(path.dirname(file), specifier)]);
  });
  const isAllowed = ([from, to]) => partOf(from) === partOf(to) || (0 <= layerOf(to) && layerOf(to) < layerOf(from));

  assert.ok(imports.length > files.length);
  assert.deepEqual(
    imports.filter((pair) => !isAllowed(pair)),
    [],
  );
});
