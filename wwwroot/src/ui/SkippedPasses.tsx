import { count, listInWords } from "../model/wording";
import { store } from "../store";

export function describeSkipped(passes: readonly string[]): string {
  return passes.length <= 3 ? listInWords(passes) : count(passes.length, "pass", "passes");
}

/** Stands in each pane that is affected, for as long as any pass is off. */
export function SkippedPasses() {
  const skipped = store.skipped.value;
  const switchOn = () => {
    store.skipped.value = [];
  };

  return skipped.length === 0 ? null : (
    <div class="skipped-passes" title={listInWords(skipped)}>
      Switched off: {describeSkipped(skipped)}
      <button type="button" class="text-button" onClick={switchOn}>
        Switch on
      </button>
    </div>
  );
}
