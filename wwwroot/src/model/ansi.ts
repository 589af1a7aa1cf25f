/** How text looks. Colours are CSS values; the sixteen named ones come from the theme. */
export interface TextStyle {
  readonly color?: string;
  readonly background?: string;
  readonly bold?: boolean;
  readonly dim?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly inverse?: boolean;
  readonly strike?: boolean;
}

const switches: Record<number, TextStyle> = {
  1: { bold: true },
  2: { dim: true },
  3: { italic: true },
  4: { underline: true },
  7: { inverse: true },
  9: { strike: true },
  22: { bold: false, dim: false },
  23: { italic: false },
  24: { underline: false },
  27: { inverse: false },
  29: { strike: false },
  39: { color: undefined },
  49: { background: undefined },
};

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: escape sequences are made of them
/** A control sequence (parameters and final letter captured), a title or link command, or a short escape. */
const sequence = /\x1b(?:\[([0-?]{0,128})[ -/]{0,4}([@-~])|\][^\x07\x1b\n]{0,512}(?:\x07|\x1b\\)|[ -/]{0,4}[0-Z\\^-~])/g;
const unfinishedSequence = /\x1b(?:\[[0-?]{0,128}[ -/]{0,4}|\][^\x07\x1b\n]{0,512}\x1b?|[ -/]{0,4})$/;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: end of the patterns

/** Splits one stream into styled text. Sequences other than colours and attributes are dropped; any may span writes. */
export class AnsiDecoder {
  #style: TextStyle = {};
  #pending = "";

  *decode(chunk: string): Generator<{ text: string; style: TextStyle }> {
    const whole = this.#pending + chunk;
    this.#pending = unfinishedSequence.exec(whole)?.[0] ?? "";
    const text = whole.slice(0, whole.length - this.#pending.length);

    let position = 0;
    for (const match of text.matchAll(sequence)) {
      yield { text: text.slice(position, match.index), style: this.#style };
      position = match.index + match[0].length;
      if (match[2] === "m") {
        this.#style = restyle(this.#style, (match[1] ?? "").split(/[;:]+/).map(Number));
      }
    }
    yield { text: text.slice(position), style: this.#style };
  }
}

function restyle(initial: TextStyle, codes: number[]): TextStyle {
  let style = initial;
  for (let code = codes.shift(); code !== undefined; code = codes.shift()) {
    style = code === 0 ? {} : { ...style, ...(switches[code] ?? colorChange(code, codes)) };
  }
  return style;
}

/** Takes the arguments of an extended colour off `rest`. */
function colorChange(code: number, rest: number[]): TextStyle {
  const [group, digit] = [Math.floor(code / 10), code % 10];
  const target = group === 3 || group === 9 ? "color" : "background";
  if (code === 38 || code === 48) {
    return { [target]: rest.shift() === 5 ? paletteColor(rest.shift() ?? 0) : `rgb(${rest.splice(0, 3).join(" ")})` };
  }
  return [3, 4, 9, 10].includes(group) && digit < 8 ? { [target]: paletteColor(group < 9 ? digit : digit + 8) } : {};
}

/** xterm's 256 colours: sixteen named, a 6×6×6 cube, then greys. */
function paletteColor(index: number): string {
  if (index < 16) {
    return `var(--ansi-${index})`;
  }

  const cubeLevel = (stride: number) => Math.floor((index - 16) / stride) % 6;
  const channels = [36, 6, 1].map((stride) => (index < 232 ? cubeLevel(stride) && 55 + 40 * cubeLevel(stride) : 8 + 10 * (index - 232)));
  return `rgb(${channels.join(" ")})`;
}
