// A text area for touch screens. A copy of its text lies behind it, which gives it its size and carries the marks.
import { useLayoutEffect, useRef } from "preact/hooks";
import { LineMap, type Location } from "../model/positions";
import { store } from "../store";
import { verbatim } from "../ui/controls";
import { setText } from "../workspace/files";
import { linkedRange, locationOf, reportCaret, underlined } from "./marks";

export function PlainEditor() {
  const files = store.files.value;
  const file = files.find(({ name }) => name === store.activeFile.value) ?? files[0];
  // A text area has only line feeds, so its offsets differ from the file's; lines and columns are the same in both.
  const text = file.text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const lines = new LineMap(text);
  const area = useRef<HTMLTextAreaElement>(null);
  const mark = useRef<HTMLElement>(null);

  const linked = linkedRange("selection");
  const problem = underlined.value?.find((diagnostic) => diagnostic.file === file.name);
  const marked = (linked && locationOf(linked)) ?? problem;
  const { start, end } = marked ? lines.rangeOf(marked) : { start: 0, end: 0 };
  const jump = store.jump.value;

  useLayoutEffect(() => (area.current ? listenTo(area.current) : undefined), []);
  useLayoutEffect(() => {
    if (linked) {
      mark.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
  }, [linked]);
  useLayoutEffect(() => {
    if (jump && area.current) {
      selectIn(area.current, jump);
    }
  }, [jump]);

  return (
    <div class="editor plain">
      <pre class="line-numbers" aria-hidden>
        {Array.from({ length: lines.lineCount }, (_, index) => index + 1).join("\n")}
      </pre>
      <div>
        <pre aria-hidden>
          {text.slice(0, start)}
          <mark ref={mark} class={linked ? "linked" : problem?.severity}>
            {text.slice(start, end)}
          </mark>
          {`${text.slice(end)} `}
        </pre>
        <textarea {...verbatim} ref={area} aria-label="Source" wrap="off" value={text} />
      </div>
    </div>
  );
}

function listenTo(area: HTMLTextAreaElement): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const followCaret = () => {
    if (document.activeElement === area) {
      const range = { file: store.activeFile.peek(), start: area.selectionStart, end: area.selectionEnd };
      reportCaret(new LineMap(area.value).locationOf(range));
    }
  };
  const save = () => {
    setText(store.activeFile.peek(), area.value);
    followCaret();
  };

  area.addEventListener("input", save, { signal });
  area.addEventListener("beforeinput", (event) => keepIndentation(area, event), { signal });
  document.addEventListener("selectionchange", followCaret, { signal });
  return () => listening.abort();
}

/** A new line starts with the very characters that indent the line before, so tabs and spaces never mix. */
function keepIndentation(area: HTMLTextAreaElement, event: InputEvent): void {
  const before = area.value.slice(0, area.selectionStart);
  const indentation = /^[ \t]*/.exec(before.slice(before.lastIndexOf("\n") + 1))?.[0];
  // execCommand is the only way to insert text that Undo can take back.
  if (event.inputType === "insertLineBreak" && indentation && document.execCommand("insertText", false, `\n${indentation}`)) {
    event.preventDefault();
  }
}

function selectIn(area: HTMLTextAreaElement, location: Location): void {
  const { start, end } = new LineMap(area.value).rangeOf(location);
  area.setSelectionRange(start, end);
  area.focus();
  area.closest(".editor")?.scrollTo({ top: (location.line - 3) * Number.parseFloat(getComputedStyle(area).lineHeight) });
}
