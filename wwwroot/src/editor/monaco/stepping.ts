// What the editor shows of steps: the debugger's line, values on hover, and a profile. Loaded when one is first needed.
import { effect } from "@preact/signals";
import { languageIds } from "../../model/languages";
import { count } from "../../model/wording";
import { store } from "../../store";
import { profiledLines } from "../gutter";
import { lineRange } from "./breakpoints";
import { asCode } from "./markdown";
import { type Editor, monaco } from "./monaco";

const countWidth = 64;
const served = new WeakSet<Editor>();

monaco.languages.registerHoverProvider(languageIds, { provideHover });

export function showSteps(editor: Editor): void {
  if (!served.has(editor)) {
    served.add(editor);
    editor.onDidDispose(showHalt(editor));
    // A hover tells the value at one step, and the debugger's keys never reach the editor to close it.
    editor.onDidDispose(store.halt.subscribe(() => editor.trigger("debugger", "editor.action.hideHover", undefined)));
    editor.onDidDispose(showProfile(editor));
  }
}

function showHalt(editor: Editor): () => void {
  const marks = editor.createDecorationsCollection();
  return effect(() => {
    const halt = store.halt.value;
    const kind = halt?.isCaller ? " caller" : "";
    const options = { isWholeLine: true, className: `halt-line${kind}`, linesDecorationsClassName: `halt-arrow${kind}` };
    marks.set(halt?.file === store.activeFile.value ? [{ range: lineRange(halt.line), options }] : []);
  });
}

/** Monaco's margin takes a class but no text, so each count gets a rule of its own. */
function showProfile(editor: Editor): () => void {
  const marks = editor.createDecorationsCollection();
  const rules = document.head.appendChild(document.createElement("style"));
  const plainWidth = Number(editor.getRawOptions().lineDecorationsWidth);
  return effect(() => {
    const lines = profiledLines.value;
    rules.textContent = lines.map(({ line, label, heat }) => `.heat-${line}{--heat:${heat};--count:"${label}"}`).join("");
    editor.updateOptions({ lineDecorationsWidth: plainWidth + (lines.length > 0 ? countWidth : 0) });
    marks.set(
      lines.map(({ line, count: steps }) => ({
        range: lineRange(line),
        options: { linesDecorationsClassName: `heat heat-${line}`, linesDecorationsTooltip: count(steps, "step") },
      })),
    );
  });
}

function provideHover(model: monaco.editor.ITextModel, position: monaco.Position): monaco.languages.Hover | undefined {
  const word = model.getWordAtPosition(position);
  const upToWord = model.getLineContent(position.lineNumber).slice(0, (word?.endColumn ?? 1) - 1);
  // A field of something that is not a plain name, as in f().key, is not the variable of that name.
  const chain = /(?<![.\p{L}\p{N}_])[\p{L}_][\p{L}\p{N}_]*(?:!?\.[\p{L}_][\p{L}\p{N}_]*)*$/u.exec(upToWord)?.[0];
  const value = chain && store.halt.peek()?.read(chain.split(/!?\./));
  return value ? { contents: [{ value: asCode(`${chain} = ${value}`, model.getLanguageId()) }] } : undefined;
}
