import type { Range } from "../../model/positions";
import type { HelpResults } from "../../model/protocol";
import { foreseeRefusal } from "../../server/api";
import { invoke, reasonOf } from "../../server/hub";
import { notify, store } from "../../store";

/** For a question that a person asked: the answer is about the present text, and if there is none they are told why. */
export async function askAloud<Method extends keyof HelpResults>(method: Method, at: Range, more?: object) {
  const { language, files } = store.program.peek();
  const giveUp = (text: string) => void notify({ text });
  const refusal = foreseeRefusal({ files, stdin: "" });
  if (refusal) {
    return giveUp(refusal);
  }

  try {
    const request = { program: { language, files }, file: at.file, offset: at.start, ...more };
    const { result } = await invoke<{ result?: HelpResults[Method] | null }>(method, request);
    return files === store.files.peek()
      ? (result ?? giveUp("There is no name here that the compiler knows."))
      : giveUp("The text changed before the answer came, so nothing was done.");
  } catch (error) {
    return giveUp(reasonOf(error));
  }
}

export function textOf(file: string): string {
  return store.files.peek().find(({ name }) => name === file)?.text ?? "";
}
