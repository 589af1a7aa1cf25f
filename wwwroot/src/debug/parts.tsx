// What the debugger adds to the page. It is loaded when first asked for.
import { Maximize2, Minimize2 } from "lucide-preact";
import { store } from "../store";
import { IconButton, Segments } from "../ui/controls";
import { Split } from "../ui/Split";
import { Memory } from "./picture/Memory";
import { showMemoryAlone, showsMemory } from "./session";
import { Variables } from "./Variables";

export { Controls } from "./Controls";
export { explainOutput } from "./origin";
export { Printed } from "./Printed";

const views = [
  ["variables", "Variables"],
  ["memory", "Memory"],
] as const;

/** The variables and the picture of memory: one above the other, or in turns where there is little room. */
export function State() {
  const isAlone = showsMemory.value;
  if (store.isTabbed.value) {
    const choice = (
      <Segments
        label="View"
        options={views}
        value={isAlone ? "memory" : "variables"}
        onChange={(view) => showMemoryAlone(view === "memory")}
      />
    );
    return <div class="debug-state in-turns">{isAlone ? <Memory tools={choice} /> : <Variables tools={choice} />}</div>;
  }

  const enlarge = (
    <IconButton icon={isAlone ? Minimize2 : Maximize2} label={isAlone ? "Restore" : "Enlarge"} onClick={() => showMemoryAlone(!isAlone)} />
  );
  return (
    <div class="debug-state">
      <Split
        direction="column"
        preference="variablesShare"
        label="Variables height"
        first={!isAlone && <Variables />}
        second={<Memory tools={enlarge} />}
      />
    </div>
  );
}
