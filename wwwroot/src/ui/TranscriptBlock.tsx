import { useMemo } from "preact/hooks";
import type { Span } from "../model/line";
import type { Block } from "../model/terminal";
import { count } from "../model/wording";
import { classes } from "./classes";
import { cssOf } from "./colors";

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
    <span class={span.stream} style={cssOf(span.style, span.text)}>
      {span.text}
    </span>
  );
}
