import { useLayoutEffect, useRef } from "preact/hooks";
import { AstPane } from "../ast/AstPane";
import { IrPane } from "../ir/IrPane";
import { closeReference, store, turnTo } from "../store";
import { Segments } from "../ui/controls";
import { DebuggerPart, Output } from "./Debugger";
import { LearnPane, ReferencePane } from "./LazyPanes";

const tabs = [
  ["source", "Source"],
  ["lesson", "Learn"],
  ["output", "Output"],
  ["debug", "Debug"],
  ["ast", "AST"],
  ["ir", "IR"],
] as const;

/** The panes that take turns. Where there is room for only one, the source takes its turn too. */
export function TabbedPanes() {
  const isCramped = store.isCramped.value;
  const output = store.isTabbed.value;
  const isOffered = {
    source: isCramped,
    lesson: output && store.isLearning.value,
    output,
    debug: store.isDebugging.value,
    ast: true,
    ir: true,
  };
  const tab = isOffered[store.tab.value] ? store.tab.value : isOffered.debug ? "debug" : "output";
  const turn = () => turnTo(tab);
  // A finger's focus comes before its click, which would miss if the pane grew in between.
  const turnByKeyboard = ({ target }: Event) => (target as Element).matches(":focus-visible") && turn();

  return (
    <div class="tabbed">
      <Segments label="Pane" options={tabs.filter(([id]) => isOffered[id])} value={isCramped ? store.inUse.value : tab} onChange={turnTo} />
      <div class="front" onClickCapture={turn} onFocusIn={turnByKeyboard}>
        {tab === "lesson" && <LearnPane />}
        {tab === "output" && <Output />}
        {tab === "debug" && <DebuggerPart name="State" />}
        {tab === "ast" && <AstPane />}
        {tab === "ir" && <IrPane />}
      </div>
      {store.showsReference.value && <ReferenceCover />}
    </div>
  );
}

function ReferenceCover() {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const cover = dialog.current;
    cover?.showModal();
    return () => cover?.close();
  }, []);

  return (
    <dialog class="cover" ref={dialog} aria-label="Language reference" onCancel={closeReference}>
      <ReferencePane />
    </dialog>
  );
}
