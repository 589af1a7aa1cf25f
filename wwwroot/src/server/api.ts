import examples from "content:examples";
import { isLanguage } from "../model/languages";
import { faultInName } from "../model/names";
import { pageUrl } from "../model/page";
import { namesOf, type Program, parseProgram, portable, singleFileProgram } from "../model/program";
import type { Limits } from "../model/protocol";
import { kibibytes } from "../model/wording";
import { store } from "../store";
import { PassingFailure } from "./retry";

const timeoutMs = 20_000;
const passingStatuses = [429, 502, 503, 504];

/** What to say of two failures whose meaning depends on what was asked for. */
interface Wording {
  readonly missing?: string;
  /** There was no answer in time, though the hub is answering. */
  readonly stuck?: string;
}

const snippetWording: Wording = {
  missing: "The server has no program under this link. Perhaps it was cut short when it was copied, or the program was removed.",
  stuck: "The server is running, but its store of shared programs is not answering.",
};

const fieldsInWords: Record<string, string> = {
  body: "The program",
  files: "The source",
  stdin: "The input",
  text: "What you typed",
  args: "The list of arguments",
};

async function request<T>(path: string, wording: Wording = {}, init?: RequestInit): Promise<T> {
  const unanswered = (error: Error): never => {
    const isStuck = error.name === "TimeoutError" && store.connection.peek() === "online" && !store.isStalled.peek();
    throw new PassingFailure((isStuck && wording.stuck) || "The server cannot be reached.");
  };

  const response = await fetch(pageUrl(path), { ...init, signal: AbortSignal.timeout(timeoutMs) }).catch(unanswered);
  if (response.ok) {
    return response.json().catch(unanswered);
  }

  const { status, headers } = response;
  const detail = (status === 404 && wording.missing) || (await response.json().catch(() => undefined))?.detail;
  const reason = detail ? inPlainWords(detail) : `The server answered with status ${status}.`;
  throw passingStatuses.includes(status) ? new PassingFailure(reason, 1000 * Number(headers.get("Retry-After")) || 0) : new Error(reason);
}

/** A refusal starts with the API's name for the field at fault, which means nothing to someone at the page. */
export function inPlainWords(refusal: string): string {
  return refusal
    .replace(/^'files\[(\d+)\]\.name'/, (_, index) => `The name of file ${Number(index) + 1}`)
    .replace(/^'(\w+)'/, (quoted, field) => fieldsInWords[field] ?? quoted);
}

/** The server refuses half a surrogate pair, so it becomes U+FFFD, which leaves every offset as it was. */
export function toJson(message: object): string {
  return JSON.stringify(message, (_, value) => (typeof value === "string" ? value.toWellFormed() : value));
}

export async function postProgram<T>(path: string, program: Program, more: object = {}, wording: Wording = {}): Promise<T> {
  const refusal = foreseeRefusal(program);
  if (refusal) {
    throw new Error(refusal);
  }

  const body = toJson({ ...portable(program), ...more });
  return request(path, wording, { method: "POST", headers: { "Content-Type": "application/json" }, body });
}

export async function storeSnippet(program: Program): Promise<string> {
  return (await postProgram<{ id: string }>("api/snippets", program, {}, { stuck: snippetWording.stuck })).id;
}

export async function fetchSnippet(id: string): Promise<Program> {
  const program = parseProgram(await request(`api/snippets/${id}`, snippetWording));
  if (!program) {
    throw new Error("The stored program is not one that this page understands.");
  }
  return program;
}

export async function fetchExample(path: string): Promise<Program> {
  const [language, name = ""] = path.split("/");
  if (!isLanguage(language) || !examples[language].titles.some((example) => example.name === name)) {
    throw new Error("There is no such example.");
  }

  const texts = await fetchAsset<Record<string, { text: string; stdin: string }>>(examples[language].asset);
  return singleFileProgram(language, texts[name]?.text ?? "", texts[name]?.stdin);
}

export function fetchAsset<T>(name: string): Promise<T> {
  return request(`assets/${name}`, { missing: "The playground has been updated since this page was loaded. Reload it." });
}

export const fetchLimits = () => request<Limits>("api/limits");

export const fetchInstructions = () => request<Record<string, string>>("api/instructions");

/** Says why the server would refuse a program. A message far beyond the limits would cost the connection, so it is not sent. */
export function foreseeRefusal({ files, stdin }: Pick<Program, "files" | "stdin">): string | undefined {
  const limits = store.limits.peek();
  if (!limits) {
    return undefined;
  }

  const bytesOf = (text: string) => new TextEncoder().encode(text).length;
  const sourceBytes = files.reduce((total, file) => total + bytesOf(file.text), 0);
  if (files.length > limits.files) {
    return `The program has ${files.length} files, and the limit is ${limits.files}.`;
  }
  const names = namesOf(files);
  const badName = names.map((name, index) => faultInName(name, names.slice(0, index))).find(Boolean);
  if (badName) {
    return `${badName} Rename the file.`;
  }
  if (sourceBytes > limits.sourceBytes) {
    return `The source is too large: ${kibibytes(sourceBytes)}, and the limit is ${kibibytes(limits.sourceBytes)}.`;
  }
  if (bytesOf(stdin) > limits.stdinBytes) {
    return `The input is too large: ${kibibytes(bytesOf(stdin))}, and the limit is ${kibibytes(limits.stdinBytes)}.`;
  }
  return undefined;
}
