const properties = ["fill", "stroke", "stroke-width", "font-family", "font-size", "font-weight", "text-anchor", "dominant-baseline"];

/** A drawing as a file of its own, in the colours that it has now. */
export function standalone(drawing: SVGSVGElement): string {
  const copy = drawing.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll("rect, path, circle, text");
  for (const [index, shape] of drawing.querySelectorAll("rect, path, circle, text").entries()) {
    const style = getComputedStyle(shape);
    for (const property of shape.matches("text") ? properties : properties.slice(0, 3)) {
      copies[index]?.setAttribute(property, style.getPropertyValue(property));
    }
  }
  for (const tip of copy.querySelectorAll("title")) {
    tip.remove();
  }
  copy.setAttribute("viewBox", `0 0 ${drawing.width.baseVal.value} ${drawing.height.baseVal.value}`);
  copy.style.background = getComputedStyle(drawing.closest(".pane") ?? drawing).backgroundColor;
  return new XMLSerializer().serializeToString(copy);
}
