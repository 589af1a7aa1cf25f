// The panes that are loaded when they are first asked for.
import { GraduationCap, X } from "lucide-preact";
import type { FunctionComponent } from "preact";
import { closeReference, store, turnTo, turnToLearn } from "../store";
import { IconButton } from "../ui/controls";
import { Pane, Placeholder } from "../ui/Pane";
import { useLoaded } from "../ui/useLoaded";

const loadReference = () => import("../reference/ReferencePane");
const loadLearn = () => import("../learn/LearnPane");

export const ReferencePane = () => <LazyPane name="Reference" load={loadReference} onClose={closeReference} />;

export const LearnPane = () => <LazyPane name="Learn" load={loadLearn} />;

function LazyPane({ name, load, onClose }: { name: string; load(): Promise<{ default: FunctionComponent }>; onClose?(): void }) {
  const { value, hasFailed } = useLoaded(load);
  return value ? (
    <value.default />
  ) : (
    <Pane name={name} tools={onClose && <IconButton icon={X} label="Close" onClick={onClose} />}>
      <Placeholder>{hasFailed ? "This could not be loaded. Reload the page when the server is back." : "Loading…"}</Placeholder>
    </Pane>
  );
}

export function LearnButton() {
  const isHidden = store.isTabbed.value && store.tab.value !== "lesson";
  const isOn = store.showsCourses.value && !isHidden;
  const toggle = () => {
    turnToLearn(isOn ? "lesson" : "courses");
    if (!store.isLearning.value) {
      turnTo("source");
    }
  };

  return (
    <button type="button" class="button quiet" aria-label="Learn" title="Learn" aria-pressed={isOn} onClick={toggle}>
      <GraduationCap aria-hidden />
      <span>Learn</span>
    </button>
  );
}
