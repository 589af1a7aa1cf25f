import { useMemo } from "preact/hooks";
import { count } from "../model/wording";
import { classes } from "../ui/classes";
import type { TextStyle } from "./ansi";
import type { Block, Span } from "./terminal";

/** Blocks before the end are laid out only when scrolled to; the last ones always are, so that the end can be found. */
export function TranscriptBlock({ block, isNearEnd }: { block: Block; isNearEnd: boolean }) {
  return useMemo(
    () => (
      <pre class={classes(!isNearEnd && "deferred")} style={{ "--lines": block.lines }}>
        {block.spans.map(renderSpan)}
      </pre>
    ),
    [block, isNearEnd],
  );
}

function renderSpan(span: Span) {
  if ("cutCharacters" in span) {
    return <span class="cut"> … {count(span.cutCharacters, "more character")} of this line not shown. The download has everything.</span>;
  }
  return (
    <span class={span.stream} style={cssOf(span.style)}>
      {span.text}
    </span>
  );
}

function cssOf({ color, background, bold, dim, italic, underline, inverse, strike }: TextStyle) {
  return {
    color: inverse ? (background ?? "var(--surface)") : color,
    background: inverse ? (color ?? "var(--text)") : background,
    fontWeight: bold ? "bold" : undefined,
    fontStyle: italic ? "italic" : undefined,
    opacity: dim ? 0.7 : undefined,
    textDecoration: classes(underline && "underline", strike && "line-through") || undefined,
  };
}
