// The ways from a run that is over into the debugger, and its profile.
import { Bug, Flame } from "lucide-preact";
import { failsWhileComputing } from "../model/debugging";
import { count } from "../model/wording";
import { type FinishedRun, runProgram } from "../server/runner";
import { jumpTo, store } from "../store";
import { oncePerSeries } from "../ui/clicks";
import { endOf, startDebugging } from "../workspace/debugging";

const hottestListed = 3;

export function DebugTheEnd({ run }: { run: FinishedRun }) {
  const { status, exitCode, diagnostics } = run.outcome;
  const isOfInterest = status === "compile-error" ? diagnostics.some(failsWhileComputing) : status !== "ok" || exitCode;
  return isOfInterest && status !== "internal-error" ? (
    <button type="button" class="button" onClick={oncePerSeries(() => startDebugging(endOf(run)))}>
      <Bug aria-hidden />
      Debug the end
    </button>
  ) : null;
}

export function ProfileButton() {
  const toggle = () => {
    store.profiles.value = !store.profiles.value;
    return store.profiles.value && runProgram();
  };
  return (
    <button
      type="button"
      class="button quiet"
      aria-label="Profile"
      aria-pressed={store.profiles.value}
      title="Run, and count the steps on each line"
      onClick={toggle}
    >
      <Flame aria-hidden />
      {!store.isNarrow.value && "Profile"}
    </button>
  );
}

export function HottestLines({ run }: { run: FinishedRun }) {
  const lines = (store.profiles.value && run.outcome.profile?.toSorted((a, b) => b.count - a.count)) || [];
  const total = lines.reduce((sum, line) => sum + line.count, 0);
  return total > 0 ? (
    <p class="hottest">
      {count(total, "step")}, most on
      {lines.slice(0, hottestListed).map(({ file, line, count: steps }) => (
        <button type="button" onClick={() => jumpTo({ file, line, column: 1, endLine: line, endColumn: 1 })}>
          {` ${file}:${line} (${Math.round((100 * steps) / total)}%)`}
        </button>
      ))}
    </p>
  ) : null;
}
