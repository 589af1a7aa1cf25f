// Steps a second on screen while a step key is held, in each language and both ways, beside the frames that the browser drew meanwhile.
// Usage: node bench/stepping.mjs http://127.0.0.1:8080     CHROMIUM names another executable.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { deflateRawSync } from "node:zlib";

/** Faster than any keyboard's usual repeat, so that the page is the limit. */
const pressesPerSecond = 60;
const seconds = 3;
const programs = { toc: "03-pointers.toc", tomo: "06-iterators.tm", tom: "03-inheritance.t" };

/** Runs in the page. A step counts when a frame shows another than the frame before. The key turns round at the ends of the run. */
async function hold({ key, isBack, seconds, pressesPerSecond }) {
  const timeline = () => document.querySelector("[aria-label=Timeline]");
  const nextFrame = () => new Promise(requestAnimationFrame);
  while (!timeline()) {
    await nextFrame();
  }

  const press = (type) => document.body.dispatchEvent(new KeyboardEvent(type, { key, altKey: isBack, repeat: true, bubbles: true }));
  const restart = () => {
    timeline().value = isBack ? timeline().max : 0;
    timeline().dispatchEvent(new Event("input"));
  };
  const isAtEnd = () => timeline().value === (isBack ? "0" : timeline().max);
  const pressing = setInterval(() => (isAtEnd() ? restart() : press("keydown")), 1000 / pressesPerSecond);
  let [frames, steps, shown] = [0, 0, timeline().value];
  for (const end = performance.now() + 1000 * seconds; performance.now() < end; frames++) {
    await nextFrame();
    steps += Number(timeline().value !== shown);
    shown = timeline().value;
  }
  clearInterval(pressing);
  press("keyup");
  return `${Math.round(steps / seconds)} of ${Math.round(frames / seconds)}`;
}

/** Chromium, driven through the DevTools protocol on a pipe. */
function startBrowser(profile) {
  const flags = ["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking", "--disable-component-update"];
  const browser = spawn(
    process.env.CHROMIUM ?? "chromium",
    [...flags, "--window-size=1400,900", "--remote-debugging-pipe", `--user-data-dir=${profile}`],
    { stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"] },
  );
  const waiting = [];
  let unread = "";
  browser.stdio[4].on("data", (data) => {
    const messages = (unread + data).split("\0");
    unread = messages.pop();
    for (const { id, result, error } of messages.map((message) => JSON.parse(message))) {
      waiting[id]?.(error ? Promise.reject(new Error(error.message)) : result);
    }
  });
  const call = (method, params, sessionId) =>
    new Promise((resolve) => browser.stdio[3].write(`${JSON.stringify({ id: waiting.push(resolve) - 1, method, params, sessionId })}\0`));
  return { browser, call };
}

const profile = await mkdtemp(path.join(tmpdir(), "stepping-"));
const { browser, call } = startBrowser(profile);
try {
  console.log("| Steps of frames a second | Into | Back into | Over | Back over |\n| --- | --- | --- | --- | --- |");
  for (const [language, name] of Object.entries(programs)) {
    const text = await readFile(new URL(`../examples/${language}/${name}`, import.meta.url), "utf8");
    const code = deflateRawSync(JSON.stringify({ language, files: [{ name, text }] })).toString("base64url");
    const { targetId } = await call("Target.createTarget", { url: new URL(`?pane=debug#code=1.${code}`, process.argv[2]).href });
    const { sessionId } = await call("Target.attachToTarget", { targetId, flatten: true });
    await sleep(3000);

    const results = [];
    for (const [key, isBack] of ["F11", "F10"].flatMap((key) => [false, true].map((isBack) => [key, isBack]))) {
      const expression = `(${hold})(${JSON.stringify({ key, isBack, seconds, pressesPerSecond })})`;
      const { result } = await call("Runtime.evaluate", { expression, awaitPromise: true, timeout: 60_000 }, sessionId);
      results.push(result.value ?? result.description);
    }
    console.log(`| ${language}/${name} | ${results.join(" | ")} |`);
    await call("Target.closeTarget", { targetId });
  }
} finally {
  void call("Browser.close");
  await once(browser, "close");
  await rm(profile, { recursive: true, maxRetries: 5 });
}
