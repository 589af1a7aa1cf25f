// Check runs the text with the lesson's own input, beside any run of the user's, and compares.
import { signal } from "@preact/signals";
import type { Goal, Lesson } from "../model/lesson";
import type { Program } from "../model/program";
import type { Analysis, Outcome } from "../model/protocol";
import { messageOf } from "../model/wording";
import { postProgram } from "../server/api";
import { store } from "../store";
import { advance } from "./progress";

type Reply = Pick<Outcome, "status" | "exitCode" | "diagnostics" | "message"> & Pick<Analysis, "ir"> & { readonly stdout: string };

export interface Verdict {
  readonly reply: Reply;
  readonly hasEndedWell: boolean;
  readonly isOutputRight: boolean;
  /** How many of the goal's instruction there are. Undefined without a goal, or without the function that it is about. */
  readonly tally?: number;
  readonly isPassed: boolean;
}

/** With neither a verdict nor a failure, it is under way. */
export interface Check {
  readonly lesson: Lesson;
  readonly program: Program;
  readonly verdict?: Verdict;
  readonly failure?: string;
}

export const lastCheck = signal<Check | undefined>(undefined);

export async function checkLesson(lesson: Lesson): Promise<void> {
  const check = { lesson, program: { ...lesson.start, files: store.files.peek() } };
  const last = lastCheck.peek();
  if (last?.program.files === check.program.files && !last.verdict && !last.failure) {
    return;
  }

  lastCheck.value = check;
  const emit = lesson.goal ? ["ir"] : [];
  const result = await postProgram<Reply>("api/run", check.program, { emit }).then(
    (reply) => ({ ...check, verdict: judge(lesson, reply) }),
    (error) => ({ ...check, verdict: undefined, failure: messageOf(error) }),
  );
  if (result.verdict?.isPassed) {
    advance(lesson.id, { isDone: true });
  }
  if (lastCheck.peek() === check) {
    lastCheck.value = result;
  }
}

export function judge(lesson: Lesson, reply: Reply): Verdict {
  const hasEndedWell = reply.status === "ok" && reply.exitCode === 0;
  const isOutputRight = visibleLines(reply.stdout).join("\n") === visibleLines(lesson.expected).join("\n");
  const tally = lesson.goal && tallyOf(lesson.goal, reply);
  const isGoalMet = !lesson.goal || (tally !== undefined && tally <= lesson.goal.most);
  return { reply, hasEndedWell, isOutputRight, tally, isPassed: hasEndedWell && isOutputRight && isGoalMet };
}

/** Nobody should fail for white space that cannot be seen. */
export function visibleLines(output: string): string[] {
  const text = output.trimEnd();
  return text === "" ? [] : text.split("\n").map((line) => line.trimEnd());
}

function tallyOf(goal: Goal, { ir }: Reply): number | undefined {
  const blocks = ir?.find(({ pass }) => pass === goal.stage)?.functions?.find(({ name }) => name === goal.name)?.blocks;
  return blocks?.flatMap(({ lines }) => lines).filter(({ op }) => op === goal.op).length;
}
