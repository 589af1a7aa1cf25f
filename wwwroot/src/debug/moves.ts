// What each move asks of the server, and what there is to say of where it ends.
import type { Goal, SourceLine } from "../model/debugging";
import type { DebugReply, Variable } from "../model/protocol";
import type { Question } from "./replay";

export type Stride = "into" | "over" | "out" | "continue";

export type Move =
  | Goal
  | { readonly kind: "to"; readonly step: number }
  /** So many steps into, or back if negative. */
  | { readonly kind: "by"; readonly steps: number }
  | { readonly kind: Exclude<Stride, "into">; readonly back: boolean; readonly isRepeat?: boolean }
  | { readonly kind: "change"; readonly back: boolean; readonly variable: Variable }
  /** To the statement that printed last, or to the next that prints. */
  | { readonly kind: "print"; readonly back: boolean }
  /** The same step again, with other breakpoints or more members. */
  | { readonly kind: "stay" };

export interface Arrival {
  readonly reply: DebugReply;
  readonly remark?: string;
  /** How far into the output the statement is about to print. */
  readonly printsTo?: number;
}

type Ask = (question: Question) => Promise<DebugReply>;

export async function travel(move: Move, from: DebugReply | undefined, breakpoints: readonly SourceLine[], ask: Ask): Promise<Arrival> {
  const step = from?.step ?? 0;
  const within = (wanted: number) => Math.max(0, Math.min(wanted, (from?.steps ?? 1) - 1));
  const unmoved = async (remark: string) => ({ reply: from ?? (await start([], ask)).reply, remark });

  switch (move.kind) {
    case "start":
      return start(breakpoints, ask);
    case "breakpoint":
      return start([move.at], ask);
    case "stay":
      return { reply: await ask({ step, breakpoints }) };
    case "by":
      return { reply: await ask({ step: within(step + move.steps) }) };
    case "to": {
      const reply = await ask({ step: from ? within(move.step) : move.step });
      return { reply, remark: move.step > reply.step ? `The run has no step ${move.step.toLocaleString("en")}.` : undefined };
    }
    case "over":
    case "out":
    case "continue":
      return { reply: await ask({ step, move: move.kind, back: move.back, breakpoints }) };
    case "change": {
      const { path } = move.variable;
      const reply = await ask({ step, move: "change", back: move.back, watch: path });
      if (!reply.found) {
        return unmoved(move.back ? `No step wrote ${path}: it has had this value from the start.` : `No later step changes ${path}.`);
      }
      const remark = move.back ? `${path} got the value ${move.variable.value} from this statement.` : `This statement changes ${path}.`;
      return { reply, remark };
    }
    case "print": {
      // The present statement may print too, so the next one is looked for after it.
      const offset = move.back ? (from?.stdoutLength ?? 0) - 1 : (await ask({ step: within(step + 1) })).stdoutLength;
      return (offset >= 0 && (await printing(offset, ask))) || unmoved(`Nothing is printed ${move.back ? "before" : "after"} this step.`);
    }
    case "output":
      return (await printing(move.offset, ask)) ?? unmoved("That was printed later than the debugger can go.");
  }
}

/** The first step on one of the lines. Without any it is the first of the run itself, which comes after those of compiling. */
async function start(lines: readonly SourceLine[], ask: Ask): Promise<Arrival> {
  const first = await ask({ step: 0, breakpoints: lines });
  const [frame] = first.frames;
  if (!frame || first.breakpoints.some(({ file, line }) => file === frame.file && line === frame.line)) {
    return { reply: first };
  }

  const hit = lines.length > 0 ? await ask({ step: 0, move: "continue", breakpoints: lines }) : undefined;
  if (hit?.found) {
    return { reply: hit };
  }
  const reply = await ask({ step: Math.min(first.compileSteps, first.steps - 1) });
  return { reply, remark: hit && `The run never reaches ${lines.length > 1 ? "a" : "the"} breakpoint, so this is its start.` };
}

async function printing(offset: number, ask: Ask): Promise<Arrival | undefined> {
  const reply = await ask({ move: "output", offset });
  if (!reply.found) {
    return undefined;
  }
  const next = await ask({ step: Math.min(reply.step + 1, reply.steps - 1) });
  return { reply, remark: "This statement prints the marked text.", printsTo: next.stdoutLength };
}
