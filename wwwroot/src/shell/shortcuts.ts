import { runProgram, stopProgram } from "../server/runner";
import { store } from "../store";
import { modifierKey } from "../ui/keyboard";

/** Each row is what it does, then its keys; alternatives are separated by " / ". */
export const shortcutGroups: Record<string, [string, string][]> = {
  Anywhere: [
    ["Run", `${modifierKey} Enter`],
    ["Stop", `${modifierKey} Shift Enter`],
    ["Next or previous pane", "F6 / Shift F6"],
    ["End a program's input", "Ctrl D"],
    ["This list", "F1"],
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
    ["Show the signature", `${modifierKey} Shift Space`],
    ["Go to the definition", "F12"],
    ["Next problem", "F8"],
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

function actionOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): (() => void) | undefined {
  if (key === "Enter" && (ctrlKey || metaKey)) {
    return shiftKey ? stopProgram : runProgram;
  }
  if (key === "F6") {
    return () => focusPane(shiftKey ? -1 : 1);
  }
  return key === "F1" ? showShortcuts : undefined;
}

function focusPane(step: number): void {
  const panes = [...document.querySelectorAll(".pane")];
  const current = panes.findIndex((pane) => pane.contains(document.activeElement));
  const next = panes.at((current + step) % panes.length);
  const content = next?.querySelector<HTMLElement>(".editor :is(.native-edit-context, textarea), [tabindex='0']");
  (content ?? next?.querySelector<HTMLElement>("button"))?.focus();
}
