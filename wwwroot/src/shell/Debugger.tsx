import { Bug } from "lucide-preact";
import { OutputPane } from "../output/OutputPane";
import { store } from "../store";
import { Placeholder } from "../ui/Pane";
import { useLoaded } from "../ui/useLoaded";
import { startDebugging, stopDebugging } from "../workspace/debugging";

const load = () => import("../debug/parts");

export function DebugButton() {
  const isOn = store.isDebugging.value;
  return (
    <button
      type="button"
      class="button debug"
      aria-label="Debug"
      aria-pressed={isOn}
      title={isOn ? "Shift+F5" : "F10"}
      disabled={store.opened.value === 0}
      onClick={() => (isOn ? stopDebugging() : startDebugging())}
    >
      <Bug aria-hidden />
      <span>Debug</span>
    </button>
  );
}

export function DebuggerPart({ name }: { name: "Controls" | "State" | "Printed" }) {
  const { value, hasFailed } = useLoaded(load);
  const Part = value?.[name];
  if (Part || name === "Controls") {
    return Part && <Part />;
  }
  return (
    <div class="pane">
      <Placeholder>{hasFailed ? "The debugger could not be loaded. Reload the page when the server is back." : "Loading…"}</Placeholder>
    </div>
  );
}

function explain(click: MouseEvent): void {
  load().then(
    ({ explainOutput }) => explainOutput(click),
    () => undefined,
  );
}

/** The last run's output, or while debugging what has been printed so far. */
export function Output() {
  return store.isDebugging.value ? <DebuggerPart name="Printed" /> : <OutputPane onPick={explain} />;
}
