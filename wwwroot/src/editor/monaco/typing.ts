// Where typing needs more than Monaco does by itself.
import { type Editor, monaco } from "./monaco";

/** Tomo lets neighbouring lines differ but rejects a line with both, so Tab and Enter use whatever indents the caret's line. */
export function matchLineIndentation(editor: Editor): void {
  editor.onKeyDown(() => {
    const model = editor.getModel();
    const first = model?.getLineContent(editor.getPosition()?.lineNumber ?? 1)[0];
    if (model?.getLanguageId() === "tomo" && (first === " " || first === "\t")) {
      model.updateOptions({ insertSpaces: first === " " });
    }
  });
}

/** Monaco skips its indentation rules on a line that it has not yet highlighted in idle time. Colouring the line makes it catch up. */
export function tokenizeBeforeEnter(editor: Editor): void {
  editor.onKeyDown(({ keyCode }) => {
    const [model, position] = [editor.getModel(), editor.getPosition()];
    if (keyCode === monaco.KeyCode.Enter && model && position) {
      monaco.editor.colorizeModelLine(model, position.lineNumber);
    }
  });
}

/** The list of problems grows into the editor while someone types, and must not cover the line being typed. */
export function keepCaretInView(editor: Editor): void {
  let height = editor.getLayoutInfo().height;
  editor.onDidLayoutChange((layout) => {
    const position = editor.getPosition();
    const top = position && editor.getTopForLineNumber(position.lineNumber) - editor.getScrollTop();
    const wasVisible = top !== null && top >= 0 && top < height;
    height = layout.height;
    if (position && wasVisible && editor.hasTextFocus()) {
      queueMicrotask(() => editor.revealPosition(position, monaco.editor.ScrollType.Immediate));
    }
  });
}

/** Tab indents, except straight after Escape: then Monaco does not see it, and the browser moves the focus. */
export function letTabLeave(container: HTMLElement): void {
  let lastKey = "";
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === "Tab" && lastKey === "Escape") {
      event.stopPropagation();
    }
    lastKey = event.key === "Shift" ? lastKey : event.key;
  };
  container.addEventListener("keydown", onKeyDown, { capture: true });
}
