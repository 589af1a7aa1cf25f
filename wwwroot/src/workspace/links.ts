// The addresses that name a program.
import { pageUrl } from "../model/page";
import { type Program, parseProgram, portable } from "../model/program";
import { withView } from "../model/view";
import { fetchExample, fetchSnippet } from "../server/api";

const linkFormat = "1";
const compression = "deflate-raw";
/** Far above any program a server accepts; keeps a small link from unpacking into gigabytes. */
const largestUnpackedBytes = 16 * 1024 * 1024;

/** Whether an address names a program, or tries to. Any other is the page's own. */
export function isLink(address: string): boolean {
  return new URL(address).hash !== "" || snippetIn(address) !== undefined;
}

/** The id of the lesson that an address names, if it names one. */
export function lessonIn(address: string): string | undefined {
  return /^#lesson=(.*)/s.exec(decoded(new URL(address).hash))?.[1];
}

export async function loadLink(link: string): Promise<Program> {
  const program = await programAt(link);
  return new URL(link).searchParams.get("ask") === "1" ? { ...program, asksForMore: true } : program;
}

function programAt(link: string): Promise<Program> {
  const [, key, value = ""] = /^#(code|example)=(.*)/s.exec(decoded(new URL(link).hash)) ?? [];
  const id = snippetIn(link);
  if (key) {
    return key === "code" ? unpackProgram(value) : fetchExample(value);
  }
  return id ? fetchSnippet(id) : Promise.reject(new Error("It names no program; perhaps it was cut short when it was copied."));
}

function snippetIn(address: string): string | undefined {
  return /^(?:s|embed)\/([^/]+)/.exec(new URL(address).pathname.slice(new URL(pageUrl()).pathname.length))?.[1];
}

/** Mail and chat programs escape the punctuation of a fragment. All of ours is ASCII. */
function decoded(fragment: string): string {
  return fragment.replace(/%[0-7][\da-f]/gi, decodeURIComponent);
}

const queryOf = (program: Program) => (program.asksForMore ? "?ask=1" : "");

export const shortLink = (id: string, program: Program) => pageUrl(`s/${id}${queryOf(program)}`);

export const exampleLink = (path: string) => pageUrl(`#example=${path}`);

export const lessonLink = (id: string) => pageUrl(`#lesson=${id}`);

export const embedLink = (id: string, program: Program) => pageUrl(`embed/${id}${queryOf(program)}`);

export function embedCode(link: string, view: string, { runs, isAlone }: { runs: boolean; isAlone: boolean }): string {
  const parameters = [...view.split("&").filter((part) => part !== "enlarge=1"), isAlone && "enlarge=1", runs && "run=1"];
  const source = withView(link, parameters.filter(Boolean).join("&")).replaceAll("&", "&amp;");
  return `<iframe src="${source}" title="Toc Playground" allow="clipboard-write" width="100%" height="420" style="border: 0"></iframe>`;
}

/** The program travels in the fragment, which a browser never sends to a server. */
export async function selfContainedLink(program: Program): Promise<string> {
  const packed = new Blob([JSON.stringify(portable(program))]).stream().pipeThrough(new CompressionStream(compression));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return pageUrl(`${queryOf(program)}#code=${linkFormat}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`);
}

async function unpackProgram(payload: string): Promise<Program> {
  const [format = "", base64 = ""] = payload.split(".");
  if (/^\d+$/.test(format) && format !== linkFormat) {
    throw new Error(`It has format ${format}, and this page reads format ${linkFormat}.`);
  }

  const program = parseProgram(await unpack(base64).catch(() => undefined));
  if (!program) {
    throw new Error("It is damaged; perhaps it was cut short when it was copied.");
  }
  return program;
}

async function unpack(base64: string): Promise<unknown> {
  const bytes = Uint8Array.from(atob(base64.replaceAll("-", "+").replaceAll("_", "/")), (character) => character.charCodeAt(0));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > largestUnpackedBytes) {
        throw new RangeError("The link unpacks to too much.");
      }
      controller.enqueue(chunk);
    },
  });
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream(compression)).pipeThrough(limit)).json();
}
