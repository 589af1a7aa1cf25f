// A draft is kept twice. The tab's own copy, one for each language, is what a reload shows, whatever other tabs do.
// The browser's copy outlives the tab and is listed under Drafts until the user deletes it.
import { isLanguage, type Language } from "../model/languages";
import { type Program, parseProgram } from "../model/program";
import { browserShelf, tabShelf } from "./storage";

const draftFormat = 1;
const keyPrefix = "draft.";

export interface Draft {
  readonly format: typeof draftFormat;
  readonly id: string;
  readonly savedAt: number;
  readonly program: Program;
  readonly activeFile: string;
}

function parseDraft(value: unknown): Draft | undefined {
  const { format, id, savedAt, activeFile, program: stored } = (value ?? {}) as Record<string, unknown>;
  const program = parseProgram(stored);
  const isValid = format === draftFormat && typeof id === "string" && typeof savedAt === "number" && typeof activeFile === "string";
  return isValid && program ? { format, id, savedAt, program, activeFile } : undefined;
}

function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
}

/** Newest first. */
export function allDrafts(): Draft[] {
  return browserShelf
    .keys()
    .filter((key) => key.startsWith(keyPrefix))
    .flatMap((key) => parseDraft(browserShelf.read(key)) ?? [])
    .sort((a, b) => b.savedAt - a.savedAt);
}

export function tabDraft(language: Language): Draft | undefined {
  return parseDraft(tabShelf.read(keyPrefix + language));
}

export function setTabDraft(draft: Draft): boolean {
  return tabShelf.write(keyPrefix + draft.program.language, draft);
}

/** A tab without a draft of its own starts from a copy of the newest. */
export function draftToResume(language: Language): Draft | undefined {
  const own = tabDraft(language);
  const newest = own ? undefined : allDrafts().find((draft) => draft.program.language === language);
  return own ?? (newest && { ...newest, id: newId() });
}

export function languageToResume(): Language {
  const language = tabShelf.read("language");
  return isLanguage(language) ? language : (allDrafts()[0]?.program.language ?? "toc");
}

export function setTabLanguage(language: Language): void {
  tabShelf.write("language", language);
}

/** Saves over `previous`, unless another tab has saved over it since: then the two go their own ways. */
export function saveDraft(previous: Draft | undefined, program: Program, activeFile: string): { draft: Draft; isDurable: boolean } {
  const stored = previous && parseDraft(browserShelf.read(keyPrefix + previous.id));
  const id = previous && (!stored || stored.savedAt === previous.savedAt) ? previous.id : newId();
  const draft: Draft = { format: draftFormat, id, savedAt: Date.now(), program, activeFile };
  const inTab = setTabDraft(draft);
  return { draft, isDurable: keepDraft(draft) && inTab };
}

export function keepDraft(draft: Draft): boolean {
  return browserShelf.write(keyPrefix + draft.id, draft);
}

export function deleteDraft(draft: Draft): void {
  browserShelf.remove(keyPrefix + draft.id);
  if (tabDraft(draft.program.language)?.id === draft.id) {
    tabShelf.remove(keyPrefix + draft.program.language);
  }
}
