import { contains } from "../../model/positions";
import { listInWords } from "../../model/wording";
import { notify, store } from "../../store";
import { verbatim } from "../../ui/controls";
import { loadEditing } from "../edits";
import { askAloud, textOf } from "./asking";
import { showPrompt } from "./prompt";
import type { Host } from "./tools";

export async function start(editor: Host): Promise<void> {
  const applyEdits = await loadEditing();
  const [caret, files] = [editor.caret(), store.files.peek()];
  const old = caret && (await askAloud("References", caret))?.findLast((reference) => contains(reference, caret));
  if (!old) {
    return;
  }

  const rename = async (name: string) => {
    const renaming = files === store.files.peek() ? await askAloud("Rename", caret, { name }) : undefined;
    if (renaming?.reason) {
      notify({ text: `Not renamed. ${renaming.reason}`, isError: true });
    } else if (renaming?.edits.length) {
      applyEdits(renaming.edits, caret);
      // This also takes the place of an earlier refusal.
      notify({ text: `Renamed in ${listInWords([...new Set(renaming.edits.map((edit) => edit.file))])}.` });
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
      <input {...verbatim} name="name" aria-label="New name" defaultValue={textOf(old.file).slice(old.start, old.end)} />
      <p class="menu-note">Enter renames it in every file. Esc cancels.</p>
    </form>
  ));
}
