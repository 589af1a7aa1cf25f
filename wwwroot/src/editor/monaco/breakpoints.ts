// The ways from the editor into the debugger: its gutter, and the hint of a constant.
import { effect } from "@preact/signals";
import { isCurrent, notify, store } from "../../store";
import { debugConstant } from "../../workspace/debugging";
import { breakpointLines, clickGutter, profiledLines } from "../gutter";
import { locationOf } from "../marks";
import { type Editor, monaco } from "./monaco";

const { GUTTER_GLYPH_MARGIN, GUTTER_LINE_NUMBERS, CONTENT_TEXT } = monaco.editor.MouseTargetType;

export const lineRange = (line: number) => new monaco.Range(line, 1, line, 1);

/** Returns what undoes it. */
export function offerDebugging(editor: Editor): () => void {
  const [marks, ghost] = [editor.createDecorationsCollection(), editor.createDecorationsCollection()];
  const glyph = (line: number, name: string) => ({ range: lineRange(line), options: { glyphMarginClassName: name } });

  editor.onMouseMove(({ target: { type, position } }) => {
    const isInGutter = type === GUTTER_GLYPH_MARGIN || type === GUTTER_LINE_NUMBERS;
    ghost.set(isInGutter && position ? [glyph(position.lineNumber, "breakpoint-offer")] : []);
  });
  editor.onMouseLeave(() => ghost.clear());
  editor.onMouseDown(({ target, event }) => {
    // The second click of a double one would take back the first.
    if (!target.position || !event.leftButton || event.detail > 1) {
      return;
    }
    if (target.type === GUTTER_GLYPH_MARGIN && !target.detail.isAfterLines) {
      clickGutter(target.position.lineNumber);
    } else if (target.type === CONTENT_TEXT && (target.detail as { injectedText?: unknown }).injectedText) {
      stepThroughConstant(target.position, true);
    }
  });
  editor.addAction({
    id: "constant",
    label: "Step Through This Constant",
    precondition: "editorLangId == toc",
    contextMenuGroupId: "navigation",
    contextMenuOrder: 3,
    run: () => void (stepThroughConstant(editor.getPosition(), false) || notify({ text: "No constant has its value shown on this line." })),
  });

  return effect(() => {
    // An edit moves the marks in Monaco's own way, which may differ from the store's.
    store.files.value;
    queueMicrotask(() => marks.set(breakpointLines.value.map((line) => glyph(line, "breakpoint"))));
    if (store.isDebugging.value || profiledLines.value.length > 0) {
      import("./stepping").then(
        ({ showSteps }) => showSteps(editor),
        () => undefined,
      );
    }
  });
}

/** The one whose hint is at the position, or else just on its line. Returns whether there is one. */
function stepThroughConstant(position: monaco.Position | null, isExact: boolean): boolean {
  const hints = store.hints.peek();
  const at = (isCurrent(hints) ? hints.value : []).find((hint) => {
    const place = hint.kind === "value" && hint.file === store.activeFile.peek() ? locationOf(hint) : undefined;
    return place && place.endLine === position?.lineNumber && (!isExact || place.endColumn === position.column);
  });
  if (at) {
    void debugConstant(at);
  }
  return at !== undefined;
}
