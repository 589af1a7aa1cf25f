// The open debugger. It follows `store.debugging`, makes one move at a time, and tells the other panes where it is.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { type Debugging, endOfInput, type SourceLine } from "../model/debugging";
import type { DebugReply, Variable } from "../model/protocol";
import { messageOf } from "../model/wording";
import { select, store } from "../store";
import { setBreakpoints } from "../workspace/debugging";
import { type Arrival, type Move, type Stride, travel } from "./moves";
import { type Question, Replay } from "./replay";
import { lastingPath, lookUp, type Snapshot } from "./snapshot";

export interface Moment extends Snapshot {
  /** Standard output and standard error so far. */
  readonly printed: string;
  readonly complained: string;
  /** What the statement is about to print, if it is the last or was found by that. */
  readonly upcoming: string;
  /** It was reached by a stride, and not by a leap. */
  readonly isNear: boolean;
}

export interface Remark {
  readonly text: string;
  /** A move that is likely to be wanted next. */
  readonly offer?: { readonly label: string; readonly move: Move };
}

/** More presses than this, made faster than the server answers, are taken for impatience. */
const longestQueue = 8;
/** Keeps a dragged timeline within the calls that the hub allows a connection. */
const shortestMoveMs = 12;
/** Most moves are over before this, and show no sign of waiting. */
const patienceMs = 300;
const mostExpansions = 64;

export const moment = signal<Moment | undefined>(undefined);
export const remark = signal<Remark | undefined>(undefined);
export const isMoving = signal(false);
/** The move under way is taking long enough to be noticed. */
export const isLagging = signal(false);
/** Where a leap that is still under way will end. */
export const aimedStep = signal<number | undefined>(undefined);
/** Counts from the innermost. */
export const chosenFrame = signal(0);
/** A path is here once for each further page of its members. */
export const expanded = signal<readonly string[]>([]);

class Session {
  readonly #closing = new AbortController();
  readonly #replay: Replay;
  #queue: Move[] = [];
  #isWorking = false;
  /** The last move came from a key that is still down. */
  #isHeld = false;
  #lastStride: Stride = "into";
  /** The step before the present one, as it would be asked for now. A step back then needs no waiting. */
  #before: DebugReply | undefined;
  /** The next move is asked for while the browser draws the last, and is shown once that is done. */
  #drawn: Promise<unknown> | undefined;
  /** What this session last put in the store. Anything else there is somebody's wish for another. */
  place: Debugging;

  constructor(place: Debugging) {
    this.place = place;
    this.#replay = new Replay(place, this.#closing.signal);
    this.request(place.goal ?? { kind: "to", step: place.step });
    if (store.breakpoints.peek().length > 0) {
      this.refresh();
    }
  }

  close(): void {
    this.#closing.abort();
  }

  update(change: Partial<Debugging>): void {
    this.place = { ...this.place, ...change };
    store.debugging.value = this.place;
  }

  /** Moves that pile up behind a slow answer become one, so nothing goes on moving after the hand has stopped. */
  request(move: Move): void {
    const last = this.#queue.at(-1);
    this.#isHeld = false;
    if (move.kind === "to") {
      this.#queue = [move, ...this.#queue.filter(isStay)];
      aimedStep.value = move.step;
    } else if (move.kind === "by" && last?.kind === "by") {
      this.#queue.splice(-1, 1, { kind: "by", steps: last.steps + move.steps });
    } else if (move.kind === "stay" ? last?.kind !== "stay" : this.#queue.length < (isRepeat(move) ? 1 : longestQueue)) {
      this.#queue.push(move);
    }
    isMoving.value = true;
    void this.#work();
  }

  stride(stride: Stride, back: boolean, isRepeat: boolean): void {
    this.#lastStride = back ? "into" : stride;
    this.request(stride === "into" ? { kind: "by", steps: back ? -1 : 1 } : { kind: stride, back, isRepeat });
    this.#isHeld = isRepeat;
  }

  release(): void {
    this.#queue = this.#queue.filter((move) => !isRepeat(move));
    if (this.#isHeld && !this.#isWorking && !moment.peek()?.baseline) {
      this.request({ kind: "stay" });
    }
    this.#isHeld = false;
  }

  /** Asks for the present step again, as what is wanted of it has changed. */
  refresh(): void {
    this.#before = undefined;
    this.request({ kind: "stay" });
  }

  /** Goes on as the person was going when the program asked. */
  type(text: string): void {
    this.#replay.typed += text;
    this.update({ typed: this.#replay.typed });
    this.refresh();
    this.stride(this.#lastStride, false, false);
  }

  async #work(): Promise<void> {
    if (this.#isWorking) {
      return;
    }

    this.#isWorking = true;
    let move = this.#queue.shift();
    try {
      for (; move; move = this.#queue.shift()) {
        const breakpoints = store.breakpoints.peek();
        const arrival = await travel(move, moment.peek()?.reply, breakpoints, (question) => this.#ask(question));
        await this.#turn();
        this.#show(move, arrival, breakpoints);
        this.#drawn = drawing();
        isMoving.value = this.#queue.length > 0;
        await this.#lookBehind();
      }
    } catch (error) {
      if (this.#closing.signal.aborted) {
        return;
      }
      this.#queue = [];
      aimedStep.value = undefined;
      remark.value = { text: messageOf(error), offer: move && { label: "Try again", move } };
    }
    this.#isWorking = false;
    isMoving.value = false;
  }

  #show(move: Move, { reply, remark: text, printsTo }: Arrival, breakpoints: readonly SourceLine[]): void {
    const from = moment.peek();
    const distance = from ? reply.step - from.reply.step : Number.NaN;
    const isStride = ["by", "over", "out"].includes(move.kind);
    // Going forwards, changes count from where the person was. After any other move they are those of the step before.
    const baseline = distance === 0 ? from?.baseline : distance > 0 && (isStride || move.kind === "continue") ? from?.reply : undefined;
    const { stdout, stderr } = this.#replay;
    const found = move.kind === "stay" && !from?.reply.stdoutAfter ? from?.upcoming : stdout.slice(reply.stdoutLength, printsTo ?? 0);
    const isQuestion = ["change", "output", "print"].includes(move.kind);
    batch(() => {
      moment.value = {
        reply,
        baseline,
        printed: stdout.slice(0, reply.stdoutLength),
        complained: stderr.slice(0, reply.stderrLength) + (reply.stderrAfter ?? ""),
        upcoming: reply.stdoutAfter || (found ?? ""),
        isNear: isStride || distance === 0,
      };
      if (move.kind !== "stay") {
        chosenFrame.value = distance === 0 ? chosenFrame.peek() : 0;
        remark.value = text ? { text, offer: isQuestion && from && distance ? wayBackTo(from.reply) : undefined } : undefined;
      }
      aimedStep.value = this.#queue.find((next) => next.kind === "to")?.step;
      this.update({ step: reply.step, goal: undefined });
    });
    if (move.kind === "stay") {
      settle(breakpoints, reply);
    }
  }

  /** Finds what the present step changed, unless another move is about to leave it. */
  async #lookBehind(): Promise<void> {
    const present = moment.peek();
    if (!present || present.baseline || present.reply.step === 0 || this.#isHeld || this.#queue.length > 0) {
      return;
    }

    await this.#turn();
    if (this.#queue.length === 0) {
      const baseline = await this.#ask({ step: present.reply.step - 1 });
      this.#before = this.#queue.some(isStay) ? undefined : baseline;
      moment.value = { ...present, baseline };
    }
  }

  /** Waits until the present step has been seen. */
  async #turn(): Promise<void> {
    await this.#drawn;
    this.#closing.signal.throwIfAborted();
  }

  async #ask(question: Question): Promise<DebugReply> {
    const before = Object.keys(question).length === 1 && this.#before?.step === question.step ? this.#before : undefined;
    return before ?? this.#replay.ask({ expand: expanded.peek(), ...question });
  }
}

function drawing(): Promise<unknown> {
  const afterFrame = new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return Promise.all([afterFrame, new Promise((resolve) => setTimeout(resolve, shortestMoveMs))]);
}

/** Moves each breakpoint to the line on which it stops. */
function settle(asked: readonly SourceLine[], { breakpoints, steps }: DebugReply): void {
  const landed = breakpoints.flatMap(({ file, line }) => (line === null ? [] : [{ file, line }]));
  const isSettled = asked.every(({ line }, index) => line === breakpoints[index]?.line);
  if (!isSettled && steps > 0 && asked === store.breakpoints.peek()) {
    setBreakpoints(landed);
    if (landed.length < asked.length) {
      remark.value = { text: "No statement follows that line, so a breakpoint cannot stop there." };
    }
  }
}

function wayBackTo({ step }: DebugReply): Remark["offer"] {
  return { label: `Return to step ${step}`, move: { kind: "to", step } };
}

function isStay(move: Move): boolean {
  return move.kind === "stay";
}

function isRepeat(move: Move): boolean {
  return "isRepeat" in move && Boolean(move.isRepeat);
}

let session: Session | undefined;

export const go = (move: Move) => session?.request(move);

export const stride = (kind: Stride, back: boolean, isRepeat = false) => session?.stride(kind, back, isRepeat);

/** A held key has come up. */
export const release = () => session?.release();

export const trace = (variable: Variable, back = true) => go({ kind: "change", back, variable });

export const typeInput = (text: string, isLast: boolean) => session?.type(isLast ? text + endOfInput : text);

export const showMemoryAlone = (showsMemory: boolean) => session?.update({ showsMemory });

export const showsMemory = computed(() => store.debugging.value?.showsMemory ?? false);

export function expand(path: string): void {
  const shown = reply.peek();
  if (shown) {
    expanded.value = [...expanded.peek(), lastingPath(shown, path)].slice(-mostExpansions);
    session?.refresh();
  }
}

store.debugging.subscribe((wanted) => {
  if (wanted !== session?.place) {
    session?.close();
    batch(() => {
      moment.value = remark.value = aimedStep.value = undefined;
      isMoving.value = false;
      expanded.value = [];
      chosenFrame.value = 0;
      session = wanted && new Session(wanted);
    });
  }
});

store.breakpoints.subscribe((lines) => lines.length > 0 && session?.refresh());

effect(() => {
  moment.value;
  isLagging.value = false;
  const lag = () => {
    isLagging.value = true;
  };
  const timer = isMoving.value ? setTimeout(lag, patienceMs) : undefined;
  return () => clearTimeout(timer);
});

export const reply = computed(() => moment.value?.reply);
const place = computed(() => reply.value && `${reply.value.step} ${chosenFrame.value}`);

effect(() => {
  const [shown, index] = [reply.value, chosenFrame.value];
  const frame = shown?.frames[index];
  store.halt.value = frame && {
    file: frame.file,
    line: frame.line,
    isCaller: index > 0,
    read: (names) => lookUp(shown, frame, names)?.value,
  };
});

// Only a new place is shown, or setting a breakpoint in another file would turn back to this one.
effect(() => {
  place.value;
  untracked(() => {
    const frame = reply.value?.frames[chosenFrame.value];
    if (frame || store.selection.value?.origin === "debug") {
      select(frame, "debug");
    }
  });
});
