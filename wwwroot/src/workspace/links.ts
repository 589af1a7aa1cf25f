// The addresses that name a program.
import { currentPath, pageUrl } from "../model/page";
import { type Program, parseProgram } from "../model/program";

const linkFormat = "1";
const compression = "deflate-raw";
/** Far above any program a server accepts; keeps a small link from unpacking into gigabytes. */
const largestUnpackedBytes = 16 * 1024 * 1024;

export type Address =
  | { readonly kind: "home" }
  | { readonly kind: "snippet"; readonly id: string }
  | { readonly kind: "example"; readonly path: string }
  | { readonly kind: "code"; readonly payload: string };

export function currentAddress(): Address {
  const id = /^(?:s|embed)\/([^/]+)/.exec(currentPath())?.[1];
  const [, key, value = ""] = /^#(code|example)=(.*)/.exec(location.hash) ?? [];
  if (key) {
    return key === "code" ? { kind: "code", payload: value } : { kind: "example", path: value };
  }
  return id ? { kind: "snippet", id } : { kind: "home" };
}

export const shortLink = (id: string) => pageUrl(`s/${id}`);

export const exampleLink = (path: string) => pageUrl(`#example=${path}`);

export function embedCode(id: string): string {
  return `<iframe src="${pageUrl(`embed/${id}`)}" title="Toc Playground" width="100%" height="420" style="border: 0"></iframe>`;
}

/** The program travels in the fragment, which a browser never sends to a server. */
export async function selfContainedLink(program: Program): Promise<string> {
  const packed = new Blob([JSON.stringify(program)]).stream().pipeThrough(new CompressionStream(compression));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return pageUrl(`#code=${linkFormat}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`);
}

export async function unpackProgram(payload: string): Promise<Program> {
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
