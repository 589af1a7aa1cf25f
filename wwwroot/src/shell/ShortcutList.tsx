import { X } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { store } from "../store";
import { IconButton } from "../ui/controls";
import { shortcutGroups } from "./shortcuts";

export function ShortcutList() {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const onClose = () => {
    store.showsShortcuts.value = false;
  };

  return (
    <dialog class="shortcuts" ref={dialog} closedby="any" aria-label="Keyboard shortcuts" onClose={onClose}>
      <header>
        <h2>Keyboard shortcuts</h2>
        <IconButton icon={X} label="Close" onClick={() => dialog.current?.close()} />
      </header>
      <div class="groups">
        {Object.entries(shortcutGroups).map(([title, shortcuts]) => (
          <div key={title}>
            <h3>{title}</h3>
            <dl>
              {shortcuts.map(([action, keys]) => (
                <div key={action}>
                  <dt>{action}</dt>
                  <dd>{keys.split(" / ").map((chord, index) => [index > 0 && " or ", chord.split(" ").map((key) => <kbd>{key}</kbd>)])}</dd>
                </div>
              ))}
            </dl>
          </div>
        ))}
      </div>
    </dialog>
  );
}
