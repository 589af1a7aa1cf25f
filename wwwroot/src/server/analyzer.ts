// Keeps diagnostics, AST and IR in step with the text: it waits for one text's diagnostics, and then asks about the newest.
import { batch, computed, effect, signal } from "@preact/signals";
import type { Files } from "../model/program";
import type { Analysis, Emit, FindingsEvent, IrStage } from "../model/protocol";
import { isVisible, store } from "../store";
import { foreseeRefusal } from "./api";
import { reasonOf } from "./hub";
import { inspect } from "./inspection";

const longestRestMs = 200;
const retryMs = 2000;
/** A profile comes with a run. */
type Listing = Exclude<Emit, "profile">;

/** Most errors last only until the line is finished; the last IR stays that long, marked stale, so the pane does not flicker. */
const irGraceMs = 1200;

const machineCode = { pass: "asm", description: "The machine code that the JIT makes of the IL on this server.", changed: [] };

const retries = signal(0);
const showsAst = computed(() => isVisible("ast"));
const showsNotes = computed(() => store.preferences.value.showsNotes);
const showsIr = computed(() => isVisible("ir"));

/** A new object whenever there is a reason to ask again. */
const wanted = computed(() => {
  const asm = showsIr.value && store.irStages.value.includes("asm");
  const shown: Record<Listing, boolean> = { hints: true, notes: showsNotes.value, ast: showsAst.value, ir: showsIr.value, asm };
  const emit = (Object.keys(shown) as Listing[]).filter((name) => shown[name]);
  const program = { language: store.language.value, files: store.files.value };
  const request = { program, emit, stages: store.irStages.value.filter((name) => name !== "asm"), skip: store.skipped.value };
  const isPossible = store.opened.value > 0 && store.connection.value === "online";
  return isPossible ? { request, opened: store.opened.value, retries: retries.value } : undefined;
});

/** Shows a listing, or that there is none. */
const panes: Record<Listing, (files: Files, analysis?: Analysis, asked?: readonly Listing[]) => void> = {
  hints(files, analysis) {
    store.hints.value = { files, value: analysis?.hints ?? [] };
  },
  notes(files, analysis) {
    store.notes.value = { files, value: analysis?.notes ?? [] };
  },
  ast(files, analysis) {
    store.ast.value = { files, value: analysis?.ast ?? [] };
  },
  ir(files, analysis, asked) {
    const functions = asked?.includes("asm") ? (analysis?.asm ?? []) : undefined;
    showIr(files, analysis?.ir ? [...analysis.ir, { ...machineCode, functions }] : []);
  },
  // It comes with the IR, as its last stage.
  asm() {},
};

type Job = NonNullable<typeof wanted.value>;

let isBusy = false;
let endInspection: (() => void) | undefined;
let retryTimer: number | undefined;
let irTimer: number | undefined;

export function startAnalyzer(): void {
  effect(() => {
    if (wanted.value) {
      queueMicrotask(catchUp);
    }
  });
}

async function catchUp(): Promise<void> {
  if (isBusy) {
    return;
  }

  isBusy = true;
  let finished: Job | undefined;
  for (let job = wanted.peek(); job && job !== finished; job = wanted.peek()) {
    const started = performance.now();
    await analyze(job);
    finished = job;
    // Resting as long as the work took leaves a large program's typist half of the time.
    await new Promise((resolve) => setTimeout(resolve, Math.min(performance.now() - started, longestRestMs)));
  }
  isBusy = false;
}

/** Returns once the diagnostics are in. The listings follow by themselves, unless a newer text comes first. */
async function analyze(job: Job): Promise<void> {
  const { files } = job.request.program;
  const refusal = foreseeRefusal({ files, stdin: "" });
  clearTimeout(retryTimer);
  endInspection?.();
  endInspection = undefined;
  if (refusal) {
    showFailure(files, refusal);
    return;
  }

  try {
    await follow(job);
  } catch (error) {
    retryLater();
    // When the connection is the cause, the page says so once it has heard; there is nothing to add.
    await new Promise((resolve) => setTimeout(resolve));
    if (store.connection.peek() === "online" && job.opened === store.opened.peek()) {
      showFailure(files, reasonOf(error));
    }
  }
}

function follow({ request, opened }: Job): Promise<void> {
  const { files } = request.program;
  const missing = new Set(request.emit);
  const show = (change: () => void) => opened === store.opened.peek() && batch(change);
  const showListing = (name: Listing, analysis?: Analysis) => missing.delete(name) && panes[name](files, analysis, request.emit);

  return new Promise((resolve, reject) => {
    endInspection = inspect(request, {
      findings(findings) {
        clearTimeout(irTimer);
        show(() => showFindings(files, findings));
        resolve();
      },
      listings: (analysis) =>
        show(() => {
          // Making a listing can meet a limit that analysing did not.
          if (analysis.diagnostics.length > (store.findings.peek()?.value.diagnostics.length ?? 0)) {
            showFindings(files, analysis);
          }
          for (const name of request.emit.filter((name) => analysis[name])) {
            showListing(name, analysis);
          }
        }),
      finished() {
        show(() => request.emit.map((name) => showListing(name)));
        resolve();
      },
      failed(error) {
        // Diagnostics that have come stay, and the panes stay marked stale.
        retryLater();
        reject(error);
      },
    });
  });
}

function retryLater(): void {
  clearTimeout(retryTimer);
  retryTimer = setTimeout(() => retries.value++, retryMs);
}

function showFindings(files: Files, { status, diagnostics, timings }: FindingsEvent | Analysis): void {
  const isUnexplained = status !== "ok" && !diagnostics.some((diagnostic) => diagnostic.severity === "error");
  const failure = isUnexplained ? `Compiling ended with the status ${status}.` : undefined;
  store.findings.value = { files, value: { diagnostics, compileMs: timings.compileMs, failure } };
}

function showIr(files: Files, stages: readonly IrStage[]): void {
  const opened = store.opened.peek();
  const publish = () => {
    if (opened === store.opened.peek()) {
      store.ir.value = { files, value: stages };
    }
  };
  if (stages.length === 0 && store.ir.peek()?.value.length) {
    irTimer = setTimeout(publish, irGraceMs);
  } else {
    publish();
  }
}

function showFailure(files: Files, failure: string): void {
  clearTimeout(irTimer);
  batch(() => {
    store.findings.value = { files, value: { diagnostics: [], failure } };
    store.hints.value = { files, value: [] };
    store.notes.value = { files, value: [] };
    store.ast.value = { files, value: [] };
    store.ir.value = { files, value: [] };
  });
}
