import { Wrench } from "lucide-preact";
import type { Files } from "../model/program";
import type { Fix } from "../model/protocol";
import { isCurrent, notify, store } from "../store";
import { oncePerSeries } from "../ui/clicks";
import { loadEditing } from "./edits";

/** The buttons under a problem. `files` is the text that the fixes were made for. */
export function Fixes({ fixes, files }: { fixes: readonly Fix[]; files: Files }) {
  return (
    <div class="fixes">
      {fixes.map((fix) => (
        <button
          type="button"
          // A disabled button would take the focus away at the second click of two.
          aria-disabled={!isCurrent({ files })}
          // The editor keeps the focus, and a phone's keyboard stays as it is.
          onMouseDown={(event) => event.preventDefault()}
          onClick={oncePerSeries(() => void applyFix(fix, files))}
        >
          <Wrench aria-hidden />
          {fix.title}
        </button>
      ))}
    </div>
  );
}

/** As one step of the file's undo history, in either editor. */
export async function applyFix({ edits }: Fix, files: Files): Promise<void> {
  const applyEdits = await loadEditing();
  const file = files.find(({ name }) => name === edits[0]?.file);
  if (!file || !isCurrent({ files })) {
    notify({ text: "The text has changed since that fix was offered, so nothing was done." });
    return;
  }
  store.activeFile.value = file.name;
  applyEdits(edits);
}
