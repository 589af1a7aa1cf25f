// What the shown pass did and declined to do. Loaded when a stage first has something to say.
import { signal } from "@preact/signals";
import { Check, Minus } from "lucide-preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { linesOf } from "../model/positions";
import type { IrRemark } from "../model/protocol";
import { count } from "../model/wording";
import { isCurrent, jumpToRange, preview, select, store } from "../store";
import { classes } from "../ui/classes";
import { rowAttributes, rowEvents } from "../ui/rows";
import * as view from "./view";

/** They wrap, so all that are listed are drawn. Of more, the list has those round the caret's. */
const mostListed = 200;

/** At first, only where the listing can spare the room. */
const isOpen = signal(innerHeight >= 700 && !store.isNarrow.peek());

export function Remarks({ remarks }: { remarks: readonly IrRemark[] }) {
  const linked = view.linkedRows(store.selection.value, remarks);
  const previewed = view.linkedRows(view.previewed.value, remarks);
  const [chosen, setChosen] = useState<IrRemark>();
  const cursor = remarks.findIndex((remark) => (chosen && linked.has(chosen) ? remark === chosen : linked.has(remark)));
  const first = Math.max(cursor, 0) - (Math.max(cursor, 0) % mostListed);
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // Not scrollIntoView, which would also scroll the page round an embed.
    const row = list.current?.querySelector<HTMLElement>("[aria-selected=true]");
    if (list.current && row) {
      const { scrollTop, clientHeight } = list.current;
      list.current.scrollTop = Math.min(Math.max(scrollTop, row.offsetTop + row.offsetHeight - clientHeight), row.offsetTop);
    }
  }, [cursor]);

  const sourceOf = (row: number) => (isCurrent(store.ir.value) ? remarks[row] : undefined);
  const events = rowEvents({
    count: remarks.length,
    cursor,
    onChoose(row) {
      select(sourceOf(row), "ir");
      view.choose({ function: remarks[row]?.function });
      setChosen(remarks[row]);
    },
    onOpen: (row) => jumpToRange(sourceOf(row)),
    onHover: (row) => preview(sourceOf(row), "ir"),
  });
  const onToggle = ({ currentTarget }: { currentTarget: HTMLDetailsElement }) => {
    isOpen.value = currentTarget.open;
  };

  const done = remarks.filter((remark) => remark.done).length;
  const listed = remarks.slice(first, first + mostListed);
  return (
    <details class="remarks" open={isOpen.value} onToggle={onToggle}>
      <summary>
        {count(remarks.length, "remark")}: {done} done, {remarks.length - done} declined
        {listed.length < remarks.length && `. Listed: ${first + 1} to ${first + listed.length}, which follow the caret`}
      </summary>
      <div
        {...events}
        ref={list}
        role="listbox"
        tabIndex={0}
        aria-label="Remarks"
        aria-activedescendant={cursor >= 0 ? `remark-${cursor}` : undefined}
      >
        {listed.map((remark, index) => (
          <div
            key={index}
            {...rowAttributes("remark", "option", first + index, cursor)}
            class={classes("remark", linked.has(remark) && "linked", previewed.has(remark) && "previewed")}
          >
            {remark.done ? <Check class="done" aria-label="Done" /> : <Minus aria-label="Declined" />}
            <span>
              <Place remark={remark} /> {remark.text}
            </span>
          </div>
        ))}
      </div>
    </details>
  );
}

function Place({ remark: { file, start, end, function: name } }: { remark: IrRemark }) {
  const files = store.ir.value?.files ?? store.files.value;
  const line = linesOf(files, file)?.positionAt(start).line;
  const source = files.find((it) => it.name === file)?.text.slice(start, end);
  return (
    <>
      <small title={`${file}:${line}, while working on ${name}`}>
        {name}:{line}
      </small>{" "}
      <code>{source?.replace(/\s+/g, " ").replace(/(?<=^.{31}).{2,}/u, "…")}</code>
    </>
  );
}
