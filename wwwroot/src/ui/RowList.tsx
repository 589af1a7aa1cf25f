import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type RowActions, type RowAttributes, rowAttributes, rowEvents } from "./rows";

const rowHeight = 21;
/** A list this short is drawn whole, so that the browser's Find sees it. */
const wholeListRows = 400;
const spareRows = 15;

interface RowListProps extends RowActions {
  id: string;
  role: "tree" | "listbox";
  label: string;
  /** The cursor's row is a heading, and what matters is below it. */
  startsAtCursor?: boolean;
  renderRow(row: number, attributes: RowAttributes): ComponentChildren;
}

/** Rows of one height, of which only those near the viewport exist. Keeps the cursor's row in view. */
export function RowList(props: RowListProps) {
  const { id, role, label, count, cursor, renderRow } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const [topRow, setTopRow] = useState(0);
  const isWhole = count <= wholeListRows;
  const followScroll = () => setTopRow(isWhole ? 0 : Math.floor((scroller.current?.scrollTop ?? 0) / rowHeight));

  useLayoutEffect(() => {
    if (scroller.current && props.startsAtCursor) {
      scroller.current.scrollTop = cursor * rowHeight;
    } else if (scroller.current && cursor >= 0) {
      reveal(scroller.current, cursor * rowHeight);
    }
  }, [cursor]);
  useLayoutEffect(followScroll, [cursor, isWhole]);

  const windowRows = isWhole ? count : Math.ceil(innerHeight / rowHeight) + 2 * spareRows;
  const first = Math.max(0, Math.min(topRow - spareRows, count - windowRows));
  const end = Math.min(count, first + windowRows);
  const rowRole = role === "tree" ? "treeitem" : "option";
  const widget = { role, "aria-label": label, "aria-activedescendant": first <= cursor && cursor < end ? `${id}-${cursor}` : undefined };

  return (
    <div class="rows" ref={scroller} onScroll={followScroll} {...widget} {...rowEvents(props)}>
      <div style={{ "--row-height": `${rowHeight}px`, paddingTop: `${first * rowHeight}px`, height: `${count * rowHeight}px` }}>
        {Array.from({ length: end - first }, (_, index) => renderRow(first + index, rowAttributes(id, rowRole, first + index, cursor)))}
      </div>
    </div>
  );
}

/** A step past the edge scrolls just enough; a leap lands a third of the way down, with context around it. */
function reveal(scroller: HTMLElement, top: number): void {
  const inset = Number.parseFloat(getComputedStyle(scroller).paddingTop);
  const nearest = Math.min(Math.max(scroller.scrollTop, top + rowHeight + 2 * inset - scroller.clientHeight), top);
  scroller.scrollTop = Math.abs(nearest - scroller.scrollTop) <= 2 * rowHeight ? nearest : top - scroller.clientHeight / 3;
}
