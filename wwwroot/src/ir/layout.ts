import dagre from "@dagrejs/dagre";
import type { IrFunction } from "../server/protocol";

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
  for (const { from, to } of jumps) {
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
    return { path: curveThrough(graph.edge(from, to).points), kind: graph.node(to).y <= graph.node(from).y ? "back" : branch };
  });
  return { width: graph.graph().width ?? 0, height: graph.graph().height ?? 0, boxes, edges };
}

/** Rounds each corner of a line, using the corner as the control point. */
function curveThrough(points: readonly { x: number; y: number }[]): string {
  const segments = points.map(({ x, y }, index) => {
    const next = points[index + 1];
    if (index === 0 || !next) {
      return `${index === 0 ? "M" : "L"}${x},${y}`;
    }
    return `Q${x},${y} ${(x + next.x) / 2},${(y + next.y) / 2}`;
  });
  return segments.join(" ");
}
