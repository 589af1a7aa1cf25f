import { languageOfFile } from "../../model/languages";
import { asEdited, ExactText } from "../../model/lineBreaks";
import { LineMap } from "../../model/positions";
import { type Files, identityOf, type SourceFile } from "../../model/program";
import { respacing } from "../../model/respacing";
import { store } from "../../store";
import { setText } from "../../workspace/files";
import { fileOf, monaco, newUri } from "./monaco";

interface Entry {
  readonly model: monaco.editor.ITextModel;
  /** The store's text when the two last agreed. */
  exact: ExactText;
  viewState?: monaco.editor.ICodeEditorViewState | null;
}

/** One Monaco model for each file, with its undo history and scroll position. They follow the file, whatever it is called. */
export class Models {
  readonly #entries = new Map<number, Entry>();
  readonly #editor: monaco.editor.ICodeEditor;
  #isFollowingStore = false;

  constructor(editor: monaco.editor.ICodeEditor) {
    this.#editor = editor;
  }

  show(files: Files, activeFile: string): void {
    for (const file of files) {
      const language = file === files[0] || languageOfFile(file.name) ? store.language.peek() : "plaintext";
      const entry = this.#entries.get(identityOf(file)) ?? this.#create(file, language);
      monaco.editor.setModelLanguage(entry.model, language);
      if (entry.exact.text !== file.text) {
        this.#replaceText(entry, file.text);
      }
      if (file.name === activeFile) {
        this.#bringToFront(entry);
      }
    }
    this.keepOnly(files);
  }

  keepOnly(files: readonly SourceFile[]): void {
    const kept = new Set(files.map(identityOf));
    for (const [identity, { model }] of this.#entries) {
      if (!kept.has(identity)) {
        this.#entries.delete(identity);
        model.dispose();
      }
    }
  }

  #create(file: SourceFile, language: string): Entry {
    const model = monaco.editor.createModel(file.text, language, newUri(file));
    if (language === "tomo") {
      model.updateOptions({ tabSize: 4, indentSize: 4 });
    } else if (language === "plaintext") {
      model.updateOptions({ insertSpaces: false });
    }

    const entry: Entry = { model, exact: new ExactText(file.text) };
    model.onDidChangeContent(() => {
      if (!this.#isFollowingStore) {
        setText(fileOf(model.uri), entry.exact.edit(model.getValue(monaco.editor.EndOfLinePreference.LF)));
      }
    });
    this.#entries.set(identityOf(file), entry);
    return entry;
  }

  /** As one edit, which Undo takes back. If only white space changes, the carets stay with their code. */
  #replaceText(entry: Entry, text: string): void {
    const { model } = entry;
    const selections = model === this.#editor.getModel() ? this.#editor.getSelections() : null;
    const follow = respacing(model.getValue(monaco.editor.EndOfLinePreference.LF), asEdited(text));
    const [before, after] = [new LineMap(asEdited(entry.exact.text)), new LineMap(asEdited(text))];
    const moved = (position: monaco.Position) => {
      const { line, column } = after.positionAt(follow?.(before.offsetAt(position.lineNumber, position.column)) ?? 0);
      return { lineNumber: line, column };
    };
    const kept =
      (follow && selections?.map((it) => monaco.Selection.fromPositions(moved(it.getSelectionStart()), moved(it.getPosition())))) ?? null;
    entry.exact = new ExactText(text);
    this.#isFollowingStore = true;
    model.pushStackElement();
    model.pushEditOperations(selections, [{ range: model.getFullModelRange(), text: asEdited(text) }], () => kept);
    model.pushStackElement();
    this.#isFollowingStore = false;
    if (kept?.[0]) {
      this.#editor.setSelections(kept);
      this.#editor.revealPositionInCenterIfOutsideViewport(kept[0].getPosition());
    }
  }

  #bringToFront(entry: Entry): void {
    const shown = [...this.#entries.values()].find(({ model }) => model === this.#editor.getModel());
    if (shown !== entry) {
      if (shown) {
        shown.viewState = this.#editor.saveViewState();
      }
      this.#editor.setModel(entry.model);
      this.#editor.restoreViewState(entry.viewState ?? null);
    }
  }
}
