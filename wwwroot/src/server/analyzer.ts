// Keeps diagnostics, AST and IR in step with the text: one request in flight, and after it only the newest text.
import { batch, computed, effect, signal } from "@preact/signals";
import type { Files } from "../model/program";
import type { Analysis, Emit, IrStage } from "../model/protocol";
import { isVisible, store } from "../store";
import { describeExcess } from "./api";
import { invoke, reasonOf } from "./hub";

const longestRestMs = 200;
const retryMs = 2000;
const postponedMs = 700;
/** Most errors last only until the line is finished; the last IR stays that long, marked stale, so the pane does not flicker. */
const irGraceMs = 1200;

const retries = signal(0);
const showsAst = computed(() => isVisible("ast"));
const showsIr = computed(() => isVisible("ir"));

/** A new object whenever there is a reason to ask again. */
const wanted = computed(() => {
  const emit: Emit[] = ["hints", ...(showsAst.value ? ["ast" as const] : []), ...(showsIr.value ? ["ir" as const] : [])];
  const request = {
    program: { language: store.language.value, files: store.files.value },
    emit,
    stages: store.irStages.value,
    mayPostpone: true,
  };
  const isPossible = store.opened.value > 0 && store.connection.value === "online";
  return isPossible ? { request, opened: store.opened.value, retries: retries.value } : undefined;
});

type Job = NonNullable<typeof wanted.value>;

let isBusy = false;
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

async function analyze({ request, opened }: Job): Promise<void> {
  const { files } = request.program;
  const excess = describeExcess({ files, stdin: "" }, store.limits.peek());
  clearTimeout(retryTimer);
  if (excess) {
    showFailure(files, excess);
    return;
  }

  try {
    const analysis = await invoke<Analysis>("Analyze", request);
    if (opened === store.opened.peek()) {
      // The inspectors stay as they are, marked stale, until a later request finds the server less busy.
      show(files, analysis, analysis.postponed ? [] : request.emit);
    }
    if (analysis.postponed) {
      retryTimer = setTimeout(() => retries.value++, postponedMs);
    }
  } catch (error) {
    retryTimer = setTimeout(() => retries.value++, retryMs);
    // When the connection is the cause, the page says so once it has heard; there is nothing to add.
    await new Promise((resolve) => setTimeout(resolve));
    if (store.connection.peek() === "online" && opened === store.opened.peek()) {
      showFailure(files, reasonOf(error));
    }
  }
}

function show(files: Files, { status, diagnostics, hints, ast, ir, timings }: Analysis, emit: readonly Emit[]): void {
  const isUnexplained = status !== "ok" && !diagnostics.some((diagnostic) => diagnostic.severity === "error");
  const failure = isUnexplained ? `Compiling ended with the status ${status}.` : undefined;
  clearTimeout(irTimer);
  batch(() => {
    store.findings.value = { files, value: { diagnostics, hints: hints ?? [], compileMs: timings.compileMs, failure } };
    if (emit.includes("ast")) {
      store.ast.value = { files, value: ast ?? [] };
    }
    if (emit.includes("ir")) {
      showIr(files, ir ?? []);
    }
  });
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
    store.findings.value = { files, value: { diagnostics: [], hints: [], failure } };
    store.ast.value = { files, value: [] };
    store.ir.value = { files, value: [] };
  });
}
