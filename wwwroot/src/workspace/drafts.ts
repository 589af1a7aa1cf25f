// A draft is kept twice. The browser's copy is listed under Drafts until the user deletes it. A tab also holds one draft
// for each language, which is what it shows whatever other tabs do. If another tab writes over the listed copy of text that
// was typed here, this tab lists its own again under a new id.
import { signal } from "@preact/signals";
import { type Draft, newDraft, newDraftId, parseDraft } from "../model/draft";
import { isLanguage, type Language, languageIds } from "../model/languages";
import { isSameProgram, type Program } from "../model/program";
import { browserShelf, tabShelf } from "./storage";
import { forgetVersion, keepVersion, writeMakingRoom } from "./versions";

const keyPrefix = "draft.";

interface Held {
  readonly draft: Draft;
  /** The `savedAt` of the listed copy that this text continues; 0 if there is none. */
  readonly listedAt: number;
  /** Whether the tab has edited the draft, has only opened it, or will leave it alone and edit a copy. */
  readonly role: "author" | "reader" | "copier";
}

const held = new Map(languageIds.map((language) => [language, parseHeld(tabShelf.read(keyPrefix + language))]));
/** What the browser refused to list, by id. It lasts until the page closes. */
const unsaved = new Map<string, Held>();

/** Changes when drafts or earlier versions may have, other than by an edit in this tab. */
export const shelfChanges = signal(0);

function parseHeld(value: unknown): Held | undefined {
  const draft = parseDraft(value);
  const { listedAt, role } = (value ?? {}) as Partial<Held>;
  return draft && { draft, listedAt: listedAt ?? (listedDraft(draft.id) ? draft.savedAt : 0), role: role ?? "author" };
}

function listedDraft(id: string): Draft | undefined {
  return parseDraft(browserShelf.read(keyPrefix + id));
}

/** Newest first. */
export function allDrafts(): Draft[] {
  const listed = browserShelf.readAll(keyPrefix).flatMap((value) => parseDraft(value) ?? []);
  const drafts = [...listed.filter(({ id }) => !unsaved.has(id)), ...Array.from(unsaved.values(), ({ draft }) => draft)];
  return drafts.sort((a, b) => b.savedAt - a.savedAt);
}

/** Whether the draft will outlive the page. */
export function isDraftSaved(draft: Draft): boolean {
  return !unsaved.has(draft.id);
}

export function heldDraft(language: Language): Draft | undefined {
  return held.get(language)?.draft;
}

/** Makes a listed draft the tab's own for its language. Undefined if it is no longer listed. */
export function takeDraft(id: string, role: "reader" | "copier" = "reader"): Draft | undefined {
  const language = (unsaved.get(id)?.draft ?? listedDraft(id))?.program.language;
  if (language) {
    settle(language);
  }

  const draft = listedDraft(id);
  const taken = unsaved.get(id) ?? (draft && { draft, listedAt: draft.savedAt, role });
  return taken && hold(taken);
}

/** A tab without a draft of its own starts from a copy of the newest. */
export function draftToResume(language: Language): Draft | undefined {
  const newest = heldDraft(language) ? undefined : allDrafts().find((draft) => draft.program.language === language);
  return newest ? takeDraft(newest.id, "copier") : heldDraft(language);
}

export function languageToResume(): Language {
  const language = tabShelf.read("language");
  return isLanguage(language) ? language : (allDrafts()[0]?.program.language ?? "toc");
}

export function setTabLanguage(language: Language): void {
  tabShelf.write("language", language);
}

/** Saves over the tab's draft, or starts another in its place. */
export function saveDraft(program: Program, activeFile: string, isNew: boolean): Draft {
  const previous = held.get(program.language);
  const fresh = newDraft(program, activeFile);
  if (isNew || !previous || previous.role === "copier") {
    settle(program.language);
    return hold(list({ draft: fresh, listedAt: 0, role: "author" }));
  }

  // Tabs tell by `savedAt` whether a draft was written to, so it must never stand still.
  const draft = { ...fresh, id: previous.draft.id, savedAt: Math.max(fresh.savedAt, previous.draft.savedAt + 1) };
  return hold(list({ draft, listedAt: previous.listedAt, role: "author" }));
}

/** Returns what undoes it. */
export function deleteDraft(draft: Draft): () => void {
  unsaved.delete(draft.id);
  browserShelf.remove(keyPrefix + draft.id);
  if (heldDraft(draft.program.language)?.id === draft.id) {
    release(draft.program.language);
  }
  settleDrafts();
  const version = keepDeleted(draft);

  return () => {
    forgetVersion(version);
    list({ draft, listedAt: 0, role: "reader" });
    settleDrafts();
  };
}

/** Catches up with what other tabs have done, and lists what there was no room for before. */
export function settleDrafts(): void {
  languageIds.forEach(settle);
  for (const left of [...unsaved.values()].filter(({ draft }) => draft !== heldDraft(draft.program.language))) {
    list(left);
  }
  shelfChanges.value++;
}

function settle(language: Language): void {
  const own = held.get(language);
  if (!own) {
    return;
  }

  const { draft, listedAt, role } = own;
  const listed = listedDraft(draft.id);
  const isOverwritten = listed && role === "author" && !isSameProgram(listed.program, draft.program);
  if (listedAt !== draft.savedAt || isOverwritten) {
    hold(list(own));
  } else if (!listed) {
    release(language);
    if (role === "author") {
      keepDeleted(draft);
    }
  }
}

/** Writes the browser's copy. If another tab has written it since, the two go their own ways. */
function list(own: Held): Held {
  const listed = listedDraft(own.draft.id);
  const isTaken = listed && listed.savedAt !== own.listedAt;
  const next = isTaken ? { ...own, draft: { ...own.draft, id: newDraftId() }, listedAt: 0 } : own;
  unsaved.delete(own.draft.id);
  if (writeMakingRoom(keyPrefix + next.draft.id, next.draft)) {
    return { ...next, listedAt: next.draft.savedAt };
  }

  unsaved.set(next.draft.id, next);
  return next;
}

function hold(own: Held): Draft {
  const { draft, listedAt, role } = own;
  const key = keyPrefix + draft.program.language;
  held.set(draft.program.language, own);
  if (!tabShelf.write(key, { ...draft, listedAt, role })) {
    // A reload must find the listed copy, not an older text here.
    tabShelf.remove(key);
  }
  return draft;
}

function release(language: Language): void {
  held.delete(language);
  tabShelf.remove(keyPrefix + language);
}

function keepDeleted({ program, activeFile }: Draft) {
  const characters = program.files.reduce((total, file) => total + file.text.length, program.stdin.length);
  return keepVersion(program, activeFile, "A deleted draft", characters);
}
