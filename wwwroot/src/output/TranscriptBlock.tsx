import { useMemo } from "preact/hooks";
import type { Span } from "../model/line";
import type { Location } from "../model/positions";
import type { Block } from "../model/terminal";
import { count } from "../model/wording";
import { jumpTo, store } from "../store";
import { classes } from "../ui/classes";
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
      {span.stream === "stderr" ? withLinks(span.text) : span.text}
    </span>
  );
}

/** Makes links of the places in a call stack, as in "at main (main.toc:3:5)". */
function withLinks(text: string) {
  return text.split(/(?<= \()([^()\n]+:\d+:\d+)(?=\))/).map((piece, index) =>
    index % 2 === 0 ? (
      piece
    ) : (
      <button type="button" class="frame" onClick={() => jumpTo(frameAt(piece))}>
        {piece}
      </button>
    ),
  );
}

/** The text says where a call starts; the run's diagnostic also knows where it ends. */
function frameAt(place: string): Location {
  const run = store.run.peek();
  const frames = (run.phase === "done" && run.outcome.diagnostics?.flatMap((it) => it.related ?? [])) || [];
  const [, file = "", line, column] = /(.*):(\d+):(\d+)/.exec(place) ?? [];
  const start = { file, line: Number(line), column: Number(column), endLine: Number(line), endColumn: Number(column) };
  return frames.find((frame) => frame.file === file && frame.line === start.line && frame.column === start.column) ?? start;
}
