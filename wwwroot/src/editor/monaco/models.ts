import { languageOfFile } from "../../model/languages";
import type { Files } from "../../model/program";
import { store } from "../../store";
import { setText } from "../../workspace/files";
import { monaco, uriOf } from "./monaco";

interface Entry {
  readonly model: monaco.editor.ITextModel;
  /** The store's text when the two last agreed. Monaco's own may differ in its line endings until the first edit. */
  text: string;
  viewState?: monaco.editor.ICodeEditorViewState | null;
}

/** One Monaco model for each file, with its undo history and scroll position. */
export class Models {
  readonly #entries = new Map<string, Entry>();
  readonly #editor: monaco.editor.ICodeEditor;

  constructor(editor: monaco.editor.ICodeEditor) {
    this.#editor = editor;
  }

  show(files: Files, activeFile: string): void {
    for (const { name, text } of files) {
      const entry = this.#entries.get(name) ?? this.#create(name, text, name === files[0].name);
      if (entry.text !== text) {
        entry.model.setValue(text);
      }
    }

    const active = this.#entries.get(activeFile);
    const shown = [...this.#entries.values()].find((entry) => entry.model === this.#editor.getModel());
    if (active && active !== shown) {
      if (shown) {
        shown.viewState = this.#editor.saveViewState();
      }
      this.#editor.setModel(active.model);
      this.#editor.restoreViewState(active.viewState ?? null);
    }
    this.keepOnly(files.map((file) => file.name));
  }

  keepOnly(names: readonly string[]): void {
    for (const [name, { model }] of this.#entries) {
      if (!names.includes(name)) {
        this.#entries.delete(name);
        model.dispose();
      }
    }
  }

  #create(name: string, text: string, isEntry: boolean): Entry {
    const language = isEntry || languageOfFile(name) ? store.language.peek() : "plaintext";
    const model = monaco.editor.createModel(text, language, uriOf(name));
    if (language === "tomo") {
      model.updateOptions({ tabSize: 4, indentSize: 4 });
    }

    const entry: Entry = { model, text };
    model.onDidChangeContent(() => {
      entry.text = model.getValue(monaco.editor.EndOfLinePreference.TextDefined, true);
      setText(name, entry.text);
    });
    this.#entries.set(name, entry);
    return entry;
  }
}
