import assert from "node:assert/strict";
import { test } from "node:test";
import { strToU8, zipSync } from "fflate";
import { linkTo, picked, programOf, visit } from "./support/browser.js";

const filesOf = (texts) => texts.map(([name, text]) => ({ name, text }));
const zipOf = (texts) => zipSync(Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, strToU8(text)])));
const namesIn = (tab) => tab.program.files.map((file) => file.name);

const programs = {
  "one file": programOf("\uFEFFx ::= 1;\r\n// 😀"),
  "folders, another starting file, input and arguments": programOf("", {
    files: filesOf([
      ["src/start.toc", "a"],
      ["main.toc", "main"],
      ["data/é.txt", ""],
      ["1", "b"],
      ["__proto__", "c"],
    ]),
    stdin: "25",
    args: ["two words", ""],
    asksForMore: true,
  }),
  "all files in one folder": programOf("", {
    files: filesOf([
      ["src/main.toc", "a"],
      ["src/b.toc", "b"],
    ]),
  }),
  "files that rank alike": programOf("", {
    files: filesOf([
      ["z.toc", "a"],
      ["a.toc", "b"],
    ]),
  }),
  "no telling extension": programOf("", { language: "tom", files: filesOf([["program", "a"]]) }),
  "a file that looks like a manifest": programOf("", {
    files: filesOf([
      ["main.toc", "a"],
      ["toc-playground.json", '{"format": 1, "language": "tomo", "files": ["main.toc"]}'],
    ]),
  }),
};

for (const [name, program] of Object.entries(programs)) {
  test(`a program with ${name} comes back from its zip, and from the folder that unpacks to`, async () => {
    const { bundle, zip } = (await visit()).tab.page;
    const folder = bundle(program).map(({ name, text }) => [`unpacked/${name}`, text]);
    const clutter = [
      ["unpacked/.git/HEAD", "ref"],
      ["unpacked/.DS_Store", "x"],
    ];

    for (const source of [{ "program.zip": zip(bundle(program)) }, Object.fromEntries([...clutter, ...folder.toReversed()])]) {
      const { tab } = await visit();
      await tab.write("// mine");
      await tab.page.openFromDisk(picked(source));
      await tab.reload();
      assert.deepEqual(tab.program, program);
      assert.equal(tab.page.allDrafts().length, 2);
    }
  });
}

test("a zip from elsewhere opens at its likeliest file, without what cannot be part of a program", async () => {
  const { tab } = await visit();
  const archive = zipOf({ "p/a.tm": "", "p/main.tm": "", "p/../up.tm": "", "__MACOSX/p/._a.tm": "", "p/lib/b.tm": "" });

  await tab.page.openFromDisk(picked({ "p.ZIP": archive }));

  assert.deepEqual([tab.program.language, namesIn(tab)], ["tomo", ["main.tm", "a.tm", "lib/b.tm"]]);
  assert.match(tab.notice.text, /up.tm” cannot name a file/);
});

/** Makes both of a zip's records of its one file declare another size. */
function declaring(size, archive) {
  const bytes = Buffer.from(archive);
  bytes.writeUInt32LE(size, 22);
  bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
}

const many = (folder) => Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`${folder}${index}.toc`, ""]));
const huge = zipOf({ "main.toc": " ".repeat(5_000_000) });

for (const [name, source, reason] of [
  ["a zip of too many files", { "a.zip": zipOf(many("")) }, /more files .* the limit is 32/],
  ["a folder of too many files", many("folder/"), /more files .* the limit is 32/],
  ["a folder that is too large", { "f/a.toc": "a".repeat(200_000), "f/b.toc": "b".repeat(200_000) }, /the limit is 256 KiB/],
  ["a zip that unpacks to too much", { "a.zip": huge }, /the limit is 256 KiB/],
  ["such a zip that says it is small", { "a.zip": declaring(10, huge) }, /the limit is 256 KiB/],
  ["a zip whose sizes are wrong", { "a.zip": declaring(2, zipOf({ "main.toc": "whole" })) }, /a.zip is damaged/],
  ["half a zip", { "a.zip": zipOf({ "main.toc": "whole" }).subarray(0, 60) }, /a.zip is damaged/],
  ["text that is called a zip", { "a.zip": "text" }, /a.zip is damaged/],
  ["an empty zip", { "a.zip": zipOf({}) }, /no files/],
  ["a file whose name the server would refuse", { "notes..txt": "" }, /cannot name a file/],
]) {
  test(`${name} is refused, and changes nothing`, async () => {
    const { tab } = await visit();
    const before = tab.program;

    await tab.page.openFromDisk(picked(source));

    assert.match(tab.notice.text, reason);
    assert.equal(tab.program, before);
  });
}

test("no name is accepted that the server would refuse", async () => {
  const { tab } = await visit(
    linkTo(
      programOf("", {
        files: filesOf([
          ["main.toc", ""],
          ["lib/a.toc", ""],
          ["untitled.toc/b", ""],
        ]),
      }),
    ),
  );
  for (const [name, reason] of [
    ["lib", /^lib cannot be both a file and a folder/],
    ["lib/a.toc/b.toc", /^lib\/a.toc cannot be both/],
    ["x".repeat(256), /up to 255 characters/],
    ["half\ud83d.toc", /cannot name a file/],
    ["/main.toc", /relative path/],
  ]) {
    assert.match(tab.page.renameFile("main.toc", name), reason);
  }

  await tab.page.openFromDisk(picked({ "main.toc/data.txt": "" }));
  assert.match(tab.notice.text, /cannot be both/);
  assert.equal(tab.page.addFile(), "untitled2.toc");
  assert.equal(tab.page.renameFile("main.toc", "main.toc/main.toc"), undefined);
});

test("no more files are added than a program may have", async () => {
  const { tab } = await visit();

  Array.from({ length: 40 }, tab.page.addFile);

  assert.deepEqual([namesIn(tab).length, tab.notice.text], [32, "A program may have up to 32 files."]);
});
