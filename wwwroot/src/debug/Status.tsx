// One line on the moment: where it is, how the run ends if it is the last, and the answer to a question.
import { useLayoutEffect, useRef } from "preact/hooks";
import type { DebugReply } from "../model/protocol";
import { count, statusTitles } from "../model/wording";
import { store } from "../store";
import { classes } from "../ui/classes";
import { verbatim } from "../ui/controls";
import { isComposing, letterOf } from "../ui/keyboard";
import { go, isLagging, moment, remark, typeInput } from "./session";

export function Status() {
  const reply = moment.value?.reply;
  const { text, offer } = remark.value ?? {};
  const isLast = reply !== undefined && reply.step >= reply.steps - 1;
  const [frame] = reply?.frames ?? [];
  const ending = isLast ? endingOf(reply) : undefined;

  return (
    <div class={classes("debug-status", isLagging.value && "lagging")}>
      <p aria-live="polite" aria-atomic>
        {store.connection.value === "offline" && <b>Waiting for the server… </b>}
        {!reply && !text && "Starting…"}
        {reply?.phase === "compile" && frame && <span class="phase">Compile time</span>}
        {frame && (
          <span class="where">
            {" "}
            <b>{frame.function}</b> {frame.file}:{frame.line}{" "}
          </span>
        )}
        {ending && <span class={ending.isBad ? "bad" : undefined}>{ending.text} </span>}
        {text}
      </p>
      {offer && (
        <button type="button" class="button" onClick={() => go(offer.move)}>
          {offer.label}
        </button>
      )}
      {isLast && reply.wantsInput && <InputField />}
    </div>
  );
}

function endingOf({ status, steps, truncated, wantsInput, diagnostics, frames }: DebugReply): { text: string; isBad?: boolean } {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const error = errors.find(({ file, line }) => file === frames[0]?.file && line === frames[0].line) ?? errors[0];
  if (wantsInput) {
    return { text: "The program is waiting for input." };
  }
  if (truncated) {
    return { text: `The run goes on, but the debugger follows it for only ${count(steps, "step")}.` };
  }
  if (status !== "ok") {
    return { text: error ? `${statusTitles[status]}: ${error.message}` : `${statusTitles[status]}.`, isBad: true };
  }
  return { text: steps > 0 ? "The program ends here." : "The program has no statement to step through." };
}

function InputField() {
  const field = useRef<HTMLInputElement>(null);
  // Someone who is dragging the timeline, or writing in the editor, keeps the keyboard.
  useLayoutEffect(() => void (document.querySelector("[type=range]:active") || field.current?.focus()), []);

  const send = (ending: string, isLast: boolean) => {
    const input = field.current as HTMLInputElement;
    typeInput(input.value + ending, isLast);
    input.value = "";
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const isEnd = event.ctrlKey && letterOf(event) === "d";
    if (isEnd || (event.key === "Enter" && !isComposing(event))) {
      event.preventDefault();
      send(isEnd ? "" : "\n", isEnd);
    }
  };

  return (
    <div class="debug-input">
      <input
        {...verbatim}
        ref={field}
        aria-label="Program input"
        placeholder="Type, then Enter"
        enterkeyhint="send"
        onKeyDown={onKeyDown}
      />
      <button type="button" class="button" title="Ctrl+D" onClick={() => send("", true)}>
        End input
      </button>
    </div>
  );
}
