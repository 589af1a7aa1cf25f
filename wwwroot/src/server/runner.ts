// Runs the program and feeds `store.run` and `store.transcript`. Only the newest run is listened to.
import { batch, computed, effect, signal } from "@preact/signals";
import { endOfInput } from "../model/debugging";
import { isSameProgram, type Program, portable } from "../model/program";
import type { RunEvent } from "../model/protocol";
import { Terminal } from "../model/terminal";
import { isCurrent, notify, type Run, store, turnTo } from "../store";
import { foreseeRefusal } from "./api";
import { invoke, nextRevision, reasonOf, stream } from "./hub";

/** However fast a program prints, the pane is redrawn no more often than this. */
const redrawMs = 40;
const typingPauseMs = 350;

export type FinishedRun = Extract<Run, { phase: "done" }>;

interface ActiveRun {
  readonly revision: number;
  readonly program: Program;
  /** Started by typing, not by the user. */
  readonly isAutomatic: boolean;
  /** It asked for input, and there was nobody to ask. */
  lackedInput?: boolean;
  /** What it was given after its prepared input, with which the debugger can repeat it. */
  typed: string;
  readonly skipped: readonly string[];
  readonly isProfiled: boolean;
}

let active: ActiveRun | undefined;
let terminal = new Terminal();
let stdout = "";
let redrawTimer: number | undefined;

/** The last run that finished with every pass on, and without counting its steps. */
let fullRun: (ActiveRun & { readonly runMs: number }) | undefined;

/** The passes that the shown run left out, and how long the same run took with them, if it has been made. */
export const trial = signal<{ readonly skipped: readonly string[]; readonly fullMs?: number }>({ skipped: [] });

export const isRunning = computed(() => "takesInput" in store.run.value);

export function startRunner(): void {
  effect(() => {
    // A run that was asked for while offline starts when the connection is back.
    if (store.connection.value === "online" && store.run.value.phase === "connecting" && active) {
      send(active);
    }
  });
  store.opened.subscribe(forgetRun);
  runAsYouType();
}

export function runProgram(): void {
  if (store.opened.peek() > 0) {
    store.debugging.value = undefined;
    turnTo("output");
    begin(false);
  }
}

/** Leaves in front the pane that the link asked for. */
export function runOnLoad(): void {
  begin(false);
}

export function stopProgram(): void {
  if (active && store.run.peek().phase === "connecting") {
    const unbegun = { exitCode: null, diagnostics: [], timings: { compileMs: 0, runMs: 0 } };
    finish({ phase: "done", program: active.program, outcome: { kind: "done", revision: active.revision, status: "stopped", ...unbegun } });
  } else if (active) {
    // If this fails the connection is gone, which ends the run too.
    invoke("Stop", {}, active.revision).catch(() => undefined);
  }
}

export function sendInput(text: string, eof: boolean): void {
  if (active) {
    active.typed += eof ? text + endOfInput : text;
    terminal.write("stdin", text);
    redraw();
    store.run.value = { phase: "running", program: active.program, takesInput: !eof };
    invoke("Input", { text, eof }, active.revision).catch((error) => notify({ text: reasonOf(error), isError: true }));
  }
}

/** All that the run wrote, including what the pane leaves out. */
export function wholeOutput(): string {
  return terminal.text;
}

/** What the run wrote to standard output, just as it wrote it. */
export function standardOutput(): string {
  return stdout;
}

function begin(isAutomatic: boolean): void {
  const program = store.program.peek();
  const skipped = store.skipped.peek();
  const refusal = foreseeRefusal(program);
  trial.value = { skipped };
  terminal = new Terminal();
  stdout = "";
  if (refusal) {
    stopProgram();
    finish({ phase: "failed", program, reason: refusal });
    return;
  }

  active = { revision: nextRevision(), program, isAutomatic, typed: "", skipped, isProfiled: store.profiles.peek() };
  store.run.value = { phase: "connecting", program, takesInput: false };
  redraw();
}

function send(run: ActiveRun): void {
  const fail = (reason: string) => {
    if (run === active) {
      finish({ phase: "failed", program: run.program, reason });
    }
  };

  store.run.value = { phase: "running", program: run.program, takesInput: false };
  stream<RunEvent>("Run", requestFor(run), run.revision).subscribe({
    next: (event) => {
      if (event.revision === active?.revision) {
        receive(run, event);
      }
    },
    // The page hears of a closed connection just after its streams do.
    error: (error) =>
      setTimeout(() => fail(store.connection.peek() === "online" ? reasonOf(error) : "The connection was lost, which ended the run.")),
    complete: () => fail("The run ended without a result."),
  });
}

function requestFor({ program, skipped, isProfiled }: ActiveRun) {
  return { ...withInput(program), omitReport: true, skip: skipped, emit: isProfiled ? ["profile"] : undefined };
}

/** The program with all the input that there is so far, and whether it may ask for more. */
export function withInput(program: Program, typed = "") {
  const asks = program.stdin === "" || Boolean(program.asksForMore);
  // Prepared input ends its last line, or the first typed line would continue it.
  const prepared = asks && program.stdin !== "" && !program.stdin.endsWith("\n") ? `${program.stdin}\n` : program.stdin;
  const isEnded = typed.endsWith(endOfInput);
  return { program: { ...portable(program), stdin: prepared + typed.slice(0, isEnded ? -1 : undefined) }, interactive: asks && !isEnded };
}

function receive(run: ActiveRun, event: RunEvent): void {
  switch (event.kind) {
    case "output":
      for (const chunk of event.chunks) {
        terminal.write(chunk.stream, chunk.text);
        stdout += chunk.stream === "stdout" ? chunk.text : "";
      }
      redrawTimer ??= setTimeout(redraw, redrawMs);
      break;
    case "waiting":
      if (run.isAutomatic) {
        // A field for input would come and go with every pause in the typing.
        run.lackedInput = true;
        sendInput("", true);
      } else {
        redraw();
        store.run.value = { phase: "waiting", program: run.program, takesInput: true };
      }
      break;
    case "done":
      if (event.status === "ok" && !run.isProfiled) {
        compareTimes(run, event.timings.runMs);
      }
      finish({ phase: "done", program: run.program, outcome: event, typed: run.typed, lackedInput: run.lackedInput });
      break;
  }
}

function compareTimes(run: ActiveRun, runMs: number): void {
  if (run.skipped.length === 0) {
    fullRun = { ...run, runMs };
  } else if (fullRun?.typed === run.typed && isSameProgram(fullRun.program, run.program)) {
    trial.value = { skipped: run.skipped, fullMs: fullRun.runMs };
  }
}

function finish(state: Run): void {
  active = undefined;
  batch(() => {
    redraw();
    store.run.value = state;
  });
}

function forgetRun(): void {
  stopProgram();
  terminal = new Terminal();
  finish({ phase: "idle" });
}

function redraw(): void {
  clearTimeout(redrawTimer);
  redrawTimer = undefined;
  store.transcript.value = terminal.snapshot();
}

function runAsYouType(): void {
  const runnable = computed(() => {
    const findings = store.findings.value;
    const compiles = isCurrent(findings) && !findings.value.failure && findings.value.diagnostics.every((it) => it.severity !== "error");
    return compiles && store.preferences.value.runsAsYouType ? store.program.value : undefined;
  });

  effect(() => {
    const [program, skipped] = [runnable.value, store.skipped.value];
    const timer = setTimeout(() => program && (program !== active?.program || skipped !== active.skipped) && begin(true), typingPauseMs);
    return () => clearTimeout(timer);
  });

  // Nobody asked for an automatic run, so it has no reason to outlive its text.
  store.program.subscribe((program) => {
    if (active?.isAutomatic && !isSameProgram(program, active.program)) {
      stopProgram();
    }
  });
}
