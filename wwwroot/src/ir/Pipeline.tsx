import { useEffect, useRef } from "preact/hooks";
import { passes } from "../model/protocol";
import { store } from "../store";
import { classes } from "../ui/classes";
import { Switch } from "../ui/controls";
import { describeEffect, describePipeline, type Stage } from "./stages";
import * as view from "./view";

/** The stages in order, and what the chosen one does. */
export function Pipeline({ stage }: { stage: Stage }) {
  const stages = view.stages.value;
  const strip = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const chip = strip.current?.querySelector<HTMLElement>("label:has(:checked)");
    strip.current?.scrollTo({ left: (chip?.offsetLeft ?? 0) - strip.current.clientWidth / 3 });
  }, [stage.pass]);

  return (
    <div class="pipeline">
      <div class="stages" ref={strip} role="radiogroup" aria-label="Stage">
        {stages.map((it) => (
          <label
            key={it.pass}
            class={classes(it.isPass && it.changed.length === 0 && "idle", store.skipped.value.includes(it.pass) && "skipped")}
            title={it.isPass ? `${it.description} ${describeEffect(it)}` : it.description}
          >
            <input type="radio" name="stage" checked={it === stage} onChange={() => view.choose({ stage: it.pass })} />
            {it.pass}
          </label>
        ))}
      </div>
      <p>
        {stage.description} <b>{stage.isPass ? describeEffect(stage) : describePipeline(stages)}</b>
      </p>
    </div>
  );
}

/** Apart from the chips, so that one can watch a late stage while switching an early pass. */
export function PassSwitches() {
  const skipped = store.skipped.value;
  const skip = (isSkipped: (pass: string) => boolean) => {
    store.skipped.value = passes.filter(isSkipped);
  };

  return (
    <div class="passes">
      <p>A pass that is off is left out of the listings and of Run. The output stays the same; the time may not.</p>
      <Switch label="All passes" checked={skipped.length === 0} onChange={(isOn) => skip(() => !isOn)} />
      {passes.map((pass) => (
        <Switch
          key={pass}
          label={pass}
          checked={!skipped.includes(pass)}
          onChange={(isOn) => skip((other) => (other === pass ? !isOn : skipped.includes(other)))}
        />
      ))}
    </div>
  );
}
