// What comes from disk is counted as it comes, so that a huge folder or a zip that unpacks to gigabytes is refused early.
import { kibibytes } from "../model/wording";
import { store } from "../store";
import { mayBeManifest } from "./bundle";

/** Stand in for the server's limits while those are unknown. */
const fallbackLimits = { files: 32, sourceBytes: 256 * 1024 };
/** Holds a program's input and arguments, however JSON escapes them. */
const largestManifestBytes = 8 * 1024 * 1024;

/** A file from disk, under its path from where it was picked or unpacked. */
export interface Picked {
  readonly name: string;
  readonly content: Blob;
}

/** What version control and file managers leave in folders. */
export function isClutter(path: string): boolean {
  return /(^|\/)(\.git|__MACOSX|\.DS_Store|Thumbs\.db)(\/|$)/.test(path);
}

/** Throws when more is taken than a program may hold. */
export class Allowance {
  readonly #limits = store.limits.peek() ?? fallbackLimits;
  readonly #taken = { files: 0, sourceBytes: 0, manifestBytes: 0 };

  /** Leaves room for one file more than the limit, which may be the manifest. */
  takeFile(): void {
    if (++this.#taken.files > this.#limits.files + 1) {
      throw new Error(`There are more files than a program may have: the limit is ${this.#limits.files}.`);
    }
  }

  takeBytes(name: string, bytes: number): void {
    const [kind, limit] = this.#budgetOf(name);
    this.#taken[kind] += bytes;
    if (this.#taken[kind] > limit) {
      throw new Error(`The files hold more than a program may: the limit is ${kibibytes(limit)}.`);
    }
  }

  /** The most that one file may hold. */
  limitFor(name: string): number {
    return this.#budgetOf(name)[1];
  }

  #budgetOf(name: string) {
    return mayBeManifest(name) ? (["manifestBytes", largestManifestBytes] as const) : (["sourceBytes", this.#limits.sourceBytes] as const);
  }
}
