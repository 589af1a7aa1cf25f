import type { OutlineItem } from "../../model/protocol";
import type { Editor } from "../monaco/monaco";
import { askAloud, caretOf } from "./asking";
import { pickPlace } from "./PlacePicker";

export async function start(editor: Editor): Promise<void> {
  const caret = caretOf(editor);
  const items = caret && (await askAloud("Outline", caret));
  if (!items) {
    return;
  }

  const indentOf = ({ parent }: OutlineItem): string => {
    const owner = items[parent ?? -1];
    return owner ? `${indentOf(owner)}  ` : "";
  };
  const places = items.map((item) => ({
    range: item.nameRange,
    content: indentOf(item) + item.name,
    note: item.kind === "enumMember" ? "tag" : item.kind,
    keys: item.name,
  }));
  pickPlace(editor, `Symbols of ${caret.file}`, places);
}
