import type { ComponentChild } from "preact";
import type { Row } from "./listing";

const patterns = {
  string: /@?"(?:\\.|[^"\\])*"/,
  comment: /(?:;|\/\/) .*/,
  type: /(?<=^%\S+: ).+?(?= = )/,
  keyword: /(?<=^(?:%\S+: .+? = )?)[a-z][\w.]*/,
  function: /@[^\s,()]+/,
  directive: /\b(?:[a-z]*word|byte) ptr\b/,
  number: /0x[\dA-F]+\b|-?\d+(?:\.\d+)?(?:E[+-]\d+)?\b/,
  plain: /%?[\w\u0080-\uffff][\w.\u0080-\uffff]*/,
};
const alternatives = Object.entries(patterns).map(([name, pattern]) => `(?<${name}>${pattern.source})`);
const token = new RegExp(alternatives.join("|"), "g");

/** Colours a line of IR, IL or machine code by the look of its words; none needs a grammar for that. */
export function highlight({ kind, text }: Row, Tag: "span" | "tspan"): ComponentChild[] {
  const pieces: ComponentChild[] = [];
  let position = 0;
  for (const { 0: piece, index, groups = {} } of kind === "instruction" ? text.matchAll(token) : []) {
    const style = Object.keys(groups).find((name) => groups[name]);
    if (style !== "plain") {
      pieces.push(text.slice(position, index), <Tag class={`token-${style}`}>{piece}</Tag>);
      position = index + piece.length;
    }
  }
  return [...pieces, text.slice(position)];
}
