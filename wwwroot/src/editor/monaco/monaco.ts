// Monaco with only the features that the page uses; the whole of it would not fit a first visit of 1 MB.
import "monaco-editor/editor/browser/coreCommands";
import "monaco-editor/editor/contrib/gotoSymbol/browser/goToCommands";
import "monaco-editor/editor/contrib/suggest/browser/suggestController";
import "monaco-editor/features/bracketMatching/register";
import "monaco-editor/features/clipboard/register";
import "monaco-editor/features/codeAction/register";
import "monaco-editor/features/codicon/register";
import "monaco-editor/features/comment/register";
import "monaco-editor/features/contextmenu/register";
import "monaco-editor/features/find/register";
import "monaco-editor/features/gotoError/register";
import "monaco-editor/features/gotoSymbol/register";
import "monaco-editor/features/hover/register";
import "monaco-editor/features/inlayHints/register";
import "monaco-editor/features/linesOperations/register";
import "monaco-editor/features/multicursor/register";
import "monaco-editor/features/parameterHints/register";
import "monaco-editor/features/referenceSearch/register";
import "monaco-editor/features/toggleTabFocusMode/register";
import "monaco-editor/features/wordOperations/register";
import * as monaco from "monaco-editor/editor";
import { pageUrl } from "../../model/page";
import type { Location } from "../../model/positions";
import { identityOf, type SourceFile } from "../../model/program";
import { store } from "../../store";

// The global is Monaco's own convention, and is how the browser's console and tests reach the editor.
Object.assign(globalThis, {
  monaco,
  MonacoEnvironment: { getWorker: () => new Worker(pageUrl(`assets/${EDITOR_WORKER_FILE}`), { type: "module" }) },
});

export { monaco };

export type Editor = monaco.editor.IStandaloneCodeEditor;

/** A model's address cannot change, but a file's name can: the fragment says which file it is. */
export const newUri = (file: SourceFile) => uriOfName(file.name).with({ fragment: String(identityOf(file)) });

export const uriOfName = (name: string) => monaco.Uri.from({ scheme: "file", path: `/${name}` });

export function fileOf(uri: monaco.Uri): string {
  return store.files.peek().find((file) => String(identityOf(file)) === uri.fragment)?.name ?? uri.path.slice(1);
}

export function modelOf(file: string): monaco.editor.ITextModel | undefined {
  return monaco.editor.getModels().find((model) => fileOf(model.uri) === file);
}

export function toMonaco({ line, column, endLine, endColumn }: Location): monaco.Range {
  return new monaco.Range(line, column, endLine, endColumn);
}

export function fromMonaco(uri: monaco.Uri, place: monaco.IRange | monaco.IPosition): Location {
  const range = "lineNumber" in place ? monaco.Range.fromPositions(place) : place;
  return {
    file: fileOf(uri),
    line: range.startLineNumber,
    column: range.startColumn,
    endLine: range.endLineNumber,
    endColumn: range.endColumn,
  };
}
