import type { TextStyle } from "./ansi";

const longestLine = 10_000;

export type Stream = "stdout" | "stderr" | "stdin";

export type Span = { readonly stream: Stream; readonly style: TextStyle; readonly text: string } | { readonly cutCharacters: number };

/** The line being printed. As on a terminal, its cursor can go back, and then text overwrites text. */
export class Line {
  readonly #cells: Span[] = [];
  /** Counts the characters that are cut, too. */
  #length = 0;
  #column = 0;
  #isErased = false;

  get column(): number {
    return this.#column;
  }

  get shownLength(): number {
    return this.#cells.length;
  }

  write(stream: Stream, style: TextStyle, text: string): void {
    for (const character of text) {
      if (this.#column < longestLine) {
        this.#cells[this.#column] = { stream, style, text: character };
      }
      this.#column++;
      this.#isErased = false;
    }
    this.#length = Math.max(this.#length, this.#column);
  }

  moveTo(column: number): void {
    this.#column = Math.max(0, Math.min(column, this.#length));
    if (this.#isErased) {
      this.erase(false);
    }
  }

  /** Erases from the cursor on. What precedes it goes too if the whole line is meant, but only once the cursor returns to draw anew. */
  erase(isWhole: boolean): void {
    this.#cells.splice(this.#column);
    this.#length = this.#column;
    this.#isErased = isWhole;
  }

  appendTo(spans: Span[]): Span[] {
    for (const cell of this.#cells) {
      append(spans, cell);
    }
    if (this.#length > longestLine) {
      spans.push({ cutCharacters: this.#length - longestLine });
    }
    return spans;
  }
}

export function append(spans: Span[], span: Span): void {
  const last = spans.at(-1);
  if (last && "text" in last && "text" in span && last.stream === span.stream && last.style === span.style) {
    spans[spans.length - 1] = { stream: last.stream, style: last.style, text: last.text + span.text };
  } else {
    spans.push(span);
  }
}
