// Typing gives the text that was typed. Unasked, the editor adds nothing but the indentation of a new line.
import type { Preferences } from "../../model/preferences";
import { type Editor, monaco } from "./monaco";

const closingBrackets = [")", "]", "}"];

export function typingOptions({ closesBrackets }: Preferences): monaco.editor.IEditorOptions & monaco.editor.IGlobalEditorOptions {
  const pairing = closesBrackets ? "languageDefined" : "never";
  return {
    autoClosingBrackets: pairing,
    autoClosingQuotes: pairing,
    autoSurround: pairing,
    wordBasedSuggestions: "off",
    // A list that opens by itself has nothing selected, so Enter is a line break until an arrow key chooses.
    suggest: { selectionMode: "never" },
    acceptSuggestionOnEnter: "smart",
    acceptSuggestionOnCommitCharacter: false,
  };
}

monaco.editor.addKeybindingRule({
  keybinding: monaco.KeyCode.Tab,
  command: "focusAndAcceptSuggestion",
  when: "textInputFocus && suggestWidgetVisible && !suggestWidgetHasFocusedSuggestion",
});

export function tuneTyping(editor: Editor, container: HTMLElement): void {
  matchLineIndentation(editor);
  tokenizeBeforeIndenting(editor);
  withdrawChoiceOnTyping(editor);
  onKeyAfter(container, (event, previous) => {
    keepOwnIndentation(editor, event, previous);
    letTabLeave(event, previous);
  });
}

/** Hears each key before Monaco does, with the key before it. */
function onKeyAfter(container: HTMLElement, listener: (event: KeyboardEvent, previous: KeyboardEvent) => void): void {
  let previous = new KeyboardEvent("keydown");
  const onKeyDown = (event: KeyboardEvent) => {
    if (!["Shift", "Control", "Alt", "AltGraph", "Meta"].includes(event.key)) {
      listener(event, previous);
      previous = event;
    }
  };
  container.addEventListener("keydown", onKeyDown, { capture: true });
}

/** A list that a shortcut opened would keep an item selected, even one that no longer fits. Typing on makes it an ordinary list. */
function withdrawChoiceOnTyping(editor: Editor): void {
  let followsShortcut = false;
  editor.onKeyDown(({ ctrlKey, metaKey, altKey, browserEvent: { key } }) => {
    if (ctrlKey || metaKey || altKey) {
      followsShortcut = true;
    } else if (followsShortcut && (key.length === 1 || key === "Backspace")) {
      followsShortcut = false;
      editor.trigger("typing", "hideSuggestWidget", undefined);
    }
  });
}

/** Monaco lines a closing bracket up with its partner, which is welcome unless the person has just indented the line themselves. */
function keepOwnIndentation(editor: Editor, event: KeyboardEvent, previous: KeyboardEvent): void {
  const caret = editor.getPosition();
  const startsLine = caret && editor.getModel()?.getLineContent(caret.lineNumber).trim() === "";
  if (startsLine && editor.hasTextFocus() && closingBrackets.includes(event.key) && [" ", "Tab", "Backspace"].includes(previous.key)) {
    event.preventDefault();
    editor.trigger("typing", "type", { text: event.key });
  }
}

/** Tab indents, except straight after Escape: then Monaco does not see it, and the browser moves the focus. */
function letTabLeave(event: KeyboardEvent, previous: KeyboardEvent): void {
  if (event.key === "Tab" && previous.key === "Escape") {
    event.stopPropagation();
  }
}

/** Tomo lets neighbouring lines differ but rejects a line with both, so Tab and Enter use whatever indents the caret's line. */
function matchLineIndentation(editor: Editor): void {
  editor.onKeyDown(() => {
    const model = editor.getModel();
    const first = model?.getLineContent(editor.getPosition()?.lineNumber ?? 1)[0];
    if (model?.getLanguageId() === "tomo" && (first === " " || first === "\t")) {
      model.updateOptions({ insertSpaces: first === " " });
    }
  });
}

/** Monaco skips its indentation rules on a line that it has not yet highlighted in idle time. Colouring the line makes it catch up. */
function tokenizeBeforeIndenting(editor: Editor): void {
  editor.onKeyDown(({ browserEvent: { key } }) => {
    const [model, position] = [editor.getModel(), editor.getPosition()];
    if ((key === "Enter" || closingBrackets.includes(key)) && model && position) {
      monaco.editor.colorizeModelLine(model, position.lineNumber);
    }
  });
}
