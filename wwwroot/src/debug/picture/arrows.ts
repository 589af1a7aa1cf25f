// The way of each arrow: a curve where two boxes face each other, and else the cheapest of a few ways round the boxes.
import type { Box, Link, Slot } from "./boxes";
import { bottomOf, boundsOf, centreOf, meet, metrics, type Point, type Rect, rightOf, shifted } from "./geometry";
import type { Places } from "./layout";

/** The room that an arrow takes outside the box that it starts in. */
interface Track {
  readonly bounds: Rect;
  readonly segments: readonly Rect[];
}

export interface Arrow extends Track {
  /** Tells where both its ends are. */
  readonly key: string;
  readonly link: Link;
  readonly dot: Point;
  readonly head: Point;
  /** In SVG's notation. */
  readonly path: string;
}

/** A point on a box's edge, and the direction that leads away from the box there. */
interface Door extends Point {
  readonly out: Point;
  /** What using it costs, in pixels of way. */
  readonly toll: number;
  /** It opens on the narrow gap between two frames. */
  readonly isCramped?: boolean;
}

interface Way {
  readonly points: readonly Point[];
  readonly isCurve: boolean;
  readonly cost: number;
}

const [left, right, up, down] = [
  { x: -1, y: 0 },
  { x: 1, y: 0 },
  { x: 0, y: -1 },
  { x: 0, y: 1 },
] as const;
const costs = { bend: 24, throughBox: 600, alongArrow: 120, sharedPixel: 2, acrossArrow: 90, turningLeft: 400, stubby: 100 };
/** How far from a box an arrow may turn. There are several, so that arrows can run side by side. */
const clearances = [16, 23, 30];
const leastClearance = 12;
const cornerRadius = 9;
const headSpacing = 11;
const headLength = 7;

/** An arrow keeps the way that it had in `before`, unless one of its ends has moved or a box has come between them. */
export function routeArrows(boxes: readonly Box[], places: Places, before: readonly Arrow[] = []): Arrow[] {
  const titles = new Map(boxes.map((box) => [box.id, box.title]));
  const obstacles = boxes.flatMap(({ id }) => places.get(id) ?? []);
  const old = new Map(before.map((arrow) => [arrow.key, arrow]));

  // The objects' own arrows come first, as they show the structure and should be the straight ones.
  const inOrder = boxes.toSorted((a, b) => Number(a.isFrame) - Number(b.isFrame));
  const wanted = inOrder.flatMap((box) =>
    box.links.map((link) => {
      const [from, to] = [places.get(box.id), places.get(link.to)] as [Rect, Rect];
      const key = [from, link.cell, to, link.toCell ?? to].map(({ x, y, width, height }) => [x, y, width, height]).join();
      const kept = old.get(key);
      return { box, link, from, to, key, kept: kept && boxesCrossed(kept, obstacles) === 0 ? { ...kept, link } : undefined };
    }),
  );

  const arrows = wanted.flatMap(({ kept }) => kept ?? []);
  for (const { box, link, from, to, key } of wanted.filter(({ kept }) => !kept)) {
    const dot = shifted(link.dot, from);
    const isInRow = box.title === titles.get(link.to) && from.y === to.y && from !== to && !link.branch;
    const entries = link.toCell
      ? doorsToCell(to, shifted(link.toCell, to))
      : doorsInto(to, isInRow ? dot.y : to.y + metrics.title / 2).map((door) => vacant(door, to, arrows));
    const pairs = doorsFrom(box, from, link, dot).flatMap((exit) =>
      entries.map((entry) => ({ exit, entry, cost: exit.toll + entry.toll + distance(exit, entry) })),
    );
    const { points, isCurve } = cheapest(pairs, ({ exit, entry }) =>
      cheapest(waysBetween(exit, entry, from, to), (way) => withPenalties(way, obstacles, arrows)),
    );

    const [first = dot, head = dot] = [points[0], points.at(-1)];
    // An arrow that leaves to the left passes behind its own name.
    const lead = first.x < dot.x ? `H${from.x + link.cell.x}M${first.x},${first.y}` : `L${first.x},${first.y}`;
    const path = `M${dot.x},${dot.y}${lead}${isCurve ? curve(first, head, Boolean(link.branch)) : rounded(points)}`;
    arrows.push({ key, link, dot, head, path, ...trackOf(points) });
  }
  return arrows;
}

function doorsFrom(box: Box, rect: Rect, link: Link, dot: Point): Door[] {
  if (link.branch) {
    return [{ x: dot.x, y: bottomOf(rect), out: down, toll: 0 }];
  }
  const exit = { x: rightOf(rect), y: dot.y, out: right, toll: 0 };
  return box.isFrame ? [exit] : [exit, { x: rect.x, y: dot.y, out: left, toll: 0 }];
}

function doorsInto(rect: Rect, level: number): Door[] {
  const { x } = centreOf(rect);
  return [
    { x: rect.x, y: level, out: left, toll: 0 },
    { x: rightOf(rect), y: level, out: right, toll: 20 },
    { x, y: rect.y, out: up, toll: 0 },
    { x, y: bottomOf(rect), out: down, toll: 10 },
  ];
}

/** A cell is reached from a side on which it touches its box's edge, or else from below. */
function doorsToCell(box: Rect, cell: Slot): Door[] {
  const { x, y } = centreOf(cell);
  const [isFirst, isLast] = [cell.x === box.x, rightOf(box) - rightOf(cell) < 1];
  // A row of an object can be reached past its name. Left of a frame there is no room.
  const sides = [
    ...(isFirst || (isLast && !cell.isInRow && box.x >= 0) ? [{ x: box.x, y, out: left, toll: 0 }] : []),
    ...(isLast ? [{ x: rightOf(box), y, out: right, toll: 0 }] : []),
  ];
  return sides.length > 0 ? sides : [{ x, y: bottomOf(cell), out: down, toll: 0, isCramped: box.x < 0 }];
}

/** The nearest point of the same edge that has no arrowhead yet, so that two arrows to one thing look like two. */
function vacant(door: Door, rect: Rect, earlier: readonly Arrow[]): Door {
  const along = (steps: number) =>
    shifted(door, { x: Math.abs(door.out.y) * steps * headSpacing, y: Math.abs(door.out.x) * steps * headSpacing });
  const isOnEdge = ({ x, y }: Point) => (door.out.x ? y > rect.y + 4 && y < bottomOf(rect) - 4 : x > rect.x + 4 && x < rightOf(rect) - 4);
  const isFree = (point: Point) => earlier.every(({ head }) => Math.abs(head.x - point.x) + Math.abs(head.y - point.y) > headSpacing - 2);
  const spots = (door.out.x ? [0, 1, 2, 3, 4] : [0, -1.5, 1.5, -3, 3]).map(along);
  return spots.find((spot) => isOnEdge(spot) && isFree(spot)) ?? { ...door, toll: door.toll + costs.alongArrow };
}

/** Leaving to the left, past the pointer's own name, is clear only as a straight line to a neighbour. */
function waysBetween(exit: Door, entry: Door, from: Rect, to: Rect): Way[] {
  const toll = exit.toll + entry.toll;
  const ahead = (entry.x - exit.x) * exit.out.x + (entry.y - exit.y) * exit.out.y;
  const areFacing = exit.out.x === -entry.out.x && exit.out.y === -entry.out.y && ahead > 0 && (exit.out !== left || exit.y === entry.y);
  // A steep curve is hard to follow.
  const cost = toll + 1.6 * distance(exit, entry) - 0.6 * ahead;
  const direct = areFacing ? [{ points: alongCurve(exit, entry), isCurve: true, cost }] : [];
  const square = (entry.isCramped ? [leastClearance] : clearances).flatMap((clearance) => {
    const [a, b] = [exit, entry].map((door) => shifted<Point>(door, { x: door.out.x * clearance, y: door.out.y * clearance })) as [
      Point,
      Point,
    ];
    const levels = [a.y, b.y, Math.min(from.y, to.y) - clearance, Math.max(bottomOf(from), bottomOf(to)) + clearance];
    return levels.map((y) => {
      const points = corners([exit, a, { x: a.x, y }, { x: b.x, y }, b, entry]);
      const length = points.reduce((total, point, index) => total + distance(point, points[index - 1] ?? point), 0);
      const isStubby = distance(points.at(-2) ?? exit, entry) < leastClearance;
      const awkwardness = (exit.out === left ? costs.turningLeft : 0) + (isStubby ? costs.stubby : 0) + costs.bend * points.length;
      return { points, isCurve: false, cost: toll + length + clearance + awkwardness };
    });
  });
  return [...direct, ...square];
}

/** Each candidate's own cost is the least that its way can have, so most need not be worked out. */
function cheapest<T extends { readonly cost: number }>(candidates: readonly T[], wayOf: (candidate: T) => Way): Way {
  const [first, ...others] = candidates.toSorted((a, b) => a.cost - b.cost);
  return others.reduce(
    (best, candidate) => {
      const way = candidate.cost < best.cost ? wayOf(candidate) : best;
      return way.cost < best.cost ? way : best;
    },
    wayOf(first as T),
  );
}

function withPenalties(way: Way, obstacles: readonly Rect[], earlier: readonly Track[]): Way {
  const { bounds, segments } = trackOf(way.points);
  const crossed = boxesCrossed({ bounds, segments }, obstacles);
  const neighbours = earlier.filter((other) => meet(bounds, other.bounds, 4));
  const nuisance = neighbours.reduce((total, other) => total + nuisanceBetween(segments, other.segments), 0);
  return { ...way, cost: way.cost + crossed * costs.throughBox + nuisance };
}

/** Two arrows that run together are the harder to tell apart the longer they do. */
function nuisanceBetween(own: readonly Rect[], others: readonly Rect[]): number {
  const shared = own.flatMap((a) => others.filter((b) => runAlong(a, b)).map((b) => sharedLength(a, b)));
  const isCrossed = own.some((a) => others.some((b) => meet(a, b, 0.5)));
  return (shared.length > 0 ? costs.alongArrow + costs.sharedPixel * Math.max(...shared) : 0) + (isCrossed ? costs.acrossArrow : 0);
}

function sharedLength(a: Rect, b: Rect): number {
  return Math.max(0, Math.min(rightOf(a), rightOf(b)) - Math.max(a.x, b.x), Math.min(bottomOf(a), bottomOf(b)) - Math.max(a.y, b.y));
}

function boxesCrossed({ bounds, segments }: Track, boxes: readonly Rect[]): number {
  return boxes.filter((box) => meet(bounds, box) && segments.some((segment) => meet(segment, box, -0.5))).length;
}

function runAlong(a: Rect, b: Rect): boolean {
  return (a.width + b.width === 0 || a.height + b.height === 0) && meet(a, b, 4);
}

const trackOf = (points: readonly Point[]): Track => ({ bounds: boundsOf(points), segments: segmentsOf(points) });

const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

const segmentsOf = (points: readonly Point[]) => points.slice(1).map((point, index) => boundsOf([points[index] as Point, point]));

/** Without the points at which a way of straight lines does not turn. */
function corners(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of points) {
    const [before, last] = [kept.at(-2), kept.at(-1)];
    if (before && last && ((before.x === last.x && last.x === point.x) || (before.y === last.y && last.y === point.y))) {
      kept.pop();
    }
    kept.push(point);
  }
  return kept;
}

/** Points on the S that `curve` draws. */
function alongCurve(from: Door, to: Point): Point[] {
  return Array.from({ length: 9 }, (_, index) => {
    const t = index / 8;
    const [onward, sideways] = [1.5 * t * (1 - t) + t ** 3, t * t * (3 - 2 * t)];
    const [shareX, shareY] = from.out.x ? [onward, sideways] : [sideways, onward];
    return { x: from.x + (to.x - from.x) * shareX, y: from.y + (to.y - from.y) * shareY };
  });
}

/** It is straight under the arrowhead. */
function curve(from: Point, to: Point, isDownward: boolean): string {
  const end = shifted(to, isDownward ? { x: 0, y: -headLength } : { x: Math.sign(from.x - to.x) * headLength, y: 0 });
  const [x, y] = [(from.x + end.x) / 2, (from.y + end.y) / 2];
  const controls = isDownward ? `${from.x},${y} ${end.x},${y}` : `${x},${from.y} ${x},${end.y}`;
  return `C${controls} ${end.x},${end.y}L${to.x},${to.y}`;
}

function rounded(points: readonly Point[]): string {
  const towards = (corner: Point, other: Point) => {
    const share = Math.min(cornerRadius / (distance(corner, other) || 1), 0.5);
    return `${corner.x + (other.x - corner.x) * share},${corner.y + (other.y - corner.y) * share}`;
  };
  const turns = points.slice(1).map((corner, index) => {
    const [before = corner, after] = [points[index], points[index + 2]];
    return after ? `L${towards(corner, before)}Q${corner.x},${corner.y} ${towards(corner, after)}` : `L${corner.x},${corner.y}`;
  });
  return turns.join("");
}
