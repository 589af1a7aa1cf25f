// The hub's Inspect: a text's diagnostics at once, and then its listings, packed and in pieces that nothing else has to wait for.
import type { Analysis, FindingsEvent, InspectionEvent } from "../model/protocol";
import { invoke, nextRevision, stream } from "./hub";

export interface Inspector {
  findings(findings: FindingsEvent): void;
  /** Some of the listings that were asked for. */
  listings(analysis: Analysis): void;
  /** There are no more. */
  finished(): void;
  failed(error: unknown): void;
}

/** Gives a function that ends the inspection, after which the inspector hears nothing. */
export function inspect(request: object, inspector: Inspector): () => void {
  const revision = nextRevision();
  let listener: Inspector | undefined = inspector;
  let pieces: Uint8Array<ArrayBuffer>[] = [];
  // Unpacking takes time, and what comes after it must not overtake it.
  let told = Promise.resolve();
  const inTurn = (tell: () => void | Promise<void>) => {
    told = told.then(tell).catch((error: unknown) => listener?.failed(error));
  };

  const subscription = stream<InspectionEvent>("Inspect", request, revision).subscribe({
    next(event) {
      if (event.kind === "findings") {
        inTurn(() => listener?.findings(event));
        return;
      }

      pieces.push(Uint8Array.from(atob(event.bytes), (byte) => byte.charCodeAt(0)));
      if (event.waits) {
        // If this fails, so does the stream.
        invoke("More", {}, revision).catch(() => undefined);
      }
      if (event.last) {
        const packed = new Blob(pieces);
        pieces = [];
        inTurn(() => unpack(packed).then((analysis) => listener?.listings(analysis)));
      }
    },
    complete: () => inTurn(() => listener?.finished()),
    error: (error) => inTurn(() => listener?.failed(error)),
  });

  return () => {
    listener = undefined;
    subscription.dispose();
  };
}

async function unpack(packed: Blob): Promise<Analysis> {
  const analysis = await new Response(packed.stream().pipeThrough(new DecompressionStream("gzip"))).json();
  makeAbsolute(analysis, { start: 0, end: 0, parent: 0 });
  return analysis;
}

/** Each position comes as the difference from the last one of its name. */
function makeAbsolute(part: Record<string, unknown>, last: Record<string, number>): void {
  for (const key in part) {
    const [value, base] = [part[key], last[key]];
    if (typeof value === "number" && base !== undefined) {
      part[key] = last[key] = base + value;
    } else if (Array.isArray(value)) {
      for (const item of value) {
        if (typeof item === "object") {
          makeAbsolute(item, last);
        }
      }
    }
  }
}
