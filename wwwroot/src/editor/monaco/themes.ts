import { monaco } from "./monaco";

/** Monaco's colour names, and the page's tokens (styles/tokens.css) that they take their values from. */
const workbench = {
  "editor.background": "surface",
  "editor.foreground": "text",
  "editor.lineHighlightBackground": "sunken",
  "editor.lineHighlightBorder": "sunken",
  "editor.selectionBackground": "text-selection",
  "editorLineNumber.foreground": "muted",
  "editorLineNumber.activeForeground": "text",
  "editorIndentGuide.background1": "border",
  "editorIndentGuide.activeBackground1": "border-strong",
  "editorInlayHint.foreground": "muted",
  "editorInlayHint.background": "hover",
  "editorBracketMatch.background": "accent-soft",
  "editorBracketMatch.border": "accent-soft",
  "editorOverviewRuler.bracketMatchForeground": "border",
  "editorError.foreground": "bad",
  "editorWarning.foreground": "warning",
  "editorWidget.background": "raised",
  "editorWidget.border": "border-strong",
  "editorSuggestWidget.selectedBackground": "accent-soft",
  "editorSuggestWidget.selectedForeground": "text",
  "editorSuggestWidget.selectedIconForeground": "text",
  "editorSuggestWidget.highlightForeground": "accent",
  "editorSuggestWidget.focusHighlightForeground": "accent",
  "editorHoverWidget.highlightForeground": "accent",
  "menu.background": "raised",
  "menu.foreground": "text",
  "menu.separatorBackground": "border",
  "list.hoverBackground": "hover",
  focusBorder: "accent",
};

const syntax = {
  "": "text",
  comment: "code-comment",
  keyword: "code-keyword",
  directive: "code-directive",
  type: "code-type",
  function: "code-function",
  string: "code-string",
  "string.escape": "code-directive",
  number: "code-number",
  constant: "code-number",
  delimiter: "muted",
};

export function defineThemes(): void {
  const tokens = getComputedStyle(document.documentElement);
  for (const [index, [scheme, base]] of (
    [
      ["light", "vs"],
      ["dark", "vs-dark"],
    ] as const
  ).entries()) {
    // Each token is light-dark(#…, #…), and a minifier may have shortened the digits, which Monaco does not accept.
    const color = (token: string) => {
      const hex = tokens.getPropertyValue(`--${token}`).match(/#\w+/g)?.[index] ?? "#808080";
      return hex.length === 4 ? hex.replace(/\w/g, "$&$&") : hex;
    };
    monaco.editor.defineTheme(`playground-${scheme}`, {
      base,
      inherit: false,
      colors: Object.fromEntries(Object.entries(workbench).map(([name, token]) => [name, color(token)])),
      rules: Object.entries(syntax).map(([token, name]) => ({ token, foreground: color(name) })),
    });
  }
}
