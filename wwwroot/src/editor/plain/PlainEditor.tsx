// A text area for touch screens. A copy of its text lies behind it, which gives it its size and carries the marks.
import { Redo2, Undo2 } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { LineMap, type Location } from "../../model/positions";
import { identityOf, type SourceFile } from "../../model/program";
import { store } from "../../store";
import { verbatim } from "../../ui/controls";
import { linkedRange, locationOf, underlined } from "../marks";
import { listenTo, revealCaret, travel } from "./editing";
import type { Direction } from "./history";
import { LineNumbers } from "./LineNumbers";
import { type Sheet, sheetOf } from "./sheets";

/** A jump is made once, and not again whenever its file comes to the front. */
let lastJump: Location | undefined;

export function PlainEditor() {
  const files = store.files.value;
  const file = files.find(({ name }) => name === store.activeFile.value) ?? files[0];
  return <FileArea key={`${store.opened.value} ${identityOf(file)}`} file={file} sheet={sheetOf(file)} />;
}

/** Centres a mark's first line, unless it is in view. */
function revealMark(view: HTMLElement, mark: HTMLElement): void {
  const top = mark.offsetTop - view.scrollTop;
  const lineHeight = Number.parseFloat(getComputedStyle(mark).lineHeight);
  if (top < 0 || top + lineHeight > view.clientHeight) {
    view.scrollTop += top - (view.clientHeight - lineHeight) / 2;
  }
}

function FileArea({ file, sheet }: { file: SourceFile; sheet: Sheet }) {
  // The area's offsets differ from the file's; lines and columns are the same in both.
  const { text } = sheet.present;
  const lines = new LineMap(text);
  const scroller = useRef<HTMLDivElement>(null);
  const area = useRef<HTMLTextAreaElement>(null);
  const mark = useRef<HTMLElement>(null);

  const linked = linkedRange("selection");
  const problem = underlined.value?.find((diagnostic) => diagnostic.file === file.name);
  const marked = (linked && locationOf(linked)) ?? problem;
  const { start, end } = marked ? lines.rangeOf(marked) : { start: 0, end: 0 };
  const jump = store.jump.value;

  useLayoutEffect(() => {
    area.current?.setSelectionRange(sheet.present.start, sheet.present.end);
    scroller.current?.scrollTo(sheet.scroll);
    return area.current ? listenTo(area.current, sheet) : undefined;
  }, []);
  // A text that was not typed here sends the area's caret to its end.
  useLayoutEffect(() => {
    if (area.current && (area.current.selectionStart !== sheet.present.start || area.current.selectionEnd !== sheet.present.end)) {
      area.current.setSelectionRange(sheet.present.start, sheet.present.end);
      revealCaret(area.current);
    }
  }, [text]);
  // The keyboard and the other panes take room from the editor, and must not cover the line being typed or looked at.
  useLayoutEffect(() => {
    const view = scroller.current as HTMLElement;
    let height = view.clientHeight;
    const resizing = new ResizeObserver(() => {
      if (area.current && area.current === document.activeElement) {
        revealCaret(area.current);
      } else if (view.clientHeight < height && mark.current?.matches(".linked")) {
        revealMark(view, mark.current);
      }
      height = view.clientHeight;
    });
    resizing.observe(view);
    return () => resizing.disconnect();
  }, []);
  useLayoutEffect(() => {
    // A link's lines are shown from their start. And scrollIntoView would scroll the page round an embed, as that loads.
    if (store.selection.peek()?.origin === "link") {
      scroller.current?.scrollTo({ top: (mark.current?.offsetTop ?? 0) - scroller.current.clientHeight / 3 });
    } else if (linked) {
      mark.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
  }, [linked]);
  useLayoutEffect(() => {
    if (jump && jump !== lastJump && area.current) {
      lastJump = jump;
      const range = lines.rangeOf(jump);
      area.current.setSelectionRange(range.start, range.end);
      area.current.focus();
      revealCaret(area.current);
    }
  }, [jump]);

  const onScroll = ({ currentTarget: view }: { currentTarget: HTMLElement }) => {
    sheet.scroll = { left: view.scrollLeft, top: view.scrollTop };
  };
  const historyButton = (direction: Direction, label: string, Icon: typeof Undo2) => (
    <button
      type="button"
      class="icon-button"
      aria-label={label}
      disabled={!sheet.history.can(direction)}
      // The text area keeps the focus, and so the keyboard stays up.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => area.current && travel(area.current, sheet, direction)}
    >
      <Icon aria-hidden />
    </button>
  );

  return (
    <>
      <div class="editor plain" ref={scroller} onScroll={onScroll}>
        <LineNumbers count={lines.lineCount} />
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
      {(sheet.history.can("undo") || sheet.history.can("redo")) && (
        <div class="history">
          {historyButton("undo", "Take back the edit", Undo2)}
          {historyButton("redo", "Make the edit again", Redo2)}
        </div>
      )}
    </>
  );
}
