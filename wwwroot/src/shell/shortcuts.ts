import { format } from "../editor/FormatButton";
import { caretLocation } from "../editor/marks";
import { goToProblem } from "../editor/nextProblem";
import { isEmbedded } from "../model/page";
import { endInput, takesInput } from "../output/TypedInput";
import { runProgram, stopProgram } from "../server/runner";
import { store } from "../store";
import { isComposing, isRunKey, letterOf, modifierKey } from "../ui/keyboard";
import { startDebugging, stopDebugging, toggleBreakpoint } from "../workspace/debugging";
import { focusNextPart } from "./focus";
import { openShare } from "./Share";

/** Each row is what it does, then its keys; alternatives are separated by " / ". */
export const shortcutGroups: Record<string, [string, string][]> = {
  Anywhere: [
    ["Run", `${modifierKey} Enter`],
    ["Stop", `${modifierKey} Shift Enter`],
    ["Share", `${modifierKey} S`],
    ["Next or previous pane, or the toolbar", "F6 / Shift F6"],
    ["Next or previous problem", "F8 / Shift F8"],
    ["End a program's input", "Ctrl D"],
    ["Check a lesson", "Alt Enter"],
    ["This list", "F1"],
  ],
  Debugger: [
    ["Start, or step over", "F10"],
    ["Step into, or out", "F11 / Shift F11"],
    ["Continue", "F5"],
    ["The same backwards", "Alt F10 / Alt F11 / Alt F5"],
    ["Into or over, from its bar", "← / → / ↑ / ↓"],
    ["Set or clear a breakpoint", "F9"],
    ["Where a value or the output came from", "Enter / ["],
    ["Where it changes next", "]"],
    ["End debugging", "Shift F5"],
  ],
  "AST and IR": [
    ["Move, and show the source", "↑ / ↓"],
    ["Select it in the editor", "Enter"],
    ["Fold or unfold a node", "← / →"],
    ["Previous or next pass", "[ / ]"],
    ["Zoom or fit the graph", "+ / - / 0"],
  ],
  Editor: [
    ["Leave the editor", "Esc Tab"],
    ["Complete", "Ctrl Space"],
    ["Accept the first suggestion", "Tab"],
    ["Choose one and accept it", "↓ Enter"],
    ["Show the signature", `${modifierKey} Shift Space`],
    ["Go to the definition", "F12"],
    ["Fix the problem on this line", `${modifierKey} .`],
    ["Format the file", "Shift Alt F"],
    ["Find references", "Shift F12"],
    ["Go to a symbol", `${modifierKey} Shift O`],
    ["Rename", "F2"],
    ["Comment or uncomment", `${modifierKey} /`],
    ["Find", `${modifierKey} F`],
  ],
};

/** Listens before the editor does, so these work wherever the focus is. */
export function startShortcuts(): void {
  const onKeyDown = (event: KeyboardEvent) => {
    const action = actionOf(event);
    if (action) {
      event.preventDefault();
      event.stopPropagation();
      action();
    }
  };
  addEventListener("keydown", onKeyDown, { capture: true });
}

export function showShortcuts(): void {
  store.showsShortcuts.value = true;
}

/** Ends a run or the debugger, whichever there is. */
export function stop(): void {
  stopProgram();
  stopDebugging();
}

/** The caret's line, but the debugger's own while the keyboard is elsewhere. */
function markLine(): void {
  const { file, line } = (!document.activeElement?.closest(".editor") && store.halt.peek()) || caretLocation();
  toggleBreakpoint({ file, line });
}

function actionOf(event: KeyboardEvent): (() => void) | undefined {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  // With Alt as well it is AltGr, which types a letter.
  const letter = (ctrlKey || metaKey) && !altKey && !shiftKey && letterOf(event);
  const step = shiftKey ? -1 : 1;
  if (isComposing(event)) {
    return undefined;
  }
  if (isRunKey(event)) {
    return shiftKey ? stop : runProgram;
  }
  if (shiftKey && altKey && !ctrlKey && !metaKey && letterOf(event) === "f") {
    return format;
  }
  if (letter === "s" && !isEmbedded) {
    return openShare;
  }
  if (letter === "d" && ctrlKey && takesInput.peek() && !isInOtherText(event.target as Element)) {
    return endInput;
  }
  // The debugger listens for its own moves. While it is still loading, F5 must not reload the page.
  if (store.isDebugging.peek() && (key === "F5" || key === "F11" || (key === "F10" && !shiftKey))) {
    return key === "F5" && shiftKey ? stopDebugging : () => undefined;
  }
  if (key === "F10" && !shiftKey) {
    return () => startDebugging();
  }
  return { F9: markLine, F1: showShortcuts, F6: () => focusNextPart(step), F8: () => goToProblem(step) }[key];
}

/** There Ctrl+D edits. */
function isInOtherText(target: Element): boolean {
  return target.closest(".editor, .prepared-input, .file-bar input, .filter") !== null;
}
