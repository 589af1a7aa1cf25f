import { useRef, useState } from "preact/hooks";
import { asEdited, ExactText } from "../model/lineBreaks";
import { store } from "../store";
import { Switch, verbatim } from "../ui/controls";
import { editProgram } from "../workspace/session";
import { formatArguments, parseArguments } from "./arguments";

export function PreparedInput() {
  const { args, stdin, asksForMore = false } = store.program.value;
  // The line as typed, kept while it still means these arguments, so that spaces and quotes do not move under the caret.
  const [typed, setTyped] = useState({ args, line: formatArguments(args) });

  const editArguments = (line: string) => {
    const parsed = parseArguments(line);
    setTyped({ args: parsed, line });
    editProgram({ args: parsed });
  };
  const exactInput = useRef(new ExactText(stdin));
  const editInput = (edited: string) => {
    exactInput.current = exactInput.current.text === stdin ? exactInput.current : new ExactText(stdin);
    editProgram({ stdin: exactInput.current.edit(edited) });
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
          value={asEdited(stdin)}
          onInput={(event) => editInput(event.currentTarget.value)}
        />
      </label>
      {stdin !== "" && (
        <Switch label="Then ask for more" checked={asksForMore} onChange={(checked) => editProgram({ asksForMore: checked })} />
      )}
    </div>
  );
}
