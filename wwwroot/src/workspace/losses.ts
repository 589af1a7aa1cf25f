// Watches edits for text that someone may want back. Editors do not say how an edit came about, so its shape has to tell.
import { difference } from "../model/changes";
import { identityOf, type Program } from "../model/program";
import { keepVersion } from "./versions";

/** A key types or erases one kind of character, or a pair such as brackets, however many carets there are. */
const kindsInKeystroke = 2;
/** Erasing this many characters in a row is no longer the mending of a slip. */
const longErasure = 20;

/** The keystrokes that have been erasing, the program before the first of them, and the program after the last. */
let erasure: { readonly from: Program; readonly to: Program; readonly characters: number } | undefined;

export function keepWhatIsLost(before: Program, after: Program, activeFile: string): void {
  const texts = before.files.map((old) => {
    const revised = after.files.find((file) => identityOf(file) === identityOf(old)) ?? old;
    return [old.name, old.text, revised.text] as const;
  });
  const inputs = [
    ["the input", before.stdin, after.stdin] as const,
    ["the arguments", before.args.join(" "), after.args.join(" ")] as const,
  ];

  for (const [where, old, text] of [...texts, ...inputs].filter(([, old, text]) => old !== text)) {
    const { removed, added } = difference(old, text);
    const surplus = surplusOf(removed, added);
    const erased = surplus.reduce((total, count) => total + Math.max(count, 0), 0);
    if (surplus.length > kindsInKeystroke && removed.trim() !== "") {
      keepVersion(
        before,
        activeFile,
        `Before ${added === "" ? "removing" : "replacing"} “${excerpt(removed)}” in ${where}`,
        removed.length,
      );
    } else if (erased > 0) {
      const { from, characters } = erasure?.to === before ? erasure : { from: before, characters: 0 };
      erasure = { from, to: after, characters: characters + erased };
      // Again and again as the erasure goes on, so that the version is weighed by all that was lost.
      if (Math.floor(erasure.characters / longErasure) > Math.floor(characters / longErasure)) {
        keepVersion(from, activeFile, `Before erasing text in ${where}`, erasure.characters);
      }
    }
  }
}

/** For each kind of character whose number has changed, how many more there were before. */
function surplusOf(removed: string, added: string): number[] {
  const counts = new Map<string, number>();
  for (const [text, step] of [[removed, 1] as const, [added, -1] as const]) {
    for (const character of text) {
      counts.set(character, (counts.get(character) ?? 0) + step);
    }
  }
  return [...counts.values()].filter((count) => count !== 0);
}

function excerpt(text: string): string {
  const words = text.trim().replace(/\s+/g, " ");
  return (words.length > 40 ? `${words.slice(0, 40)}…` : words).toWellFormed();
}
