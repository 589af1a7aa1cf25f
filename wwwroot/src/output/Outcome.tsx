import type { Diagnostic, Outcome } from "../model/protocol";
import { duration } from "../model/wording";
import { wholeOutput } from "../server/runner";
import { isCurrent, type Run, store } from "../store";
import { DiagnosticEntry } from "../ui/DiagnosticEntry";

const titles: Record<Outcome["status"], string> = {
  ok: "Finished",
  stopped: "Stopped",
  "compile-error": "Did not compile",
  "runtime-error": "Run-time error",
  "time-limit": "Time limit reached",
  "memory-limit": "Memory limit reached",
  "output-limit": "Output limit reached",
  "internal-error": "Internal error: this is a bug in the playground",
};

/** What follows the program's own output: the values of a fragment, its errors, and what cut it short. */
export function RunDetails({ outcome, hasOutput }: { outcome: Outcome; hasOutput: boolean }) {
  const diagnostics = outcome.diagnostics ?? [];
  const values = diagnostics.filter((diagnostic) => diagnostic.severity === "info");
  const errors = diagnostics.filter((diagnostic) => diagnostic.severity === "error" && !isReported(diagnostic));
  return (
    <>
      {values.length > 0 && <pre class="values">{values.map((value) => value.message).join("\n")}</pre>}
      {errors.length > 0 && (
        <ul class="diagnostics faults">
          {errors.map((error) => (
            <DiagnosticEntry diagnostic={error} />
          ))}
        </ul>
      )}
      {outcome.message && <p class="cut">{outcome.message}</p>}
      {outcome.status === "ok" && !hasOutput && values.length === 0 && <p class="silent">The program printed nothing.</p>}
    </>
  );
}

/** A run-time error has usually written itself, with its stack, at the end of the output. */
function isReported({ message }: Diagnostic): boolean {
  return wholeOutput().includes(`error: ${message}`);
}

export function RunStatus({ run }: { run: Run }) {
  const { tone, title, details = [] } = summarize(run);
  return (
    <footer class={`run-status ${tone}`} aria-live="polite">
      {title && <b>{title}</b>}
      {details.map((detail) => detail && <span key={detail}> {detail}</span>)}
    </footer>
  );
}

function summarize(run: Run): { tone: string; title?: string; details?: (string | false)[] } {
  switch (run.phase) {
    case "idle":
      return { tone: "idle" };
    case "connecting":
      return { tone: "busy", title: store.connection.value === "offline" ? "Waiting for the server…" : "Starting…" };
    case "running":
      return { tone: "busy", title: "Running…" };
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
        !!runMs && `ran in ${duration(runMs)}`,
        !isCurrent(run) && "edited since",
      ];
      return { tone: status === "stopped" ? "neutral" : status === "ok" && !exitCode ? "good" : "bad", title: titles[status], details };
    }
  }
}
