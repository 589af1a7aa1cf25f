import { pageUrl } from "../model/page";
import { type Program, parseProgram } from "../model/program";
import type { Limits } from "../model/protocol";
import { kibibytes } from "../model/wording";

const timeoutMs = 20_000;

async function request<T>(path: string, init?: RequestInit): Promise<T> {
  const response = await fetch(pageUrl(`api/${path}`), { ...init, signal: AbortSignal.timeout(timeoutMs) }).catch(() => {
    throw new Error("The server cannot be reached.");
  });
  if (!response.ok) {
    const problem = await response.json().catch(() => undefined);
    throw new Error(problem?.detail ?? `The server answered with status ${response.status}.`);
  }
  return response.json();
}

/** The server refuses half a surrogate pair, so it becomes U+FFFD, which leaves every offset as it was. */
export function toJson(message: object): string {
  return JSON.stringify(message, (_, value) => (typeof value === "string" ? value.toWellFormed() : value));
}

export async function storeSnippet(program: Program): Promise<string> {
  const init = { method: "POST", headers: { "Content-Type": "application/json" }, body: toJson(program) };
  return (await request<{ id: string }>("snippets", init)).id;
}

export async function fetchSnippet(id: string): Promise<Program> {
  const program = parseProgram(await request(`snippets/${id}`));
  if (!program) {
    throw new Error("The stored program is not one that this page understands.");
  }
  return program;
}

export const fetchLimits = () => request<Limits>("limits");

export const fetchInstructions = () => request<Record<string, string>>("instructions");

/** Says which limit a program is over. A message far beyond the limits would cost the connection, so it is not sent. */
export function describeExcess({ files, stdin }: Pick<Program, "files" | "stdin">, limits: Limits | undefined): string | undefined {
  if (!limits) {
    return undefined;
  }

  const bytesOf = (text: string) => new TextEncoder().encode(text).length;
  const sourceBytes = files.reduce((total, file) => total + bytesOf(file.text), 0);
  if (files.length > limits.files) {
    return `The program has ${files.length} files, and the limit is ${limits.files}.`;
  }
  if (sourceBytes > limits.sourceBytes) {
    return `The source is too large: ${kibibytes(sourceBytes)}, and the limit is ${kibibytes(limits.sourceBytes)}.`;
  }
  if (bytesOf(stdin) > limits.stdinBytes) {
    return `The input is too large: ${kibibytes(bytesOf(stdin))}, and the limit is ${kibibytes(limits.stdinBytes)}.`;
  }
  return undefined;
}
