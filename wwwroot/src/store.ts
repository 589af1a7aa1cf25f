// The page's shared state. Panes read it and re-render by themselves; server/ and workspace/ hold what changes it.
import { batch, computed, signal } from "@preact/signals";
import type { Debugging, Halt, SourceLine } from "./model/debugging";
import { languages } from "./model/languages";
import type { Lesson } from "./model/lesson";
import { isEmbedded } from "./model/page";
import { contains, hasRange, type Location, linesOf, type MaybeRange, type Range } from "./model/positions";
import { defaultPreferences, type Preferences } from "./model/preferences";
import { type Files, type Program, singleFileProgram } from "./model/program";
import type { AstNode, Diagnostic, Hint, IrStage, Limits, Outcome } from "./model/protocol";
import type { Transcript } from "./model/terminal";
import type { IrView, PaneId } from "./model/view";

/** A result and the text it was made from. */
export interface Derived<T> {
  readonly files: Files;
  readonly value: T;
}

export interface Findings {
  readonly diagnostics: readonly Diagnostic[];
  readonly compileMs?: number;
  /** Why the text could not be analysed, if it could not. */
  readonly failure?: string;
}

/** A run holds the program it began with, which is how the page knows that its output is old. */
export type Run =
  | { readonly phase: "idle" }
  | { readonly phase: "connecting" | "running" | "waiting"; readonly program: Program; readonly takesInput: boolean }
  | {
      readonly phase: "done";
      readonly program: Program;
      readonly outcome: Outcome;
      readonly typed?: string;
      readonly lackedInput?: boolean;
    }
  | { readonly phase: "failed"; readonly program: Program; readonly reason: string };

/** A place in the references: a document or one of its sections, or the section about a diagnostic's code. */
export type Topic = { readonly name: string; readonly anchor?: string } | { readonly code: string };

/** The piece of source that the panes agree to show, and the pane where it was chosen. */
export interface Link {
  readonly range: Range;
  readonly origin: "source" | "ast" | "ir" | "debug" | "link";
}

export interface Notice {
  readonly text: string;
  /** An error stays until it is dismissed. */
  readonly isError?: boolean;
  readonly action?: { readonly label: string; perform(): void };
}

function mediaSignal(query: string) {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener("change", () => {
    matches.value = media.matches;
  });
  return matches;
}

const program = signal<Program>(singleFileProgram("toc", languages.toc.starter));
const preferences = signal<Preferences>(defaultPreferences);
const debugging = signal<Debugging | undefined>(undefined);
const lesson = signal<Lesson | undefined>(undefined);
const showsCourses = signal(false);
const short = "(max-height: 520px)";
const isShort = mediaSignal(short);
const enlarged = signal<PaneId | undefined>(undefined);
const isSlim = mediaSignal(isEmbedded ? "(max-width: 620px)" : `(max-width: 860px), (pointer: coarse) and ${short}`);
/** An embed that shows one pane alone is laid out like the smallest screen. */
const isAlone = computed(() => isEmbedded && enlarged.value !== undefined);
const isNarrow = computed(() => isSlim.value || isAlone.value);
const systemIsDark = mediaSignal("(prefers-color-scheme: dark)");

export const store = {
  program,
  language: computed(() => program.value.language),
  files: computed(() => program.value.files),
  activeFile: signal(program.value.files[0].name),
  /** Counts the programs opened, as opposed to edits of one; 0 while the first is loading. */
  opened: signal(0),
  /** A link or an example is loading, and will take this program's place. */
  isOpening: signal(false),
  /** The lesson that the open program belongs to. */
  lesson,
  showsCourses,
  isLearning: computed(() => showsCourses.value || lesson.value !== undefined),

  connection: signal<"connecting" | "online" | "offline">("connecting"),
  /** The connection stands, but the server does not answer. */
  isStalled: signal(false),
  /** Why the server turned the last connection away, if it did. */
  refusal: signal<string | undefined>(undefined),
  limits: signal<Limits | undefined>(undefined),
  findings: signal<Derived<Findings> | undefined>(undefined),
  hints: signal<Derived<readonly Hint[]> | undefined>(undefined),
  notes: signal<Derived<readonly Diagnostic[]> | undefined>(undefined),
  ast: signal<Derived<readonly AstNode[]> | undefined>(undefined),
  ir: signal<Derived<readonly IrStage[]> | undefined>(undefined),
  /** The stages whose text the IR pane needs. */
  irStages: signal<readonly string[]>(["lowered"]),
  irView: signal<IrView>({}),
  /** The passes that listings and runs leave out, in the pipeline's order. */
  skipped: signal<readonly string[]>([]),

  run: signal<Run>({ phase: "idle" }),
  transcript: signal<Transcript>({ blocks: [], droppedLines: 0 }),
  /** Whether runs count the steps on each line. */
  profiles: signal(false),

  /** The debugger is open while there is one, and rewrites it at every step. */
  debugging,
  isDebugging: computed(() => debugging.value !== undefined),
  halt: signal<Halt | undefined>(undefined),
  breakpoints: signal<readonly SourceLine[]>([]),

  /** Follows the caret, or the chosen row of the AST or IR. */
  selection: signal<Link | undefined>(undefined),
  /** Follows the mouse. */
  preview: signal<Link | undefined>(undefined),
  /** Asks the editor to select a place and take the focus. */
  jump: signal<Location | undefined>(undefined),

  preferences,
  isDark: computed(() => (preferences.value.theme === "system" ? systemIsDark.value : preferences.value.theme === "dark")),
  isNarrow,
  /** Whether output, AST and IR take turns in one place, with `tab` in front. */
  isTabbed: computed(() => isEmbedded || isNarrow.value),
  tab: signal<PaneId>("output"),
  /** The pane that a narrow screen gives its room to. */
  inUse: signal<PaneId | "source">("source"),
  /** Whether there is room for that pane alone, as on a phone with its keyboard up. */
  isCramped: computed(() => isAlone.value || (isSlim.value && isShort.value)),
  /** The pane that has the whole column to itself. */
  enlarged,
  showsReference: signal(false),
  /** Asks the reference to go there. */
  topic: signal<Topic | undefined>(undefined),
  showsShortcuts: signal(false),
  notice: signal<Notice | undefined>(undefined),
};

export function isCurrent<T extends { readonly files: Files }>(result: T | undefined): result is T {
  return result?.files === store.files.value;
}

/** A lesson about a language has no use for the AST and the IR, and needs their room. */
const isLessonWithoutView = computed(() => lesson.value !== undefined && !lesson.value.view);

export function isVisible(inspector: "ast" | "ir"): boolean {
  if (store.isTabbed.value) {
    return store.tab.value === inspector;
  }
  // The debugger takes turns with them on any screen.
  const alone = store.isDebugging.value ? store.tab.value : isLessonWithoutView.value ? "neither" : store.enlarged.value;
  return !store.showsReference.value && (alone ?? inspector) === inspector;
}

export function turnTo(pane: PaneId | "source"): void {
  batch(() => {
    store.inUse.value = pane;
    store.tab.value = pane === "source" ? store.tab.peek() : pane;
  });
}

/** Brings the open lesson's text to the front, or the list of all. */
export function turnToLearn(what: "lesson" | "courses"): void {
  showsCourses.value = what === "courses";
  if (store.isTabbed.peek()) {
    turnTo("lesson");
  }
}

export function showReference(topic: Topic): void {
  store.topic.value = topic;
  store.showsReference.value = true;
}

export function closeReference(): void {
  store.showsReference.value = false;
}

export function hasFile(name: string): boolean {
  return store.files.value.some((file) => file.name === name);
}

export function setPreference(change: Partial<Preferences>): void {
  preferences.value = { ...preferences.value, ...change };
}

export function notify(notice: Notice): void {
  store.notice.value = notice;
}

function linkTo(item: MaybeRange | undefined, origin: Link["origin"]): Link | undefined {
  return item && hasRange(item) && hasFile(item.file) ? { range: item, origin } : undefined;
}

export function select(item: MaybeRange | undefined, origin: Link["origin"]): void {
  const link = linkTo(item, origin);
  batch(() => {
    store.selection.value = link;
    store.preview.value = undefined;
    store.activeFile.value = link?.range.file ?? store.activeFile.peek();
  });
}

export function preview(item: MaybeRange | undefined, origin: Link["origin"]): void {
  const [link, shown] = [linkTo(item, origin), store.preview.peek()];
  // The mouse reports every pixel; the panes need to hear only of another piece of source.
  if (!link || link.origin !== shown?.origin || !contains(link.range, shown.range) || !contains(shown.range, link.range)) {
    store.preview.value = link;
  }
}

export function jumpTo(location: Location): void {
  if (hasFile(location.file)) {
    store.activeFile.value = location.file;
    store.jump.value = { ...location };
  }
}

export function jumpToRange(item: MaybeRange | undefined): void {
  const location = item && hasRange(item) ? linesOf(store.files.value, item.file)?.locationOf(item) : undefined;
  if (location) {
    jumpTo(location);
  }
}
