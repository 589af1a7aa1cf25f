import type { ComponentChildren } from "preact";
import { defaultPreferences, type Preferences } from "../model/preferences";
import { setPreference, store } from "../store";

const [smallestShare, largestShare, keyStep] = [15, 85, 3];

interface SplitProps {
  direction: "row" | "column";
  preference: keyof Preferences & `${string}Share`;
  label: string;
  first: ComponentChildren;
  second: ComponentChildren;
}

/** Two panes with a divider that the mouse, a finger or the arrow keys move. If one is absent, the other takes all. */
export function Split({ direction, preference, label, first, second }: SplitProps) {
  const share = store.preferences.value[preference];
  const isRow = direction === "row";
  const setShare = (value: number) => setPreference({ [preference]: Math.min(Math.max(value, smallestShare), largestShare) });

  const drag = (event: PointerEvent) => {
    const divider = event.currentTarget as HTMLElement;
    const box = divider.parentElement?.getBoundingClientRect();
    if (box && divider.hasPointerCapture(event.pointerId)) {
      setShare(100 * (isRow ? (event.clientX - box.left) / box.width : (event.clientY - box.top) / box.height));
    }
  };

  const nudge = (event: KeyboardEvent) => {
    const step = { ArrowLeft: -keyStep, ArrowUp: -keyStep, ArrowRight: keyStep, ArrowDown: keyStep }[event.key];
    if (step) {
      event.preventDefault();
      setShare(share + step);
    }
  };

  return (
    <div class={`split ${direction}`}>
      {first && <div style={{ "--share": share }}>{first}</div>}
      {first && second && (
        <hr
          tabIndex={0}
          aria-label={label}
          aria-orientation={isRow ? "vertical" : "horizontal"}
          aria-valuenow={Math.round(share)}
          aria-valuemin={smallestShare}
          aria-valuemax={largestShare}
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={drag}
          onKeyDown={nudge}
          onDblClick={() => setShare(defaultPreferences[preference])}
        />
      )}
      {second && <div style={{ "--share": 100 - share }}>{second}</div>}
    </div>
  );
}
