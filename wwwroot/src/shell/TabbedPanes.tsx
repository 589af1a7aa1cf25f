import { useLayoutEffect, useRef } from "preact/hooks";
import { AstPane } from "../ast/AstPane";
import { IrPane } from "../ir/IrPane";
import { OutputPane } from "../output/OutputPane";
import { store, turnTo } from "../store";
import { Segments } from "../ui/controls";
import { closeReference, ReferencePane } from "./ReferencePane";

const tabs = [
  ["source", "Source"],
  ["output", "Output"],
  ["ast", "AST"],
  ["ir", "IR"],
] as const;

/** The panes that take turns. Where there is room for only one, the source takes its turn too. */
export function TabbedPanes() {
  const tab = store.tab.value;
  const isCramped = store.isCramped.value;
  const turn = () => turnTo(tab);
  // A finger's focus comes before its click, which would miss if the pane grew in between.
  const turnByKeyboard = ({ target }: Event) => (target as Element).matches(":focus-visible") && turn();

  return (
    <div class="tabbed">
      <Segments label="Pane" options={isCramped ? tabs : tabs.slice(1)} value={isCramped ? store.inUse.value : tab} onChange={turnTo} />
      <div class="front" onClickCapture={turn} onFocusIn={turnByKeyboard}>
        {tab === "output" && <OutputPane />}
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
