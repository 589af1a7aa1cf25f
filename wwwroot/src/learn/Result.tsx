import { CircleCheck, CircleX } from "lucide-preact";
import type { Lesson } from "../model/lesson";
import { hasSameSource } from "../model/program";
import { store } from "../store";
import { classes } from "../ui/classes";
import { DiagnosticEntry } from "../ui/DiagnosticEntry";
import { Outputs } from "./Comparison";
import type { Check, Verdict } from "./checking";

export function Result({ check }: { check: Check }) {
  const { lesson, verdict, failure } = check;
  if (!verdict) {
    return <p class="verdict">{failure ? `It could not be checked. ${failure}` : "Checking…"}</p>;
  }

  const { reply, isPassed } = verdict;
  const isStale = !hasSameSource(check.program, store.program.value);
  const error = reply.diagnostics.find(({ severity }) => severity === "error");
  const Icon = isPassed ? CircleCheck : CircleX;
  return (
    <>
      <p class={classes("verdict", !isStale && (isPassed ? "passed" : "failed"))}>
        <Icon aria-hidden />
        <span>
          {inWords(lesson, verdict)}
          {isStale && " You have edited the program since."}
        </span>
      </p>
      {error && !isStale && (
        <ul class="diagnostics">
          <DiagnosticEntry diagnostic={error} />
        </ul>
      )}
      {reply.status !== "compile-error" && !verdict.isOutputRight && <Outputs expected={lesson.expected} actual={reply.stdout} />}
    </>
  );
}

function inWords(lesson: Lesson, { reply, hasEndedWell, isOutputRight, tally, isPassed }: Verdict): string {
  if (reply.status === "compile-error") {
    return "Not yet: the program does not compile.";
  }
  if (!hasEndedWell) {
    const ending = reply.status === "ok" ? `ended with exit code ${reply.exitCode}` : "did not get to its end";
    return `Not yet: the program ${ending}. ${reply.message ?? ""}`;
  }
  if (!isOutputRight) {
    return "Not yet: the output differs.";
  }
  if (isPassed || !lesson.goal) {
    return "That's right.";
  }

  const { most, op, name, stage } = lesson.goal;
  return tally === undefined
    ? `Not yet: the output is right, but the task is about ${name}, which the program has to call.`
    : `Not yet: the output is right, but at ${stage}, ${name} has ${tally} × ${op.replace(/^il\./, "")}, and the goal is ${most || "none"}.`;
}
