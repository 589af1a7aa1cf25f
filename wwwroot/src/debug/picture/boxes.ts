// What each frame and object looks like: its cells, its labels, and where its arrows start. Positions count from its own corner.
import type { MemoryObject, Variable } from "../../model/protocol";
import { count } from "../../model/wording";
import {
  globalsOwner,
  hasChanged,
  isPointer,
  lastingPath,
  type Owner,
  objectOf,
  ownerOfFrame,
  ownerOfObject,
  type Snapshot,
} from "../snapshot";
import { centreOf, metrics, type Point, type Rect, rightOf, type Size } from "./geometry";

export interface Slot extends Rect {
  /** One of several side by side, as a list's items are. */
  readonly isInRow?: boolean;
}

export interface Cell extends Slot {
  readonly variable: Variable;
  readonly text: string;
  readonly isChanged: boolean;
  /** It stands for members of its variable that are not shown yet. */
  readonly isRest?: boolean;
}

export interface Label extends Point {
  readonly text: string;
  readonly kind: "name" | "index";
}

export interface Link {
  readonly cell: Cell;
  readonly dot: Point;
  readonly to: Owner;
  /** The part of that box that is meant, if not the whole. */
  readonly toCell?: Slot;
  /** It leads back along a list or up a tree, and so says nothing of where a box belongs. */
  readonly isBackward: boolean;
  /** For a tree's node, which child this is: below 0 on the left, above 0 on the right. */
  readonly branch?: number;
}

export interface Box extends Size {
  readonly id: Owner;
  readonly title: string;
  readonly isFrame: boolean;
  readonly shape?: "chained" | "branching";
  readonly cells: readonly Cell[];
  readonly labels: readonly Label[];
  readonly links: readonly Link[];
}

/** Something that knows its size, and can then be drawn that wide or wider. */
interface Part extends Size {
  draw(at: Point, width: number, box: Draft): void;
}

interface Draft {
  readonly id: Owner;
  readonly cells: Cell[];
  readonly labels: Label[];
  readonly pointers: Omit<Link, "to" | "toCell" | "isBackward">[];
}

const { character, row, padding } = metrics;
const longest = { name: 14, value: 22, item: 12, title: 30 };
const most = { rows: 12, items: 40, nesting: 3, outerFrames: 2, innerFrames: 8 };
const rowWidth = { inFrame: 230, inObject: 340 };
const narrowest = { value: 42, item: 28, branch: 44, frame: 170 };
const indexHeight = 14;
const backwardName = /^_?(prev|pred|back|parent|up$|owner)/i;

const cut = (text: string, length: number) => ([...text].length > length ? `${[...text].slice(0, length - 1).join("")}…` : text);
const widthOf = (text: string) => Math.ceil([...text].length * character) + 2 * padding;
const widest = (parts: readonly { width: number }[], least = 0) => Math.max(least, ...parts.map(({ width }) => width));

function captioned(part: Part, caption: string): Part {
  const text = cut(caption, longest.title);
  return {
    width: Math.max(part.width, widthOf(text)),
    height: indexHeight + part.height,
    draw(at, width, box) {
      box.labels.push({ x: at.x + width / 2, y: at.y + indexHeight / 2, text, kind: "index" });
      part.draw({ x: at.x, y: at.y + indexHeight }, width, box);
    },
  };
}

/** The frames, outermost first and at least `stackWidth` wide, and then the objects that they lead to. */
export function boxesOf(snapshot: Snapshot, expanded: readonly string[], stackWidth = 0): Box[] {
  return new Drawing(snapshot, expanded).boxes(stackWidth);
}

class Drawing {
  readonly #snapshot: Snapshot;
  readonly #expanded: readonly string[];
  /** Where each cell is, by its path, and each thing that is held in place, by its owner. */
  readonly #spots = new Map<string, Pick<Link, "to" | "toCell">>();

  constructor(snapshot: Snapshot, expanded: readonly string[]) {
    this.#snapshot = snapshot;
    this.#expanded = expanded;
  }

  boxes(stackWidth: number): Box[] {
    const frames = this.#frames();
    const width = widest(frames, Math.max(stackWidth, narrowest.frame));
    const drawn = frames.map((frame) => this.#draw({ ...frame, width, isFrame: true }));

    // A pointer into a box needs none of its own. Whole objects come first, as any of them may turn out to be that box.
    const pointers = drawn.flatMap((box) => box.pointers.map(({ cell }) => cell.variable));
    while (pointers.length > 0) {
      const whole = pointers.findIndex(({ target }) => !target);
      const [variable] = pointers.splice(Math.max(whole, 0), 1) as [Variable];
      const object = objectOf(this.#snapshot.reply, variable);
      if (object && !this.#spotOf(variable)) {
        const box = this.#draw({ ...this.#object(variable, object), isFrame: false });
        drawn.push(box);
        pointers.push(...box.pointers.map(({ cell }) => cell.variable));
      }
    }

    return drawn.map(({ pointers: starts, ...box }) => ({
      ...box,
      links: starts.flatMap((start) => {
        const spot = this.#spotOf(start.cell.variable);
        return spot ? [{ ...start, ...spot, isBackward: backwardName.test(start.cell.variable.name) }] : [];
      }),
    }));
  }

  #spotOf({ ref, target }: Variable) {
    return (target ? this.#spots.get(`path ${target}`) : undefined) ?? this.#spots.get(ownerOfObject(ref ?? ""));
  }

  #draw({ draw, ...box }: Part & Pick<Box, "id" | "title" | "isFrame" | "shape">) {
    const draft: Draft = { id: box.id, cells: [], labels: [], pointers: [] };
    this.#spots.set(box.id, { to: box.id });
    draw({ x: 0, y: metrics.title }, box.width, draft);
    return { ...box, ...draft, height: metrics.title + box.height };
  }

  #frames() {
    const { frames, globals, moreFrames } = this.#snapshot.reply;
    const titled = (id: Owner, title: string, variables: readonly Variable[]) => {
      const part = this.#rows(id, variables, 0, rowWidth.inFrame);
      return { ...part, id, title: cut(title, longest.title), width: Math.max(part.width, widthOf(cut(title, longest.title))) };
    };
    const calls = frames.toReversed();
    // The outermost calls of a very deep stack are not in the reply.
    const outer = moreFrames > 0 ? 0 : most.outerFrames;
    const hidden = calls.splice(outer, calls.length - outer - most.innerFrames).length + moreFrames;
    const shown = calls.map((frame) => titled(ownerOfFrame(frame), frame.function, frame.variables));
    return [
      ...(globals.length > 0 ? [titled(globalsOwner, "globals", globals)] : []),
      ...(hidden > 0 ? shown.toSpliced(outer, 0, titled("hidden", `… ${count(hidden, "more call")}`, [])) : shown),
    ];
  }

  #object(variable: Variable, object: MemoryObject) {
    const id = ownerOfObject(variable.ref ?? "");
    const title = cut(object.type, longest.title);
    const bare = (type: string) => type.replace(/[&@*?\s]/g, "");
    const isKin = (field: Variable) =>
      !field.inline && (bare(field.type) === bare(object.type) || (/^(left|right)$/.test(field.name) && !/^\d/.test(field.value)));
    const kin = object.kind === "record" ? object.fields.filter((field) => isKin(field) && !backwardName.test(field.name)) : [];
    const isBranching = kin.length > 1 && kin.every(({ name }) => name !== "next");
    const part = isBranching ? this.#node(id, object.fields, kin) : this.#members(variable, object, 0, rowWidth.inObject);
    const shape = isBranching ? ("branching" as const) : kin.length > 0 ? ("chained" as const) : undefined;
    return { ...part, id, title, shape, width: Math.max(part.width, widthOf(title)) };
  }

  /** A tree's node has its children side by side at the bottom. */
  #node(owner: Owner, fields: readonly Variable[], branches: readonly Variable[]): Part {
    const others = fields.filter((field) => !branches.includes(field));
    const rows = this.#rows(owner, others, 0, rowWidth.inObject);
    const least = Math.max(narrowest.branch, ...branches.map(({ name }) => widthOf(cut(name, longest.name)) - padding));
    return {
      width: Math.max(rows.width, least * branches.length),
      height: rows.height + indexHeight + row,
      draw: (at, width, box) => {
        rows.draw(at, width, box);
        for (const [index, variable] of branches.entries()) {
          const each = width / branches.length;
          const rect = { x: at.x + index * each, y: at.y + rows.height + indexHeight, width: each, height: row, isInRow: true };
          const branch = index < branches.length / 2 ? index - branches.length : index + 1;
          box.labels.push({ x: centreOf(rect).x, y: rect.y - indexHeight / 2, text: cut(variable.name, longest.name), kind: "index" });
          this.#cell(box, owner, variable, rect, Math.floor(each / character) - 1, branch);
        }
      },
    };
  }

  #members(holder: Variable, { kind, fields, more }: MemoryObject, depth: number, room: number): Part {
    const owner = ownerOfObject(holder.ref ?? "");
    const isFlat = kind !== "record" && kind !== "table" && fields.every(({ ref, value }) => ref === null && value.length <= longest.item);
    const isShort = kind === "record" || this.#expanded.includes(lastingPath(this.#snapshot.reply, holder.path));
    const shown = isShort ? fields : fields.slice(0, isFlat ? most.items : most.rows);
    const part = isFlat
      ? this.#items(owner, shown, kind === "list", room)
      : this.#rows(owner, shown, depth, room, kind === "cell" || kind === "set");
    const rest = fields.length - shown.length + more;
    const text = rest > 0 ? `${rest.toLocaleString("en")} more` : "empty";
    if (rest === 0 && fields.length > 0) {
      return part;
    }
    return {
      width: Math.max(part.width, widthOf(text)),
      height: part.height + row,
      draw: (at, width, box) => {
        part.draw(at, width, box);
        box.cells.push({ x: at.x, y: at.y + part.height, width, height: row, variable: holder, text, isChanged: false, isRest: rest > 0 });
      },
    };
  }

  /** Short values side by side, under their indices. */
  #items(owner: Owner, items: readonly Variable[], hasIndices: boolean, room: number): Part {
    const indexOf = ({ name }: Variable) => name.replace(/^\[(.*)\]$/, "$1");
    const each = Math.max(
      narrowest.item,
      ...items.map((item) => Math.max(widthOf(item.value), hasIndices ? widthOf(indexOf(item)) : 0) - 4),
    );
    const perRow = Math.max(1, Math.min(items.length, Math.floor(room / each), 10));
    const height = row + (hasIndices ? indexHeight : 0);
    return {
      width: perRow * each,
      height: Math.ceil(items.length / perRow) * height,
      draw: (at, width, box) => {
        // An object's cells fill it, however long its title is.
        const stretched = at.x === 0 ? width / perRow : each;
        for (const [index, item] of items.entries()) {
          const [x, y] = [at.x + (index % perRow) * stretched, at.y + (Math.floor(index / perRow) + 1) * height - row];
          if (hasIndices) {
            box.labels.push({ x: x + stretched / 2, y: y - indexHeight / 2, text: indexOf(item), kind: "index" });
          }
          this.#cell(box, owner, item, { x, y, width: stretched, height: row, isInRow: items.length > 1 }, longest.item);
        }
      },
    };
  }

  /** A row for each variable: its name, and its value or what it holds in place. */
  #rows(owner: Owner, variables: readonly Variable[], depth: number, room: number, areNameless = false): Part {
    const names = variables.map(({ name }) => (areNameless ? "" : cut(name, longest.name)));
    const nameWidth = Math.max(0, ...names.map((name) => (name ? widthOf(name) : 0)));
    const values = variables.map((variable) => this.#value(owner, variable, depth, room));
    return {
      width: nameWidth + widest(values),
      height: values.reduce((total, { height }) => total + height, 0),
      draw: ({ x, y }, width, box) => {
        for (const [index, value] of values.entries()) {
          box.labels.push({ x: x + nameWidth - padding, y: y + row / 2, text: names[index] ?? "", kind: "name" });
          value.draw({ x: x + nameWidth, y }, width - nameWidth, box);
          y += value.height;
        }
      },
    };
  }

  #value(owner: Owner, variable: Variable, depth: number, room: number): Part {
    const held = variable.inline && depth < most.nesting ? objectOf(this.#snapshot.reply, variable) : undefined;
    const members = held?.fields.length ? this.#members(variable, held, depth + 1, room) : undefined;
    // Which case of an enum it is, or which kind of closure.
    const inner = members && held?.kind === "record" && held.type !== variable.type ? captioned(members, held.type) : members;
    const width =
      inner?.width ?? Math.max(narrowest.value, widthOf(this.#textOf(variable, longest.value)) + (isPointer(variable) ? row : 0));
    const height = inner?.height ?? row;
    return {
      width,
      height,
      draw: (at, stretched, box) => {
        const rect = { ...at, width: stretched, height };
        if (variable.inline) {
          this.#spots.set(ownerOfObject(variable.ref ?? ""), { to: box.id, toCell: rect });
        }
        if (inner) {
          this.#spots.set(`path ${variable.path}`, { to: box.id, toCell: rect });
          // Its members show their own changes, unless it is new as a whole.
          const isNew = !this.#snapshot.baseline?.objects[variable.ref ?? ""] && hasChanged(this.#snapshot, owner, variable);
          box.cells.push({ ...rect, variable, text: "", isChanged: isNew });
          inner.draw(at, stretched, box);
        } else {
          this.#cell(box, owner, variable, rect, longest.value);
        }
      },
    };
  }

  /** A pointer is only a dot, but for a slice of something longer, and for one whose object the reply leaves out. */
  #textOf(variable: Variable, length: number): string {
    const object = objectOf(this.#snapshot.reply, variable);
    if (!isPointer(variable)) {
      return cut(variable.value, length);
    }
    return variable.target ? (object?.kind === "list" ? `len ${object.fields.length + object.more}` : "") : object ? "" : "…";
  }

  #cell(box: Draft, owner: Owner, variable: Variable, rect: Slot, length: number, branch?: number): void {
    const text = this.#textOf(variable, length);
    const cell = {
      ...rect,
      variable,
      text,
      isChanged: hasChanged(this.#snapshot, owner, variable),
      isRest: isPointer(variable) && text === "…",
    };
    box.cells.push(cell);
    this.#spots.set(`path ${variable.path}`, { to: box.id, toCell: cell });
    if (isPointer(variable) && !cell.isRest) {
      box.pointers.push({ cell, branch, dot: branch ? centreOf(rect) : { x: rightOf(rect) - narrowest.value / 2, y: centreOf(rect).y } });
    }
  }
}
