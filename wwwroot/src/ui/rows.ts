import { isPlainKey } from "./keyboard";

/** What the mouse and the keyboard do with a widget's rows, each of which carries its index as `data-row`. */
export interface RowActions {
  count: number;
  /** The row that has the keyboard's attention; -1 for none. */
  cursor: number;
  onChoose(row: number): void;
  /** Enter or a double click. */
  onOpen(row: number): void;
  /** -1 when the mouse is over no row. */
  onHover(row: number): void;
  /** Sees each key first, and returns whether it used it. */
  onKey?(key: string): boolean;
}

const pageRows = 12;

export type RowAttributes = ReturnType<typeof rowAttributes>;

/** The widget keeps the focus and names the cursor's row by its id, so rows need no focus of their own. */
export function rowAttributes(widget: string, role: "treeitem" | "option", row: number, cursor: number) {
  return { id: `${widget}-${row}`, role, "data-row": row, "aria-selected": row === cursor };
}

export function rowEvents({ count, cursor, onChoose, onOpen, onHover, onKey }: RowActions) {
  const rowOf = (event: Event) => Number((event.target as Element).closest("[data-row]")?.getAttribute("data-row") ?? -1);
  const onRow = (action: (row: number) => void) => (event: Event) => {
    if (rowOf(event) >= 0) {
      action(rowOf(event));
    }
  };

  const navigate = (key: string): boolean => {
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -pageRows, PageDown: pageRows, Home: -count, End: count }[key];
    if (step) {
      onChoose(Math.min(Math.max(cursor + step, 0), count - 1));
    } else if (key === "Enter" && cursor >= 0) {
      onOpen(cursor);
    } else {
      return false;
    }
    return true;
  };

  return {
    tabIndex: 0,
    onClick: onRow(onChoose),
    onDblClick: onRow(onOpen),
    // Not mouseover, which also fires when rows scroll under a mouse at rest.
    onMouseMove: (event: MouseEvent) => onHover(rowOf(event)),
    onMouseLeave: () => onHover(-1),
    onKeyDown: (event: KeyboardEvent) => {
      if (isPlainKey(event) && (onKey?.(event.key) || navigate(event.key))) {
        event.preventDefault();
      }
    },
  };
}
