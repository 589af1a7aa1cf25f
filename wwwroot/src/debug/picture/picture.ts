// Puts a picture together, as like the one before it as can be.
import type { Snapshot } from "../snapshot";
import { type Arrow, routeArrows } from "./arrows";
import { type Box, boxesOf } from "./boxes";
import { bottomOf, boundsOf, type Rect, rightOf, type Size } from "./geometry";
import { type Places, placeBoxes } from "./layout";

export interface Picture {
  readonly boxes: readonly Box[];
  readonly places: Places;
  readonly arrows: readonly Arrow[];
  readonly bounds: Rect;
  readonly scale: number;
}

/** A picture is shrunk only as far as its text can be read, and scrolls beyond that. */
const scales = { least: 0.7, ofRow: 0.8 };
/** Arrows that go round the boxes run in this. */
const margin = { side: 14, top: 34 };

/** After a leap that brings new objects, nothing is familiar anyway, so the picture is laid out afresh. */
export function compose(snapshot: Snapshot, expanded: readonly string[], view: Size, last?: Picture, isNear = false): Picture {
  const fresh = boxesOf(snapshot, expanded);
  const before = last && (isNear || fresh.every(({ id, isFrame }) => isFrame || last.places.has(id))) ? last : undefined;
  const stackWidth = Math.max(fresh[0]?.width ?? 0, before?.boxes[0]?.width ?? 0);
  const boxes = stackWidth === fresh[0]?.width ? fresh : boxesOf(snapshot, expanded, stackWidth);

  const room = view.width / (before?.scale ?? scales.ofRow) - stackWidth - 100;
  const places = placeBoxes(boxes, before?.places ?? new Map(), room);
  const arrows = routeArrows(boxes, places, before?.arrows);

  const rects = boxes.flatMap(({ id }) => places.get(id) ?? []);
  const corners = [...rects, ...arrows.map(({ bounds }) => bounds)].map((rect) => ({ x: rightOf(rect), y: bottomOf(rect) }));
  const all = boundsOf([{ x: 0, y: 0 }, ...corners]);
  const x = (rects[0]?.x ?? 0) - margin.side;
  const bounds = { x, y: -margin.top, width: rightOf(all) + margin.side - x, height: bottomOf(all) + margin.side + margin.top };

  const fitting = Math.floor(100 * Math.min(view.width / bounds.width, view.height / bounds.height)) / 100;
  return { boxes, places, arrows, bounds, scale: before?.scale ?? Math.max(Math.min(fitting, 1), scales.least) };
}
