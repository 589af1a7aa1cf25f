import assert from "node:assert/strict";
import { test } from "node:test";
import { Browser, linkTo, programOf, visit } from "./support/browser.js";

async function run(program) {
  const scene = await visit(linkTo(program));
  scene.tab.page.runProgram();
  await scene.browser.wait(100);
  return scene;
}

async function typeAndPause(text) {
  const scene = await visit();
  scene.tab.page.setPreference({ runsAsYouType: true });
  await scene.tab.write(text);
  await scene.browser.wait(500);
  return scene;
}

test("output is old after an edit of text, input or arguments, and current again when that is undone", async () => {
  const { page, program } = (await run(programOf("// text", { stdin: "1" }))).tab;
  for (const change of [{ files: programOf("// other").files }, { stdin: "2" }, { args: ["x"] }, { asksForMore: true }]) {
    page.editProgram(change);
    assert.equal(page.changeSinceRun.value, change.files ? "edited since" : "input or arguments edited since");
    page.editProgram({ ...structuredClone(program), asksForMore: false });
    assert.equal(page.changeSinceRun.value, undefined);
  }
});

test("an automatic run stops with its text, and one that was asked for goes on", async () => {
  const automatic = await typeAndPause("// loops");
  const manual = await run(programOf("// loops"));
  for (const [{ tab }, phase] of [
    [automatic, "done"],
    [manual, "running"],
  ]) {
    assert.equal(tab.page.store.run.value.phase, "running");
    await tab.write("// loops, broken");
    assert.deepEqual([tab.page.store.run.value.phase, tab.page.changeSinceRun.value], [phase, "edited since"]);
  }
});

test("an automatic run that reads gets the end of input, and knows why", async () => {
  const { phase, lackedInput } = (await typeAndPause("// reads")).tab.page.store.run.value;

  assert.deepEqual([phase, lackedInput], ["done", true]);
});

test("prepared input ends its line before typed input follows, and only then", async () => {
  for (const [stdin, asksForMore, sent] of [
    ["25", true, "25\n"],
    ["25\n", true, "25\n"],
    ["25", false, "25"],
    ["", true, ""],
  ]) {
    const { browser, server, tab } = await visit();
    tab.page.editProgram({ stdin, asksForMore });
    tab.page.runProgram();
    await browser.wait();
    assert.equal(server.runs[0].program.stdin, sent);
  }
});

test("a place follows its source through edits and renames, or leads nowhere", async () => {
  const { page } = (await visit(linkTo(programOf("a();\nb();\nc(1 / 0);\nb();\n")))).tab;
  const then = page.store.files.value;
  const where = (line, column, endColumn) => {
    const place = page.relocate({ file: "main.toc", line, column, endLine: line, endColumn }, then, page.store.files.value);
    return place && `${place.file}:${place.line}:${place.column}-${place.endColumn}`;
  };

  page.renameFile("main.toc", "main (1).toc");
  page.setText("main (1).toc", "// new\r\na();\r\nb();\r\n  c(1 / 0); // edited\r\n\r\nb();\r\n// new");
  assert.deepEqual([where(2, 1, 4), where(3, 3, 8), where(4, 1, 4)], ["main (1).toc:3:1-4", "main (1).toc:4:5-10", "main (1).toc:6:1-4"]);

  page.setText("main (1).toc", "a();\nb();\nc(1 / 2);\n");
  assert.deepEqual([where(3, 3, 8), where(4, 1, 4)], [undefined, undefined]);
});

test("a frozen server is noticed within three seconds, and the run goes on when it thaws", async () => {
  const { browser, server, tab } = await visit();
  server.isFrozen = true;
  tab.page.runProgram();
  await browser.wait(3000);
  assert.equal(tab.page.store.isStalled.value, true);

  server.isFrozen = false;
  await browser.wait(1000);
  assert.deepEqual([tab.page.store.isStalled.value, tab.page.store.run.value.outcome.status], [false, "ok"]);
});

test("the browser's offline event ends a connection only if the server is out of reach", async () => {
  for (const isFrozen of [false, true]) {
    const { browser, server, tab } = await run(programOf("// loops"));
    server.isFrozen = isFrozen;
    server.isUp = !isFrozen;
    tab.dispatch("offline");
    await browser.wait(5000);
    assert.equal(tab.page.store.run.value.phase, isFrozen ? "failed" : "running");
  }
});

test("a refused connection is explained, and is not tried every second", async () => {
  const browser = new Browser();
  browser.server.refusal = "Too many connections from your address: the limit is 1.";
  const { store } = (await browser.openTab()).page;
  const states = new Set();
  store.connection.subscribe((state) => states.add(state));

  await browser.wait(60_000);
  assert.deepEqual([store.refusal.value, [...states]], [browser.server.refusal, ["offline"]]);
  assert.ok(browser.server.attempts <= 7, `${browser.server.attempts} attempts in a minute`);

  browser.server.refusal = undefined;
  await browser.wait(20_000);
  assert.deepEqual([store.refusal.value, store.connection.value], [undefined, "online"]);
});
