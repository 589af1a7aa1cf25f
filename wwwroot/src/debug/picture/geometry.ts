export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export type Rect = Point & Size;

/** In pixels. `character` is the width of one in the picture's monospaced font. */
export const metrics = { character: 7.2, row: 22, title: 22, padding: 7 };

export const rightOf = (rect: Rect) => rect.x + rect.width;

export const bottomOf = (rect: Rect) => rect.y + rect.height;

export const centreOf = (rect: Rect): Point => ({ x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 });

export function shifted<T extends Point>(shape: T, by: Point): T {
  return { ...shape, x: shape.x + by.x, y: shape.y + by.y };
}

/** Whether two rectangles come closer than `margin`. */
export function meet(a: Rect, b: Rect, margin = 0): boolean {
  return a.x < rightOf(b) + margin && b.x < rightOf(a) + margin && a.y < bottomOf(b) + margin && b.y < bottomOf(a) + margin;
}

export function boundsOf(points: readonly Point[]): Rect {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}
