import type { OutlineItem } from "../../model/protocol";
import { askAloud } from "./asking";
import { pickPlace } from "./PlacePicker";
import type { Host } from "./tools";

export async function start(editor: Host): Promise<void> {
  const caret = editor.caret();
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
