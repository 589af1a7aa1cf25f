import assert from "node:assert/strict";
import { test } from "node:test";
import { Browser, home, linkTo, programOf, visit } from "./support/browser.js";

const stored = programOf("// stored");

for (const [link, reason] of [
  ["s/unknown", /no program under this link/],
  [linkTo(stored).slice(0, -9), /cut short/],
  ["#example=toc/unknown", /no such example/],
  ["#cod", /names no program/],
]) {
  test(`${link.slice(0, 20)} says what is wrong, and does not stay over other code`, async () => {
    const { tab } = await visit();
    await tab.write("// mine");

    await tab.goTo(link);

    assert.match(tab.notice.text, reason);
    assert.deepEqual([tab.address, tab.text], [home, "// mine"]);
  });
}

for (const [how, recover] of Object.entries({
  "by itself": (browser) => browser.wait(4000),
  "by Try again": (_, tab) => tab.notice.action.perform(),
  "after a reload": (_, tab) => tab.reload(),
})) {
  test(`a link that was opened while the server was down opens ${how}`, async () => {
    const browser = new Browser();
    browser.server.snippets.set("abc", JSON.stringify(stored));
    browser.server.setUp(false);
    const tab = await browser.openTab("s/abc");
    assert.equal(tab.address, home);
    assert.match(tab.notice.text, /s\/abc could not be opened. The server cannot be reached/);

    browser.server.setUp(true);
    await recover(browser, tab);
    await browser.wait();

    assert.deepEqual([tab.address, tab.text, tab.notice, tab.canGo(-1)], [`${home}s/abc`, "// stored", undefined, false]);
  });
}

test("a link that arrives late does not replace what was typed meanwhile", async () => {
  const browser = new Browser();
  browser.server.snippets.set("abc", JSON.stringify(stored));
  browser.server.setUp(false);
  const tab = await browser.openTab("s/abc");

  await tab.write("// meanwhile");
  browser.server.setUp(true);
  await browser.wait(30_000);

  assert.deepEqual([tab.address, tab.text], [home, "// meanwhile"]);
});

test("input typed while the first link is loading opens a program to go with it", async () => {
  const browser = new Browser();
  browser.server.latencyMs = 500;
  const tab = await browser.openTab("s/abc");

  tab.page.editProgram({ stdin: "early" });
  await browser.wait(1000);

  assert.deepEqual([tab.page.store.opened.value, tab.address, tab.program.stdin], [1, home, "early"]);
});

test("a percent-encoded link opens", async () => {
  const { tab } = await visit(linkTo(stored).replace("=", "%3D"));
  assert.equal(tab.text, "// stored");

  await tab.goTo(`#${encodeURIComponent(`example=tom/${tab.page.examples.tom.titles[0].name}`)}`);
  assert.equal(tab.program.language, "tom");
});

test("Back returns from Try it, and from an example that was edited", async () => {
  const { browser, tab } = await visit();
  await tab.write("// mine");
  tab.page.openProgram(programOf("// tried"));
  tab.page.openExample("toc", tab.page.examples.toc.titles[0].name);
  await browser.wait();
  await tab.write("// edited example");

  for (const [step, text] of [
    [-1, "// tried"],
    [-1, "// mine"],
    [2, "// edited example"],
  ]) {
    await tab.go(step);
    assert.equal(tab.text, text);
  }
});

test("Share waits for an example that is loading", async () => {
  const { browser, server, tab } = await visit();
  await tab.write("// previous");
  server.latencyMs = 500;

  tab.page.openExample("toc", tab.page.examples.toc.titles[0].name);
  tab.page.startSharing();
  await browser.wait(1100);

  assert.notEqual(tab.text, "// previous");
  assert.deepEqual([...server.snippets.values()].map(JSON.parse), [tab.program]);
  assert.equal(tab.address, tab.page.shared.value.short);
});

test("an open Share panel gets its short link when the server is back", async () => {
  const { browser, server, tab } = await visit();
  server.setUp(false);
  tab.page.startSharing();
  await browser.wait(60_000);
  assert.match(tab.page.shared.value.failure.reason, /cannot be reached/);

  server.setUp(true);
  await browser.wait(4000);

  assert.deepEqual([tab.page.shared.value.failure, tab.page.shared.value.short], [undefined, `${home}s/id0`]);
});

test("a blocked store is not called an unreachable server", async () => {
  const { browser, server, tab } = await visit();
  server.isStoreBlocked = true;

  tab.page.startSharing();
  await browser.wait(21_000);

  assert.match(tab.page.shared.value.failure.reason, /server is running, but its store/);
});

test("Share's refusals are in the page's words", async () => {
  const files = [{ name: "a..b.toc", text: "" }];
  for (const [change, reason] of [
    [{ files }, /^“a..b.toc” cannot name a file/],
    [{ stdin: "x".repeat(1_100_000) }, /^The input is too large/],
    [{ args: Array(1025).fill("x") }, /^The list of arguments has/],
  ]) {
    const { browser, tab } = await visit(linkTo(programOf("", change)));
    tab.page.startSharing();
    await browser.wait();
    assert.match(tab.page.shared.value.failure.reason, reason);
  }
});

test("Then ask for more is saved, and is in the query of every link", async () => {
  const { browser, server, tab } = await visit();
  tab.page.editProgram({ stdin: "25", asksForMore: true });
  await tab.reload();
  tab.page.startSharing();
  await browser.wait();

  const { short, selfContained, embed } = tab.page.shared.value;
  assert.doesNotMatch(server.snippets.get("id0"), /ask/);
  for (const link of [short, selfContained, embed]) {
    assert.match(link, /\?ask=1/);
    assert.equal((await browser.openTab(link)).program.asksForMore, true);
    assert.equal((await browser.openTab(link.replace("?ask=1", ""))).program.asksForMore, undefined);
  }
});

test("an embedded page neither reads drafts nor writes them", async () => {
  const { browser, tab } = await visit();
  await tab.write("// private");
  const before = JSON.stringify(browser.localStorage);

  const frame = await browser.openTab("embed/");
  assert.notEqual(frame.text, "// private");
  await frame.write("// in the frame");

  assert.deepEqual([JSON.stringify(browser.localStorage), frame.address], [before, `${home}embed/`]);
});
