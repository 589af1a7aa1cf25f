// A click on an ordinary run's output. It shows the statement, and leaves the output in view until the debugger is asked for.
import { messageOf } from "../model/wording";
import { standardOutput } from "../server/runner";
import { notify, select, store } from "../store";
import { endOf, startDebugging } from "../workspace/debugging";
import { offsetAt } from "./offsets";
import { Replay } from "./replay";

/** A second click within this time selects a word, and asks nothing. */
const doubleClickMs = 250;

let asking = new AbortController();

export async function explainOutput(click: MouseEvent): Promise<void> {
  const [run, program] = [store.run.peek(), store.program.peek()];
  const offset = offsetAt(standardOutput(), click);
  if (run.phase !== "done" || offset === undefined) {
    return;
  }

  asking.abort();
  asking = new AbortController();
  const wanted = asking.signal;
  await new Promise((resolve) => setTimeout(resolve, doubleClickMs));
  if (!getSelection()?.isCollapsed) {
    return;
  }

  const end = endOf(run);
  const reply = await new Replay({ ...end, program }, wanted).ask({ move: "output", offset }).catch(messageOf);
  if (wanted.aborted || run !== store.run.peek() || program !== store.program.peek() || store.isDebugging.peek()) {
    return;
  }

  const frame = typeof reply === "object" && reply.found ? reply.frames[0] : undefined;
  if (!frame) {
    notify({ text: typeof reply === "string" ? reply : "That was printed later than the debugger can go." });
    return;
  }
  select(frame, "debug");
  const action = { label: "Debug from there", perform: () => startDebugging({ ...end, step: 0, goal: { kind: "output", offset } }) };
  notify({ text: `Printed by ${frame.file}:${frame.line}.`, action });
}
