// Where the boxes go. Frames are a column left of x = 0, and objects lie right of it: chains in rows, trees from the top down.
// A box keeps the place that it had, so that only the arrows change from step to step. The exception is a tree, whose shape is
// its meaning: a node goes to its new parent, and the whole tree spreads out when a node finds no room.
import type { Box, Link } from "./boxes";
import { bottomOf, centreOf, meet, metrics, type Point, type Rect, rightOf } from "./geometry";

export interface Place extends Rect {
  /** The parent and the side that a tree's node hangs from. */
  readonly hook?: string;
}

/** By box. It keeps the place of one that has gone until another needs the room, as a step back may return it. */
export type Places = ReadonlyMap<string, Place>;

const gap = { stack: 56, frames: 18, across: 42, down: 34, siblings: 14, least: 10 };

/** A box, and those that are placed by it. Each box is in one such tree, however many arrows lead to it. */
interface Family {
  readonly box: Box;
  readonly parent?: Box;
  readonly link?: Link;
  readonly children: Family[];
}

/** `room` is the width in which objects can be seen; a longer chain goes on in the next row. */
export function placeBoxes(boxes: readonly Box[], before: Places, room: number): Places {
  const families = familiesOf(boxes);
  const kept = new Map(before);
  for (const family of families.flatMap(membersOf)) {
    if (hookOf(family) !== undefined && hookOf(family) !== kept.get(family.box.id)?.hook) {
      forget(family, kept);
    }
  }

  for (;;) {
    const sheet = new Sheet(boxes, kept, room);
    const crowded = families.map((family) => sheet.add(family)).find(Boolean);
    if (!crowded) {
      return sheet.places();
    }
    forget(crowded, kept);
  }
}

function forget(family: Family, places: Map<string, Place>): void {
  for (const { box } of membersOf(family)) {
    places.delete(box.id);
  }
}

function membersOf(family: Family): Family[] {
  return [family, ...family.children.flatMap(membersOf)];
}

function hookOf({ parent, link }: Family): string | undefined {
  return link?.branch ? `${parent?.id} ${link.branch}` : undefined;
}

/** Starts from the objects that no other leads to, so a list is drawn from its head even if `tail` was declared first. */
function familiesOf(boxes: readonly Box[]): Family[] {
  const unclaimed = new Map(boxes.filter((box) => !box.isFrame).map((box) => [box.id, box]));
  const onward = (box: Box) => box.links.filter((link) => !link.isBackward && link.to !== box.id);
  const held = new Set([...unclaimed.values()].flatMap(onward).map((link) => link.to));
  const claim = (parent: Box | undefined, link: Link | undefined, id: string): Family[] => {
    const box = unclaimed.get(id);
    unclaimed.delete(id);
    return box ? [{ box, parent, link, children: onward(box).flatMap((next) => claim(box, next, next.to)) }] : [];
  };

  const starts = boxes.filter((box) => box.isFrame).flatMap((frame) => frame.links.map((link) => ({ frame, link })));
  const heads = starts.filter(({ link }) => !held.has(link.to));
  const claimed = new Map([...new Set([...heads, ...starts])].map((start) => [start, claim(start.frame, start.link, start.link.to)]));
  return [...starts.flatMap((start) => claimed.get(start) ?? []), ...boxes.flatMap(({ id }) => claim(undefined, undefined, id))];
}

/** A tree's nodes on one side of its root. Each has a column of half a box, as in a walk in order, so that no two can meet. */
function columnsOf(family: Family, side: number): number {
  const branches = family.children.filter(({ link }) => Math.sign(link?.branch ?? 0) === side);
  return branches.reduce((total, child) => total + 1 + columnsOf(child, -1) + columnsOf(child, 1), 0);
}

function levelsOf(family: Family): number {
  return 1 + Math.max(0, ...family.children.filter(({ link }) => link?.branch).map(levelsOf));
}

const columnOf = (box: Box) => (box.width + gap.siblings) / 2;

class Sheet {
  readonly #placed = new Map<string, Place>();
  readonly #boxes: ReadonlyMap<string, Box>;
  readonly #kept: Places;
  readonly #room: number;

  constructor(boxes: readonly Box[], kept: Places, room: number) {
    this.#boxes = new Map(boxes.map((box) => [box.id, box]));
    this.#kept = kept;
    this.#room = room;

    let y = 0;
    for (const { id, width, height } of boxes.filter((box) => box.isFrame)) {
      this.#placed.set(id, { x: -gap.stack - width, y, width, height });
      y += height + gap.frames;
    }
    for (const [id, place] of kept) {
      const box = this.#boxes.get(id);
      if (box && !box.isFrame) {
        this.#placed.set(id, this.#makeWay({ ...place, width: box.width, height: box.height }));
      }
    }
  }

  places(): Places {
    const taken = [...this.#placed.values()];
    const vacant = [...this.#kept].filter(([id, place]) => !this.#boxes.has(id) && place.x >= 0 && !taken.some((it) => meet(it, place)));
    return new Map([...this.#placed, ...vacant]);
  }

  /** Gives the tree that must be laid out anew, if one of its nodes finds no room. */
  add(family: Family, tree = family): Family | undefined {
    const { box, link, children } = family;
    const root = link?.branch ? tree : family;
    if (!this.#placed.has(box.id)) {
      const wish = link?.branch ? this.#below(family, tree) : this.#beside(family);
      if (link?.branch && (wish.x < 0 || this.#obstacleTo(wish, gap.least)) && this.#kept.has(root.box.id)) {
        return root;
      }
      this.#placed.set(box.id, { ...this.#slide({ ...wish, x: Math.max(wish.x, 0) }, "x", gap.least), hook: hookOf(family) });
    }

    // A tree takes its room before what its nodes hold.
    const inOrder = children.toSorted((a, b) => Number(!a.link?.branch) - Number(!b.link?.branch));
    return inOrder.map((child) => this.add(child, root)).find(Boolean);
  }

  /** Under its parent. The root's children start far apart, which leaves room for theirs. */
  #below(family: Family, tree: Family): Rect {
    const { box, parent, link } = family;
    const above = this.#placed.get(parent?.id ?? "") as Rect;
    const side = Math.sign(link?.branch ?? 0);
    const columns = Math.max(1 + columnsOf(family, -side), parent === tree.box ? 2 : 1);
    const x = centreOf(above).x + side * columns * columnOf(tree.box) - box.width / 2;
    return { x: Math.round(x), y: bottomOf(above) + gap.down, width: box.width, height: box.height };
  }

  /** Level with the arrow that leads to it, or as near below as there is room. */
  #beside(family: Family): Rect {
    const { box, parent, link } = family;
    const { width, height } = box;
    const from = this.#placed.get(parent?.id ?? "");
    const level = from && link ? Math.max(0, from.y + link.dot.y - metrics.title / 2) : 0;
    const previous = parent?.isFrame ? this.#newestLike(family) : parent?.title === box.title ? from : undefined;
    const start = previous ? this.#after(previous, box) : { x: from && !parent?.isFrame ? rightOf(from) + gap.across : 0, y: level };
    if (box.shape !== "branching") {
      return this.#slide({ ...start, width, height }, "y", gap.down);
    }

    const [left, right] = [Math.max(columnsOf(family, -1), 3) * columnOf(box), columnsOf(family, 1) * columnOf(box)];
    const whole = { ...start, width: left + width + right, height: levelsOf(family) * (height + gap.down) - gap.down };
    return { x: Math.ceil(start.x + left), y: this.#slide(whole, "y", gap.down).y, width, height };
  }

  /** A node that has just been made will most likely join the one made before it, at one end of their list or the other. */
  #newestLike({ box, children }: Family): Rect | undefined {
    const isAlone = children.every((child) => child.box.title !== box.title || this.#placed.has(child.box.id));
    const isLike = ([id]: [string, Place]) => this.#kept.has(id) && this.#boxes.get(id)?.title === box.title;
    return box.shape === "chained" && isAlone ? [...this.#placed].findLast(isLike)?.[1] : undefined;
  }

  #after(previous: Rect, box: Box): Point {
    const x = rightOf(previous) + gap.across;
    const row = [...this.#placed].filter(([id, { y }]) => y === previous.y && this.#boxes.get(id)?.title === box.title);
    const isFull = x + box.width > this.#room && row.length > 1;
    return isFull ? { x: Math.min(...row.map(([, place]) => place.x)), y: bottomOf(previous) + gap.across } : { x, y: previous.y };
  }

  /** The least move that clears the boxes that have grown. */
  #makeWay(place: Place): Place {
    const [across, down] = [this.#slide(place, "x", gap.least), this.#slide(place, "y", gap.least)];
    return across.x - place.x < down.y - place.y ? across : down;
  }

  #slide<T extends Rect>(rect: T, axis: "x" | "y", margin: number): T {
    const obstacle = this.#obstacleTo(rect, margin);
    const clear = obstacle && (axis === "x" ? rightOf(obstacle) + gap.siblings : bottomOf(obstacle) + gap.down);
    return obstacle ? this.#slide({ ...rect, [axis]: clear }, axis, margin) : rect;
  }

  #obstacleTo(rect: Rect, margin: number): Rect | undefined {
    return [...this.#placed.values()].find((other) => meet(rect, other, margin));
  }
}
