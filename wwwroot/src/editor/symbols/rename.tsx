import { batch } from "@preact/signals";
import { contains } from "../../model/positions";
import type { TextEdit } from "../../model/protocol";
import { listInWords } from "../../model/wording";
import { notify, store } from "../../store";
import { locationOf } from "../marks";
import { type Editor, modelOf, toMonaco } from "../monaco/monaco";
import { askAloud, caretOf, textOf } from "./asking";
import { showPrompt } from "./prompt";

export async function start(editor: Editor): Promise<void> {
  const [caret, files] = [caretOf(editor), store.files.peek()];
  const old = caret && (await askAloud("References", caret))?.findLast((reference) => contains(reference, caret));
  if (!old) {
    return;
  }

  const rename = async (name: string) => {
    const renaming = files === store.files.peek() ? await askAloud("Rename", caret, { name }) : undefined;
    if (renaming?.reason) {
      notify({ text: `Not renamed. ${renaming.reason}`, isError: true });
    } else if (renaming) {
      apply(editor, renaming.edits);
    }
  };
  showPrompt(editor, "Rename", (close) => (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        close();
        void rename(String(new FormData(event.currentTarget).get("name")).trim());
      }}
    >
      <input
        name="name"
        aria-label="New name"
        defaultValue={textOf(old.file).slice(old.start, old.end)}
        autocomplete="off"
        spellcheck={false}
      />
      <p class="menu-note">Enter renames it in every file. Esc cancels.</p>
    </form>
  ));
}

/** As one step of each file's own undo history. */
function apply(editor: Editor, edits: readonly TextEdit[]): void {
  const byFile = Map.groupBy(edits, (edit) => edit.file);
  batch(() => {
    for (const [file, own] of byFile) {
      const model = modelOf(file);
      const operations = own.flatMap((edit) => {
        const location = locationOf(edit);
        return location ? [{ range: toMonaco(location), text: edit.text }] : [];
      });
      model?.pushStackElement();
      model?.pushEditOperations(model === editor.getModel() ? editor.getSelections() : null, operations, () => null);
      model?.pushStackElement();
    }
  });
  // This also takes the place of an earlier refusal.
  if (edits.length > 0) {
    notify({ text: `Renamed in ${listInWords([...byFile.keys()])}.` });
  }
}
