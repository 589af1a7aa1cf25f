// The bar under the panes: what the moment is, the moves, and the timeline.
import { computed, useSignal } from "@preact/signals";
import {
  CornerLeftUp,
  CornerRightUp,
  FastForward,
  type LucideIcon,
  RedoDot,
  Rewind,
  StepBack,
  StepForward,
  UndoDot,
  X,
} from "lucide-preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { classes } from "../ui/classes";
import { IconButton } from "../ui/controls";
import { stopDebugging } from "../workspace/debugging";
import styles from "./debug.css" with { type: "text" };
import { listenForKeys } from "./keys";
import type { Stride } from "./moves";
import { Status } from "./Status";
import { aimedStep, go, isMoving, reply, stride } from "./session";

type Button = readonly [stride: Stride, icon: LucideIcon, label: string, keys: string, caption?: string];

const backwards: readonly Button[] = [
  ["continue", Rewind, "Continue backwards", "Alt+F5"],
  ["out", CornerLeftUp, "Step back out", "Alt+Shift+F11"],
  ["over", UndoDot, "Step back over", "Alt+F10"],
  ["into", StepBack, "Step back into", "Alt+F11", "Back"],
];

const forwards: readonly Button[] = [
  ["into", StepForward, "Step into", "F11", "Into"],
  ["over", RedoDot, "Step over", "F10", "Over"],
  ["out", CornerRightUp, "Step out", "Shift+F11", "Out"],
  ["continue", FastForward, "Continue", "F5", "Continue"],
];

const isAtStart = computed(() => !reply.value || reply.value.step <= 0);
const isAtEnd = computed(() => !reply.value || reply.value.step >= reply.value.steps - 1);

/** It reads no signal itself, so a step draws only the parts that it changes. */
export function Controls() {
  const bar = useRef<HTMLElement>(null);
  useLayoutEffect(listenForKeys, []);
  useEffect(() => {
    if (document.activeElement?.matches(".button.debug")) {
      bar.current?.querySelector<HTMLElement>(".forwards button")?.focus();
    }
  }, []);

  return (
    <section class="debug-bar" ref={bar} aria-label="Debugger" aria-busy={isMoving}>
      <style>{styles}</style>
      <Status />
      <div class="transport">
        <Strides buttons={backwards} back />
        <Strides buttons={forwards} back={false} />
        <Timeline />
        <IconButton icon={X} label="End debugging" onClick={stopDebugging} />
      </div>
    </section>
  );
}

/** At an end the buttons only look disabled, so that the one in use keeps the focus. */
function Strides({ buttons, back }: { buttons: readonly Button[]; back: boolean }) {
  return (
    <div class={classes("strides", !back && "forwards")}>
      {buttons.map(([kind, Icon, label, keys, caption]) => (
        <button
          key={kind}
          type="button"
          class="button"
          aria-label={label}
          aria-keyshortcuts={keys}
          aria-disabled={back ? isAtStart : isAtEnd}
          title={`${label} (${keys})`}
          onClick={() => stride(kind, back)}
        >
          <Icon aria-hidden />
          {caption && <span>{caption}</span>}
        </button>
      ))}
    </div>
  );
}

function Timeline() {
  const written = useSignal<string | undefined>(undefined);
  if (!reply.value?.steps) {
    return <div class="timeline" />;
  }

  const { step, steps, compileSteps, truncated } = reply.value;
  // The thumb stays under the hand, and the field keeps its text, while answers about earlier wishes come in.
  const shown = aimedStep.value ?? step;
  const last = steps - 1;

  const submit = () => {
    const digits = written.value?.replace(/[\s,_]/g, "") ?? "";
    written.value = undefined;
    if (/^-?\d+$/.test(digits)) {
      go({ kind: "to", step: Number(digits) < 0 ? steps + Number(digits) : Number(digits) });
    }
  };
  const write = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    written.value = currentTarget.value;
  };
  const total = `${last.toLocaleString("en")}${truncated ? "+" : ""}`;
  const percent = (part: number) => `${Math.min(100, (100 * part) / Math.max(last, 1))}%`;

  return (
    <div class="timeline">
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={`Step ${shown} of ${total}`}
        min={0}
        max={last}
        value={shown}
        style={{ "--done": percent(shown), "--compiling": percent(compileSteps) }}
        onInput={({ currentTarget }) => go({ kind: "to", step: currentTarget.valueAsNumber })}
      />
      <label>
        <span>Step</span>
        <input
          inputMode="numeric"
          enterkeyhint="go"
          autocomplete="off"
          aria-label="Step"
          style={{ "--digits": String(last).length }}
          value={written.value ?? shown}
          onFocus={({ currentTarget }) => currentTarget.select()}
          onInput={write}
          onChange={submit}
        />
        of {total}
      </label>
    </div>
  );
}
