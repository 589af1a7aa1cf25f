// The picture of memory: frames on the left, and on the right what they lead to.
import { useSignal } from "@preact/signals";
import { Download, Minus, Plus, WandSparkles } from "lucide-preact";
import type { ComponentChildren, RefObject } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { classes } from "../../ui/classes";
import { IconButton } from "../../ui/controls";
import { Pane, Placeholder } from "../../ui/Pane";
import { download } from "../../workspace/disk";
import { chosenFrame, expand, expanded, type Moment, moment, trace } from "../session";
import { ownerOfFrame } from "../snapshot";
import type { Box, Cell } from "./boxes";
import { centreOf, metrics, type Point, type Size } from "./geometry";
import { compose, type Picture } from "./picture";
import { standalone } from "./standalone";

const mostDescribed = 30;
const zoomStep = 1.2;
const zoomRange = [0.2, 3] as const;

export function Memory({ tools }: { tools?: ComponentChildren }) {
  const viewport = useRef<HTMLDivElement>(null);
  const size = useSignal<Size | undefined>(undefined);
  const zoom = useSignal(1);
  /** Counts the wishes for a picture laid out anew. */
  const tidied = useSignal(0);

  useLayoutEffect(() => {
    // Not the inner size, which a scroll bar changes.
    const resizing = new ResizeObserver(() => {
      const { offsetWidth: width, offsetHeight: height } = viewport.current as HTMLElement;
      size.value = width > 0 && height > 0 ? { width, height } : size.peek();
    });
    resizing.observe(viewport.current as Element, { box: "border-box" });
    return () => resizing.disconnect();
  }, []);

  const zoomBy = (factor: number) => () => {
    zoom.value = Math.min(Math.max(zoom.value * factor, zoomRange[0]), zoomRange[1]);
  };
  const tidy = () => {
    zoom.value = 1;
    tidied.value++;
  };
  const onKeyDown = ({ key, ctrlKey, metaKey }: KeyboardEvent) => {
    const action = { "+": zoomBy(zoomStep), "=": zoomBy(zoomStep), "-": zoomBy(1 / zoomStep), "0": tidy }[key];
    return ctrlKey || metaKey ? undefined : action?.();
  };
  const save = () => {
    const drawing = viewport.current?.querySelector("svg");
    return drawing && download("memory.svg", standalone(drawing));
  };

  const buttons = (
    <>
      <IconButton icon={WandSparkles} label="Tidy the picture" onClick={tidy} />
      <IconButton icon={Minus} label="Make the picture smaller" onClick={zoomBy(1 / zoomStep)} />
      <IconButton icon={Plus} label="Make the picture larger" onClick={zoomBy(zoomStep)} />
      <IconButton icon={Download} label="Download the picture" onClick={save} />
      {tools}
    </>
  );
  return (
    <Pane name="Memory" tools={buttons} onKeyDown={onKeyDown}>
      <figure class="memory" ref={viewport} aria-label="Picture of memory" tabIndex={0}>
        <Scene viewport={viewport} size={size.value} zoom={zoom.value} tidied={tidied.value} />
      </figure>
    </Pane>
  );
}

/** What a step changes. */
function Scene({ viewport, size, zoom, tidied }: { viewport: RefObject<Element | null>; size?: Size; zoom: number; tidied: number }) {
  const shown = moment.value;
  const picture = usePicture(shown, size, tidied);
  const frame = shown?.reply.frames[chosenFrame.value];
  const current = frame && ownerOfFrame(frame);
  useLayoutEffect(() => viewport.current?.querySelector(".current")?.scrollIntoView({ block: "nearest" }), [current, !picture]);

  return picture && picture.boxes.length > 0 ? (
    <Drawing picture={picture} zoom={zoom} current={current} />
  ) : (
    <Placeholder>{shown && "There is no step to show."}</Placeholder>
  );
}

function usePicture(shown: Moment | undefined, size: Size | undefined, tidied: number): Picture | undefined {
  // Stepping makes the bar under the panes a line higher now and then, and that must move nothing.
  const last = useMemo<{ picture?: Picture }>(() => ({}), [size?.width, Math.round((size?.height ?? 0) / 200), tidied, !shown]);
  return useMemo(() => {
    last.picture = shown && size && compose(shown, expanded.peek(), size, last.picture, shown.isNear);
    return last.picture;
  }, [shown, last]);
}

function Drawing({ picture, zoom, current }: { picture: Picture; zoom: number; current: string | undefined }) {
  const { boxes, places, arrows, bounds, scale } = picture;
  const { x, y, width, height } = bounds;
  const titles = new Map(boxes.map((box) => [box.id, box.title]));
  const described = boxes.flatMap(({ links }) => links).slice(0, mostDescribed);
  const description = described.map((link) => `${link.cell.variable.path} points to ${titles.get(link.to)}.`).join(" ");
  return (
    <svg
      role="img"
      aria-label={description || "No variable points to anything."}
      width={width * scale * zoom}
      height={height * scale * zoom}
    >
      {["head", "changed-head"].map((id) => (
        <marker
          key={id}
          id={id}
          class={id}
          viewBox="0 0 10 10"
          refX="9"
          refY="5"
          markerUnits="userSpaceOnUse"
          markerWidth="9"
          markerHeight="9"
          orient="auto"
        >
          <path d="M0,1 L10,5 L0,9 L2,5 z" />
        </marker>
      ))}
      {/* Not a viewBox, whose scale wavers as the picture grows. The browser then lays out every text again. */}
      <g transform={`scale(${scale * zoom}) translate(${-x},${-y})`}>
        {/* In an order that lasts, so that a step moves no element. */}
        {boxes.toSorted((a, b) => (a.id < b.id ? -1 : 1)).map((box) => renderBox(box, places.get(box.id) as Point, box.id === current))}
        {arrows.map(({ key, link, dot, path }) => (
          <g key={key} class={classes("arrow", link.cell.isChanged && "changed")}>
            <path d={path} marker-end={`url(#${link.cell.isChanged ? "changed-head" : "head"})`} />
            <circle cx={dot.x} cy={dot.y} r="3" />
          </g>
        ))}
      </g>
    </svg>
  );
}

function renderBox({ id, title, width, height, isFrame, cells, labels }: Box, { x, y }: Point, isCurrent: boolean) {
  return (
    <g key={id} class={classes("box", isFrame ? "frame" : "object", isCurrent && "current")} transform={`translate(${x},${y})`}>
      <rect class="ground" width={width} height={height} />
      <rect class="band" width={width} height={metrics.title} />
      {cells.map(renderCell)}
      <text class="title" x={metrics.padding} y={metrics.title / 2}>
        {title}
      </text>
      {labels.map((label) => (
        <text class={label.kind} x={label.x} y={label.y}>
          {label.text}
        </text>
      ))}
      {/* Rounds the corners of all that, far more cheaply than clipping would. */}
      <rect class="trim" x="-2" y="-2" width={width + 4} height={height + 4} rx="8" />
      <rect class="outline" width={width} height={height} rx="6" />
    </g>
  );
}

function renderCell(cell: Cell) {
  const { x, y, width, height, variable, text, isChanged, isInRow, isRest } = cell;
  const isAbsent = isRest || /^(null|nil|none|NULL|empty|<.*>)$/.test(text);
  const onClick = ({ detail }: MouseEvent) => detail < 2 && (isRest ? expand(variable.path) : trace(variable));
  const isCentred = isInRow || isRest || variable.ref === null;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the Variables pane has the same for the keyboard
    <g class={classes("cell", isChanged && "changed", isAbsent && "absent", text.startsWith("<") && "broken")} onClick={onClick}>
      <title>{isRest ? "Show more" : `${variable.name}: ${variable.type} = ${variable.value}\nClick to see where this came from.`}</title>
      <rect x={x} y={y} width={width} height={height} />
      <text x={isCentred ? centreOf(cell).x : x + metrics.padding} y={y + height / 2} text-anchor={isCentred ? "middle" : "start"}>
        {text}
      </text>
    </g>
  );
}
