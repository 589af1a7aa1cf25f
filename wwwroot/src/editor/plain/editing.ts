// What typing in the text area does to its file.
import { LineMap } from "../../model/positions";
import { store } from "../../store";
import { isComposing, letterOf } from "../../ui/keyboard";
import { setText } from "../../workspace/files";
import { reportCaret } from "../marks";
import type { Direction, Snapshot } from "./history";
import type { Sheet } from "./sheets";

/** Returns what stops it. */
export function listenTo(area: HTMLTextAreaElement, sheet: Sheet): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const follow = () => followCaret(area, sheet);
  const travelOn = (event: Event, direction: Direction | undefined) => {
    if (direction) {
      event.preventDefault();
      travel(area, sheet, direction);
    }
  };

  const onBeforeInput = (event: InputEvent) => {
    sheet.present = snapshotOf(area);
    travelOn(event, event.inputType === "historyUndo" ? "undo" : event.inputType === "historyRedo" ? "redo" : undefined);
    keepIndentation(area, event);
  };
  const onInput = ({ inputType }: InputEvent) => {
    // A line is the most that one step takes back of what was typed.
    sheet.history.record(sheet.present, `${inputType} ${new LineMap(area.value).lineCount}`, area.selectionEnd);
    save(area, sheet);
  };

  area.addEventListener("keydown", (event) => travelOn(event, directionOf(event)), { signal });
  area.addEventListener("beforeinput", onBeforeInput, { signal });
  area.addEventListener("input", onInput, { signal });
  area.addEventListener("focus", follow, { signal });
  document.addEventListener("selectionchange", follow, { signal });
  return () => listening.abort();
}

export function travel(area: HTMLTextAreaElement, sheet: Sheet, direction: Direction): void {
  const wanted = sheet.history.step(direction, snapshotOf(area));
  if (wanted) {
    area.value = wanted.text;
    area.setSelectionRange(wanted.start, wanted.end);
    save(area, sheet);
    revealCaret(area);
  }
}

export function revealCaret(area: HTMLTextAreaElement): void {
  const scroller = area.closest(".editor") as Element;
  const lineHeight = Number.parseFloat(getComputedStyle(area).lineHeight);
  const bottom = new LineMap(area.value).positionAt(area.selectionStart).line * lineHeight;
  if (bottom - lineHeight < scroller.scrollTop || bottom + lineHeight > scroller.scrollTop + scroller.clientHeight) {
    scroller.scrollTop = bottom - scroller.clientHeight / 2;
  }
}

function directionOf(event: KeyboardEvent): Direction | undefined {
  const letter = (event.ctrlKey || event.metaKey) && !event.altKey && !isComposing(event) && letterOf(event);
  return letter === "z" && !event.shiftKey ? "undo" : letter === "z" || letter === "y" ? "redo" : undefined;
}

function snapshotOf({ value, selectionStart, selectionEnd }: HTMLTextAreaElement): Snapshot {
  return { text: value, start: selectionStart, end: selectionEnd };
}

function save(area: HTMLTextAreaElement, sheet: Sheet): void {
  sheet.present = snapshotOf(area);
  setText(store.activeFile.peek(), sheet.exact.edit(area.value));
  followCaret(area, sheet);
}

function followCaret(area: HTMLTextAreaElement, sheet: Sheet): void {
  if (document.activeElement === area && area.value === sheet.present.text) {
    sheet.present = snapshotOf(area);
    reportCaret(new LineMap(area.value).locationOf({ ...sheet.present, file: store.activeFile.peek() }));
  }
}

/** A new line starts with the very characters that indent the line before, so tabs and spaces never mix. */
function keepIndentation(area: HTMLTextAreaElement, event: InputEvent): void {
  const before = area.value.slice(0, area.selectionStart);
  const indentation = /^[ \t]*/.exec(before.slice(before.lastIndexOf("\n") + 1))?.[0];
  // Unlike setting the text, execCommand keeps the caret in view and a phone's keyboard in step.
  if (event.inputType === "insertLineBreak" && indentation && document.execCommand("insertText", false, `\n${indentation}`)) {
    event.preventDefault();
  }
}
