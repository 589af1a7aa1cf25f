import { locationOf } from "../marks";
import { askAloud, textOf } from "./asking";
import { pickPlace } from "./PlacePicker";
import type { Host } from "./tools";

/** How much of a line is shown before and after a name. */
const [lead, trail] = [32, 80];

export async function start(editor: Host): Promise<void> {
  const caret = editor.caret();
  const references = caret && (await askAloud("References", caret));
  if (!references) {
    return;
  }

  const places = references.map((reference) => {
    const { file, start, end, isDeclaration } = reference;
    const [text, { line = 1, column = 1 } = {}] = [textOf(file), locationOf(reference)];
    const before = text.slice(start - Math.min(column - 1, lead), start).trimStart();
    const [name, after = ""] = [text.slice(start, end), text.slice(end, end + trail).split(/[\r\n]/)[0]];
    const content = (
      <>
        {before}
        <mark>{name}</mark>
        {after}
      </>
    );
    return {
      range: reference,
      content,
      note: `${isDeclaration ? "declared, " : ""}${file}:${line}`,
      keys: `${before}${name}${after} ${file}`,
    };
  });
  pickPlace(editor, `${places.length} ${places.length === 1 ? "reference" : "references"}`, places);
}
