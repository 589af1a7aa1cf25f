import type { Status } from "./protocol";

export const statusTitles: Record<Status, string> = {
  ok: "Finished",
  stopped: "Stopped",
  "compile-error": "Did not compile",
  "runtime-error": "Run-time error",
  "time-limit": "Time limit reached",
  "memory-limit": "Memory limit reached",
  "output-limit": "Output limit reached",
  "internal-error": "Internal error: this is a bug in the playground",
};

/** "1 line", "2,000 lines". */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount.toLocaleString("en")} ${amount === 1 ? noun : plural}`;
}

export function listInWords(items: readonly string[]): string {
  return new Intl.ListFormat("en-GB").format(items);
}

export function duration(milliseconds: number): string {
  if (milliseconds >= 1000) {
    return `${(milliseconds / 1000).toFixed(2)} s`;
  }
  return `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;
}

export function kibibytes(bytes: number): string {
  return `${Math.ceil(bytes / 1024).toLocaleString("en")} KiB`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
