import { type ComponentChildren, render } from "preact";
import type { Host } from "./tools";

const widest = 560;
const margin = 12;

/** A dialog over the top of the editor, with the focus in its field. Escape or a click outside closes it. */
export function showPrompt(editor: Host, title: string, content: (close: () => void) => ComponentChildren): void {
  const box = editor.container.getBoundingClientRect();
  const width = Math.min(widest, box.width - 2 * margin);
  const dialog = Object.assign(document.createElement("dialog"), { className: "popover prompt", ariaLabel: title });
  Object.assign(dialog.style, { width: `${width}px`, left: `${box.left + (box.width - width) / 2}px`, top: `${box.top + margin}px` });

  const close = () => {
    dialog.close();
    editor.focus();
  };
  dialog.addEventListener("mousedown", ({ target }) => target === dialog && close());
  dialog.addEventListener("close", () => {
    render(null, dialog);
    dialog.remove();
  });
  // Beside the editor, where the page's styles apply and Monaco does not hear the keys.
  editor.container.after(dialog);
  render(
    <div>
      <h2 class="menu-note">{title}</h2>
      {content(close)}
    </div>,
    dialog,
  );
  dialog.showModal();
  dialog.querySelector("input")?.select();
}
