export type Rgb = readonly [red: number, green: number, blue: number];

/** A number is one of the sixteen named colours, which the theme may choose. */
export type Color = number | Rgb;

export interface TextStyle {
  readonly color?: Color;
  readonly background?: Color;
  readonly bold?: boolean;
  readonly dim?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly inverse?: boolean;
  readonly strike?: boolean;
}

/** Text, or a control sequence that is not about style, by its final letter and its first parameter. */
export type Piece = { readonly text: string; readonly style: TextStyle } | { readonly command: string; readonly parameter: number };

const switches: Record<number, TextStyle> = {
  1: { bold: true },
  2: { dim: true },
  3: { italic: true },
  4: { underline: true },
  7: { inverse: true },
  9: { strike: true },
  21: { underline: true },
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
export const sequence = /\x1b(?:\[([0-?]{0,128})[ -/]{0,4}([@-~])|\][^\x07\x1b\n]{0,512}(?:\x07|\x1b\\)|[ -/]{0,4}[0-Z\\^-~])/g;
const unfinishedSequence = /\x1b(?:\[[0-?]{0,128}[ -/]{0,4}|\][^\x07\x1b\n]{0,512}\x1b?|[ -/]{0,4})$/;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: end of the patterns

/** Splits one stream into styled text and commands. A sequence may span writes. */
export class AnsiDecoder {
  #style: TextStyle = {};
  #pending = "";

  *decode(chunk: string): Generator<Piece> {
    const whole = this.#pending + chunk;
    this.#pending = unfinishedSequence.exec(whole)?.[0] ?? "";
    const text = whole.slice(0, whole.length - this.#pending.length);

    let position = 0;
    for (const match of text.matchAll(sequence)) {
      yield { text: text.slice(position, match.index), style: this.#style };
      position = match.index + match[0].length;
      const [, parameters = "", command] = match;
      // A parameter that starts with one of <=>? is private to some terminal.
      if (!command || /[<=>?]/.test(parameters)) {
        continue;
      }
      if (command === "m") {
        this.#style = restyle(this.#style, parameters);
      } else {
        yield { command, parameter: Number.parseInt(parameters, 10) || 0 };
      }
    }
    yield { text: text.slice(position), style: this.#style };
  }
}

/** Semicolons part the codes, and an empty one is 0. Colons part the details of one code, as in 4:3 for a curly underline. */
function restyle(initial: TextStyle, parameters: string): TextStyle {
  const codes = parameters.split(";");
  let style = initial;
  for (let next = codes.shift(); next !== undefined; next = codes.shift()) {
    const [code = 0, ...details] = next.split(":").map(Number);
    if (code === 38 || code === 48 || code === 58) {
      const color = extendedColor(details.length > 0 ? details : codes.splice(0, codes[0] === "5" ? 2 : 4).map(Number));
      // 58 is the colour of an underline, which is not drawn.
      style = code === 58 ? style : { ...style, [code === 38 ? "color" : "background"]: color };
    } else {
      style = code === 0 ? {} : { ...style, ...(switches[code === 4 && details[0] === 0 ? 24 : code] ?? namedColor(code)) };
    }
  }
  return style;
}

function namedColor(code: number): TextStyle {
  const [group, digit] = [Math.floor(code / 10), code % 10];
  const target = group === 3 || group === 9 ? "color" : "background";
  return [3, 4, 9, 10].includes(group) && digit < 8 ? { [target]: group < 9 ? digit : digit + 8 } : {};
}

/** 5 and an index, or 2 and three channels, which may follow the number of a colour space. */
function extendedColor([kind, ...values]: number[]): Color | undefined {
  const [first = 0, second = 0, third = 0] = values.slice(values.length > 3 ? 1 : 0).map((value) => Math.min(value || 0, 255));
  return kind === 5 ? paletteColor(first) : kind === 2 ? [first, second, third] : undefined;
}

/** xterm's 256 colours: sixteen named, a 6×6×6 cube, then greys. */
function paletteColor(index: number): Color {
  const level = (stride: number) => Math.floor((index - 16) / stride) % 6;
  const channel = (stride: number) => (index < 232 ? level(stride) && 55 + 40 * level(stride) : 8 + 10 * (index - 232));
  return index < 16 ? index : [channel(36), channel(6), channel(1)];
}
