// Monaco's hover takes nothing but Markdown, and what it is given here is the user's text.

/** Code in a fence that it cannot close. */
export function asCode(code: string, language: string): string {
  const fence = "`".repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}

/** Shows every character, line and indentation as it is. */
export function asText(text: string): string {
  return text
    .replace(/[!-/:-@[-`{-~]/g, "\\$&")
    .replace(/^[ \t]+/gm, (indentation) => "&nbsp;".repeat(indentation.length))
    .replaceAll("\n", "  \n");
}
