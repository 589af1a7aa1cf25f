// What either editor shows beside its lines: breakpoints, and the last run's profile.
import { computed } from "@preact/signals";
import { isCurrent, store } from "../store";
import { startDebugging, toggleBreakpoint } from "../workspace/debugging";

/** Those of the file in front. */
export const breakpointLines = computed(() =>
  store.breakpoints.value.filter(({ file }) => file === store.activeFile.value).map(({ line }) => line),
);

/** The lines of the file in front on which steps were taken. `heat` is 1 for the hottest of the program. */
export const profiledLines = computed(() => {
  const run = store.run.value;
  const lines = (store.profiles.value && run.phase === "done" && isCurrent(run.program) && run.outcome.profile) || [];
  const most = lines.reduce((largest, { count }) => Math.max(largest, count), 1);
  return lines
    .filter(({ file }) => file === store.activeFile.value)
    .map(({ line, count }) => ({ line, count, heat: Math.sqrt(count / most), label: shortened(count) }));
});

const shortened = (count: number) => count.toLocaleString("en", count < 100_000 ? {} : { notation: "compact" });

/** A new breakpoint also opens the debugger there, if the program can run. */
export function clickGutter(line: number): void {
  const at = { file: store.activeFile.peek(), line };
  const findings = store.findings.peek();
  const isBroken = isCurrent(findings) && findings.value.diagnostics.some(({ severity }) => severity === "error");
  if (toggleBreakpoint(at) && !store.isDebugging.peek() && !isBroken) {
    startDebugging({ goal: { kind: "breakpoint", at } });
  }
}
