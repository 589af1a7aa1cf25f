// The lessons, and what the user has made of each. A lesson has one text, whichever tabs show it. Where two tabs went their own ways,
// the later text stays and the other becomes an earlier version.
import asset from "content:lessons/courses.json";
import { type Draft, newDraft, parseDraft } from "../model/draft";
import type { Course, Lesson } from "../model/lesson";
import { isSameProgram, type Program } from "../model/program";
import { fetchAsset } from "../server/api";
import { notify } from "../store";
import { browserShelf, tabShelf } from "./storage";
import { isVersionSaved, keepVersion, writeMakingRoom } from "./versions";

const keyPrefix = "lesson.";

interface Text {
  readonly program: Program;
  readonly activeFile: string;
}

/** Each edit has an id of its own. */
interface Edit extends Draft {
  readonly lesson: string;
  /** The id of the stored edit that this one was made from. */
  readonly continues?: string;
}

let courses: readonly Course[] | undefined;
/** What the browser refused to store, by lesson. The tab has a copy for a reload, if there is room for that. */
const unsaved = new Map(
  tabShelf
    .readAll(keyPrefix)
    .flatMap((value) => parseEdit(value) ?? [])
    .map((edit) => [edit.lesson, edit]),
);

export async function loadCourses(): Promise<readonly Course[]> {
  courses ??= await fetchAsset<Course[]>(asset);
  return courses;
}

export async function loadLesson(id: string): Promise<Text & { sheet: LessonSheet }> {
  const lesson = (await loadCourses()).flatMap((course) => course.lessons).find((lesson) => lesson.id === id);
  if (!lesson) {
    throw new Error("There is no such lesson.");
  }

  const sheet = new LessonSheet(lesson);
  return { sheet, ...(sheet.catchUp() ?? { program: lesson.start, activeFile: lesson.start.files[0].name }) };
}

/** A lesson as one tab has it open. */
export class LessonSheet {
  readonly lesson: Lesson;
  /** The stored edit that the tab's text is, or was made from. */
  #base: string | undefined;

  constructor(lesson: Lesson) {
    this.lesson = lesson;
  }

  /** Stores what there was no room for before, and gives the lesson's text if it has been edited. */
  catchUp(): Text | undefined {
    [...unsaved.values()].forEach(settle);
    const own = unsaved.get(this.lesson.id);
    const edit = own ?? storedEdit(this.lesson.id);
    this.#base = own ? own.continues : edit?.id;
    return edit && { program: edit.program, activeFile: edit.activeFile };
  }

  /** Returns whether the text will outlive the page. */
  save(program: Program, activeFile: string): boolean {
    const lesson = this.lesson.id;
    const draft = newDraft(program, activeFile);
    // What is being typed is the later text, whatever the clock says.
    const savedAt = Math.max(draft.savedAt, (storedEdit(lesson)?.savedAt ?? 0) + 1);
    const isSaved = settle({ ...draft, savedAt, lesson, continues: this.#base });
    this.#base = isSaved ? draft.id : this.#base;
    return isSaved;
  }
}

function parseEdit(value: unknown): Edit | undefined {
  const draft = parseDraft(value);
  const { lesson, continues } = (value ?? {}) as Partial<Edit>;
  return draft && typeof lesson === "string" ? { ...draft, lesson, continues } : undefined;
}

function storedEdit(lesson: string): Edit | undefined {
  return parseEdit(browserShelf.read(keyPrefix + lesson));
}

function settle(edit: Edit): boolean {
  const key = keyPrefix + edit.lesson;
  const isSaved = store(edit);
  unsaved.delete(edit.lesson);
  tabShelf.remove(key);
  if (!isSaved) {
    unsaved.set(edit.lesson, edit);
    tabShelf.write(key, edit);
  }
  return isSaved;
}

function store(edit: Edit): boolean {
  const stored = storedEdit(edit.lesson);
  if (!stored || stored.id === edit.continues || isSameProgram(stored.program, edit.program)) {
    return writeMakingRoom(keyPrefix + edit.lesson, edit);
  }

  const [earlier, later] = stored.savedAt > edit.savedAt ? [edit, stored] : [stored, edit];
  // Not `writeMakingRoom`, which could give up the version that has just been kept.
  const isSaved = isVersionSaved(keepText(earlier, "A lesson that two tabs changed")) && browserShelf.write(keyPrefix + edit.lesson, later);
  if (isSaved) {
    notify({ text: "Two tabs changed this lesson. The earlier text is under Drafts → Earlier versions." });
  }
  return isSaved;
}

export function keepText({ program, activeFile }: Text, cause: string) {
  const characters = program.files.reduce((total, file) => total + file.text.length, 0);
  return keepVersion(program, activeFile, cause, characters);
}
