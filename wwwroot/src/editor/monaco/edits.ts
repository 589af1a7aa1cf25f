import { batch } from "@preact/signals";
import type { TextEdit } from "../../model/protocol";
import { locationOf } from "../marks";
import { modelOf, monaco, toMonaco } from "./monaco";

/** As one step of each file's own undo history. The editor then has the focus. */
export function applyEdits(edits: readonly TextEdit[]): void {
  const editor = monaco.editor.getEditors()[0];
  batch(() => {
    for (const [file, own] of Map.groupBy(edits, (edit) => edit.file)) {
      const model = modelOf(file);
      const operations = own.flatMap((edit) => {
        const location = locationOf(edit);
        return location ? [{ range: toMonaco(location), text: edit.text }] : [];
      });
      model?.pushStackElement();
      model?.pushEditOperations(editor && model === editor.getModel() ? editor.getSelections() : null, operations, () => null);
      model?.pushStackElement();
    }
  });
  editor?.focus();
}
