// Turns a run's writes into blocks of styled text. Finished blocks never change, so the pane draws each once and the
// browser lays out only those in view. The limits keep any output from freezing the page; the pane announces each cut.
import { AnsiDecoder, type TextStyle } from "./ansi";

const longestLine = 10_000;
const blockLimits = { lines: 200, spans: 500, characters: 20_000 };
const keptLimits = { lines: 100_000, spans: 20_000 };

export type Stream = "stdout" | "stderr" | "stdin";

export type Span = { readonly stream: Stream; readonly style: TextStyle; readonly text: string } | { readonly cutCharacters: number };

export interface Block {
  readonly id: number;
  readonly spans: readonly Span[];
  readonly lines: number;
}

export interface Transcript {
  readonly blocks: readonly Block[];
  /** Lines at the start that are no longer shown. */
  readonly droppedLines: number;
}

const emptyLine = () => ({ spans: [] as Span[], length: 0, cutCharacters: 0, isReturned: false });
const emptyBlock = (id: number) => ({ id, spans: [] as Span[], lines: 0, characters: 0 });

export class Terminal {
  readonly #decoders = { stdout: new AnsiDecoder(), stderr: new AnsiDecoder(), stdin: new AnsiDecoder() };
  readonly #finished: Block[] = [];
  readonly #kept = { lines: 0, spans: 0 };
  #block = emptyBlock(0);
  #line = emptyLine();
  #droppedLines = 0;
  #text = "";

  /** Everything written, uncut and without escape sequences. */
  get text(): string {
    return this.#text;
  }

  write(stream: Stream, chunk: string): void {
    for (const { text, style } of this.#decoders[stream].decode(chunk)) {
      this.#text += text;
      for (const piece of text.split(/([\r\n])/)) {
        if (piece === "\n") {
          this.#endLine({ stream, style, text: piece });
        } else if (piece === "\r") {
          this.#line.isReturned = true;
        } else if (piece !== "") {
          this.#extendLine(stream, style, piece);
        }
      }
    }
  }

  snapshot(): Transcript {
    const last = { ...this.#block, spans: [...this.#block.spans, ...this.#lineSpans()] };
    return { blocks: last.spans.length > 0 ? [...this.#finished, last] : [...this.#finished], droppedLines: this.#droppedLines };
  }

  #extendLine(stream: Stream, style: TextStyle, text: string): void {
    // After a bare carriage return the line is drawn anew, as progress bars expect.
    if (this.#line.isReturned) {
      this.#line = emptyLine();
    }

    const room = this.#line.cutCharacters > 0 ? 0 : longestLine - this.#line.length;
    const shown = text.length <= room ? text : text.slice(0, room).replace(/[\uD800-\uDBFF]$/, "");
    this.#line.length += shown.length;
    this.#line.cutCharacters += text.length - shown.length;
    if (shown !== "") {
      append(this.#line.spans, { stream, style, text: shown });
    }
  }

  #lineSpans(): Span[] {
    const { spans, cutCharacters } = this.#line;
    return cutCharacters > 0 ? [...spans, { cutCharacters }] : spans;
  }

  #endLine(ending: Span): void {
    const block = this.#block;
    for (const span of [...this.#lineSpans(), ending]) {
      append(block.spans, span);
    }
    block.lines++;
    block.characters += this.#line.length;
    this.#line = emptyLine();

    if (block.lines >= blockLimits.lines || block.spans.length >= blockLimits.spans || block.characters >= blockLimits.characters) {
      this.#keep(block);
      this.#block = emptyBlock(block.id + 1);
    }
  }

  #keep(block: Block): void {
    this.#finished.push(block);
    this.#kept.lines += block.lines;
    this.#kept.spans += block.spans.length;
    while (this.#kept.lines > keptLimits.lines || this.#kept.spans > keptLimits.spans) {
      const dropped = this.#finished.shift() ?? block;
      this.#kept.lines -= dropped.lines;
      this.#kept.spans -= dropped.spans.length;
      this.#droppedLines += dropped.lines;
    }
  }
}

function append(spans: Span[], span: Span): void {
  const last = spans.at(-1);
  if (last && "text" in last && "text" in span && last.stream === span.stream && last.style === span.style) {
    spans[spans.length - 1] = { ...last, text: last.text + span.text };
  } else {
    spans.push(span);
  }
}
