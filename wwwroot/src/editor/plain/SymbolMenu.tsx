import { ListTree, Search, TextCursorInput } from "lucide-preact";
import { MenuItem } from "../../ui/Popover";
import { caretLocation, rangeOf } from "../marks";
import { symbolTools } from "../symbols/tools";

const items = [
  [symbolTools.references, Search],
  [symbolTools.outline, ListTree],
  [symbolTools.rename, TextCursorInput],
] as const;

function start(tool: typeof symbolTools.rename): void {
  const container = document.querySelector<HTMLElement>(".editor.plain");
  const caret = rangeOf(caretLocation());
  if (container && caret) {
    void tool.start({
      container,
      caret: () => ({ ...caret, end: caret.start }),
      focus: () => container.querySelector("textarea")?.focus(),
    });
  }
}

/** A text area has no menu of its own to add them to. */
export function SymbolMenu() {
  return (
    <div class="symbol-menu">
      {items.map(([tool, icon]) => (
        <MenuItem key={tool.label} icon={icon} onClick={() => start(tool)}>
          {tool.label}
        </MenuItem>
      ))}
    </div>
  );
}
