import { effect, untracked } from "@preact/signals";
import { isEmbedded } from "../../model/page";
import type { Diagnostic } from "../../model/protocol";
import { isCurrent, jumpTo, preview, store } from "../../store";
import { linkedRange, locationOf, notes, rangeOf, reportCaret, underlined } from "../marks";
import { visited } from "../nextProblem";
import { offerDebugging } from "./breakpoints";
import { registerFixes } from "./fixes";
import { registerGrammars } from "./grammars";
import { registerHelp } from "./help";
import { Models } from "./models";
import { type Editor, fileOf, fromMonaco, monaco, toMonaco, uriOfName } from "./monaco";
import { showRemarks } from "./remarks";
import { offerSymbolTools } from "./symbols";
import { defineThemes } from "./themes";
import { tuneTyping, typingOptions } from "./typing";

export { applyEdits } from "./edits";

const options: monaco.editor.IStandaloneEditorConstructionOptions = {
  model: null,
  ariaLabel: "Source. Press Escape and then Tab to leave the editor.",
  automaticLayout: true,
  fontFamily: getComputedStyle(document.documentElement).getPropertyValue("--mono"),
  fontSize: isEmbedded ? 12.5 : 13.5,
  lineHeight: isEmbedded ? 18 : 21,
  padding: { top: 10, bottom: 10 },
  glyphMargin: true,
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 16,
  folding: false,
  lightbulb: { enabled: monaco.editor.ShowLightbulbIconMode.Off },
  renderFinalNewline: "on",
  minimap: { enabled: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false, alwaysConsumeMouseWheel: false },
  scrollBeyondLastLine: false,
  renderLineHighlightOnlyWhenFocus: true,
  fixedOverflowWidgets: true,
};

registerGrammars();
registerHelp();
registerFixes();
defineThemes();
document.fonts.addEventListener("loadingdone", () => monaco.editor.remeasureFonts());
monaco.editor.registerEditorOpener({
  openCodeEditor(_source, uri, place = { lineNumber: 1, column: 1 }) {
    jumpTo(fromMonaco(uri, place));
    return true;
  },
});

/** Source as highlighted HTML, in the colours of the present theme. */
export function colorize(source: string, language: string): Promise<string> {
  return monaco.editor.colorize(source, language, { tabSize: 4 });
}

/** Puts an editor in the container and ties it to the store. Returns what undoes both. */
export function mount(container: HTMLElement): () => void {
  const editor = monaco.editor.create(container, options);
  const models = new Models(editor);
  const stops = [
    effect(() => monaco.editor.setTheme(store.isDark.value ? "playground-dark" : "playground-light")),
    effect(() => editor.updateOptions({ inlayHints: { enabled: store.preferences.value.showsHints ? "on" : "off", fontSize: 12 } })),
    effect(() => editor.updateOptions(typingOptions(store.preferences.value))),
    showFiles(models),
    effect(showMarkers),
    showLinks(editor, "selection"),
    showLinks(editor, "preview"),
    showRemarks(editor),
    followJumps(editor),
    offerDebugging(editor),
    visited.subscribe((it) => it && editor.trigger("problems", "editor.action.showHover", { focus: "noAutoFocus" })),
  ];
  keepPlaceInView(editor);
  keepMouseThroughRedraws(container);
  reportPointing(editor, container);
  tuneTyping(editor, container);
  offerSymbolTools(editor);

  return () => {
    for (const stop of stops) {
      stop();
    }
    editor.dispose();
    models.keepOnly([]);
  };
}

function showFiles(models: Models): () => void {
  let shownProgram = 0;
  return effect(() => {
    const [opened, files, activeFile] = [store.opened.value, store.files.value, store.activeFile.value];
    // Undo must not lead from one program into another.
    if (opened !== shownProgram) {
      shownProgram = opened;
      models.keepOnly([]);
    }
    untracked(() => models.show(files, activeFile));
  });
}

const markerSeverities = { error: monaco.MarkerSeverity.Error, warning: monaco.MarkerSeverity.Warning, info: monaco.MarkerSeverity.Hint };

/** While they are stale the old markers stay, since Monaco moves them along with the text. */
function showMarkers(): void {
  if (underlined.value) {
    mark("compiler", underlined.value);
  }
  if (!notes.value || isCurrent(notes.value)) {
    mark("original", notes.value?.value ?? []);
  }
}

function mark(owner: string, diagnostics: readonly Diagnostic[]): void {
  for (const model of monaco.editor.getModels()) {
    const markers = diagnostics
      .filter((diagnostic) => diagnostic.file === fileOf(model.uri))
      .map((diagnostic) => ({
        ...toMonaco(diagnostic).toJSON(),
        severity: markerSeverities[diagnostic.severity],
        code: diagnostic.code,
        message: diagnostic.message,
        relatedInformation: diagnostic.related?.map((it) => ({
          ...toMonaco(it).toJSON(),
          resource: uriOfName(it.file),
          message: it.message,
        })),
      }));
    monaco.editor.setModelMarkers(model, owner, markers);
  }
}

function linkedPlace(kind: "selection" | "preview"): monaco.Range | undefined {
  const linked = linkedRange(kind);
  const location = linked && locationOf(linked);
  return location && toMonaco(location);
}

function showLinks(editor: Editor, kind: "selection" | "preview"): () => void {
  const decorations = editor.createDecorationsCollection();
  const show = () => {
    const range = linkedPlace(kind);
    decorations.set(range ? [{ range, options: { className: `source-${kind}` } }] : []);
    if (range && kind === "selection") {
      editor.revealPositionInCenterIfOutsideViewport(range.getStartPosition());
    }
  };
  // A program may arrive with its marks, and before its text is in the editor.
  editor.onDidChangeModel(() => untracked(show));
  return effect(show);
}

/** The list of problems and the other panes grow into the editor, and must not cover the line being typed or looked at. */
function keepPlaceInView(editor: Editor): void {
  let height = editor.getLayoutInfo().height;
  editor.onDidLayoutChange((layout) => {
    const position = editor.hasTextFocus() ? editor.getPosition() : untracked(() => linkedPlace("selection"))?.getStartPosition();
    const top = position ? editor.getTopForLineNumber(position.lineNumber) - editor.getScrollTop() : -1;
    const wasVisible = top >= 0 && top < height;
    height = layout.height;
    if (position && wasVisible) {
      queueMicrotask(() => editor.revealPosition(position, monaco.editor.ScrollType.Immediate));
    }
  });
}

function followJumps(editor: Editor): () => void {
  return store.jump.subscribe((location) => {
    if (location) {
      editor.setSelection(toMonaco(location));
      editor.revealRangeInCenterIfOutsideViewport(toMonaco(location));
      editor.focus();
    }
  });
}

/**
 * To tell what a move is over, Monaco first draws what is pending, which may replace the very element that the move came from.
 * Its listener on the document would take that for a place outside the editor, and call off the hover.
 */
function keepMouseThroughRedraws(container: HTMLElement): void {
  container.addEventListener("mousemove", (event) => (event.target as Node).isConnected || event.stopPropagation());
}

function reportPointing(editor: Editor, container: HTMLElement): void {
  const followCaret = () => {
    const [model, selection] = [editor.getModel(), editor.getSelection()];
    if (model && selection && editor.hasTextFocus()) {
      reportCaret(fromMonaco(model.uri, selection));
    }
  };
  // The caret of an edit is reported once the store has the edit's text.
  const followCaretSoon = () => queueMicrotask(followCaret);
  editor.onDidChangeCursorSelection(followCaretSoon);
  editor.onDidChangeModelContent(followCaretSoon);
  editor.onDidFocusEditorText(followCaretSoon);

  editor.onMouseMove(({ target }) => {
    const model = editor.getModel();
    const isOverText = model && target.type === monaco.editor.MouseTargetType.CONTENT_TEXT;
    preview(isOverText ? rangeOf(fromMonaco(model.uri, target.range)) : undefined, "source");
  });
  container.addEventListener("mouseleave", () => preview(undefined, "source"));
}
