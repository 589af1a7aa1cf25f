/**
 * For an action that moves something else under the mouse. The later clicks of a double or triple click were not aimed at that,
 * so nothing hears them.
 */
export function oncePerSeries(action: () => void): () => void {
  return () => {
    const series = new AbortController();
    const swallow = (event: MouseEvent) => {
      if (event.detail > 1) {
        event.preventDefault();
        event.stopPropagation();
      } else {
        series.abort();
      }
    };
    for (const type of ["mousedown", "click", "dblclick"] as const) {
      addEventListener(type, swallow, { capture: true, signal: series.signal });
    }
    action();
  };
}
