// The keys of the open debugger. They work wherever the focus is, but for the arrows, which most things use themselves.
import { isComposing } from "../ui/keyboard";
import type { Stride } from "./moves";
import { release, stride } from "./session";

const functionKeys: Record<string, Stride | undefined> = { F5: "continue", F10: "over", F11: "into", "Shift F11": "out" };

const arrows: Record<string, readonly [Stride, back: boolean] | undefined> = {
  ArrowRight: ["into", false],
  ArrowLeft: ["into", true],
  ArrowDown: ["over", false],
  ArrowUp: ["over", true],
};

/** Returns what ends it. */
export function listenForKeys(): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const onKeyDown = (event: KeyboardEvent) => {
    const action = isComposing(event) ? undefined : actionOf(event);
    if (action) {
      event.preventDefault();
      event.stopPropagation();
      action();
    }
  };
  addEventListener("keydown", onKeyDown, options);
  addEventListener("keyup", release, options);
  return () => listening.abort();
}

function actionOf({ key, altKey, ctrlKey, metaKey, shiftKey, repeat, target }: KeyboardEvent): (() => void) | undefined {
  const chord = shiftKey ? `Shift ${key}` : key;
  // Each desktop keeps some of these chords for itself, so either Alt or Ctrl turns a move round.
  const isModified = altKey || ctrlKey || metaKey;
  const takesArrows = !isModified && (target as Element).matches("body, .transport :is(button, [type=range])");
  const [kind, back] = (takesArrows && arrows[chord]) || [functionKeys[chord], isModified];
  return kind && (() => stride(kind, back, repeat));
}
