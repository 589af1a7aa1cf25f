// The view as a whole: read from the store as a query, and put back from one. It never touches the program.
import { batch, computed } from "@preact/signals";
import { isEmbedded } from "../model/page";
import { readView, spellQuery, writeView } from "../model/view";
import { select, store, turnTo } from "../store";
import { applyDebugParameters, debugParameters } from "./debugging";

/** Servers refuse much longer addresses. Only input typed to the debugger can come near it. */
const longestQuery = 4000;

export const viewQuery = computed(() => {
  const enlarged = store.enlarged.value;
  const pane = store.isTabbed.value || store.isDebugging.value ? store.tab.value : enlarged;
  const view = {
    pane,
    isEnlarged: enlarged !== undefined,
    ir: store.irView.value,
    skipped: store.skipped.value,
    file: store.activeFile.value,
    // The debugger's step says where it is.
    marked: store.selection.value?.origin === "debug" ? undefined : store.selection.value?.range,
  };
  const [own, debug] = [writeView(view, store.files.value), debugParameters()];
  const whole = spellQuery({ ...own, ...debug });
  return whole.length <= longestQuery ? whole : spellQuery(own);
});

/** Shows the open program as a query says. What that does not mention goes back to how a fresh page has it. */
export function applyView(query: URLSearchParams): void {
  const view = readView(query, store.files.peek());
  batch(() => {
    applyDebugParameters(query);
    const pane = view.pane ?? (store.isDebugging.peek() ? "debug" : undefined);
    // The debugger always has the column to itself, and must not leave it empty when it closes.
    const canEnlarge = pane !== "debug" || isEmbedded;
    store.enlarged.value = view.isEnlarged && canEnlarge ? (pane ?? "output") : undefined;
    store.tab.value = "output";
    turnTo(pane ?? store.enlarged.peek() ?? "source");
    store.irView.value = view.ir;
    store.skipped.value = view.skipped;
    select(view.marked, "link");
    store.activeFile.value = view.file;
  });
}

/** Another program is shown in the same panes, and at the same stage. What was chosen for the last one's sake goes. */
export function carryViewOver(): void {
  store.irView.value = { ...store.irView.peek(), function: undefined, pinned: undefined };
  store.skipped.value = [];
  applyDebugParameters(new URLSearchParams());
  turnTo("source");
}
