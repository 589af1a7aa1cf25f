const prefix = "toc-playground.";

/** JSON in a browser storage area. What the browser refuses to keep is held in memory, so the page works the same until it closes. */
class Shelf {
  readonly #refused = new Map<string, string>();
  readonly #area: "localStorage" | "sessionStorage";

  constructor(area: "localStorage" | "sessionStorage") {
    this.#area = area;
  }

  read(key: string): unknown {
    return attempt(() => JSON.parse(this.#refused.get(key) ?? window[this.#area].getItem(prefix + key) ?? "null"));
  }

  /** Returns whether the value will outlive the page. */
  write(key: string, value: unknown): boolean {
    const json = JSON.stringify(value);
    try {
      window[this.#area].setItem(prefix + key, json);
      this.#refused.delete(key);
      return true;
    } catch {
      this.#refused.set(key, json);
      return false;
    }
  }

  remove(key: string): void {
    this.#refused.delete(key);
    attempt(() => window[this.#area].removeItem(prefix + key));
  }

  keys(): string[] {
    const stored = (attempt(() => Object.keys(window[this.#area])) ?? []).filter((key) => key.startsWith(prefix));
    return [...new Set([...stored.map((key) => key.slice(prefix.length)), ...this.#refused.keys()])];
  }
}

/** With storage blocked, even naming `localStorage` throws. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export const browserShelf = new Shelf("localStorage");
export const tabShelf = new Shelf("sessionStorage");
