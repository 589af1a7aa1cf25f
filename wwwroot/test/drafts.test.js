import assert from "node:assert/strict";
import { test } from "node:test";
import { picked, programOf, sizeOf, visit } from "./support/browser.js";

const textsOf = (programs) => programs.map((program) => program.files.map((file) => file.text).join("|")).sort();
const listed = (browser) => textsOf(browser.stored("draft."));
const versions = (browser) => textsOf(browser.stored("version."));

async function editAnExample(browser, tab) {
  tab.page.openExample("toc", tab.page.examples.toc.titles[0].name);
  await browser.wait();
  await tab.write("// example");
}

for (const isAsleep of [false, true]) {
  for (const how of ["opens it", "is a duplicate"]) {
    test(`a tab that is ${isAsleep ? "asleep" : "awake"} keeps its draft when another ${how} and rewrites it`, async () => {
      const { browser, tab } = await visit();
      await tab.write("// typed in A");
      tab.isAsleep = isAsleep;
      const other = await browser.openTab("", how === "is a duplicate" ? tab : undefined);
      if (how === "opens it") {
        other.page.openDraft(other.page.allDrafts()[0]);
      }

      await other.write("// typed in B");
      await editAnExample(browser, tab);

      assert.deepEqual(listed(browser), ["// example", "// typed in A", "// typed in B"]);
    });
  }
}

test("a tab that only looks at a draft adds none", async () => {
  const { browser, tab } = await visit();
  await tab.write("// one");
  const onlooker = await browser.openTab();

  await tab.write("// one two");
  await onlooker.reload();

  assert.equal(onlooker.text, "// one");
  assert.deepEqual(listed(browser), ["// one two"]);
});

for (const where of ["the same tab", "a tab that began with a copy of it", "another tab"]) {
  test(`a draft deleted in ${where} does not come back on switching language, but is an earlier version`, async () => {
    const { browser, tab: author } = await visit();
    await author.write("// unwanted");
    const tab = where.includes("copy") ? await browser.openTab() : author;
    tab.page.switchLanguage("tom");

    const deleter = where === "another tab" ? await browser.openTab() : tab;
    deleter.page.switchLanguage("tom");
    deleter.page.deleteDraft(deleter.page.allDrafts()[0]);
    await browser.wait();
    tab.page.switchLanguage("toc");

    assert.equal(tab.text, tab.page.languages.toc.starter);
    assert.deepEqual([listed(browser), versions(browser)], [[], ["// unwanted"]]);
  });
}

test("deleting a draft can be undone", async () => {
  const { browser, tab } = await visit();
  await tab.write("// wanted");
  tab.page.switchLanguage("tom");

  tab.page.deleteDraft(tab.page.allDrafts()[0])();

  assert.deepEqual([listed(browser), versions(browser)], [["// wanted"], []]);
});

const losses = {
  "a deleted file": ({ page }) => page.deleteFile("main.toc"),
  "a file from disk that differs by one character": ({ page }) =>
    page.openFromDisk(picked({ "main.toc": "precious ::= 2; // and a comment" })),
  "a paste over everything": (tab) => tab.write("other"),
  "a paste of the same characters in another order": (tab) => tab.write("a comment and // precious ::= 1;"),
  "a key pressed with everything selected": (tab) => tab.write("x"),
  async "Backspace held down"(tab) {
    while (tab.text !== "") {
      await tab.write(tab.text.slice(0, -1));
    }
  },
};

for (const [name, lose] of Object.entries(losses)) {
  test(`text lost to ${name} can be restored after a reload`, async () => {
    const { browser, tab } = await visit();
    await tab.write("precious ::= 1; // and a comment");
    tab.page.addFile();
    tab.page.store.activeFile.value = "main.toc";
    const before = tab.program;

    await lose(tab);
    const after = tab.program;
    await tab.reload();
    assert.equal(tab.page.allVersions().length, 1);
    tab.page.openVersion(tab.page.allVersions()[0]);
    tab.notice.action.perform();

    assert.deepEqual(tab.program, before);
    assert.deepEqual(listed(browser), textsOf([before, after]));
  });
}

test("typing makes no versions: not slips that are mended, brackets or several carets", async () => {
  const { browser, tab } = await visit();
  for (const text of [
    "a := 1;\nb := 2;",
    "a := 1;\nb := 2;x",
    "a := 1;\nb := 2;",
    "a := ()1;\nb := 2;",
    "a := 1;\nb := 2;",
    "ax := 1;\nbx := 2;",
  ]) {
    await tab.write(text);
  }

  assert.deepEqual(versions(browser), []);
});

test("versions are bounded in number and size, and small losses do not push out a large one", async () => {
  const { browser, tab } = await visit();
  const essay = "// A long paragraph that took an hour.\n".repeat(20);
  await tab.write(essay);
  for (let edit = 0; edit < 110; edit++) {
    await tab.write(edit % 2 ? `odd${edit}` : `even${edit}`);
  }
  assert.equal(versions(browser).length, 100);
  assert.ok(versions(browser).includes(essay));

  for (const word of ["abc", "def", "ghi", "jkl", "mno", "pqr", "stu", "vwx"]) {
    await tab.write(word.repeat(80_000));
  }
  assert.ok(sizeOf(browser.localStorage) < 1_500_000 + 241_000);
  assert.ok(versions(browser).includes("stu".repeat(80_000)));
});

test("with storage full a draft is not called saved, and is saved once there is room", async () => {
  const { browser, tab } = await visit();
  await tab.write("// short");
  browser.localStorage.leaveRoom(0);

  await tab.write("// short, and now longer");
  assert.match(tab.notice.text, /blocked or full/);
  await tab.reload();
  assert.equal(tab.text, "// short, and now longer");
  assert.deepEqual(tab.page.allDrafts().map(tab.page.isDraftSaved), [false]);
  tab.page.openProgram(programOf(""));
  assert.match(tab.notice.text, /only until this page is closed/);

  browser.localStorage.leaveRoom(1000);
  tab.page.settleDrafts();
  assert.deepEqual(listed(browser), ["// short, and now longer"]);
  assert.deepEqual(tab.page.allDrafts().map(tab.page.isDraftSaved), [true]);
});

test("earlier versions make room for a draft, but not for one that cannot fit anyway", async () => {
  const { browser, tab } = await visit();
  await tab.write("// the first text");
  await tab.write("// next");
  browser.localStorage.leaveRoom(0);

  await tab.write(`// next${"!".repeat(5000)}`);
  assert.deepEqual([listed(browser), versions(browser)], [["// next"], ["// the first text"]]);

  tab.page.editProgram({ files: programOf("// next!").files });
  assert.deepEqual([listed(browser), versions(browser)], [["// next!"], []]);
});

test("a reload shows the newest text when only the tab's own storage is full", async () => {
  const { tab } = await visit();
  await tab.write("// short");
  tab.sessionStorage.leaveRoom(0);

  await tab.write("// short, and now longer");
  await tab.reload();

  assert.equal(tab.text, "// short, and now longer");
});

test("a tab's own draft of format 1 goes on, whether or not it was listed", async () => {
  for (const isListed of [true, false]) {
    const { browser, tab } = await visit();
    const draft = JSON.stringify({ format: 1, id: "old", savedAt: 1, program: programOf("// old"), activeFile: "main.toc" });
    tab.sessionStorage.setItem("toc-playground.draft.toc", draft);
    if (isListed) {
      browser.localStorage.setItem("toc-playground.draft.old", draft);
    }

    await tab.goTo("");
    await tab.write(`${tab.text}er`);

    assert.deepEqual(listed(browser), ["// older"]);
  }
});

test("drafts are named by what sets them apart", async () => {
  const { languages, titlesOf } = (await visit()).tab.page;
  const { starter } = languages.toc;
  const programs = [`${starter}// mine\nfirst ::= 1;`, `${starter}// mine\n  second ::= 2;`, ""].map((text) => programOf(text));

  assert.deepEqual(titlesOf([...programs, programOf(starter, { stdin: "42" })]), ["first ::= 1;", "second ::= 2;", "(empty)", "42"]);
});
