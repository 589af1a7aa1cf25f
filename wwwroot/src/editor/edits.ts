import { batch } from "@preact/signals";
import type { Range } from "../model/positions";
import type { TextEdit } from "../model/protocol";
import { jumpToRange, store } from "../store";
import { setText } from "../workspace/files";
import { loadMonaco } from "./loading";
import { sheetOf } from "./plain/sheets";

/** Gives what makes edits in whichever editor there is, as one step of each file's undo history. */
export async function loadEditing(): Promise<typeof editTextAreas> {
  return (await loadMonaco().catch(() => undefined))?.applyEdits ?? editTextAreas;
}

/** The caret goes to the end of the edits, unless it is given: then it stays with its code, as Monaco's does by itself. */
function editTextAreas(edits: readonly TextEdit[], caret?: Range): void {
  batch(() => {
    for (const file of store.files.peek().filter(({ name }) => edits.some((edit) => edit.file === name))) {
      const own = edits.filter((edit) => edit.file === file.name).sort((a, b) => a.start - b.start);
      // A file that has not been in front has no history yet.
      sheetOf(file);
      const pieces = own.map(({ start, text }, index) => file.text.slice(own[index - 1]?.end, start) + text);
      setText(file.name, pieces.join("") + file.text.slice(own.at(-1)?.end));
    }
    if (caret) {
      const before = edits.filter(({ file, start }) => file === caret.file && start < caret.start);
      const offset = before.reduce((at, { start, end, text }) => at + text.length - (Math.min(end, caret.start) - start), caret.start);
      jumpToRange({ file: caret.file, start: offset, end: offset });
    }
  });
}
