// While the IR pane shows a pass, its remarks are marked in the source, and a hover tells them.
import { computed, effect, untracked } from "@preact/signals";
import { isCurrent, isVisible, store } from "../../store";
import { locationOf } from "../marks";
import { asText } from "./markdown";
import { type Editor, toMonaco } from "./monaco";

const stage = computed(() => (isVisible("ir") ? store.ir.value?.value.find(({ pass }) => pass === store.irView.value.stage) : undefined));

export function showRemarks(editor: Editor): () => void {
  const decorations = editor.createDecorationsCollection();
  const show = () => {
    const { pass, remarks = [] } = stage.value ?? {};
    // Old ones stay until the new come, since Monaco moves them along with the text.
    if (remarks.length > 0 && !isCurrent(store.ir.value)) {
      return;
    }

    const here = remarks.filter((remark) => remark.file === store.activeFile.value);
    decorations.set(
      here.flatMap((remark) => {
        const location = locationOf(remark);
        const hoverMessage = { value: `**${pass}** ${asText(`(in ${remark.function}) ${remark.text}`)}` };
        return location
          ? [{ range: toMonaco(location), options: { className: `source-remark ${remark.done ? "done" : ""}`, hoverMessage } }]
          : [];
      }),
    );
  };
  editor.onDidChangeModel(() => untracked(show));
  return effect(show);
}
