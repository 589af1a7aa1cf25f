// The two actions that replace all of a lesson's text. Both keep an earlier version, and can be undone.
import type { Lesson } from "../model/lesson";
import { isSameProgram, type Program, revise } from "../model/program";
import { notify, store } from "../store";
import { keepText } from "../workspace/lessons";
import { editProgram } from "../workspace/session";
import { advance } from "./progress";

export function startAgain(lesson: Lesson): void {
  advance(lesson.id, { hints: 0 });
  replace(lesson, lesson.start.files[0].text, "Before starting a lesson again", "The lesson's program is back at its start.");
}

export function takeSolution(lesson: Lesson): void {
  replace(lesson, lesson.solution, "Before taking a lesson's solution", "The solution is in the editor.");
}

function replace({ start }: Lesson, text: string, cause: string, done: string): void {
  const [before, activeFile] = [store.program.peek(), store.activeFile.peek()];
  // The file stays the same one, so the editor's Undo works too.
  const file = revise(before.files[0], { ...start.files[0], text });
  const after: Program = { ...start, files: [file], asksForMore: false };
  if (!isSameProgram(before, after)) {
    keepText({ program: before, activeFile }, cause);
    const action = { label: "Undo", perform: () => editProgram(before, activeFile) };
    notify({ text: `${done} Your text is under Drafts → Earlier versions.`, action });
    editProgram(after, file.name);
  }
}
