import dagre from "@dagrejs/dagre";
import type { IrFunction } from "../model/protocol";

/** In pixels at the graph's font size, which is monospaced. */
export const metrics = { character: 7.2, line: 18, padding: 10, longestText: 64 };

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The block's rows, its label first, among the rows of the function. */
  readonly firstRow: number;
  readonly rowCount: number;
}

export interface Edge {
  readonly path: string;
  /** A jump back closes a loop; a conditional jump has a first and a second way out. */
  readonly kind: "plain" | "back" | "first" | "second";
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly Box[];
  readonly edges: readonly Edge[];
}

interface Point {
  x: number;
  y: number;
}

/** A block as the library places it, by its centre. */
type Node = Point & { width: number; height: number };

export function layOut({ blocks }: IrFunction): Layout {
  const graph = new dagre.graphlib.Graph().setGraph({ nodesep: 28, ranksep: 36, marginx: 16, marginy: 16 });
  for (const { label, lines } of blocks) {
    const columns = lines.reduce((most, line) => Math.max(most, line.text.length), label.length + 1);
    const width = Math.min(columns, metrics.longestText) * metrics.character + 2 * metrics.padding;
    graph.setNode(label, { width, height: (lines.length + 1) * metrics.line + metrics.padding });
  }

  const jumps = blocks.flatMap(({ label, successors }) =>
    [...new Set(successors)].filter((to) => graph.hasNode(to)).map((to) => ({ from: label, to, successors })),
  );
  // Added last to first, a branch's targets come out left to right.
  for (const { from, to } of jumps.toReversed()) {
    graph.setEdge(from, to, {});
  }
  dagre.layout(graph);

  let nextRow = 0;
  const boxes = blocks.map(({ label, lines }): Box => {
    const { x, y, width, height } = graph.node(label);
    const firstRow = nextRow;
    nextRow += lines.length + 1;
    return { x: x - width / 2, y: y - height / 2, width, height, firstRow, rowCount: lines.length + 1 };
  });
  const edges = jumps.map(({ from, to, successors }): Edge => {
    const branch = successors.length === 2 ? (successors[0] === to ? "first" : "second") : "plain";
    const [source, target, points] = [graph.node(from), graph.node(to), graph.edge(from, to).points];
    return target.y <= source.y
      ? { path: curveThrough(points), kind: "back" }
      : { path: curveThrough(topToBottom(source, points.slice(1, -1), target)), kind: branch };
  });
  return { width: graph.graph().width ?? 0, height: graph.graph().height ?? 0, boxes, edges };
}

/** Leaves a block at its foot, where the jump is, and enters the next at its label. */
function topToBottom(source: Node, corners: readonly Point[], target: Node): Point[] {
  const nearest = ({ x, width }: Node, corner: Point | undefined) => {
    const reach = width / 2 - 2 * metrics.padding;
    return Math.min(Math.max(corner?.x ?? x, x - reach), x + reach);
  };
  const start = { x: nearest(source, corners[0]), y: source.y + source.height / 2 };
  const end = { x: nearest(target, corners.at(-1)), y: target.y - target.height / 2 };
  return [start, ...corners, end];
}

/** Rounds each corner of a line, using the corner as the control point. */
function curveThrough(points: readonly Point[]): string {
  const segments = points.map(({ x, y }, index) => {
    const next = points[index + 1];
    if (index === 0 || !next) {
      return `${index === 0 ? "M" : "L"}${x},${y}`;
    }
    return `Q${x},${y} ${(x + next.x) / 2},${(y + next.y) / 2}`;
  });
  return segments.join(" ");
}
