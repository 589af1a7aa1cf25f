import { computed } from "@preact/signals";
import { relocate } from "../model/changes";
import { type Files, hasSameSource, isSameProgram, namesOf } from "../model/program";
import type { Diagnostic, Outcome, Related } from "../model/protocol";
import { duration, statusTitles } from "../model/wording";
import { type FinishedRun, trial, wholeOutput } from "../server/runner";
import { type Run, store } from "../store";
import { DiagnosticEntry } from "../ui/DiagnosticEntry";
import { describeSkipped, SkippedPasses } from "../ui/SkippedPasses";
import { DebugTheEnd, HottestLines } from "./Debugging";

/** What has changed since the run began, if its output no longer belongs to the program that is shown. */
export const changeSinceRun = computed(() => {
  const [run, program] = [store.run.value, store.program.value];
  if (run.phase === "idle" || isSameProgram(run.program, program)) {
    return undefined;
  }
  return hasSameSource(run.program, program) ? "input or arguments edited since" : "edited since";
});

/** What follows the program's own output: the values of a fragment, its errors, and what cut it short. */
export function RunDetails({ run, hasOutput }: { run: FinishedRun; hasOutput: boolean }) {
  const { outcome, program, lackedInput } = run;
  const values = (outcome.diagnostics ?? []).filter((diagnostic) => diagnostic.severity === "info");
  const errors = errorsOf(outcome);
  // A limit that has a diagnostic of its own needs no second sentence.
  const message = errors.some((error) => error.code === outcome.status) ? undefined : outcome.message;
  return (
    <>
      {values.length > 0 && <pre class="values">{values.map((value) => value.message).join("\n")}</pre>}
      {errors.length > 0 && (
        <ul class="diagnostics faults">
          {errors.map((error) => (
            <DiagnosticEntry
              diagnostic={{ ...moved(error, program.files), related: error.related?.map((it) => moved(it, program.files)) }}
            />
          ))}
        </ul>
      )}
      {message && <p class="cut">{message}</p>}
      {lackedInput && (
        <p class="cut">
          The program asked for input, and an automatic run has none to give. Press Run to type it, or prepare it under Input and arguments.
        </p>
      )}
      {outcome.status === "ok" && !hasOutput && values.length === 0 && <p class="silent">The program printed nothing.</p>}
      {!changeSinceRun.value && <HottestLines run={run} />}
    </>
  );
}

function errorsOf(outcome: Outcome): Diagnostic[] {
  return (outcome.diagnostics ?? []).filter((diagnostic) => diagnostic.severity === "error");
}

/** A place of the run, in the text as it is now. One that was edited away leads nowhere. */
function moved<Place extends Related>(place: Place, then: Files): Place {
  return namesOf(then).includes(place.file) ? { ...place, ...(relocate(place, then, store.files.value) ?? { file: "" }) } : place;
}

/** All that the program wrote, and after it the report of a run-time error. */
export function outputAsText(): string {
  const [run, output] = [store.run.peek(), wholeOutput()];
  const errors = run.phase === "done" && run.outcome.status === "runtime-error" ? errorsOf(run.outcome) : [];
  const report = errors.flatMap(({ message, related }) => [
    `error: ${message}\n`,
    ...(related ?? []).map((frame) => `  ${frame.message} (${frame.file}:${frame.line}:${frame.column})\n`),
  ]);
  return report.length > 0 && output !== "" && !output.endsWith("\n") ? `${output}\n${report.join("")}` : output + report.join("");
}

export function RunStatus({ run }: { run: Run }) {
  const { tone, title, details = [] } = summarize(run);
  const change = changeSinceRun.value;
  return (
    <footer class={`run-status ${change && tone !== "busy" ? "neutral" : tone}`} aria-live="polite">
      {title && <b>{title}</b>}
      {details.map((detail) => detail && <span key={detail}> {detail}</span>)}
      {change && <span class="outdated"> {change}</span>}
      {run.phase === "done" && !change && <DebugTheEnd run={run} />}
      <SkippedPasses />
    </footer>
  );
}

function describeTrial(runMs: number): string {
  const { skipped, fullMs } = trial.value;
  if (skipped.length === 0) {
    return store.skipped.value.length > 0 ? " with every pass" : "";
  }

  const comparison = fullMs ? `: ${(runMs / fullMs).toFixed(1)} × the ${duration(fullMs)} with every pass` : "";
  return ` without ${describeSkipped(skipped)}${comparison}`;
}

function summarize(run: Run): { tone: string; title?: string; details?: (string | false)[] } {
  switch (run.phase) {
    case "idle":
      return { tone: "idle" };
    case "connecting":
      return { tone: "busy", title: store.connection.value === "offline" ? "Waiting for the server…" : "Starting…" };
    case "running":
      return { tone: "busy", title: changeSinceRun.value ? "Running an earlier version…" : "Running…" };
    case "waiting":
      return { tone: "busy", title: "Waiting for input" };
    case "failed":
      return { tone: "bad", title: run.reason };
    case "done": {
      const { status, exitCode, timings } = run.outcome;
      const { compileMs, runMs } = timings ?? {};
      const details = [
        typeof exitCode === "number" && `exit code ${exitCode}`,
        !!compileMs && `compiled in ${duration(compileMs)}`,
        !!runMs && `ran in ${duration(runMs)}${describeTrial(runMs)}`,
      ];
      return {
        tone: status === "stopped" ? "neutral" : status === "ok" && !exitCode ? "good" : "bad",
        title: statusTitles[status],
        details,
      };
    }
  }
}
