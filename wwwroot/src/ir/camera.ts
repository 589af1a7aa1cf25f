import { select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { Layout } from "./layout";

/** Below this scale the text cannot be read, so a large graph opens on its entry instead of whole. */
const legibleScale = 0.8;

/** Pans and zooms a drawing inside its viewport: by mouse and touch, and through these methods. */
export class Camera {
  readonly #viewport: HTMLElement;
  readonly #behavior = zoom<HTMLElement, unknown>().scaleExtent([0.02, 3]).clickDistance(4);

  constructor(viewport: HTMLElement, drawing: SVGElement) {
    this.#viewport = viewport;
    this.#behavior.on("zoom", (event) => drawing.setAttribute("transform", String(event.transform)));
    // The library swallows the press that would have given the viewport the keyboard.
    this.#behavior.on("start", (event) => event.sourceEvent?.type === "mousedown" && viewport.focus());
    select(viewport).call(this.#behavior).on("dblclick.zoom", null);
  }

  zoomBy(factor: number): void {
    this.#behavior.scaleBy(select(this.#viewport), factor);
  }

  panBy(pixels: number): void {
    this.#behavior.translateBy(select(this.#viewport), pixels / zoomTransform(this.#viewport).k, 0);
  }

  fit(layout: Layout): void {
    this.#frame(layout, this.#fittingScale(layout), layout.width / 2);
  }

  open(layout: Layout): void {
    const scale = Math.max(this.#fittingScale(layout), legibleScale);
    const entry = layout.boxes[0];
    const isTooWide = layout.width * scale > this.#viewport.clientWidth + 1;
    this.#frame(layout, scale, entry && isTooWide ? entry.x + entry.width / 2 : layout.width / 2);
  }

  /** Centres a point of the drawing, unless it is in view already. */
  reveal(x: number, y: number): void {
    const [left, top] = zoomTransform(this.#viewport).apply([x, y]);
    if (left < 0 || top < 0 || left > this.#viewport.clientWidth || top > this.#viewport.clientHeight) {
      this.#behavior.translateTo(select(this.#viewport), x, y);
    }
  }

  #fittingScale({ width, height }: Layout): number {
    return Math.min(1, this.#viewport.clientWidth / width, this.#viewport.clientHeight / height);
  }

  #frame({ height }: Layout, scale: number, centre: number): void {
    const { clientWidth, clientHeight } = this.#viewport;
    const top = Math.max(0, (clientHeight - height * scale) / 2);
    this.#behavior.transform(select(this.#viewport), zoomIdentity.translate(clientWidth / 2 - centre * scale, top).scale(scale));
  }
}
