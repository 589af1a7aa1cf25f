import type { monaco } from "../monaco";

export interface Grammar {
  readonly tokens: monaco.languages.IMonarchLanguage;
  readonly configuration: monaco.languages.LanguageConfiguration;
}

export const words = (list: string) => list.trim().split(/\s+/);

/** The brackets that all three languages have, with a language's own quotes. */
export function pairs(...quotes: string[]): monaco.languages.LanguageConfiguration {
  const brackets: monaco.languages.CharacterPair[] = [
    ["{", "}"],
    ["[", "]"],
    ["(", ")"],
  ];
  const autoClosingPairs = [
    ...brackets.map(([open, close]) => ({ open, close })),
    ...quotes.map((quote) => ({ open: quote, close: quote, notIn: ["string", "comment"] })),
  ];
  return { brackets, autoClosingPairs, colorizedBracketPairs: [] };
}

export const slashComments: monaco.languages.CommentRule = { lineComment: "//", blockComment: ["/*", "*/"] };

export const punctuation: monaco.languages.IMonarchLanguageRule[] = [
  [/[{}()[\]]/, "@brackets"],
  [/[;,]/, "delimiter"],
];
