// Turns a terminal's text style into CSS that can be read, whatever colours the program chose and whichever theme is on.
import type { Color, Rgb, TextStyle } from "../model/ansi";
import { classes } from "../ui/classes";

const leastContrast = 4.5;
const black: Rgb = [0, 0, 0];
const white: Rgb = [255, 255, 255];
/** The two values of `--surface`. */
const surfaces: Rgb[] = [white, [22, 25, 34]];

/** The theme's sixteen colours are made for text on its surface. Where there is a background, black must be black. */
const fixedColors = [
  0x000000, 0xcd3131, 0x0dbc79, 0xe5e510, 0x2472c8, 0xbc3fbc, 0x11a8cd, 0xe5e5e5, 0x666666, 0xf14c4c, 0x23d18b, 0xf5f543, 0x3b8eea,
  0xd670d6, 0x29b8db, 0xffffff,
];

/** Block characters draw pictures, in which a faint difference of colour is meant. */
const picture = /^[\s\u2580-\u259f]*$/;

export function cssOf(style: TextStyle, text: string) {
  return {
    ...colorsOf(style, picture.test(text) ? (color) => color : legible),
    fontWeight: style.bold ? "bold" : undefined,
    fontStyle: style.italic ? "italic" : undefined,
    opacity: style.dim ? 0.7 : undefined,
    textDecoration: classes(style.underline && "underline", style.strike && "line-through") || undefined,
  };
}

function colorsOf({ color, background, inverse }: TextStyle, adjust: typeof legible): { color?: string; background?: string } {
  const [ink, paper] = inverse ? [background, color] : [color, background];
  if (paper !== undefined) {
    const fill = rgbOf(paper);
    return { color: css(ink === undefined ? opposite(fill) : adjust(rgbOf(ink), fill)), background: css(fill) };
  }
  if (inverse) {
    const color = ink === undefined ? "var(--surface)" : onEither(rgbOf(ink), surfaces.toReversed(), adjust);
    return { color, background: `light-dark(${surfaces.toReversed().map(css)})` };
  }
  return { color: typeof ink === "number" ? `var(--ansi-${ink})` : ink && onEither(ink, surfaces, adjust) };
}

function onEither(ink: Rgb, papers: Rgb[], adjust: typeof legible): string {
  return `light-dark(${papers.map((paper) => css(adjust(ink, paper)))})`;
}

/** Darkens or lightens the ink no more than it takes. */
function legible(ink: Rgb, paper: Rgb): Rgb {
  const extreme = opposite(paper);
  for (let share = 0; share < 1; share += 0.1) {
    const mix = (channel: 0 | 1 | 2) => Math.round(ink[channel] + share * (extreme[channel] - ink[channel]));
    const mixed: Rgb = [mix(0), mix(1), mix(2)];
    if (contrast(mixed, paper) >= leastContrast) {
      return mixed;
    }
  }
  return extreme;
}

const opposite = (paper: Rgb) => (contrast(black, paper) > contrast(white, paper) ? black : white);

/** As WCAG defines it, from 1 to 21. */
function contrast(a: Rgb, b: Rgb): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function luminance([red, green, blue]: Rgb): number {
  const linear = (value: number) => (value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

function rgbOf(color: Color): Rgb {
  if (typeof color !== "number") {
    return color;
  }

  const packed = fixedColors[color] ?? 0;
  return [packed >> 16, (packed >> 8) & 255, packed & 255];
}

const css = (color: Rgb) => `rgb(${color.join(" ")})`;
