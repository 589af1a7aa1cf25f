// Asks the server about the moments of one run. It needs no state there, so a lost connection only delays an answer.
import type { Debugging, SourceLine } from "../model/debugging";
import type { DebugReply, Move } from "../model/protocol";
import { until } from "../model/until";
import { foreseeRefusal } from "../server/api";
import { invoke, reasonOf } from "../server/hub";
import { withInput } from "../server/runner";
import { store } from "../store";

/** The fields of the hub's Debug that differ from one move to the next. docs/api.md describes them. */
export interface Question {
  readonly step?: number;
  readonly move?: Move;
  readonly back?: boolean;
  readonly breakpoints?: readonly SourceLine[];
  readonly watch?: string;
  readonly expand?: readonly string[];
  readonly offset?: number;
}

export class Replay {
  /** The most that the run is known to print. What it has printed at any step is a start of these. */
  stdout = "";
  stderr = "";
  typed: string;
  readonly #run: Pick<Debugging, "program" | "seed">;
  readonly #wanted: AbortSignal;

  constructor(run: Pick<Debugging, "program" | "seed" | "typed">, wanted: AbortSignal) {
    this.#run = run;
    this.typed = run.typed;
    this.#wanted = wanted;
  }

  /** Fails with the server's reason, or once no answer is wanted. */
  async ask(question: Question): Promise<DebugReply> {
    const input = withInput(this.#run.program, this.typed);
    const known = { stdoutFrom: this.stdout.length, stderrFrom: this.stderr.length };
    for (;;) {
      await until(() => store.connection.value === "online");
      this.#wanted.throwIfAborted();
      const refusal = foreseeRefusal(input.program);
      if (refusal) {
        throw new Error(refusal);
      }

      try {
        const reply = await invoke<DebugReply>("Debug", { ...input, ...known, seed: this.#run.seed, lenient: true, ...question });
        this.#wanted.throwIfAborted();
        this.stdout += reply.stdout;
        this.stderr += reply.stderr;
        return reply;
      } catch (error) {
        // The page hears of a closed connection just after its calls do.
        await new Promise((resolve) => setTimeout(resolve));
        if (store.connection.peek() === "online") {
          throw new Error(reasonOf(error));
        }
      }
    }
  }
}
