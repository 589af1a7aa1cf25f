// Which program is open, where it came from, and what the address bar says about it.
// Opening something never writes to a draft: the first edit of a link or an example starts a new one.
import examples from "content:examples";
import { batch } from "@preact/signals";
import { isLanguage, type Language, languages } from "../model/languages";
import { isEmbedded, pageUrl } from "../model/page";
import { type Program, singleFileProgram } from "../model/program";
import { messageOf } from "../model/wording";
import { fetchSnippet } from "../server/api";
import { notify, store } from "../store";
import { type Draft, draftToResume, languageToResume, saveDraft, setTabDraft, setTabLanguage, tabDraft } from "./drafts";
import { type Address, currentAddress, exampleLink, unpackProgram } from "./links";

interface Work {
  readonly program: Program;
  /** The draft that an edit is saved over. */
  readonly draft?: Draft;
  /** The link that names exactly this program. */
  readonly link?: string;
}

let current: Work | undefined;
/** What was open in each language, for switching back. */
const lastOpen = new Map<Language, Work>();
/** Changes whenever a program that is still loading is no longer wanted. */
let intent = 0;
let hasWarnedOfStorage = false;

export function startSession(): void {
  addEventListener("popstate", () => void followAddress());
  void followAddress();
}

export function currentDraft(): Draft | undefined {
  return current?.draft;
}

/** Whether the editor holds anything but a program the page itself supplied. */
export function hasOwnWork(): boolean {
  return Boolean(current?.draft ?? current?.link);
}

export function editProgram(change: Partial<Program>, activeFile = store.activeFile.peek()): void {
  const program = { ...store.program.peek(), ...change };
  intent++;
  batch(() => {
    store.program.value = program;
    store.activeFile.value = activeFile;
    if (change.files) {
      store.selection.value = store.preview.value = undefined;
    }
  });
  if (isEmbedded) {
    return;
  }

  const { draft, isDurable } = saveDraft(current?.draft, program, activeFile);
  remember({ program, draft });
  setAddress("replaceState", pageUrl());
  if (!isDurable && !hasWarnedOfStorage) {
    hasWarnedOfStorage = true;
    notify({ text: "This browser's storage is blocked or full. Share or download your work before you close the page." });
  }
}

/** Puts a link in the address bar, unless the program was edited while the link was being made. */
export function adoptLink(program: Program, link: string): void {
  if (program === store.program.peek()) {
    remember({ ...current, program, link });
    setAddress("replaceState", link);
  }
}

export function switchLanguage(language: Language): void {
  navigate(lastOpen.get(language) ?? resume(language));
}

export function openDraft(draft: Draft): void {
  navigate({ program: draft.program, draft });
}

export function openProgram(program: Program): void {
  navigate({ program });
  offerDraft();
}

export function openExample(language: Language, name: string): void {
  setAddress("pushState", exampleLink(`${language}/${name}`));
  void followAddress();
}

async function followAddress(): Promise<void> {
  const address = currentAddress();
  const mine = ++intent;
  if (address.kind === "home") {
    // Going back from a link in another language returns to the language that was left.
    open(resume(isLanguage(history.state) ? history.state : languageToResume()));
    return;
  }

  try {
    const program = await load(address);
    if (mine === intent) {
      openLinked(program);
    }
  } catch (error) {
    if (mine === intent) {
      if (!current) {
        open(isEmbedded ? { program: singleFileProgram("toc", "") } : resume(languageToResume()));
      }
      const action = { label: "Try again", perform: () => location.reload() };
      notify({ text: `This link could not be opened. ${messageOf(error)}`, isError: true, action });
    }
  }
}

function load(address: Exclude<Address, { kind: "home" }>): Promise<Program> {
  switch (address.kind) {
    case "snippet":
      return fetchSnippet(address.id);
    case "code":
      return unpackProgram(address.payload);
    case "example":
      return loadExample(address.path);
  }
}

async function loadExample(path: string): Promise<Program> {
  const [language, name] = path.split("/");
  const example = isLanguage(language) && (await examples[language].load()).find((candidate) => candidate.name === name);
  if (!example) {
    throw new Error("There is no such example.");
  }
  return singleFileProgram(language, example.text, example.stdin);
}

function openLinked(program: Program): void {
  // A reload after Share finds the link to the tab's own draft; that draft goes on.
  const draft = isEmbedded ? undefined : tabDraft(program.language);
  const isOwn = JSON.stringify(draft?.program) === JSON.stringify(program);
  open({ program, link: location.href, draft: isOwn ? draft : undefined });
  if (!isOwn && !isEmbedded) {
    offerDraft();
  }
}

function offerDraft(): void {
  const draft = tabDraft(store.language.peek());
  if (draft) {
    notify({ text: "Your own work is kept under Drafts.", action: { label: "Back to my draft", perform: () => openDraft(draft) } });
  }
}

function resume(language: Language): Work {
  const draft = draftToResume(language);
  return { program: draft?.program ?? singleFileProgram(language, languages[language].starter), draft };
}

function navigate(work: Work): void {
  intent++;
  setAddress("pushState", work.link ?? pageUrl());
  open(work);
}

function open(work: Work): void {
  const { program, draft } = work;
  remember(work);
  if (draft) {
    setTabDraft(draft);
  }
  if (!isEmbedded) {
    setTabLanguage(program.language);
    history.replaceState(program.language, "");
  }

  batch(() => {
    store.program.value = program;
    store.activeFile.value = (program.files.find((file) => file.name === draft?.activeFile) ?? program.files[0]).name;
    store.findings.value = store.ast.value = store.ir.value = undefined;
    store.selection.value = store.preview.value = store.jump.value = store.notice.value = undefined;
    store.opened.value++;
  });
}

function remember(work: Work): void {
  current = work;
  lastOpen.set(work.program.language, work);
}

function setAddress(method: "pushState" | "replaceState", url: string): void {
  if (url !== location.href) {
    history[method](history.state, "", url);
  }
}
