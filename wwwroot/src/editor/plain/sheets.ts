import { endOfChange } from "../../model/changes";
import { asEdited, ExactText } from "../../model/lineBreaks";
import { identityOf, type SourceFile } from "../../model/program";
import { respacing } from "../../model/respacing";
import { store } from "../../store";
import { History, type Snapshot } from "./history";

/** What the text area keeps for each file, whatever it is called and whichever is in front. */
export interface Sheet {
  readonly history: History;
  exact: ExactText;
  /** The text as the area holds it, and the selection. */
  present: Snapshot;
  scroll: { left: number; top: number };
}

const sheets = new Map<number, Sheet>();

// Undo must not lead from one program into another.
store.opened.subscribe(() => sheets.clear());

export function sheetOf(file: SourceFile): Sheet {
  const opening = () => ({ exact: new ExactText(file.text), present: { text: asEdited(file.text), start: 0, end: 0 } });
  const sheet = sheets.get(identityOf(file)) ?? { ...opening(), history: new History(), scroll: { left: 0, top: 0 } };
  sheets.set(identityOf(file), sheet);
  if (sheet.exact.text !== file.text) {
    sheet.history.record(sheet.present, "replacement", -1);
    const { text, start, end } = sheet.present;
    const { exact, present } = opening();
    const follow = respacing(text, present.text) ?? (() => endOfChange(text, present.text));
    Object.assign(sheet, { exact, present: { ...present, start: follow(start), end: follow(end) } });
  }
  return sheet;
}
