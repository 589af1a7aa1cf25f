// Turns a run's writes into blocks of styled text. Finished blocks never change, so the pane draws each once and the
// browser lays out only those in view. The limits keep any output from freezing the page; the pane announces each cut.
import { AnsiDecoder, type TextStyle } from "./ansi";
import { append, Line, type Span, type Stream } from "./line";

const blockLimits = { lines: 200, spans: 500, characters: 20_000 };
const keptLimits = { lines: 100_000, spans: 20_000 };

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

const emptyBlock = (id: number) => ({ id, spans: [] as Span[], lines: 0, characters: 0 });

export class Terminal {
  readonly #decoders = { stdout: new AnsiDecoder(), stderr: new AnsiDecoder(), stdin: new AnsiDecoder() };
  readonly #finished: Block[] = [];
  readonly #kept = { lines: 0, spans: 0 };
  #block = emptyBlock(0);
  #line = new Line();
  #droppedLines = 0;
  #text = "";

  /** Everything written, uncut and without escape sequences. */
  get text(): string {
    return this.#text;
  }

  write(stream: Stream, chunk: string): void {
    for (const piece of this.#decoders[stream].decode(chunk)) {
      if ("text" in piece) {
        this.#print(stream, piece.style, piece.text);
      } else {
        this.#obey(piece.command, piece.parameter);
      }
    }
  }

  snapshot(): Transcript {
    const last = { ...this.#block, spans: this.#line.appendTo([...this.#block.spans]) };
    return { blocks: last.spans.length > 0 ? [...this.#finished, last] : [...this.#finished], droppedLines: this.#droppedLines };
  }

  #print(stream: Stream, style: TextStyle, text: string): void {
    this.#text += text;
    for (const piece of text.split(/([\b\r\n])/)) {
      if (piece === "\n") {
        this.#endLine({ stream, style, text: piece });
      } else if (piece === "\r" || piece === "\b") {
        this.#line.moveTo(piece === "\r" ? 0 : this.#line.column - 1);
      } else {
        this.#line.write(stream, style, piece);
      }
    }
  }

  /** The commands that a progress bar needs: erase, go to a column, go back. A transcript has no screen for the others to act on. */
  #obey(command: string, parameter: number): void {
    if (command === "K" && parameter !== 1) {
      this.#line.erase(parameter === 2);
    } else if (command === "G" || command === "D") {
      this.#line.moveTo(command === "G" ? parameter - 1 : this.#line.column - (parameter || 1));
    }
  }

  #endLine(ending: Span): void {
    const block = this.#block;
    append(this.#line.appendTo(block.spans), ending);
    block.lines++;
    block.characters += this.#line.shownLength;
    this.#line = new Line();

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
