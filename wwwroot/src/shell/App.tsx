import { computed } from "@preact/signals";
import { AstPane } from "../ast/AstPane";
import { EditorPane } from "../editor/EditorPane";
import { IrPane } from "../ir/IrPane";
import { isEmbedded } from "../model/page";
import { takesInput } from "../output/TypedInput";
import { isVisible, store } from "../store";
import { classes } from "../ui/classes";
import { Split } from "../ui/Split";
import { DebuggerPart, Output } from "./Debugger";
import { LearnPane, ReferencePane } from "./LazyPanes";
import { Notices } from "./Notices";
import { ShortcutList } from "./ShortcutList";
import { TabbedPanes } from "./TabbedPanes";
import { EmbedToolbar, Toolbar } from "./Toolbar";

/** On a narrow screen the editor steps aside for the AST, the IR, a lesson, the picture of memory and a program that is being talked to. */
const isEditorAside = computed(() => {
  const pane = store.inUse.value;
  const needsRoom = pane === "output" ? takesInput.value : pane === "debug" ? store.debugging.value?.showsMemory : pane !== "source";
  return store.isNarrow.value && Boolean(needsRoom);
});

export function App() {
  return (
    <>
      {isEmbedded ? <EmbedToolbar /> : <Toolbar />}
      <main
        class={classes(
          store.isCramped.value && "cramped",
          store.inUse.value === "source" && "uses-source",
          isEditorAside.value && "editor-aside",
        )}
      >
        <Panes />
      </main>
      {store.isDebugging.value && <DebuggerPart name="Controls" />}
      <Notices />
      {store.showsShortcuts.value && <ShortcutList />}
    </>
  );
}

/** The editor has the same place in this tree in every layout, so resizing the window keeps its undo history. */
function Panes() {
  const isNarrow = store.isNarrow.value;
  const results = store.isTabbed.value ? <TabbedPanes /> : <Output />;
  const hasColumn = isEmbedded || (store.enlarged.value === "output" && !store.isDebugging.value && !store.showsReference.value);
  const below = (isNarrow || !hasColumn) && results;
  const beside = !isNarrow && (hasColumn ? results : inspectors());
  const share = !isNarrow ? "editorShare" : isEditorAside.value ? "asideEditorShare" : "narrowEditorShare";
  const work = <Split direction="column" preference={share} label="Editor height" first={<EditorPane />} second={below} />;
  const rest = <Split direction="row" preference="columnShare" label="Editor width" first={work} second={beside} />;
  const lesson = !store.isTabbed.value && store.isLearning.value && <LearnPane />;
  return <Split direction="row" preference="lessonShare" label="Lesson width" first={lesson} second={rest} />;
}

function inspectors() {
  if (store.showsReference.value) {
    return <ReferencePane />;
  }
  if (store.isDebugging.value) {
    return <TabbedPanes />;
  }

  const [ast, ir] = [isVisible("ast") && <AstPane />, isVisible("ir") && <IrPane />];
  return (ast || ir) && <Split direction="column" preference="astShare" label="Tree height" first={ast} second={ir} />;
}
