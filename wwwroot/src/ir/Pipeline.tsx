import { useEffect, useRef } from "preact/hooks";
import { classes } from "../ui/classes";
import { describeEffect, describePipeline, type Stage } from "./stages";
import * as view from "./view";

/** The stages in order, and what the chosen one does. */
export function Pipeline({ stage }: { stage: Stage }) {
  const stages = view.stages.value;
  const isPass = (it: Stage) => it !== stages[0] && it !== stages.at(-1);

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
            class={classes(isPass(it) && it.changed.length === 0 && "idle")}
            title={isPass(it) ? `${it.description} ${describeEffect(it)}` : it.description}
          >
            <input type="radio" name="stage" checked={it === stage} onChange={() => view.choose({ stage: it.pass })} />
            {it.pass}
          </label>
        ))}
      </div>
      <p>
        {stage.description} <b>{isPass(stage) ? describeEffect(stage) : describePipeline(stages)}</b>
      </p>
    </div>
  );
}
