import type { Entry, Reference } from "content:references";
import type { Language } from "../model/languages";
import { languageOf } from "./documents";
import { translate } from "./synonyms";

const mostMatches = 50;
const fillers = ["a", "an", "the", "to", "of", "in", "with", "how"];

export interface Match {
  readonly name: string;
  readonly index: number;
  readonly entry: Entry;
  /** What to show of it: for a heading, what comes next. */
  readonly excerpt: Entry;
  /** The words that found it. */
  readonly words: readonly string[];
  /** It is what this language has in place of the word that was asked for. */
  readonly isTranslation: boolean;
}

/** The best first. A word from another language leads to its counterpart, and the language in use comes before the others. */
export function search(references: ReadonlyMap<string, Reference>, query: string, language: Language): Match[] {
  const all = [...references];
  const words = wordsOf(query);
  const counterparts = translate(words).flatMap(([inLanguage, phrase]) => {
    const own = all.filter(([name]) => languageOf(name) === inLanguage);
    return rank(own, wordsOf(phrase), true).slice(0, 1);
  });

  // For "sort a list", the function comes before the whole section on lists.
  counterparts.sort((a, b) => Number(a.entry.kind === "heading") - Number(b.entry.kind === "heading"));
  const ranked = [...counterparts, ...rank(all, words, false)];
  const found = ranked.filter(({ entry }, index) => index === ranked.findIndex((other) => other.entry === entry));
  const isOwn = ({ name }: Match) => languageOf(name) === language;
  const [own, others] = [found.filter(isOwn), found.filter((match) => !isOwn(match))];
  const room = Math.max(mostMatches - others.length, mostMatches / 2);
  return [...own.slice(0, room), ...others].slice(0, mostMatches);
}

/** `Math.sqrt()` and `.length` are looked up by their words, and `::=` as it is. */
function wordsOf(query: string): string[] {
  const pieces = query.toLowerCase().match(/\S+/g) ?? [];
  const words = pieces.flatMap((piece) => piece.match(/#?\w+(?:-\w+)*/g) ?? piece).slice(0, 8);
  const telling = words.filter((word) => !fillers.includes(word));
  return telling.length > 0 ? telling : words;
}

/** Matches a word where one starts, and a symbol anywhere. */
export function patternOf(word: string): string {
  return (/^[a-z\d]/.test(word) ? "(?<![a-z\\d])" : "") + word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

function rank(references: readonly (readonly [string, Reference])[], words: readonly string[], isTranslation: boolean): Match[] {
  const scorers = words.map(scorerOf);
  const scored = references.flatMap(([name, { entries }]) =>
    entries.flatMap((entry, index) => {
      const scores = scorers.map((score) => score(entry));
      const total = scores.reduce((sum, score) => sum + score, 0);
      // Every word must be there, and one in the entry itself. Of equals, the shorter is more to the point.
      const isMatch = scores.every((score) => score > 0) && scores.some((score) => score > worth.section);
      const excerpt = (entry.kind === "heading" && entries[index + 1]) || entry;
      return isMatch ? [{ match: { name, index, entry, excerpt, words, isTranslation }, score: total + 1 / entry.text.length }] : [];
    }),
  );
  return scored.sort((a, b) => b.score - a.score).map(({ match }) => match);
}

const worth = { heading: 12, name: 10, startOfName: 6, code: 5, word: 4, start: 3, listing: 2, section: 1.5 };

function scorerOf(word: string): (entry: Entry) => number {
  const pattern = patternOf(word);
  const isSymbol = !/\w/.test(word);
  const start = new RegExp(pattern, "i");
  const whole = new RegExp(isSymbol ? `(?<=^|[\\s\`])${pattern}(?=[\\s\`]|$)` : `(?<!_)${pattern}(?:e?s)?(?!\\w)`, "i");

  return ({ kind, section, text }) => {
    const inSection = kind !== "heading" && start.test(section) ? worth.section : 0;
    if (!start.test(text)) {
      return inSection;
    }
    if (kind === "heading" || kind === "code") {
      return kind === "code" ? worth.listing : whole.test(text) ? worth.heading : worth.startOfName;
    }

    // What a row declares stands before its description, and outside the parameters.
    const names = kind === "row" ? codeIn(text.slice(0, text.lastIndexOf("\t") + 1)).replace(/(?<=\w)\(.*/g, "") : "";
    const inName = whole.test(names) ? worth.name : start.test(names) && !isSymbol ? worth.startOfName : 0;
    return inName || (whole.test(codeIn(text)) ? worth.code : whole.test(text) ? worth.word : worth.start);
  };
}

function codeIn(text: string): string {
  return (text.match(/`[^`]*`/g) ?? []).join("\n");
}
