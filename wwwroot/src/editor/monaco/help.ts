// Hover, completion, signatures, definitions and inlay hints, all answered by the compiler on the server.
import { effect, type Signal } from "@preact/signals";
import { languageIds } from "../../model/languages";
import type { Range } from "../../model/positions";
import type { HelpResults, SymbolKind } from "../../model/protocol";
import { askHelp } from "../../server/hub";
import { type Derived, isCurrent, store } from "../../store";
import { locationOf, rangeOf } from "../marks";
import { asCode, asText } from "./markdown";
import { fileOf, fromMonaco, modelOf, monaco, toMonaco } from "./monaco";

type Model = monaco.editor.ITextModel;

const { CompletionItemKind: ItemKind } = monaco.languages;

const itemKinds: Record<SymbolKind, monaco.languages.CompletionItemKind> = {
  variable: ItemKind.Variable,
  parameter: ItemKind.Variable,
  constant: ItemKind.Constant,
  field: ItemKind.Field,
  function: ItemKind.Function,
  method: ItemKind.Method,
  type: ItemKind.Class,
  enumMember: ItemKind.EnumMember,
  namespace: ItemKind.Module,
  keyword: ItemKind.Keyword,
};

export function registerHelp(): void {
  const { languages } = monaco;
  languages.registerHoverProvider(languageIds, { provideHover });
  languages.registerDefinitionProvider(languageIds, { provideDefinition });
  languages.registerInlayHintsProvider(languageIds, { provideInlayHints });
  languages.registerCompletionItemProvider(languageIds, { triggerCharacters: [".", "#"], provideCompletionItems });
  for (const language of languageIds) {
    // In a message it is a space that leads to the next argument.
    const signatureHelpTriggerCharacters = language === "tom" ? ["(", ",", " "] : ["(", ","];
    languages.registerSignatureHelpProvider(language, { signatureHelpTriggerCharacters, provideSignatureHelp });
  }
}

async function ask<Method extends keyof HelpResults>(method: Method, model: Model, position: monaco.Position) {
  // Monaco may ask in the middle of an edit, before it has told the store of it.
  await Promise.resolve();
  const at = rangeOf(fromMonaco(model.uri, position));
  return at && askHelp(method, at.file, at.start);
}

function editorRange(range: Range): monaco.Range | undefined {
  const location = locationOf(range);
  return location && toMonaco(location);
}

async function provideHover(model: Model, position: monaco.Position): Promise<monaco.languages.Hover | undefined> {
  const hover = await ask("Hover", model, position);
  if (!hover) {
    return undefined;
  }

  const contents = [asCode(hover.detail, model.getLanguageId()), asText(hover.documentation ?? "")];
  return { range: editorRange(hover.range), contents: contents.filter(Boolean).map((value) => ({ value })) };
}

async function provideDefinition(model: Model, position: monaco.Position): Promise<monaco.languages.Location | undefined> {
  const definition = await ask("Definition", model, position);
  const range = definition && editorRange(definition);
  const uri = definition && modelOf(definition.file)?.uri;
  return uri && range && { uri, range };
}

async function provideCompletionItems(model: Model, position: monaco.Position): Promise<monaco.languages.CompletionList> {
  const before = model.getLineContent(position.lineNumber).slice(0, position.column - 1);
  const word = position.with(undefined, model.getWordUntilPosition(position).startColumn);
  // A directive's name includes its mark.
  const range = monaco.Range.fromPositions(before[word.column - 2] === "#" ? word.delta(0, -1) : word, position);
  // The point of a number or a range is not a member access.
  const items = /(?:\b\d+|[.,])\.$/.test(before) ? [] : ((await ask("Complete", model, position)) ?? []);
  const suggestions = items.map(({ name, kind, detail, documentation }) => ({
    label: name,
    insertText: name,
    kind: itemKinds[kind],
    detail: detail ?? undefined,
    documentation: documentation ?? undefined,
    range,
  }));
  // Monaco would offer a late list for whichever word is being typed by now. Given none, it asks again for that word.
  return { suggestions: isCaretInWordAt(model, word) ? suggestions : [] };
}

function isCaretInWordAt(model: Model, start: monaco.Position): boolean {
  const caret = monaco.editor
    .getEditors()
    .find((editor) => editor.getModel() === model)
    ?.getPosition();
  return caret?.lineNumber === start.lineNumber && model.getWordUntilPosition(caret).startColumn === start.column;
}

async function provideSignatureHelp(
  model: Model,
  position: monaco.Position,
  _token: monaco.CancellationToken,
  { triggerCharacter, isRetrigger }: monaco.languages.SignatureHelpContext,
): Promise<monaco.languages.SignatureHelpResult | undefined> {
  // Most spaces are in no message, and are not worth a question.
  const before = model.getValueInRange(monaco.Range.fromPositions(position.with(position.lineNumber - 2, 1), position));
  const isIdle = triggerCharacter === " " && !isRetrigger && before.split("[").length <= before.split("]").length;
  const help = isIdle ? undefined : await ask("SignatureHelp", model, position);
  if (!help) {
    return undefined;
  }

  const signatures = help.signatures.map(({ label, parameters, documentation }) => ({
    label,
    documentation: documentation ?? undefined,
    parameters: placesIn(label, parameters).map((place) => ({ label: place })),
  }));
  const fitting = signatures.findIndex((signature) => signature.parameters.length > help.activeParameter);
  return { value: { signatures, activeSignature: Math.max(fitting, 0), activeParameter: help.activeParameter }, dispose() {} };
}

/** Given a parameter's text, Monaco would mark the first of two that read alike. */
function placesIn(label: string, parameters: readonly string[]): [number, number][] {
  let end = label.indexOf(`(${parameters.join(", ")}`) + 1;
  return parameters.map((parameter) => {
    const start = label.indexOf(parameter, end);
    end = start + parameter.length;
    return [start, end];
  });
}

/** Until the hints of the present text come, Monaco keeps the old ones in place. */
async function provideInlayHints(model: Model, _range: monaco.Range, token: monaco.CancellationToken) {
  const hints = ((await whenCurrent(store.hints, token))?.value ?? []).flatMap(({ file, start, end, kind, label }) => {
    const range = file === fileOf(model.uri) && editorRange({ file, start, end });
    const tooltip = kind === "value" ? "Click to step through the computing of this value." : undefined;
    return range ? [{ position: range.getEndPosition(), label, tooltip, paddingLeft: kind === "value" }] : [];
  });
  return { hints, dispose() {} };
}

/** Waits for the analysis of the present text. */
export async function whenCurrent<T>(
  results: Signal<Derived<T> | undefined>,
  token: monaco.CancellationToken,
): Promise<Derived<T> | undefined> {
  const { promise, resolve } = Promise.withResolvers<Derived<T> | undefined>();
  const cancellation = token.onCancellationRequested(() => resolve(undefined));
  const stopWatching = effect(() => {
    if (isCurrent(results.value)) {
      resolve(results.value);
    }
  });

  return promise.finally(() => {
    stopWatching();
    cancellation.dispose();
  });
}
