import { Wrench } from "lucide-preact";
import type { Files } from "../model/program";
import type { Fix } from "../model/protocol";
import { isCurrent, notify, store } from "../store";
import { oncePerSeries } from "../ui/clicks";
import { setText } from "../workspace/files";
import { loadMonaco } from "./loading";
import { sheetOf } from "./plain/sheets";

/** The buttons under a problem. `files` is the text that the fixes were made for. */
export function Fixes({ fixes, files }: { fixes: readonly Fix[]; files: Files }) {
  return (
    <div class="fixes">
      {fixes.map((fix) => (
        <button
          type="button"
          disabled={!isCurrent({ files })}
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
  const monaco = await loadMonaco().catch(() => undefined);
  const file = files.find(({ name }) => name === edits[0]?.file);
  if (!file || !isCurrent({ files })) {
    notify({ text: "The text has changed since that fix was offered, so nothing was done." });
    return;
  }
  store.activeFile.value = file.name;
  if (monaco) {
    monaco.applyEdits(edits);
  } else {
    // A file that has not been in front has no history yet.
    sheetOf(file);
    const pieces = edits.map(({ start, text }, index) => file.text.slice(edits[index - 1]?.end, start) + text);
    setText(file.name, pieces.join("") + file.text.slice(edits.at(-1)?.end));
  }
}
