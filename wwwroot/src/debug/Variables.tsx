import { computed, signal } from "@preact/signals";
import { History } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { count } from "../model/wording";
import { jumpToRange, store } from "../store";
import { classes } from "../ui/classes";
import { Pane, Placeholder } from "../ui/Pane";
import { RowList } from "../ui/RowList";
import type { RowAttributes } from "../ui/rows";
import { type Row, rowsOf } from "./outline";
import { chosenFrame, expand, moment, trace } from "./session";
import { objectOf } from "./snapshot";

const deepestIndent = 40;
const question = "Where did this come from?";
/** Preact passes over an element that it has seen before. */
const questionIcon = <History />;

const folding = signal<ReadonlyMap<string, boolean>>(new Map());
const cursorKey = signal<string | undefined>(undefined);
const rows = computed(() => (moment.value ? rowsOf(moment.value, chosenFrame.value, folding.value) : []));

store.opened.subscribe(() => {
  folding.value = new Map();
});

export function Variables({ tools }: { tools?: ComponentChildren }) {
  return (
    <Pane name="Variables" subtitle="choose a value to see where it came from" tools={tools}>
      <Rows />
    </Pane>
  );
}

function Rows() {
  const shown = rows.value;
  const cursor = shown.findIndex(({ key }) => key === cursorKey.value);
  const withRow = (action: (row: Row) => void) => (index: number) => shown[index] && action(shown[index]);

  return shown.length === 0 ? (
    <Placeholder>{moment.value && "There is no step to show."}</Placeholder>
  ) : (
    <RowList
      id="variables"
      role="tree"
      label="Call stack and variables. Enter goes to the statement that wrote a value."
      count={shown.length}
      cursor={cursor}
      onChoose={withRow(choose)}
      onOpen={withRow(open)}
      onHover={() => undefined}
      onKey={(key) => handleKey(key, cursor)}
      renderRow={(index, attributes) => shown[index] && renderRow(shown[index], attributes)}
    />
  );
}

function choose(row: Row): void {
  cursorKey.value = row.key;
  if (row.kind === "frame") {
    chosenFrame.value = row.index;
  }
}

function open(row: Row): void {
  if (row.kind === "variable") {
    trace(row.variable);
  } else if (row.kind === "rest") {
    expand(row.variable.path);
  } else if (row.kind === "frame") {
    jumpToRange(row.frame);
  }
}

function setOpen(row: Row, isOpen: boolean): void {
  const reply = moment.peek()?.reply;
  folding.value = new Map(folding.peek()).set(row.key, isOpen);
  if (isOpen && row.kind === "variable" && reply && !objectOf(reply, row.variable)) {
    expand(row.variable.path);
  }
}

function handleKey(key: string, cursor: number): boolean {
  const row = rows.peek()[cursor];
  if (row && (key === "ArrowRight" || key === "ArrowLeft")) {
    const opens = key === "ArrowRight";
    if (row.isOpen === !opens) {
      setOpen(row, opens);
    } else {
      choose(
        (opens ? row.isOpen && rows.peek()[cursor + 1] : rows.peek().findLast((it, index) => index < cursor && it.depth < row.depth)) ||
          row,
      );
    }
  } else if (row?.kind === "variable" && (key === "[" || key === "]")) {
    trace(row.variable, key === "[");
  } else {
    return false;
  }
  return true;
}

/** For a part of a row that does something of its own. Its second click, of two, does nothing. */
function ownClicks(action: () => void) {
  const onClick = (event: MouseEvent) => {
    event.stopPropagation();
    if (event.detail < 2) {
      action();
    }
  };
  return { onClick, onDblClick: (event: Event) => event.stopPropagation() };
}

function renderRow(row: Row, attributes: RowAttributes) {
  const item = { ...attributes, "aria-level": row.depth + 1, "aria-expanded": row.isOpen };
  const isChosen = row.kind === "frame" && row.index === chosenFrame.value;
  const toggle = row.isOpen === undefined ? {} : ownClicks(() => setOpen(row, !row.isOpen));
  return (
    <div key={item.id} {...item} class={classes("row", row.depth === 0 && "scope", isChosen && "chosen")}>
      <span class="indent" style={{ "--depth": Math.min(row.depth, deepestIndent) }} />
      <span class="twisty" aria-hidden {...toggle} />
      {contentOf(row, toggle)}
    </div>
  );
}

function contentOf(row: Row, toggle: object) {
  switch (row.kind) {
    case "frame": {
      const { function: name, file, line, variables } = row.frame;
      const summary = row.isOpen ? "" : variables.map((it) => `${it.name} = ${it.value}`).join(", ");
      return [<b>{name}</b>, <span class="place">{` ${file}:${line} `}</span>, <span class="summary">{summary}</span>];
    }
    case "globals":
      return <b>Globals</b>;
    case "calls":
      return <span class="summary">{count(row.amount, "more call")}</span>;
    case "rest":
      return (
        <span class="rest" {...ownClicks(() => open(row))}>
          {row.amount ? `Show more (${row.amount.toLocaleString("en")} left)` : "Show its contents"}
        </span>
      );
    case "variable": {
      const { name, value, type } = row.variable;
      return (
        <>
          <span class="name" {...toggle}>
            {name}
          </span>
          {" = "}
          <span class={classes("value", row.isChanged && "changed")} title={question} {...ownClicks(() => open(row))}>
            {value}
          </span>
          {row.isChanged && <span class="unseen"> changed,</span>} <span class="type">{type}</span>
          <span class="question" aria-hidden {...ownClicks(() => open(row))}>
            {questionIcon} {question}
          </span>
        </>
      );
    }
  }
}
