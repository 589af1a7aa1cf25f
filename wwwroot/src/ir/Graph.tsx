// A function's control-flow graph. Loaded on demand, with the layout and zoom libraries.
import { Minus, Plus, Scan } from "lucide-preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { IrFunction } from "../model/protocol";
import { count } from "../model/wording";
import { store } from "../store";
import { IconButton } from "../ui/controls";
import { Placeholder } from "../ui/Pane";
import { rowAttributes, rowEvents } from "../ui/rows";
import { Camera } from "./camera";
import { highlight } from "./highlight";
import { type Box, layOut, metrics } from "./layout";
import * as view from "./view";

/** Laying out more than this on every keystroke would be felt. */
const largeGraph = { blocks: 150, rows: 2500 };
const zoomStep = 1.3;
const panStep = 80;

export function Graph({ fn }: { fn: IrFunction }) {
  const [allowed, setAllowed] = useState<IrFunction>();
  if ((fn.blocks.length > largeGraph.blocks || view.rows.value.length > largeGraph.rows) && allowed !== fn) {
    return (
      <Placeholder>
        {fn.name} has {count(view.rows.value.length, "line")} in {count(fn.blocks.length, "block")}, which may take a while to draw.
        <button type="button" class="button" onClick={() => setAllowed(fn)}>
          Draw it
        </button>
      </Placeholder>
    );
  }
  return <Drawing fn={fn} />;
}

function Drawing({ fn }: { fn: IrFunction }) {
  const layout = useMemo(() => layOut(fn), [fn]);
  const viewport = useRef<HTMLDivElement>(null);
  const drawing = useRef<SVGGElement>(null);
  const camera = useRef<Camera>(null);
  const actions = view.rowActions();
  const { cursor } = actions;

  useLayoutEffect(() => {
    camera.current = viewport.current && drawing.current && new Camera(viewport.current, drawing.current);
  }, []);
  useLayoutEffect(() => camera.current?.open(layout), [fn.name, fn.blocks.length, view.pass.value, store.enlarged.value]);
  useLayoutEffect(() => {
    const box = layout.boxes.findLast((candidate) => candidate.firstRow <= cursor);
    if (box) {
      camera.current?.reveal(box.x + box.width / 2, box.y + (cursor - box.firstRow + 0.5) * metrics.line);
    }
  }, [cursor]);

  const zoomIn = () => camera.current?.zoomBy(zoomStep);
  const zoomOut = () => camera.current?.zoomBy(1 / zoomStep);
  const fit = () => camera.current?.fit(layout);
  const pan = (direction: number) => () => camera.current?.panBy(direction * panStep);
  const onKey = (key: string) => {
    const move = { "+": zoomIn, "=": zoomIn, "-": zoomOut, "0": fit, ArrowLeft: pan(1), ArrowRight: pan(-1) }[key];
    move?.();
    return move !== undefined;
  };

  return (
    <div class="graph">
      <div
        {...rowEvents({ ...actions, onKey })}
        ref={viewport}
        role="listbox"
        aria-label={`Control flow of ${fn.name}`}
        aria-activedescendant={cursor >= 0 ? `graph-${cursor}` : undefined}
        tabIndex={0}
      >
        <svg role="presentation">
          <marker id="arrowhead" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="6" markerHeight="6" orient="auto">
            <path d="M0,0 L8,4 L0,8 z" />
          </marker>
          <g ref={drawing} class="drawing">
            {layout.edges.map((edge) => (
              <path key={edge.path} class={`edge ${edge.kind}`} d={edge.path} marker-end="url(#arrowhead)" />
            ))}
            {layout.boxes.map((box) => blockBox(box, cursor))}
          </g>
        </svg>
      </div>
      <div class="zoom">
        <IconButton icon={Plus} label="Zoom in" onClick={zoomIn} />
        <IconButton icon={Minus} label="Zoom out" onClick={zoomOut} />
        <IconButton icon={Scan} label="Fit the graph" onClick={fit} />
      </div>
    </div>
  );
}

function blockBox({ x, y, width, height, firstRow, rowCount }: Box, cursor: number) {
  return (
    <g key={firstRow} class="block" transform={`translate(${x},${y})`}>
      <rect class="fill" width={width} height={height} rx="6" />
      {view.rows.value.slice(firstRow, firstRow + rowCount).map((row, index) => {
        const text = row.text.length > metrics.longestText ? `${row.text.slice(0, metrics.longestText - 1)}…` : row.text;
        const attributes = rowAttributes("graph", "option", firstRow + index, cursor);
        const top = index * metrics.line + metrics.padding / 2;
        return (
          <g key={attributes.id} {...attributes} class={view.rowClass(row)} transform={`translate(0,${top})`}>
            <rect width={width} height={metrics.line} />
            <text x={metrics.padding} y={metrics.line / 2}>
              {highlight({ ...row, text }, "tspan")}
            </text>
          </g>
        );
      })}
      <rect class="outline" width={width} height={height} rx="6" />
    </g>
  );
}
