import assert from "node:assert/strict";
import { test } from "node:test";
import { Browser, home, linkTo, programOf, visit } from "./support/browser.js";

const files = [
  { name: "main.toc", text: "one\ntwo\n" },
  { name: "lib/a b.toc", text: "\uFEFFone\r\ntwo\r\nthree\r\nfour" },
];
const program = { ...programOf(""), files };
const view = "pane=ir&enlarge=1&stage=bounds&mode=diff&against=ssa&function=total&skip=inline,cse&file=lib/a+b.toc&lines=2-3";

async function storedAt(address) {
  const browser = new Browser();
  browser.server.snippets.set("abc", JSON.stringify(program));
  // The debugger has tests of its own; here only its address matters.
  browser.server.debug = () => ({ status: "compile-error", diagnostics: [], steps: 0, step: 3, frames: [] });
  return { browser, server: browser.server, tab: await browser.openTab(address) };
}

const shown = ({ page }) => page.viewQuery.value;

for (const link of [`s/abc?${view}`, `embed/abc?${view}`, `?${view}${linkTo(program)}`]) {
  test(`${link.slice(0, 6)} opens the view that it names`, async () => {
    const { tab } = await storedAt(link);
    const { store } = tab.page;

    assert.deepEqual(store.irView.value, { stage: "bounds", mode: "diff", function: "total", against: "ssa" });
    assert.deepEqual([store.tab.value, store.enlarged.value, store.skipped.value], ["ir", "ir", ["inline", "cse"]]);
    assert.equal(tab.text.slice(store.selection.value.range.start, store.selection.value.range.end), "two\r\nthree");
    assert.deepEqual([shown(tab), tab.address], [view, home + link]);
  });
}

test("values that do not fit are ignored, each by itself", async () => {
  for (const [query, kept] of [
    ["pane=x&enlarge=2&stage=gone&mode=x&against=x&skip=gone,dce,,il,dce&utm=1", "skip=dce"],
    ["file=gone.toc&lines=1&stage=il", "stage=il"],
    ["lines=4", ""],
    ["lines=2-1", ""],
    ["lines=0", ""],
    ["lines=1-1e9", ""],
    ["file=lib/a b.toc&lines=4", "file=lib/a+b.toc&lines=4"],
    ["step=x&break=main.toc:99,main.toc:2", "break=main.toc:2"],
  ]) {
    const { tab } = await storedAt(`s/abc?${query}`);
    assert.deepEqual([shown(tab), tab.notice], [kept, undefined], query);
  }
});

test("a draft's view outlives an edit and a reload, and adds no step to Back", async () => {
  const { browser, tab } = await storedAt("s/abc?stage=ssa&skip=fold");
  await tab.write("// edited");
  for (const stage of ["cse", "dce", "asm"]) {
    tab.page.store.irView.value = { stage };
  }
  await browser.wait(1000);
  await tab.reload();

  assert.deepEqual([tab.address, tab.text, tab.canGo(-1)], [`${home}?stage=asm&skip=fold`, "// edited", false]);
  assert.deepEqual(tab.page.store.skipped.value, ["fold"]);
});

test("another program keeps the stage but has every pass, and Back brings the whole view back", async () => {
  const { browser, tab } = await storedAt(`s/abc?${view}&step=3&break=main.toc:1`);
  const before = shown(tab);

  tab.page.openExample("toc", tab.page.examples.toc.titles[0].name);
  await browser.wait(1000);
  assert.equal(shown(tab), "pane=ir&enlarge=1&stage=bounds&mode=diff&against=ssa");

  await tab.go(-1);
  assert.equal(shown(tab), before);
  assert.equal(tab.page.store.debugging.value.step, 3);
});

test("only an embed runs as it loads, and its pane stays in front", async () => {
  const { browser, tab } = await storedAt("embed/abc?pane=ast&run=1");
  const whole = await browser.openTab("s/abc?run=1");
  await browser.wait(1000);

  assert.deepEqual([tab.page.store.run.value.phase, tab.page.store.tab.value], ["done", "ast"]);
  assert.equal(whole.page.store.run.value.phase, "idle");
});

test("an embed's code has the view, its own switches and nothing that HTML would misread", async () => {
  const { page } = (await visit()).tab;
  const source = (...given) => /src="(.*?)" title/.exec(page.embedCode(`${home}embed/abc?ask=1`, ...given))[1].slice(home.length);
  page.applyView(new URLSearchParams('pane=ir&enlarge=1&function="><b>'));

  assert.equal(source("", { runs: true, isAlone: true }), "embed/abc?ask=1&amp;enlarge=1&amp;run=1");
  assert.equal(source(page.viewQuery.value, {}), "embed/abc?ask=1&amp;pane=ir&amp;function=%22%3E%3Cb%3E");
});

test("a run leaves out the passes that are off, and is timed against the same run with all of them", async () => {
  const { browser, server, tab } = await visit();
  const { store, trial, runProgram } = tab.page;
  const runWithout = async (...skipped) => {
    store.skipped.value = skipped;
    runProgram();
    await browser.wait();
    return [server.runs.at(-1).skip, trial.value.fullMs];
  };

  assert.deepEqual(await runWithout("cse"), [["cse"], undefined]);
  assert.deepEqual(await runWithout(), [[], undefined]);
  assert.deepEqual(await runWithout("inline", "cse"), [["inline", "cse"], 10]);
  tab.page.editProgram({ stdin: "other input" });
  assert.deepEqual(await runWithout("cse"), [["cse"], undefined]);
});

test("Run as you type runs again when a pass is switched", async () => {
  const { browser, server, tab } = await visit();
  tab.page.setPreference({ runsAsYouType: true });
  await browser.wait(1000);

  tab.page.store.skipped.value = ["dce"];
  await browser.wait(1000);

  assert.deepEqual(
    server.runs.map((run) => run.skip),
    [[], ["dce"]],
  );
});
