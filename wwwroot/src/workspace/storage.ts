import { isEmbedded } from "../model/page";

const prefix = "toc-playground.";

/** JSON in a browser storage area, which may be blocked or full. An embedded page neither reads nor leaves anything. */
class Shelf {
  readonly #area: "localStorage" | "sessionStorage";

  constructor(area: "localStorage" | "sessionStorage") {
    this.#area = area;
  }

  read(key: string): unknown {
    return this.#attempt((area) => JSON.parse(area.getItem(prefix + key) ?? "null"));
  }

  /** The values whose keys start so. */
  readAll(start: string): unknown[] {
    const keys = this.#attempt(Object.keys) ?? [];
    return keys.filter((key) => key.startsWith(prefix + start)).map((key) => this.read(key.slice(prefix.length)));
  }

  /** Returns whether the browser took it. */
  write(key: string, value: unknown): boolean {
    const put = (area: Storage) => {
      area.setItem(prefix + key, JSON.stringify(value));
      return true;
    };
    return this.#attempt(put) ?? false;
  }

  remove(key: string): void {
    this.#attempt((area) => area.removeItem(prefix + key));
  }

  /** The characters that an entry takes up, or would with another value. */
  sizeOf(key: string, value = this.read(key)): number {
    return value ? prefix.length + key.length + JSON.stringify(value).length : 0;
  }

  /** With storage blocked, even naming `localStorage` throws. */
  #attempt<T>(action: (area: Storage) => T): T | undefined {
    try {
      return isEmbedded ? undefined : action(window[this.#area]);
    } catch {
      return undefined;
    }
  }
}

export const browserShelf = new Shelf("localStorage");
export const tabShelf = new Shelf("sessionStorage");
