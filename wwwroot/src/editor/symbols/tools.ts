// The tools that work on names, in either editor. Each one's code is loaded when it is first wanted.
import type { Range } from "../../model/positions";
import { notify } from "../../store";

/** What a tool needs of an editor. */
export interface Host {
  readonly container: HTMLElement;
  caret(): Range | undefined;
  focus(): void;
}

function tool(label: string, load: () => Promise<{ start(host: Host): Promise<void> }>) {
  const start = (host: Host) =>
    load().then(
      (loaded) => loaded.start(host),
      () => notify({ text: "That tool could not be loaded. Check the connection." }),
    );
  return { label, start };
}

export const symbolTools = {
  references: tool("Find References", () => import("./references")),
  outline: tool("Go to Symbol…", () => import("./outline")),
  rename: tool("Rename Symbol", () => import("./rename")),
};
