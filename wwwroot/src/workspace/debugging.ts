// Opens and closes the debugger, and keeps the breakpoints, which outlive it. The stepping itself is in debug/.
import { batch, effect, untracked } from "@preact/signals";
import { type Debugging, distinctLines, isSameLine, relocateLines, type SourceLine } from "../model/debugging";
import { linesOf, type Range } from "../model/positions";
import { isSameProgram } from "../model/program";
import type { DebugReply } from "../model/protocol";
import { invoke, reasonOf } from "../server/hub";
import { type FinishedRun, stopProgram, withInput } from "../server/runner";
import { notify, store, turnTo } from "../store";

const mostBreakpoints = 100;

/** The text that the breakpoints were set in. */
let marked = { opened: 0, files: store.files.peek() };

/** An edit ends debugging, and takes the breakpoints along. */
export function followEdits(): void {
  effect(() => {
    const [opened, program] = [store.opened.value, store.program.value];
    untracked(() => {
      if (opened !== marked.opened || program.files !== marked.files) {
        setBreakpoints(opened === marked.opened ? relocateLines(store.breakpoints.value, marked.files, program.files) : []);
      }
      if (store.debugging.value?.program !== program) {
        stopDebugging();
      }
    });
  });
}

/** Unless told otherwise, it has the chance of the last run of this program, and asks for input anew. */
export function startDebugging(place: Partial<Debugging> = { goal: { kind: "start" } }): void {
  const [program, run] = [store.program.peek(), store.run.peek()];
  const seed = (run.phase === "done" && isSameProgram(run.program, program) && run.outcome.seed) || 0;
  stopProgram();
  batch(() => {
    store.debugging.value = { step: 0, seed, typed: "", ...store.debugging.peek(), ...place, program };
    store.showsReference.value = false;
    turnTo("debug");
  });
}

/** Many constants take no step, so the debugger opens only once it is known that this one does. */
export async function debugConstant({ file, start }: Range): Promise<void> {
  const [program, { seed = 0, typed = "" } = {}] = [store.program.peek(), store.debugging.peek()];
  const request = { ...withInput(program, typed), seed, move: "constant", at: { file, offset: start } };
  const reply = await invoke<DebugReply>("Debug", request).catch(reasonOf);
  if (typeof reply === "string") {
    notify({ text: reply });
  } else if (!reply.found) {
    notify({
      text: reply.status === "compile-error" ? "Mend the errors first." : "This constant is computed without running a statement.",
    });
  } else if (program === store.program.peek()) {
    startDebugging({ step: reply.step, seed, goal: undefined });
  }
}

/** The last step of a run that is over, with its chance and the input that was typed. */
export function endOf({ outcome, typed = "" }: FinishedRun) {
  return { step: -1, seed: outcome.seed ?? 0, typed };
}

export function stopDebugging(): void {
  if (store.debugging.peek()) {
    batch(() => {
      store.debugging.value = undefined;
      store.tab.value = store.tab.peek() === "debug" ? "output" : store.tab.peek();
      store.inUse.value = store.inUse.peek() === "debug" ? "source" : store.inUse.peek();
    });
  }
}

export function setBreakpoints(lines: readonly SourceLine[]): void {
  marked = { opened: store.opened.peek(), files: store.files.peek() };
  store.breakpoints.value = distinctLines(lines.slice(-mostBreakpoints));
}

/** Returns whether the line has one now. */
export function toggleBreakpoint(at: SourceLine): boolean {
  const others = store.breakpoints.peek().filter((line) => !isSameLine(line, at));
  const isNew = others.length === store.breakpoints.peek().length;
  setBreakpoints(isNew ? [...others, at] : others);
  return isNew;
}

/** The debugger's part of an address's query. */
export function debugParameters(): Record<string, string> {
  const { step, seed, typed, showsMemory } = store.debugging.value ?? {};
  const lines = store.breakpoints.value.map(({ file, line }) => `${file}:${line}`);
  const all = { step: step?.toString(), seed: seed && String(seed), typed, show: showsMemory && "memory", break: lines.join() };
  return Object.fromEntries(Object.entries(all).flatMap(([name, value]) => (value ? [[name, value]] : [])));
}

/** For the program that has just been opened. */
export function applyDebugParameters(query: URLSearchParams): void {
  const lines = Array.from(query.get("break")?.matchAll(/(.+?):(\d+)(?:,|$)/g) ?? [], ([, file = "", line]) => ({
    file,
    line: Number(line),
  }));
  setBreakpoints(lines.filter(({ file, line }) => line >= 1 && line <= (linesOf(store.files.peek(), file)?.lineCount ?? 0)));

  const number = (name: string, least: number) => {
    const value = Number(query.get(name) || Number.NaN);
    return Number.isSafeInteger(value) && value >= least ? value : undefined;
  };
  const step = number("step", -1);
  stopDebugging();
  if (step !== undefined || query.get("pane") === "debug") {
    startDebugging({
      step: step ?? 0,
      seed: number("seed", 0) ?? 0,
      typed: query.get("typed") ?? "",
      showsMemory: query.get("show") === "memory",
      goal: step === undefined ? { kind: "start" } : undefined,
    });
  }
}
