/** LF, CRLF and a bare CR each end a line, here as in the compilers. */
export const lineBreak = /\r\n?|\n/g;

const byteOrderMark = "\uFEFF";

/** A text as an editor holds it: with line feeds only, and no byte-order mark. */
export function asEdited(text: string): string {
  return text.slice(text.startsWith(byteOrderMark) ? 1 : 0).replace(lineBreak, "\n");
}

/** Editors rewrite line breaks. This carries their edits over to the real text, so that an edit changes nothing else. */
export class ExactText {
  readonly #original: string;
  #text: string;

  constructor(text: string) {
    this.#original = this.#text = text;
  }

  get text(): string {
    return this.#text;
  }

  /** Takes what the editor now holds, and gives the real text. A new line ends as the line at its place did. */
  edit(edited: string): string {
    // Undoing every edit must bring back even the breaks that were deleted.
    const previous = edited === asEdited(this.#original) ? this.#original : this.#text;
    const [before, after] = [asEdited(previous).split("\n"), edited.split("\n")];
    const breaks = previous.match(lineBreak) ?? this.#original.match(lineBreak) ?? [];
    const firstChanged = after.findIndex((line, index) => line !== before[index]);
    const added = after.length - before.length;

    let ending = "";
    const lines = after.slice(0, -1).map((line, index) => {
      const kept =
        breaks[firstChanged < 0 || index < firstChanged ? index : Math.max(index - added, firstChanged)] ?? breaks.at(-1) ?? "\n";
      // An empty line between CR and LF would make one break of the two.
      ending = ending === "\r" && line === "" && kept === "\n" ? "\r" : kept;
      return line + ending;
    });
    this.#text = (previous.startsWith(byteOrderMark) ? byteOrderMark : "") + lines.join("") + after.at(-1);
    return this.#text;
  }
}
