// The fixes of problems, in Monaco's own menu.
import { languageIds } from "../../model/languages";
import type { Location } from "../../model/positions";
import { isCurrent, store } from "../../store";
import { applyFix } from "../Fixes";
import { notes } from "../marks";
import { whenCurrent } from "./help";
import { fileOf, monaco } from "./monaco";

export function registerFixes(): void {
  const { editor, languages, KeyMod, KeyCode } = monaco;
  languages.registerCodeActionProvider(languageIds, { provideCodeActions }, { providedCodeActionKinds: ["quickfix"] });
  editor.registerCommand("applyFix", (_accessor, fix, files) => applyFix(fix, files));
  editor.registerCommand("listFixes", listOnceChecked);
  editor.addKeybindingRule({ keybinding: KeyMod.CtrlCmd | KeyCode.Period, command: "listFixes", when: "textInputFocus" });
}

/** The key may come straight after a slip is typed. New problems take room from the editor, which would close a menu that is open. */
async function listOnceChecked(): Promise<void> {
  const editor = monaco.editor.getEditors()[0];
  if (editor && !isCurrent(store.findings.peek())) {
    const waiting = new monaco.CancellationTokenSource();
    const listener = editor.onDidChangeCursorPosition(() => waiting.cancel());
    await whenCurrent(store.findings, waiting.token);
    await new Promise(requestAnimationFrame);
    listener.dispose();
    if (waiting.token.isCancellationRequested || !editor.hasTextFocus()) {
      return;
    }
    editor.layout();
  }
  editor?.trigger("keyboard", "editor.action.quickFix", undefined);
}

/** Those of the problems and notes on the lines of a range, the nearest first. */
function provideCodeActions(model: monaco.editor.ITextModel, range: monaco.Range): monaco.languages.CodeActionList {
  const [findings, noted] = [store.findings.peek(), notes.peek()];
  const distance = ({ column, endColumn }: Location) => Math.max(column - range.startColumn, range.startColumn - endColumn, 0);
  const fixes = [...(isCurrent(findings) ? findings.value.diagnostics : []), ...(isCurrent(noted) ? noted.value : [])]
    .filter(({ file, line, endLine }) => file === fileOf(model.uri) && line <= range.endLineNumber && range.startLineNumber <= endLine)
    .sort((a, b) => distance(a) - distance(b))
    .flatMap((diagnostic) => diagnostic.fixes);
  // Several problems can have one fix.
  const actions = Array.from(new Map(fixes.map((fix) => [JSON.stringify(fix), fix])).values(), (fix) => ({
    title: fix.title,
    kind: "quickfix",
    command: { id: "applyFix", title: fix.title, arguments: [fix, store.files.peek()] },
  }));
  return { actions, dispose() {} };
}
