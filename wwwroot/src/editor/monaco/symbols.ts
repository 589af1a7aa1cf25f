// Offers the tools that work on names, and marks the name at the caret.
import type { Range } from "../../model/positions";
import { askHelp } from "../../server/hub";
import { locationOf, rangeOf } from "../marks";
import { symbolTools } from "../symbols/tools";
import { type Editor, fromMonaco, monaco, toMonaco } from "./monaco";

const { KeyCode, KeyMod } = monaco;
/** A caret that is only passing through asks nothing. */
const restMs = 200;

const keys = [
  ["references", KeyMod.Shift | KeyCode.F12],
  ["outline", KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.KeyO],
  ["rename", KeyCode.F2],
] as const;

export function offerSymbolTools(editor: Editor): void {
  const host = { container: editor.getContainerDomNode(), caret: () => caretOf(editor), focus: () => editor.focus() };
  for (const [id, key] of keys) {
    const { label, start } = symbolTools[id];
    editor.addAction({ id, label, keybindings: [key], contextMenuGroupId: "navigation", contextMenuOrder: 2, run: () => start(host) });
  }
  highlightAtRest(editor);
}

function caretOf(editor: Editor): Range | undefined {
  const [model, position] = [editor.getModel(), editor.getPosition()];
  return model && position ? rangeOf(fromMonaco(model.uri, position)) : undefined;
}

function highlightAtRest(editor: Editor): void {
  const marks = editor.createDecorationsCollection();
  let timer: number | undefined;
  const clear = () => {
    clearTimeout(timer);
    marks.clear();
  };
  editor.onDidChangeModelContent(clear);
  editor.onDidChangeModel(clear);
  editor.onDidDispose(() => clearTimeout(timer));
  editor.onDidChangeCursorPosition(({ position, source, reason }) => {
    if (marks.getRanges().some((range) => range.containsPosition(position))) {
      return;
    }

    clear();
    const isMoved = reason === monaco.editor.CursorChangeReason.Explicit || source === "api";
    if (isMoved && editor.getModel()?.getWordAtPosition(position)) {
      timer = setTimeout(() => highlight(editor, marks), restMs);
    }
  });
}

/** Marks the names in the open file that mean what the one at the caret does. */
async function highlight(editor: Editor, marks: monaco.editor.IEditorDecorationsCollection): Promise<void> {
  const asked = caretOf(editor);
  const references = (asked && (await askHelp("References", asked.file, asked.start))) ?? [];
  const caret = caretOf(editor);
  const here = references.filter(({ file }) => file === caret?.file);
  if (caret && here.length > 1 && here.some(({ start, end }) => start <= caret.start && caret.start <= end)) {
    const locations = here.flatMap((name) => locationOf(name) ?? []);
    marks.set(locations.map((location) => ({ range: toMonaco(location), options: { className: "same-symbol" } })));
  }
}
