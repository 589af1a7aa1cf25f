// How far the user has got with each lesson. All tabs share it, and a lesson that is done stays done.
import { signal } from "@preact/signals";
import { store } from "../store";
import { browserShelf, tabShelf } from "../workspace/storage";

export interface Progress {
  readonly isDone: boolean;
  /** How many hints are shown. The solution counts as one more. */
  readonly hints: number;
}

const keyOf = (lesson: string) => `progress.${lesson}`;

/** What the browser refused to store. The tab has a copy for a reload, if there is room for that. */
let unsaved = (tabShelf.read("progress") ?? {}) as Record<string, Progress | undefined>;
const changes = signal(0);

addEventListener("storage", settle);
store.opened.subscribe(settle);

export function progressOf(lesson: string): Progress {
  changes.value;
  const shared = browserShelf.read(keyOf(lesson)) as Partial<Progress> | undefined;
  const own = unsaved[lesson];
  return { isDone: own?.isDone === true || shared?.isDone === true, hints: Number((own ?? shared)?.hints) || 0 };
}

export function advance(lesson: string, change: Partial<Progress>): void {
  unsaved[lesson] = { ...progressOf(lesson), ...change };
  settle();
}

function settle(): void {
  unsaved = Object.fromEntries(Object.entries(unsaved).filter(([lesson]) => !browserShelf.write(keyOf(lesson), progressOf(lesson))));
  if (Object.keys(unsaved).length > 0) {
    tabShelf.write("progress", unsaved);
  } else {
    tabShelf.remove("progress");
  }
  changes.value++;
}
