import { useLayoutEffect, useRef } from "preact/hooks";
import { store, turnTo } from "../store";
import { Placeholder } from "../ui/Pane";
import { useLoaded } from "../ui/useLoaded";
import { FileBar } from "./FileBar";
import { breakpointLines } from "./gutter";
import { isPlain, loadMonaco } from "./loading";
import { Problems } from "./Problems";
import { PlainEditor } from "./plain/PlainEditor";

const turnToSource = () => turnTo("source");

store.jump.subscribe((location) => location && turnToSource());

export function EditorPane() {
  const { value: monaco, hasFailed } = useLoaded(loadMonaco);
  const isOpen = store.opened.value > 0;
  const editor = isPlain || hasFailed ? <PlainEditor /> : monaco && <MonacoHost mount={monaco.mount} />;
  return (
    <section class="pane editor-pane" aria-label="Editor" onFocusIn={turnToSource} onKeyDownCapture={turnToSource}>
      {isOpen && <FileBar />}
      {(isOpen && editor) || <Placeholder>Loading…</Placeholder>}
      <span class="unseen" aria-live="polite">
        {breakpointLines.value.map((line) => `Breakpoint on line ${line}. `)}
      </span>
      <Problems />
    </section>
  );
}

function MonacoHost({ mount }: { mount(container: HTMLElement): () => void }) {
  const container = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => (container.current ? mount(container.current) : undefined), []);
  // Monaco defines its colours on this class too. Its context menu is put here, outside the editor's own element.
  return <div class="editor monaco-component" ref={container} />;
}
