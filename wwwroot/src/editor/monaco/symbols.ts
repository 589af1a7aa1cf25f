// Offers the tools that work on names. Each one's code is loaded when it is first wanted.
import { notify } from "../../store";
import { type Editor, monaco } from "./monaco";

const { KeyCode, KeyMod } = monaco;
/** A caret that is only passing through asks nothing. */
const restMs = 200;

const tools = [
  { id: "references", label: "Find References", key: KeyMod.Shift | KeyCode.F12, load: () => import("../symbols/references") },
  { id: "outline", label: "Go to Symbol…", key: KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.KeyO, load: () => import("../symbols/outline") },
  { id: "rename", label: "Rename Symbol", key: KeyCode.F2, load: () => import("../symbols/rename") },
];

export function offerSymbolTools(editor: Editor): void {
  for (const { id, label, key, load } of tools) {
    editor.addAction({
      id,
      label,
      keybindings: [key],
      contextMenuGroupId: "navigation",
      contextMenuOrder: 2,
      run: () =>
        load().then(
          (tool) => tool.start(editor),
          () => notify({ text: "That tool could not be loaded. Check the connection." }),
        ),
    });
  }
  highlightAtRest(editor);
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
      const load = () => import("../symbols/highlights").catch(() => undefined);
      timer = setTimeout(async () => (await load())?.highlight(editor, marks), restMs);
    }
  });
}
