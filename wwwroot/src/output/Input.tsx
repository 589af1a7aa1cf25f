import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { sendInput } from "../server/runner";
import { store } from "../store";
import { Switch, verbatim } from "../ui/controls";
import { editProgram } from "../workspace/session";
import { formatArguments, parseArguments } from "./arguments";

export function PreparedInput() {
  const { args, stdin } = store.program.value;
  // The line as typed, kept while it still means these arguments, so that spaces and quotes do not move under the caret.
  const [typed, setTyped] = useState({ args, line: formatArguments(args) });

  const editArguments = (line: string) => {
    const parsed = parseArguments(line);
    setTyped({ args: parsed, line });
    editProgram({ args: parsed });
  };
  const setAsksAfter = (checked: boolean) => {
    store.asksAfterPreparedInput.value = checked;
  };

  return (
    <div class="prepared-input">
      <label>
        Arguments
        <input
          {...verbatim}
          placeholder='one "two words"'
          value={typed.args === args ? typed.line : formatArguments(args)}
          onInput={(event) => editArguments(event.currentTarget.value)}
        />
      </label>
      <label class="grows">
        Standard input
        <textarea
          {...verbatim}
          placeholder="Leave empty to type when the program asks"
          value={stdin}
          onInput={(event) => editProgram({ stdin: event.currentTarget.value })}
        />
      </label>
      {stdin !== "" && <Switch label="Then ask for more" checked={store.asksAfterPreparedInput.value} onChange={setAsksAfter} />}
    </div>
  );
}

/** Appears when the program first asks, and stays until the input ends, so that one can type ahead. */
export function TypedInput() {
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => field.current?.focus(), []);

  const send = (eof: boolean) => {
    if (field.current) {
      sendInput(field.current.value + (eof ? "" : "\n"), eof);
      field.current.value = "";
    }
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const isEnd = event.ctrlKey && event.key === "d";
    if (isEnd || (event.key === "Enter" && !event.shiftKey && !event.isComposing)) {
      event.preventDefault();
      send(isEnd);
    }
  };

  return (
    <div class="typed-input">
      <textarea
        {...verbatim}
        ref={field}
        rows={1}
        aria-label="Program input"
        placeholder="Type, then Enter"
        enterkeyhint="send"
        onKeyDown={onKeyDown}
      />
      <button type="button" class="button" title="Ctrl+D" onClick={() => send(true)}>
        End input
      </button>
    </div>
  );
}
