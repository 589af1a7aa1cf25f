import assert from "node:assert/strict";
import { test } from "node:test";
import { home, visit } from "./support/browser.js";

const [first, second] = ["toc/01-hello", "tomo/01-hello"];
const linkOf = (id) => `#lesson=${id}`;
const lessonOf = (tab) => tab.page.store.lesson.value;
const textsOf = (programs) => programs.map((program) => program.files[0].text);

async function openLesson({ browser, tab }, id) {
  tab.page.openLesson(id);
  await browser.wait();
}

test("each lesson keeps its own text through Back, Forward and a reload, and the draft is left alone", async () => {
  const scene = await visit();
  const { browser, tab } = scene;
  await tab.write("// mine");
  await openLesson(scene, first);
  await tab.write("// first");
  await openLesson(scene, second);
  assert.deepEqual([tab.address, tab.text], [home + linkOf(second), lessonOf(tab).start.files[0].text]);
  await tab.write("# second");

  await tab.go(-1);
  assert.deepEqual([tab.address, tab.text], [home + linkOf(first), "// first"]);
  await tab.go(-1);
  assert.deepEqual([tab.address, tab.text, lessonOf(tab)], [home, "// mine", undefined]);
  await tab.go(2);
  await tab.reload();
  assert.equal(tab.text, "# second");

  tab.page.leaveLesson();
  assert.deepEqual([tab.address, tab.text], [home, "// mine"]);
  assert.deepEqual(textsOf(browser.stored("draft")), ["// mine"]);
});

test("a lesson opens on its view, unless its link has one", async () => {
  const { tab } = await visit(linkOf("compiler/03-ssa"));
  assert.equal(tab.page.store.irView.value.stage, "ssa");

  await tab.goTo(`?stage=il${linkOf("compiler/03-ssa")}`);
  assert.equal(tab.page.store.irView.value.stage, "il");
});

test("a link to a lesson that does not exist says so, and leaves the text", async () => {
  const { tab } = await visit();
  await tab.write("// mine");
  await tab.goTo(linkOf("toc/99-none"));

  assert.match(tab.notice.text, /There is no such lesson/);
  assert.deepEqual([tab.address, tab.text], [home, "// mine"]);
});

test("sharing a lesson's program does not leave the lesson", async () => {
  const { browser, tab } = await visit(linkOf(first));
  tab.page.startSharing();
  await browser.wait(1000);

  assert.ok(tab.page.shared.value.short);
  assert.equal(tab.address, home + linkOf(first));
});

test("tabs share a lesson's text and progress, and where they went their own ways the earlier text is kept", async () => {
  const { browser, tab } = await visit(linkOf(first));
  const other = await browser.openTab(linkOf(first));
  await tab.write("// one");
  tab.page.advance(first, { isDone: true });
  other.page.advance(first, { hints: 1 });
  assert.equal(other.text, "// one");
  assert.deepEqual(tab.page.progressOf(first), { isDone: true, hints: 1 });

  other.isAsleep = true;
  await tab.write("// one, two");
  await other.write("// one, three");
  assert.equal(tab.text, "// one, three");
  assert.ok(textsOf(browser.stored("version")).includes("// one, two"));
  assert.match(other.notice.text, /Two tabs changed this lesson/);
});

test("with storage full, text and progress last through a reload, and are stored once there is room", async () => {
  const scene = await visit(linkOf(first));
  const { browser, tab } = scene;
  browser.localStorage.leaveRoom(0);
  await tab.write(`${tab.text}// kept`);
  tab.page.advance(first, { isDone: true });
  assert.match(tab.notice.text, /blocked or full/);

  await tab.reload();
  assert.match(tab.text, /kept$/);
  assert.equal(tab.page.progressOf(first).isDone, true);

  browser.localStorage.leaveRoom(100_000);
  await openLesson(scene, second);
  assert.match(textsOf(browser.stored("lesson"))[0], /kept$/);
  assert.equal((await browser.openTab()).page.progressOf(first).isDone, true);
});

test("text that waited for room does not replace what another tab has typed since", async () => {
  const { browser, tab } = await visit(linkOf(first));
  const other = await browser.openTab(linkOf(first));
  browser.localStorage.leaveRoom(0);
  await tab.write(`${tab.text}// waited`);
  browser.localStorage.leaveRoom(100_000);
  await other.write(`${other.text}// later`);

  assert.match(other.text, /later$/);
  assert.equal(tab.text, other.text);
  assert.ok(textsOf(browser.stored("version")).some((text) => text.endsWith("// waited")));
});

test("with no storage at all, text and progress last while the page is open", async () => {
  const scene = await visit(linkOf(first));
  const { browser, tab } = scene;
  browser.localStorage.leaveRoom(0);
  tab.sessionStorage.leaveRoom(0);
  await tab.write("// kept");
  tab.page.advance(first, { hints: 2 });
  await openLesson(scene, second);
  await openLesson(scene, first);

  assert.deepEqual([tab.text, tab.page.progressOf(first).hints], ["// kept", 2]);
});

test("starting again can be undone, keeps an earlier version, and leaves the lesson done", async () => {
  const { browser, tab } = await visit(linkOf(first));
  const start = tab.text;
  await tab.write(`${start}x`);
  tab.page.addFile();
  tab.page.advance(first, { isDone: true, hints: 3 });
  const before = tab.program;

  tab.page.startAgain(lessonOf(tab));
  // As by a double click.
  tab.page.startAgain(lessonOf(tab));
  assert.deepEqual([tab.program.files.length, tab.text], [1, start]);
  assert.deepEqual(tab.page.progressOf(first), { isDone: true, hints: 0 });
  assert.ok(textsOf(browser.stored("version")).includes(`${start}x`));

  tab.notice.action.perform();
  assert.deepEqual(tab.program.files, before.files);
});

test("a check passes on the right output, from a run that ended well and met the goal", async () => {
  const { judge } = (await visit()).tab.page;
  const lesson = { expected: "a b\nc\n" };
  const reply = { status: "ok", exitCode: 0, stdout: "a b\nc\n" };
  const passes = (change, goal) => judge({ ...lesson, goal }, { ...reply, ...change }).isPassed;
  const goal = { most: 1, op: "load", name: "f", stage: "cse" };
  const irOf = (name, ...ops) => ({ ir: [{ pass: "cse", functions: [{ name, blocks: [{ lines: ops.map((op) => ({ op })) }] }] }] });

  assert.deepEqual([passes({}), passes({ stdout: "a b \nc" }), passes(irOf("f", "load", "add"), goal)], [true, true, true]);
  for (const change of [{ stdout: "a  b\nc\n" }, { stdout: "\na b\nc\n" }, { exitCode: 1 }, { status: "runtime-error" }]) {
    assert.equal(passes(change), false, JSON.stringify(change));
  }
  assert.deepEqual([passes(irOf("f", "load", "load"), goal), passes(irOf("renamed"), goal)], [false, false]);
});
