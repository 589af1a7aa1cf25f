// Arguments are typed as in a shell: spaces separate them, and quotes or a backslash keep one together.

const word = /(?:"(?:\\.|[^"\\])*"?|'[^']*'?|\\.?|[^\s"'\\])+/gs;
const quoting = /"((?:\\.|[^"\\])*)"?|'([^']*)'?|\\(.)/gs;

export function parseArguments(line: string): string[] {
  const unquote = (_: string, double?: string, single?: string, escaped?: string) =>
    double?.replace(/\\(["\\])/g, "$1") ?? single ?? escaped ?? "";
  return (line.match(word) ?? []).map((text) => text.replace(quoting, unquote));
}

export function formatArguments(args: readonly string[]): string {
  return args.map((text) => (/^[^\s"'\\]+$/.test(text) ? text : `"${text.replace(/["\\]/g, "\\$&")}"`)).join(" ");
}
