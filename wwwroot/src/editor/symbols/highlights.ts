import { askHelp } from "../../server/hub";
import { locationOf } from "../marks";
import { type Editor, type monaco, toMonaco } from "../monaco/monaco";
import { caretOf } from "./asking";

/** Marks the names in the open file that mean what the one at the caret does. */
export async function highlight(editor: Editor, marks: monaco.editor.IEditorDecorationsCollection): Promise<void> {
  const asked = caretOf(editor);
  const references = (asked && (await askHelp("References", asked.file, asked.start))) ?? [];
  const caret = caretOf(editor);
  const here = references.filter(({ file }) => file === caret?.file);
  if (caret && here.length > 1 && here.some(({ start, end }) => start <= caret.start && caret.start <= end)) {
    const locations = here.flatMap((name) => locationOf(name) ?? []);
    marks.set(locations.map((location) => ({ range: toMonaco(location), options: { className: "same-symbol" } })));
  }
}
