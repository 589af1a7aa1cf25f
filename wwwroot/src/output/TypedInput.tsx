import { computed, signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { sendInput } from "../server/runner";
import { store } from "../store";
import { verbatim } from "../ui/controls";
import { isComposing, isRunKey } from "../ui/keyboard";

export const takesInput = computed(() => "takesInput" in store.run.value && store.run.value.takesInput);

/** Outlives the field, which goes when the program ends or another pane comes to the front. */
const unsent = signal("");

/** Whether the last thing that the person did was to start or watch a run. If not, the keyboard stays where they have it. */
let isWaitedFor = false;

for (const type of ["keydown", "input", "pointerdown"]) {
  addEventListener(type, noteAttention, { capture: true });
}

function noteAttention(event: Event): void {
  const isOnRun = event.target instanceof Element && event.target.closest(".button.primary, .transcript, .typed-input") !== null;
  isWaitedFor = isOnRun || (event instanceof KeyboardEvent && isRunKey(event));
}

function send(ending: string, isEnd: boolean): void {
  sendInput(unsent.value + ending, isEnd);
  unsent.value = "";
}

export function endInput(): void {
  send("", true);
}

/** Appears when the program first asks, and stays until the input ends, so that one can type ahead. */
export function TypedInput() {
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    if (isWaitedFor) {
      field.current?.focus();
    }
  }, []);

  const onInput = ({ currentTarget }: { currentTarget: HTMLTextAreaElement }) => {
    unsent.value = currentTarget.value;
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === "Enter" && !event.shiftKey && !isComposing(event)) {
      event.preventDefault();
      send("\n", false);
    }
  };

  return (
    <div class="typed-input">
      <textarea
        {...verbatim}
        ref={field}
        rows={1}
        aria-label="Program input"
        placeholder="Type, then Enter"
        enterkeyhint="send"
        value={unsent.value}
        onInput={onInput}
        onKeyDown={onKeyDown}
      />
      <button type="button" class="button" title="Ctrl+D" onClick={endInput}>
        End input
      </button>
    </div>
  );
}
