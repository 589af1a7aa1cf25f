// Which program is open, and where it came from. The address always names that program or none, except while `store.isOpening`.
// Opening something never writes to a draft: the first edit of a link or an example starts a new one.
// A lesson is no draft. It has one text, which its address names through every edit, and it leaves the drafts alone.
import { batch } from "@preact/signals";
import type { Draft } from "../model/draft";
import { type Language, languages } from "../model/languages";
import { isEmbedded, pageUrl } from "../model/page";
import { isSameProgram, type Program, singleFileProgram } from "../model/program";
import { throttled } from "../model/throttled";
import { withView } from "../model/view";
import { messageOf } from "../model/wording";
import { keepTrying, PassingFailure } from "../server/retry";
import { runOnLoad } from "../server/runner";
import { notify, store, turnToLearn } from "../store";
import { draftToResume, heldDraft, isDraftSaved, languageToResume, saveDraft, setTabLanguage, settleDrafts, takeDraft } from "./drafts";
import type { LessonSheet } from "./lessons";
import { exampleLink, isLink, lessonIn, lessonLink, loadLink } from "./links";
import { keepWhatIsLost } from "./losses";
import { type Arrival, currentPlace, type Place, setPlace } from "./places";
import type { Version } from "./versions";
import { applyView, carryViewOver, viewQuery } from "./view";

interface Work {
  readonly program: Program;
  readonly activeFile?: string;
  /** It is the draft that the tab holds for its language, and an edit is saved over that. */
  readonly isDraft?: boolean;
  /** The link that names exactly this program. */
  readonly link?: string;
  /** Where a lesson's edits are saved. */
  readonly sheet?: LessonSheet;
}

/** Browsers ration changes to the address, and the debugger changes the view many times a second. */
const viewPauseMs = 350;

let current: Work | undefined;
/** What was open in each language, for switching back. */
const lastOpen = new Map<Language, Work>();
/** Aborted when a program that is still loading is no longer wanted. */
let loading = new AbortController();
let unopened: string | undefined;
let wasSaved = true;

export function startSession(): void {
  const catchUp = () => {
    settleDrafts();
    followLesson();
    updatePlace();
  };
  addEventListener("popstate", followAddress);
  addEventListener("storage", catchUp);
  followAddress();
  catchUp();
  viewQuery.subscribe(throttled(updatePlace, viewPauseMs));
}

export function currentDraft(): Draft | undefined {
  return current?.isDraft ? heldDraft(current.program.language) : undefined;
}

/** Whether the editor holds anything but a program the page itself supplied. */
export function hasOwnWork(): boolean {
  return Boolean(current?.isDraft || current?.link);
}

export function editProgram(change: Partial<Program>, activeFile = store.activeFile.peek()): void {
  const before = store.program.peek();
  const program = { ...before, ...change };
  if (!current) {
    // Input can be typed, and files dropped, while the first link is still loading.
    show({ program: before });
  }
  const { sheet, link } = current ?? {};
  if (!isEmbedded) {
    if (hasOwnWork()) {
      keepWhatIsLost(before, program, store.activeFile.peek());
    }
    warnIfUnsaved(sheet ? sheet.save(program, activeFile) : isDraftSaved(saveDraft(program, activeFile, !current?.isDraft)));
  }

  batch(() => {
    adopt(sheet ? { program, activeFile, sheet, link } : { program, activeFile, isDraft: true }, "replaceState");
    store.program.value = program;
    store.activeFile.value = activeFile;
    if (change.files) {
      store.selection.value = store.preview.value = undefined;
    }
  });
}

/** Puts a link in the address bar, unless the page has moved on while the link was being made. */
export function adoptLink(program: Program, link: string): void {
  if (program === store.program.peek() && !store.isOpening.peek() && !current?.sheet) {
    adopt({ ...current, program, link }, "replaceState");
  }
}

export function switchLanguage(language: Language): void {
  const last = lastOpen.get(language);
  const isDeleted = last?.isDraft && !heldDraft(language);
  open(last && !isDeleted ? last : resume(language), "pushState");
}

export function openDraft({ id, program }: Draft): void {
  const draft = takeDraft(id);
  open(draft ? workOn(draft) : { program }, "pushState");
}

export function openVersion({ program, activeFile }: Version): void {
  open({ program, activeFile }, "pushState");
  const action = { label: "Restore", perform: () => editProgram({}) };
  notify({ text: "This is an earlier version. Restoring or editing it makes a new draft, and replaces nothing.", action });
}

export function openProgram(program: Program): void {
  open({ program }, "pushState");
  offerDraft();
}

export function openExample(language: Language, name: string): void {
  visit(exampleLink(`${language}/${name}`));
}

export function openLesson(id: string): void {
  visit(lessonLink(id));
}

/** Goes back to what was open before the lessons. */
export function leaveLesson(): void {
  switchLanguage(languageToResume());
}

function visit(link: string): void {
  void openLink(link, link === withView(location.href, "") ? "replaceState" : "pushState");
}

/** Shows what another tab has made of the open lesson. */
function followLesson(): void {
  const newer = current?.sheet?.catchUp();
  if (current && newer && !isSameProgram(newer.program, current.program)) {
    remember({ ...current, ...newer });
    batch(() => {
      store.program.value = newer.program;
      store.activeFile.value = newer.activeFile;
      store.selection.value = store.preview.value = undefined;
    });
  }
}

function followAddress(): void {
  const place = currentPlace();
  const link = isLink(location.href) ? location.href : undefined;
  if (!link) {
    // A new tab takes up the newest draft at the file where that was left.
    const view = new URL(location.href).searchParams;
    open(workAt(place), "replaceState", place.language || view.size > 0 ? view : undefined);
  }

  const wanted = link ?? place.unopened;
  if (wanted) {
    void openLink(wanted, "replaceState");
  }
}

function workAt({ language = languageToResume(), draft: id, program }: Place): Work {
  const own = heldDraft(language);
  const draft = id === undefined ? undefined : own?.id === id ? own : takeDraft(id);
  return draft ? workOn(draft) : program ? { program } : resume(language);
}

/** Until the program is there, the page stays as it is. If it cannot be had, the address goes back to the text that is shown. */
async function openLink(link: string, arrival: Arrival): Promise<void> {
  const onFailure = (error: unknown, isFirst: boolean) => {
    const isPassing = error instanceof PassingFailure;
    if (!current) {
      show(isEmbedded ? { program: singleFileProgram("toc", "") } : workAt(currentPlace()));
    }
    unopened = isPassing && arrival === "replaceState" ? link : undefined;
    markPlace("replaceState");
    store.isOpening.value = false;
    if (isFirst || !isPassing) {
      const action = { label: "Try again", perform: () => void openLink(link, unopened === link ? "replaceState" : "pushState") };
      notify({ text: `${describe(link)} could not be opened. ${messageOf(error)}`, isError: true, action: isPassing ? action : undefined });
    }
  };

  const wanted = stopLoading(true);
  const work = await keepTrying(() => workNamedBy(link), onFailure, wanted);
  const { search, searchParams: view } = new URL(link);
  if (work?.sheet && !wanted.aborted) {
    open(work, arrival, search ? view : new URLSearchParams(work.sheet.lesson.view));
    turnToLearn("lesson");
    store.showsReference.value &&= !work.sheet.lesson.view;
  } else if (work && !wanted.aborted) {
    const { program } = work;
    // A reload after Share finds the link to the tab's own draft; that draft goes on.
    const own = heldDraft(program.language);
    const isOwn = own && isSameProgram(own.program, program);
    open(isOwn ? { ...workOn(own), link } : work, arrival, search || arrival === "replaceState" ? view : undefined);
    if (isEmbedded && view.get("run") === "1") {
      runOnLoad();
    }
    if (!isOwn) {
      offerDraft();
    }
  }
}

async function workNamedBy(link: string): Promise<Work> {
  const id = lessonIn(link);
  if (id === undefined) {
    return { program: await loadLink(link), link };
  }

  const lessons = await import("./lessons").catch(() => Promise.reject(new Error("Reload the page when the server is back.")));
  return { ...(await lessons.loadLesson(id)), link };
}

function describe(link: string): string {
  const path = link.slice(pageUrl().length);
  return `The link ${path.length > 40 ? `${path.slice(0, 40)}…` : path}`;
}

function offerDraft(): void {
  const { language } = store.program.peek();
  const draft = heldDraft(language);
  if (draft) {
    const text = `Your own work is kept under Drafts${isDraftSaved(draft) ? "" : ", but only until this page is closed"}.`;
    notify({ text, action: { label: "Back to my draft", perform: () => open(resume(language), "pushState") } });
  }
}

function warnIfUnsaved(isSaved: boolean): void {
  if (wasSaved && !isSaved) {
    notify({ text: "This browser's storage is blocked or full. Share or download your work before you close the page.", isError: true });
  }
  wasSaved = isSaved;
}

function resume(language: Language): Work {
  const draft = draftToResume(language);
  return draft ? workOn(draft) : { program: singleFileProgram(language, languages[language].starter) };
}

function workOn({ program, activeFile }: Draft): Work {
  return { program, activeFile, isDraft: true };
}

function open(work: Work, arrival: Arrival, view?: URLSearchParams): void {
  batch(() => {
    show(work);
    if (view) {
      applyView(view);
    }
    adopt(work, arrival);
  });
}

function show(work: Work): void {
  const { program, activeFile, sheet } = work;
  remember(work);
  if (!sheet) {
    setTabLanguage(program.language);
  }
  batch(() => {
    store.lesson.value = sheet?.lesson;
    store.program.value = program;
    store.activeFile.value = (program.files.find((file) => file.name === activeFile) ?? program.files[0]).name;
    store.findings.value = store.ast.value = store.ir.value = undefined;
    store.selection.value = store.preview.value = store.jump.value = store.notice.value = undefined;
    store.opened.value++;
    carryViewOver();
  });
}

/** The user has settled on this work: nothing that is still loading may replace it, and the address is its own. */
function adopt(work: Work, arrival: Arrival): void {
  stopLoading(false);
  remember(work);
  markPlace(arrival);
}

function remember(work: Work): void {
  current = work;
  if (!work.sheet) {
    lastOpen.set(work.program.language, work);
  }
}

function stopLoading(isOpeningAnother: boolean): AbortSignal {
  loading.abort();
  loading = new AbortController();
  unopened = undefined;
  store.isOpening.value = isOpeningAnother;
  return loading.signal;
}

function updatePlace(): void {
  if (!store.isOpening.peek()) {
    markPlace("replaceState");
  }
}

function markPlace(arrival: Arrival): void {
  if (current) {
    const { program, link } = current;
    const draft = currentDraft()?.id;
    const address = withView(link ?? pageUrl(), viewQuery.peek());
    setPlace(arrival, address, { language: program.language, draft, program: draft || link ? undefined : program, unopened });
  }
}
