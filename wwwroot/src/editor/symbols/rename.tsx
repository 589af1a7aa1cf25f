import { contains } from "../../model/positions";
import { listInWords } from "../../model/wording";
import { notify, store } from "../../store";
import { applyEdits } from "../monaco/edits";
import type { Editor } from "../monaco/monaco";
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
    } else if (renaming?.edits.length) {
      applyEdits(renaming.edits);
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
