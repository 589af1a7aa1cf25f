// Has the server format the file in front. Both editors take the new text as one edit, and keep their carets through it.

import { languages } from "../model/languages";
import type { FormatReply } from "../model/protocol";
import { foreseeRefusal } from "../server/api";
import { invoke, reasonOf } from "../server/hub";
import { notify, store } from "../store";
import { setText } from "./files";

export async function formatActiveFile(): Promise<void> {
  const { language, files } = store.program.peek();
  const file = files.find(({ name }) => name === store.activeFile.peek()) ?? files[0];
  const refuse = (reason: string) => notify({ text: `${file.name} was not formatted. ${reason}` });
  const isSource = file === files[0] || file.name.endsWith(languages[language].extension);
  const refusal = isSource ? foreseeRefusal({ files: [file], stdin: "" }) : `It is not ${languages[language].title} source.`;
  if (refusal) {
    refuse(refusal);
    return;
  }

  try {
    const reply = await invoke<FormatReply>("Format", { program: { language, files: [file] } });
    const [problem, text] = [reply.diagnostics[0], reply.files[0]?.text];
    // An edit, a rename or another program makes a new object of the file.
    if (!store.files.peek().includes(file)) {
      if (!store.files.peek().some((other) => other.text === text)) {
        refuse("It changed before the answer came.");
      }
    } else if (problem) {
      refuse(problem.severity === "error" ? `It has a syntax error on line ${problem.line}.` : problem.message);
    } else if (text === file.text) {
      notify({ text: `${file.name} is formatted already.` });
    } else if (text !== undefined) {
      setText(file.name, text);
    }
  } catch (error) {
    refuse(reasonOf(error));
  }
}
