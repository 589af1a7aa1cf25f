// What the page shows of a program, and how an address's query says it. The debugger's part is in workspace/debugging.ts.
import { linesOf, type Range } from "./positions";
import type { Files, SourceFile } from "./program";
import { type IrStage, passes } from "./protocol";

const paneIds = ["output", "ast", "ir", "debug"] as const;
const modes = ["code", "diff", "graph"] as const;
const stageNames = ["lowered", ...passes, "il", "asm"];

export type PaneId = (typeof paneIds)[number] | "lesson";

/** What is absent is chosen by the IR pane. */
export interface IrView {
  readonly stage?: string;
  readonly mode?: (typeof modes)[number];
  readonly function?: string;
  /** The stage that a diff compares with, if not the one before. */
  readonly against?: string;
  /** What a diff compares with while there is one. No address holds it. */
  readonly pinned?: { readonly listed: IrStage; readonly skipped: readonly string[] };
}

export interface View {
  /** The one in front, where panes take turns. */
  readonly pane?: PaneId;
  readonly isEnlarged: boolean;
  readonly ir: IrView;
  readonly skipped: readonly string[];
  readonly file: string;
  /** A piece of `file`. A query keeps only its lines. */
  readonly marked?: Range;
}

/** Whatever does not fit these files, or this version's passes, is left out. */
export function readView(query: URLSearchParams, files: Files): View {
  const oneOf = <T extends string>(name: string, choices: readonly T[]) => choices.find((choice) => choice === query.get(name));
  const ir = {
    stage: oneOf("stage", stageNames),
    mode: oneOf("mode", modes),
    function: query.get("function") || undefined,
    against: oneOf("against", stageNames),
  };
  const named = query.get("file") ?? files[0].name;
  const file = files.find(({ name }) => name === named);
  return {
    pane: oneOf("pane", paneIds) ?? impliedPane(ir),
    isEnlarged: query.get("enlarge") === "1",
    ir,
    skipped: passes.filter((pass) => query.get("skip")?.split(",").includes(pass)),
    file: (file ?? files[0]).name,
    marked: file && readLines(query.get("lines") ?? "", files, file),
  };
}

/** Only what differs from a fresh page is written, so an ordinary address stays bare. */
export function writeView({ pane, isEnlarged, ir, skipped, file, marked }: View, files: Files): Record<string, string> {
  const all = {
    pane: pane !== "lesson" && (pane !== "output" || isEnlarged || impliedPane(ir)) && pane,
    enlarge: isEnlarged && "1",
    stage: ir.stage,
    mode: ir.mode !== "code" && ir.mode,
    against: ir.mode === "diff" && ir.against,
    function: ir.function,
    skip: skipped.join(),
    file: file !== files[0].name && file,
    lines: marked?.file === file && writeLines(marked, files),
  };
  return Object.fromEntries(Object.entries(all).flatMap(([name, value]) => (value ? [[name, value]] : [])));
}

/** A link to a stage is a link to the IR pane. */
function impliedPane({ stage, mode = "code", function: name }: IrView): PaneId | undefined {
  return stage || name || mode !== "code" ? "ir" : undefined;
}

/** Without the white space round them, so that the other panes find the code of the lines and not of the block that holds them. */
function readLines(numbers: string, files: Files, { name: file, text }: SourceFile): Range | undefined {
  const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(numbers) ?? [];
  const [first, last, lines] = [Number(from), Number(to), linesOf(files, file)];
  if (!lines || !(1 <= first && first <= last && last <= lines.lineCount)) {
    return undefined;
  }

  const [start, end] = [lines.offsetAt(first, 1), lines.offsetAt(last + 1, 1)];
  const whole = text.slice(start, end);
  return whole.trim() ? { file, start: end - whole.trimStart().length, end: start + whole.trimEnd().length } : undefined;
}

/** A caret selects no line, and a selection that ends with a line break has nothing of the next. */
function writeLines({ file, start, end }: Range, files: Files): string | undefined {
  const lines = linesOf(files, file);
  return lines && end > start ? [...new Set([start, end - 1].map((offset) => lines.positionAt(offset).line))].join("-") : undefined;
}

/** The punctuation of lists and paths may stand in a query as it is, and reads better so. */
export function spellQuery(parameters: Record<string, string>): string {
  return String(new URLSearchParams(parameters)).replace(/%(?:2C|2F|3A)/g, decodeURIComponent);
}

/** The same link with another view. `ask` belongs to the program, and stays. */
export function withView(link: string, view: string): string {
  const url = new URL(link);
  url.search = [url.searchParams.get("ask") === "1" && "ask=1", view].filter(Boolean).join("&");
  return url.href;
}
