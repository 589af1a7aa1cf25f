// Watches edits for text that someone may want back. Editors do not say how an edit came about, so its shape has to tell.
import { difference } from "../model/changes";
import { identityOf, type Program } from "../model/program";
import { keepVersion } from "./versions";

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
    const erased = removed.length - added.length;
    if (removed.trim() !== "" && !isKeystroke(removed, added)) {
      const cause = `Before ${added === "" ? "removing" : "replacing"} “${excerpt(removed)}” in ${where}`;
      keepVersion(before, activeFile, cause, removed.length);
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

/** A key changes a character or two, or adds or erases the same one at each of several carets, with its bracket or indentation. */
function isKeystroke(removed: string, added: string): boolean {
  const [shorter, longer] = removed.length < added.length ? [removed, added] : [added, removed];
  const extra = new Set<string>();
  let matched = 0;
  for (const character of longer.split("")) {
    if (character === shorter[matched]) {
      matched++;
    } else if (/[^\s)\]}]/.test(character)) {
      extra.add(character);
    }
  }
  return longer.length <= 2 || (matched === shorter.length && extra.size <= 1);
}

function excerpt(text: string): string {
  const words = text.trim().replace(/\s+/g, " ");
  return (words.length > 40 ? `${words.slice(0, 40)}…` : words).toWellFormed();
}
