// From a character on the screen to its place in what the program wrote, which may hold escape sequences and overwritten text.
import { sequence } from "../model/ansi";

/** The offset in `written` of the character shown in `column` of the line that has `linesAfter` line breaks from it on. */
export function offsetIn(written: string, linesAfter: number, column: number): number {
  const lineStart = (before: number) => (before > 0 ? written.lastIndexOf("\n", before - 1) + 1 : 0);
  let [start, end] = [lineStart(written.length), written.length];
  for (let line = 0; line < linesAfter && start > 0; line++) {
    [start, end] = [lineStart(start - 1), start - 1];
  }

  let [at, found] = [0, Math.min(end, written.length - 1)];
  for (const { 0: piece, index } of written.slice(start, end).matchAll(new RegExp(`${sequence.source}|[^]`, "g"))) {
    if (piece === "\r" || piece === "\b") {
      at = piece === "\r" ? 0 : Math.max(at - 1, 0);
    } else if (piece.length === 1) {
      found = at++ === column ? start + index : found;
    }
  }
  return found;
}

/** The offset of the character under a click on a transcript, which shows the end of `written`. */
export function offsetAt(written: string, { target, clientX, clientY }: MouseEvent): number | undefined {
  const span = (target as Element).closest(".stdout");
  const spans = [...(span?.closest(".transcript")?.querySelectorAll(".stdout") ?? [])];
  const index = span ? spans.indexOf(span) : -1;
  if (index < 0 || !span?.firstChild) {
    return undefined;
  }

  const textOf = (some: Element[]) => some.map((it) => it.textContent).join("");
  const offset = textOf(spans.slice(0, index)).length + characterAt(span.firstChild as Text, clientX, clientY);
  const shown = textOf(spans);
  const column = offset > 0 ? offset - shown.lastIndexOf("\n", offset - 1) - 1 : 0;
  return offsetIn(written, shown.slice(offset).split("\n").length - 1, column);
}

function characterAt(text: Text, x: number, y: number): number {
  const range = new Range();
  let [first, last] = [0, text.length - 1];
  while (first < last) {
    const middle = (first + last) >> 1;
    range.setStart(text, middle);
    range.setEnd(text, middle + 1);
    const { top, bottom, right } = range.getBoundingClientRect();
    [first, last] = y > bottom + 1 || (y >= top - 1 && x >= right) ? [middle + 1, last] : [first, middle];
  }
  return first;
}
