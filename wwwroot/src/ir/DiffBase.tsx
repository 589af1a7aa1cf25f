// What a diff compares with. Loaded, with the comparing itself, when a diff is first shown.
import { describeSkipped } from "../ui/SkippedPasses";
import * as comparison from "./comparison";
import * as view from "./view";

view.comparison.value = comparison;

export function DiffBase() {
  const pinned = view.pinned.value;
  if (pinned) {
    return (
      <div class="diff-base">
        <span>
          Changes since <b>{pinned.listed.pass}</b> was pinned{pinned.skipped.length > 0 && ` without ${describeSkipped(pinned.skipped)}`}
        </span>
        <button type="button" class="text-button" disabled={!view.isSettled.value} onClick={view.pin}>
          Pin again
        </button>
      </div>
    );
  }

  const choose = (event: { currentTarget: HTMLSelectElement }) => view.choose({ against: event.currentTarget.value || undefined });
  return (
    <label class="diff-base">
      Changes since
      <select value={view.against.value ?? ""} onChange={choose}>
        <option value="">the stage before</option>
        {view.stages.value.map(({ pass }) => (
          <option key={pass} value={pass}>
            {pass}
          </option>
        ))}
      </select>
    </label>
  );
}
