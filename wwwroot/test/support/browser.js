// A browser as far as the workspace can tell: tabs with their history, shared storage, and a clock that the test moves.
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import zlib from "node:zlib";
import * as esbuild from "esbuild";
import { contentPlugin } from "../../build/content.js";
import { Connection, Server } from "./server.js";

export const home = "http://playground.invalid/play/";

const here = fileURLToPath(new URL(".", import.meta.url));
const { outputFiles } = await esbuild.build({
  entryPoints: [path.join(here, "page.js")],
  bundle: true,
  globalName: "page",
  outdir: "assets",
  write: false,
  loader: { ".toc": "text", ".tm": "text", ".t": "text" },
  alias: { "@microsoft/signalr": path.join(here, "signalr.js") },
  plugins: [contentPlugin(path.join(here, "../../.."))],
});
const assets = new Map(outputFiles.map((file) => [path.basename(file.path), file.text]));
// Node 20 lacks this.
Map.groupBy ??= (items, keyOf) => items.reduce((map, item) => map.set(keyOf(item), [...(map.get(keyOf(item)) ?? []), item]), new Map());
let startPage;

class Clock {
  now = Date.UTC(2026, 0);
  #timers = new Set();

  after(milliseconds, action) {
    const timer = { at: this.now + milliseconds, action };
    this.#timers.add(timer);
    return timer;
  }

  cancel(timer) {
    this.#timers.delete(timer);
  }

  async pass(milliseconds) {
    for (const end = this.now + milliseconds; ; ) {
      await setImmediate();
      const [next] = [...this.#timers].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at);
      this.now = next?.at ?? end;
      if (!this.#timers.delete(next)) {
        return;
      }
      next.action();
    }
  }
}

/** The entries are the object's own keys, as in a browser. */
class Storage {
  #quota = Number.POSITIVE_INFINITY;

  getItem(key) {
    return this[key] ?? null;
  }

  setItem(key, value) {
    if (sizeOf({ ...this, [key]: value }) > this.#quota) {
      throw new DOMException("The quota has been exceeded.", "QuotaExceededError");
    }
    this[key] = value;
  }

  removeItem(key) {
    delete this[key];
  }

  leaveRoom(characters) {
    this.#quota = sizeOf(this) + characters;
  }
}

export const sizeOf = (storage) => Object.entries(storage).reduce((total, [key, value]) => total + key.length + value.length, 0);

/** Node's own streams work on other threads, which the clock cannot wait for. */
function streamOf(convert) {
  return function Stream() {
    const chunks = [];
    return new TransformStream({
      transform: (chunk) => void chunks.push(chunk),
      flush: (out) => out.enqueue(convert(Buffer.concat(chunks))),
    });
  };
}

export class Browser {
  clock = new Clock();
  server = new Server(this.clock, assets);
  localStorage = new Storage();
  tabs = new Set();
  #announced = "{}";

  async openTab(address = "", original) {
    const tab = new Tab(this, original);
    this.tabs.add(tab);
    await (original ? tab.reload() : tab.goTo(address));
    return tab;
  }

  /** Lets time pass, and tells the tabs that are awake of changes to storage. */
  async wait(milliseconds = 20) {
    await this.clock.pass(milliseconds);
    while (this.#announced !== JSON.stringify(this.localStorage)) {
      this.#announced = JSON.stringify(this.localStorage);
      for (const tab of [...this.tabs].filter(({ isAsleep }) => !isAsleep)) {
        tab.dispatch("storage");
      }
    }
  }

  /** The programs that outlive every tab: of drafts, of earlier versions, or of both. */
  stored(kind = "") {
    const entries = Object.entries(this.localStorage).filter(([key]) => key.startsWith(`toc-playground.${kind}`));
    return entries.map(([, value]) => JSON.parse(value).program);
  }
}

class Tab {
  /** The exports of page.js. */
  page;
  isAsleep = false;
  #browser;
  #sessionStorage;
  #entries;
  #index;
  #load;

  constructor(browser, original) {
    this.#browser = browser;
    this.#sessionStorage = Object.assign(new Storage(), original?.#sessionStorage);
    this.#entries = structuredClone(original?.#entries ?? []);
    this.#index = original?.#index ?? -1;
  }

  get address() {
    return this.#entries[this.#index].url;
  }

  get program() {
    return this.page.store.program.value;
  }

  get text() {
    return this.program.files.find((file) => file.name === this.page.store.activeFile.value).text;
  }

  get notice() {
    return this.page.store.notice.value;
  }

  get sessionStorage() {
    return this.#sessionStorage;
  }

  /** Replaces the open file's text in one edit. */
  async write(text) {
    this.page.setText(this.page.store.activeFile.value, text);
    await this.#browser.wait();
  }

  canGo(step) {
    return this.#entries[this.#index + step] !== undefined;
  }

  /** Back is -1. */
  async go(step) {
    if (!this.canGo(step)) {
      throw new Error("That leaves the site.");
    }
    this.#index += step;
    await this.#arrive();
  }

  /** An address that differs only in its fragment keeps the document. */
  async goTo(address) {
    const [from, url] = [this.#entries[this.#index], new URL(address, home).href];
    const isSameDocument = url.includes("#") && url.split("#")[0] === from?.url.split("#")[0];
    this.#push({ url, state: null, document: isSameDocument ? from.document : Math.random() });
    await this.#arrive();
  }

  async reload() {
    this.#unload();
    const load = { document: this.#entries[this.#index].document, events: new EventTarget(), connections: [] };
    this.#load = load;
    const window = this.#windowFor(load);
    startPage ??= new Function("window", `const { ${Object.keys(window)} } = window; ${assets.get("page.js")}; return page;`);
    this.page = startPage(window);
    await this.#browser.wait();
  }

  close() {
    this.#unload();
    this.#browser.tabs.delete(this);
  }

  dispatch(type) {
    this.#load.events.dispatchEvent(new Event(type));
  }

  async #arrive() {
    if (this.#entries[this.#index].document === this.#load?.document) {
      this.dispatch("popstate");
      await this.#browser.wait();
    } else {
      await this.reload();
    }
  }

  #push(entry) {
    this.#entries.splice(++this.#index, Number.POSITIVE_INFINITY, entry);
  }

  #unload() {
    for (const connection of this.#load?.connections ?? []) {
      this.#browser.server.connections.delete(connection);
      connection.state = "Disconnected";
    }
    this.#load = undefined;
  }

  #windowFor(load) {
    const { clock, server, localStorage } = this.#browser;
    const isLoaded = () => this.#load === load;
    const entry = () => this.#entries[this.#index];
    const entryOf = (state, url) => ({ url, state: structuredClone(state), document: load.document });
    const live = (fields) => Object.defineProperties({}, Object.fromEntries(Object.entries(fields).map(([key, get]) => [key, { get }])));
    const setTimeout = (action, milliseconds = 0) => clock.after(milliseconds, () => isLoaded() && action());
    const setInterval = (action, milliseconds, interval = {}) =>
      Object.assign(interval, { timer: setTimeout(() => action(setInterval(action, milliseconds, interval)), milliseconds) });
    const whileLoaded = (settle) => (value) => (isLoaded() ? settle(value) : undefined);

    return {
      localStorage,
      sessionStorage: this.#sessionStorage,
      document: { baseURI: home },
      location: live({ href: () => entry().url, pathname: () => new URL(entry().url).pathname }),
      history: Object.assign(live({ state: () => entry().state }), {
        pushState: (state, _, url) => this.#push(entryOf(state, url)),
        replaceState: (state, _, url) => Object.assign(entry(), entryOf(state, url)),
      }),
      addEventListener: (type, listener) => load.events.addEventListener(type, listener),
      matchMedia: () => new EventTarget(),
      setTimeout,
      requestAnimationFrame: (action) => setTimeout(action, 16),
      setInterval,
      clearTimeout: (timer) => clock.cancel(timer),
      clearInterval: (interval) => clock.cancel(interval.timer),
      Date: Object.assign(class extends Date {}, { now: () => clock.now }),
      Math: Object.create(Math, { random: { value: () => 0.5 } }),
      AbortSignal: {
        timeout(milliseconds) {
          const controller = new AbortController();
          setTimeout(() => controller.abort(new DOMException("Timed out", "TimeoutError")), milliseconds);
          return controller.signal;
        },
      },
      CompressionStream: streamOf(zlib.deflateRawSync),
      DecompressionStream: streamOf(zlib.inflateRawSync),
      fetch: (url, init) =>
        new Promise((resolve, reject) => {
          server.fetch(new URL(url).href.slice(home.length), init).then(whileLoaded(resolve), whileLoaded(reject));
        }),
      connectToHub: () => load.connections[load.connections.push(new Connection(server)) - 1],
    };
  }
}

export const programOf = (text, more) => ({ language: "toc", files: [{ name: "main.toc", text }], stdin: "", args: [], ...more });

/** A self-contained link, made from its description in docs/page.md. */
export const linkTo = (program) => `#code=1.${zlib.deflateRawSync(JSON.stringify(program)).toString("base64url")}`;

export const picked = (files) => Object.entries(files).map(([name, content]) => ({ name, content: new Blob([content]) }));

/** A fresh browser and its first tab. */
export async function visit(address) {
  const browser = new Browser();
  return { browser, server: browser.server, tab: await browser.openTab(address) };
}
