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
  /** What the task asks for besides the right output. */
  readonly goal?: Goal;
}

/** At a stage of the IR, a function may have only so many of one instruction. */
export interface Goal {
  readonly most: number;
  readonly op: string;
  readonly name: string;
  readonly stage: string;
}

export interface Course {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly lessons: readonly Lesson[];
}
