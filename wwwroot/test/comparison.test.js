import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import * as esbuild from "esbuild";

const entry = fileURLToPath(new URL("../src/ir/comparison.ts", import.meta.url));
const { outputFiles } = await esbuild.build({ entryPoints: [entry], bundle: true, format: "esm", write: false });
const { compareStages, compareVersions, folded } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);

/** A heading, and then labels and instructions, with semicolons between. */
function listing(text, name = "f") {
  const [heading, ...lines] = text.split(/;\s*/);
  const blocks = [];
  for (const line of lines) {
    if (line.endsWith(":")) {
      blocks.push({ label: line.slice(0, -1), lines: [] });
    } else {
      blocks.at(-1).lines.push({ text: line, file: "main.toc", start: 0, end: 1 });
    }
  }
  return { name, signature: { text: heading }, blocks };
}

const changesIn = (functions) =>
  functions.flat().flatMap(({ change, text }) => (change ? `${change === "added" ? "+" : "-"} ${text}` : []));
const changes = (before, after) => changesIn(compareVersions([listing(before)], [listing(after)]));

const loop = `function f(%n: i64); entry:; jump for.test; for.test:; %i: i64 = phi [entry: 0], [g:if.end.2: %i.2];
  %1: bool = lt %i, %n; branch %1, g:if.end.2, for.end; g:if.end.2:; %2: i64 = mul %i, 8; %3: pair = call make(%2, "%2");
  %4: i64 = extract %3.0; %i.2: i64 = add %i, %4; jump for.test; for.end:; return %i`;

test("other numbers and names for values, labels and locals are no change", () => {
  const renumbered = loop
    .replace(/(?<!")%(\d)/g, (_, digit) => `%${5 - digit}`)
    .replaceAll("%i", "%k")
    .replaceAll("if.end.2", "if.end.7");

  assert.deepEqual(changes(loop, renumbered), []);
  assert.deepEqual(
    changes(".method f; entry:; stloc t0; ldloca t0; br L1; L1:; ret", ".method f; entry:; stloc t4; ldloca t4; br L2; L2:; ret"),
    [],
  );
});

for (const [what, from, to] of [
  ["value", "%2: i64 = mul %i, 8", "%2: i64 = mul %n, 8"],
  ["order of operands", "%1: bool = lt %i, %n", "%1: bool = lt %n, %i"],
  ["constant", "%2: i64 = mul %i, 8", "%2: i64 = mul %i, 4"],
  ["operation", "%2: i64 = mul %i, 8", "%2: i64 = shl %i, 3"],
  ["target", "branch %1, g:if.end.2, for.end", "branch %1, for.end, g:if.end.2"],
  ["field", "%4: i64 = extract %3.0", "%4: i64 = extract %3.1"],
  ["text that looks like a name", '%3: pair = call make(%2, "%2")', '%3: pair = call make(%2, "%3")'],
]) {
  test(`another ${what} is a change, of that line alone`, () => {
    assert.deepEqual(changes(loop, loop.replace(from, to)), [`- ${from}`, `+ ${to}`]);
  });
}

test("new lines that look like their neighbours are the only change", () => {
  const before = "function f(); entry:; %1: i64 = get n; %2: i64 = sub %1, 1; return %2";
  const after = "function f(); entry:; %1: i64 = get n; call show(%1); %2: i64 = get n; %3: i64 = sub %2, 1; return %3";

  assert.deepEqual(changes(before, after), ["+ %1: i64 = get n", "+ call show(%1)"]);
});

test("a line whose text is the same has changed if its operand is now another value", () => {
  const before = "function f(); entry:; %1: i64 = call a(); %2: i64 = call b(); return %2";
  const after = "function f(); entry:; %1: i64 = call c(); %2: i64 = call a(); %3: i64 = call b(); return %2";

  assert.deepEqual(changes(before, after), ["+ %1: i64 = call c()", "- return %3", "+ return %2"]);
});

test("a removed value is not mistaken for the one that has its number now, and leads nowhere in the new source", () => {
  const before = listing("function f(); entry:; %1: i64 = call a(); %2: i64 = call b(); return %2");
  const rows = compareVersions([before], [listing("function f(); entry:; %1: i64 = call b(); return %1")]);

  assert.deepEqual(changesIn(rows), ["- %1′: i64 = call a()"]);
  assert.deepEqual(
    rows[0].slice(2).map((row) => row.file),
    [null, "main.toc", "main.toc"],
  );
});

test("only functions that differ are listed, new and deleted ones whole", () => {
  const [same, gone, fresh] = ["same", "gone", "fresh"].map((name) => listing(`function ${name}(); entry:; return`, name));
  const expected = ["+ function fresh()", "+ entry:", "+ return", "- function gone()", "- entry:", "- return"];

  for (const compare of [compareStages, compareVersions]) {
    assert.deepEqual(changesIn(compare([gone, same], [same, fresh])), expected);
    assert.equal(compare([gone, same], [same, fresh]).length, 2);
  }
});

test("in random straight-line code, a diff is empty exactly when only numbers differ, and shows both versions whole", () => {
  let state = 1;
  const below = (limit) => {
    state = (Math.imul(state, 1_103_515_245) + 12_345) >>> 0;
    return (state >>> 12) % limit;
  };
  const spell = (code, first) => {
    const name = (value) => (value < 0 ? "%p" : `%${first + value}`);
    const lines = code.map(([op, left, right], index) => `${name(index)}: i64 = ${op} ${name(left)}, ${name(right)}`);
    return listing(["function f(%p: i64)", "entry:", ...lines].join(";"));
  };

  for (let round = 0; round < 500; round++) {
    const line = (index) => [["add", "sub"][below(2)], below(index + 1) - 1, below(index + 1) - 1];
    const code = Array.from({ length: 1 + below(12) }, (_, index) => line(index));
    const place = below(code.length);
    const edited = code.with(place, line(place));
    const rows = compareVersions([spell(code, 1)], [spell(edited, 1 + below(4))]).flat();

    assert.equal(rows.length === 0, String(code) === String(edited), `${code} | ${edited}`);
    for (const change of rows.length > 0 ? ["added", "removed"] : []) {
      assert.equal(rows.filter((row) => row.change !== change).length, code.length + 2);
    }
  }
});

test("long unchanged stretches fold, and the heading and each change's surroundings stay", () => {
  const rows = Array.from({ length: 60 }, (_, index) => ({ text: String(index), change: [20, 30].includes(index) ? "added" : undefined }));
  const shown = folded(rows).map((row) => row.text);

  assert.deepEqual([...shown.slice(0, 3), ...shown.slice(-2)], ["0", "⋯ 16 unchanged lines", "17", "33", "⋯ 26 unchanged lines"]);
  assert.equal(shown.length, 1 + 17 + 2);
});
