import assert from "node:assert/strict";
import { test } from "node:test";
import { linkTo, programOf, visit } from "./support/browser.js";
import { replyOf } from "./support/moments.js";

const text = "first\n\nthird\nfourth\n";
const at = (...lines) => lines.map((line) => ({ file: "main.toc", line }));

/** A run of 1,000 steps that only counts them, and prints a dot at each. `over` is ten. */
function replay({ step, move, back, stdoutFrom, breakpoints = [] }) {
  const reached = Math.min(step + (move ? 10 : 0) * (back ? -1 : 1), 999);
  const landed = breakpoints.map(({ file, line }) => ({ file, line: line > 4 ? null : line === 2 ? 3 : line }));
  const printed = { stdout: ".".repeat(reached).slice(stdoutFrom), stdoutLength: reached, stderr: "", stderrLength: 0 };
  return replyOf({ main: { count: reached } }, { step: reached, steps: 1000, compileSteps: 0, breakpoints: landed, ...printed });
}

async function debug(latencyMs) {
  const { browser, server, tab } = await visit(linkTo(programOf(text)));
  const questions = [];
  server.debug = (question) => {
    questions.push(question);
    return replay(question);
  };
  server.latencyMs = latencyMs;
  tab.page.startDebugging();
  await browser.wait(1000);
  questions.length = 0;
  return { browser, server, tab, page: tab.page, questions, step: () => tab.page.moment.value.reply.step };
}

test("a held key builds no queue behind a slow server, and single presses are all made", async () => {
  const { browser, page, questions, step } = await debug(200);
  const hold = async (stride) => {
    questions.length = 0;
    for (let press = 0; press < 60; press++) {
      page.stride(stride, false, press > 0);
      await browser.wait(33);
    }
    page.release();
    await browser.wait(420);
    assert.ok(!page.isMoving.value && questions.length <= 12);
  };

  await hold("into");
  assert.equal(step(), 60);
  await hold("over");
  const reached = step();
  for (let press = 0; press < 3; press++) {
    page.stride("over", true);
  }
  await browser.wait(2000);
  assert.equal(step(), reached - 30);
  assert.equal(page.moment.value.printed, ".".repeat(reached - 30));
});

test("the next move is asked for while a step is drawn, and waits for that to be shown", async () => {
  const { browser, page, questions, step } = await debug(1);
  page.stride("over", false);
  page.stride("over", false);
  await browser.wait(10);
  assert.deepEqual([step(), questions.length], [10, 2]);

  await browser.wait(20);
  assert.deepEqual([step(), questions.length], [20, 2]);
});

test("only a move that takes long is shown as lagging", async () => {
  const { browser, server, page } = await debug(100);
  for (let press = 0; press < 20; press++) {
    page.stride("into", false, true);
    await browser.wait(33);
    assert.ok(!page.isLagging.value);
  }
  await browser.wait(1000);

  server.latencyMs = 1000;
  page.stride("into", false);
  await browser.wait(400);
  assert.ok(page.isLagging.value);
  await browser.wait(2000);
  assert.ok(!page.isLagging.value);
});

test("a step back is marked against the step before it, which then needs no second question", async () => {
  const { browser, page, questions } = await debug(1);
  page.go({ kind: "to", step: 500 });
  await browser.wait(100);
  page.stride("into", true);
  await browser.wait(100);

  assert.deepEqual([page.moment.value.reply.step, page.moment.value.baseline.step], [499, 498]);
  assert.equal(questions.map(({ step }) => step).join(), "500,499,498");
});

test("a key held backwards asks once for each step, and the last is marked when it comes up", async () => {
  const { browser, page, questions } = await debug(1);
  page.go({ kind: "to", step: 500 });
  await browser.wait(100);
  questions.length = 0;
  for (let press = 0; press < 3; press++) {
    page.stride("over", true, true);
    await browser.wait(33);
  }
  assert.equal(questions.length, 3);

  page.release();
  await browser.wait(100);
  assert.deepEqual([page.moment.value.reply.step, page.moment.value.baseline.step], [470, 469]);
});

test("a move that the connection was lost under is made when it is back", async () => {
  const { browser, server, page, step } = await debug(100);
  page.stride("over", false);
  await browser.wait(50);
  server.setUp(false);
  await browser.wait(3000);
  assert.equal(step(), 0);

  server.setUp(true);
  await browser.wait(5000);
  assert.deepEqual([step(), page.remark.value], [10, undefined]);
});

test("breakpoints land on statements, and follow edits, which end debugging", async () => {
  const { browser, tab, page } = await debug(1);
  page.setBreakpoints(at(1, 2, 4, 5));
  await browser.wait(100);
  assert.deepEqual(page.store.breakpoints.value, at(1, 3, 4));

  for (const [edited, lines] of [
    ["first\n\nthird, a copy\nthird\nfourth\n", [1, 4, 5]],
    ["\r\n  first\r\n\r\nthird, a copy\r\nthird, changed\r\nfourth\r\n", [2, 5, 6]],
    ["\nthird, a copy\nthird, changed\nfourth\n", [3, 4]],
  ]) {
    await tab.write(edited);
    assert.deepEqual(page.store.breakpoints.value, at(...lines));
    assert.deepEqual([page.store.debugging.value, page.store.halt.value], [undefined, undefined]);
  }
  page.openProgram(programOf(`${text}another`));
  assert.deepEqual(page.store.breakpoints.value, []);
});

test("an address holds the moment, and what does not fit is left out of it", async () => {
  const { browser, page, questions } = await debug(1);
  const through = async (query) => {
    page.applyDebugParameters(new URLSearchParams(query));
    await browser.wait(100);
    return decodeURIComponent(new URLSearchParams(page.debugParameters()));
  };

  const whole = "step=7&seed=9007199254740991&typed=5\n&show=memory&break=main.toc:1,main.toc:4";
  assert.equal(await through(whole.replace("\n", "%0A")), whole);
  assert.deepEqual([questions[0].seed, questions[0].program.stdin, questions[0].interactive], [2 ** 53 - 1, "5\n", true]);
  assert.equal(await through("step=5000&seed=-1&break=other.toc:1,main.toc:0,main.toc:99,main.toc:3"), "step=999&break=main.toc:3");
  assert.equal(await through("step=1.5&seed=3"), "");
});

test("a character on the screen is found behind colours and a redrawn line", async () => {
  const { offsetIn } = (await visit()).tab.page;
  const written = "\none \x1b[31mtwo\x1b[0m\r\n10%\r99\nend";
  const rest = (linesAfter, column) => written.slice(offsetIn(written, linesAfter, column)).slice(0, 3);

  assert.deepEqual([rest(3, 0), rest(2, 0), rest(2, 4), rest(1, 0), rest(1, 2), rest(0, 1)], ["\non", "one", "two", "99\n", "%\r9", "nd"]);
});
