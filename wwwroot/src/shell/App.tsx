import { AstPane } from "../ast/AstPane";
import { EditorPane } from "../editor/EditorPane";
import { IrPane } from "../ir/IrPane";
import { isEmbedded } from "../model/page";
import { OutputPane } from "../output/OutputPane";
import { isVisible, store } from "../store";
import { Segments } from "../ui/controls";
import { Split } from "../ui/Split";
import { Notices } from "./Notices";
import { ReferencePane } from "./ReferencePane";
import { ShortcutList } from "./ShortcutList";
import { EmbedToolbar, Toolbar } from "./Toolbar";

const tabs = [
  ["output", "Output"],
  ["ast", "AST"],
  ["ir", "IR"],
] as const;

export function App() {
  return (
    <>
      {isEmbedded ? <EmbedToolbar /> : <Toolbar />}
      <main>
        <Panes />
      </main>
      <Notices />
      {store.showsShortcuts.value && <ShortcutList />}
    </>
  );
}

/** The editor has the same place in this tree in every layout, so resizing the window keeps its undo history. */
function Panes() {
  const isNarrow = store.isNarrow.value;
  const results = store.isTabbed.value ? <TabbedPanes /> : <OutputPane />;
  const below = (isNarrow || !isEmbedded) && results;
  const beside = !isNarrow && (isEmbedded ? results : <Inspectors />);
  const share = isNarrow ? "narrowEditorShare" : "editorShare";
  const work = <Split direction="column" preference={share} label="Editor height" first={<EditorPane />} second={below} />;
  return <Split direction="row" preference="columnShare" label="Editor width" first={work} second={beside} />;
}

function Inspectors() {
  if (store.showsReference.value) {
    return <ReferencePane />;
  }

  const [ast, ir] = [isVisible("ast") && <AstPane />, isVisible("ir") && <IrPane />];
  return <Split direction="column" preference="astShare" label="Tree height" first={ast} second={ir} />;
}

function TabbedPanes() {
  const tab = store.tab.value;
  const choose = (chosen: typeof tab) => {
    store.tab.value = chosen;
  };

  return (
    <div class="tabbed">
      <Segments label="Pane" options={tabs} value={tab} onChange={choose} />
      {tab === "output" && <OutputPane />}
      {tab === "ast" && <AstPane />}
      {tab === "ir" && <IrPane />}
      {store.showsReference.value && (
        <div class="cover">
          <ReferencePane />
        </div>
      )}
    </div>
  );
}
