import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { readCourses } from "../build/lessons.js";
import { importFromPage, repository } from "./support/modules.js";

const modules = ["documents", "search", "sections", "synonyms"].map((name) => `reference/${name}`);
const { languageOf, loadAll, search, sectionAbout, synonyms, titles } = await importFromPage(...modules);
const references = await loadAll();
const folders = { toc: "TocLang", tomo: "TomoLang", tom: "TomLang" };

const exists = ({ name, anchor }) => references.get(name)?.headings.some((heading) => !anchor || heading.anchor === anchor);

test("every reference has a title", () => {
  assert.deepEqual([...references.keys()].sort(), Object.keys(titles).sort());
});

test("the first match is the thing that was meant, in the language in use", () => {
  const cases = [
    ["tomo", "append", /^`insert\(list/],
    ["toc", "append", /^`add\(/],
    ["tom", "push", /^`void add All x`/],
    ["tomo", "append to a list", /^`insert\(list/],
    ["toc", "for loop", /^Counting loops$/],
    ["tomo", "dict", /^Tables and sets$/],
    ["tomo", "System.out.println", /^`say\(/],
    ["tomo", ".toUpperCase()", /^`upper\(/],
    ["tomo", "%", /^`mod`/],
    ["tom", "finally", /^`unwind`$/],
    ["toc", "malloc", /^`news\(/],
    ["tomo", "heap_po", /^`heap_pop\(/],
    ["tomo", "text reversed", /^`reversed\(text/],
    ["toc", "#builtin", /^`#builtin\(/],
    ["toc", "Precedence", /^Precedence$/],
    ["tom", "ssa", /^`ssa`/],
  ];
  for (const [language, query, expected] of cases) {
    assert.match(search(references, query, language)[0]?.entry.text ?? "", expected, `${query} in ${language}`);
  }
});

test("a search goes through all the references, and takes any text as text", () => {
  assert.deepEqual(new Set(search(references, "sort", "toc").map(({ name }) => languageOf(name))), new Set(Object.keys(folders)));
  assert.ok(search(references, "::=", "toc").length > 0);
  for (const query of ["", "  ", "([\\", "qzqzqz", "__proto__ qzqzqz"]) {
    assert.deepEqual(search(references, query, "toc"), [], query);
  }
});

test("every word from another language leads somewhere, in each language that it is listed for", () => {
  for (const [words, ...phrases] of synonyms) {
    for (const [index, language] of Object.keys(folders).entries()) {
      const word = words.split(" ")[0];
      const [match] = search(references, word, language);
      assert.ok(!phrases[index] || (match?.isTranslation && languageOf(match.name) === language), `${word}: ${phrases[index]}`);
    }
  }
});

/** The codes that C# sources give to a diagnostic or a fault: the first text in such a call, or a constant named for one. */
function codesIn(folder, isWanted = () => true) {
  const call = /\b(?:(?:Error|Warning|Info|bag\.Fail|Raise|Of)\(|(?:Severity|Status)\.\w+,)/;
  const code = new RegExp(`(?:${call.source}(?:[^"();]|\\([^"()]*\\))*|Code = )"([a-z]+(?:-[a-z]+)*)"(?=[,;])`, "g");
  const root = path.join(repository, "src", folder);
  const files = readdirSync(root, { recursive: true }).filter((file) => /^(?!bin\b|obj\b).*\.cs$/.test(file) && isWanted(file));
  return [...new Set(files.flatMap((file) => Array.from(readFileSync(path.join(root, file), "utf8").matchAll(code), ([, it]) => it)))];
}

test("every diagnostic code has a section that exists", () => {
  const isExplained = (language, code) => exists(sectionAbout(language, code) ?? {});
  for (const [language, folder] of Object.entries(folders)) {
    const codes = codesIn(`Toc.Core/Languages/${folder}`);
    assert.ok(codes.length > 50);
    assert.deepEqual(
      codes.filter((code) => !isExplained(language, code)),
      [],
      `Add these to ${language} in src/reference/sections.ts`,
    );
  }

  // What the languages share may belong to only some of them.
  const shared = [...codesIn("Toc.Core", (file) => !file.startsWith("Languages")), ...codesIn("Toc.Sandbox")];
  assert.ok(shared.length > 20);
  assert.deepEqual(
    shared.filter((code) => !Object.keys(folders).some((language) => isExplained(language, code))),
    [],
  );
});

test("links among the references, and from the lessons, lead to sections that exist", () => {
  const lessons = readCourses(repository).flatMap((course) => course.lessons);
  const texts = [
    ...Array.from(references, ([name, { html }]) => [name, html]),
    ...lessons.map(({ id, text, task, hints }) => [id, text + task + hints.join("")]),
  ];
  const links = texts.flatMap(([own, html]) =>
    Array.from(html.matchAll(/href="(?!https?:|\?)(?:[^"#]*?([\w-]+)\.md)?#?([^"]*)"/g), ([, name = own, anchor]) => ({ name, anchor })),
  );

  assert.ok(links.length > 30);
  assert.deepEqual(
    links.filter((link) => !exists(link)),
    [],
  );
});
