// How far the user has got with each lesson. All tabs share it, and a lesson that is done stays done.
import { signal } from "@preact/signals";
import { browserShelf, tabShelf } from "../workspace/storage";
import { writeMakingRoom } from "../workspace/versions";

export interface Progress {
  readonly isDone: boolean;
  /** How many hints are shown. The solution counts as one more. */
  readonly hints: number;
}

const keyOf = (lesson: string) => `progress.${lesson}`;

/** What the browser refused to store. */
const unsaved = new Map<string, Progress>();
const changes = signal(0);
addEventListener("storage", () => changes.value++);

export function progressOf(lesson: string): Progress {
  changes.value;
  const shared = browserShelf.read(keyOf(lesson)) as Partial<Progress> | undefined;
  const own = unsaved.get(lesson) ?? (tabShelf.read(keyOf(lesson)) as Partial<Progress> | undefined);
  return { isDone: own?.isDone === true || shared?.isDone === true, hints: Number((own ?? shared)?.hints) || 0 };
}

export function advance(lesson: string, change: Partial<Progress>): void {
  const progress = { ...progressOf(lesson), ...change };
  if (writeMakingRoom(keyOf(lesson), progress)) {
    unsaved.delete(lesson);
    tabShelf.remove(keyOf(lesson));
  } else {
    unsaved.set(lesson, progress);
    tabShelf.write(keyOf(lesson), progress);
  }
  changes.value++;
}
