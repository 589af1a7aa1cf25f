import { useLayoutEffect, useRef } from "preact/hooks";
import { store } from "../store";
import { Placeholder } from "../ui/Pane";
import { useLoaded } from "../ui/useLoaded";
import { FileBar } from "./FileBar";
import { isPlain, loadMonaco } from "./loading";
import { PlainEditor } from "./PlainEditor";
import { Problems } from "./Problems";

export function EditorPane() {
  const { value: monaco, hasFailed } = useLoaded(loadMonaco);
  const isOpen = store.opened.value > 0;
  const editor = isPlain || hasFailed ? <PlainEditor /> : monaco && <MonacoHost mount={monaco.mount} />;
  return (
    <section class="pane" aria-label="Editor">
      {isOpen && <FileBar />}
      {(isOpen && editor) || <Placeholder>Loading…</Placeholder>}
      <Problems />
    </section>
  );
}

function MonacoHost({ mount }: { mount(container: HTMLElement): () => void }) {
  const container = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => (container.current ? mount(container.current) : undefined), []);
  return <div class="editor" ref={container} />;
}
