import type { Program } from "./program";

/** What the build makes of a folder in lessons/. */
export interface Lesson {
  /** COURSE/NN-NAME */
  readonly id: string;
  readonly title: string;
  /** This, the task and the hints are HTML. */
  readonly text: string;
  readonly task: string;
  readonly hints: readonly string[];
  readonly start: Program;
  readonly solution: string;
  readonly expected: string;
  /** The query of the view that it opens with. */
  readonly view?: string;
  /** Besides the right output, the view's function may have only so many of this instruction at the view's stage. */
  readonly goal?: { readonly op: string; readonly most: number };
}

export interface Course {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly lessons: readonly Lesson[];
}
