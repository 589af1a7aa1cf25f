// Texts with their differences marked.
import { diffArrays } from "diff";
import { count } from "../model/wording";
import { visibleLines } from "./checking";

const mostLines = 40;
const longestLine = 300;
/** The unchanged lines that are shown on each side of a change. */
const context = 2;

export function Outputs({ expected, actual }: { expected: string; actual: string }) {
  const printed = visibleLines(actual);
  const shown = printed.slice(0, mostLines).map((line) => (line.length > longestLine ? `${line.slice(0, longestLine)}…` : line));
  const parts = diffArrays(visibleLines(expected), shown);
  const lines = (Changed: "ins" | "del", isLeftOut: (part: (typeof parts)[number]) => boolean) =>
    parts.flatMap((part) =>
      isLeftOut(part) ? [] : part.value.map((line) => (part.added || part.removed ? <Changed>{line}</Changed> : <span>{line}</span>)),
    );

  return (
    <div class="outputs">
      <figure aria-label="Expected">
        <figcaption>Expected</figcaption>
        <pre class="lines">{lines("ins", (part) => part.added)}</pre>
      </figure>
      <figure aria-label="Yours">
        <figcaption>Yours</figcaption>
        <pre class="lines">
          {lines("del", (part) => part.removed)}
          {printed.length === 0 && <i>nothing</i>}
          {printed.length > mostLines && <i>and {count(printed.length - mostLines, "more line")}</i>}
        </pre>
      </figure>
    </div>
  );
}

export function Changes({ from, to }: { from: string; to: string }) {
  const lines = diffArrays(visibleLines(from), visibleLines(to)).flatMap(({ value, added, removed }) =>
    value.map((text) => ({ text, added, removed })),
  );
  const isShown = (index: number) =>
    lines.slice(Math.max(index - context, 0), index + context + 1).some(({ added, removed }) => added || removed);

  return (
    <pre class="lines" tabIndex={0}>
      {lines.map(({ text, added, removed }, index) => {
        if (!isShown(index)) {
          return index > 0 && isShown(index - 1) && <i>…</i>;
        }
        return added ? <ins>+ {text}</ins> : removed ? <del>- {text}</del> : <span>{`  ${text}`}</span>;
      })}
    </pre>
  );
}
