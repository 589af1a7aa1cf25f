import { store } from "../../store";
import { classes } from "../../ui/classes";
import { breakpointLines, clickGutter, profiledLines } from "../gutter";

/** A tap on a number sets or clears a breakpoint. */
export function LineNumbers({ count }: { count: number }) {
  const halt = store.halt.value;
  const halted = halt?.file === store.activeFile.value ? halt.line : 0;
  const profile = new Map(profiledLines.value.map((entry) => [entry.line, entry]));
  const onClick = ({ clientY, currentTarget }: MouseEvent & { currentTarget: HTMLElement }) => {
    const { paddingTop, lineHeight } = getComputedStyle(currentTarget);
    const line = Math.ceil(
      (clientY - currentTarget.getBoundingClientRect().top - Number.parseFloat(paddingTop)) / Number.parseFloat(lineHeight),
    );
    if (line >= 1 && line <= count) {
      clickGutter(line);
    }
  };

  // Only a marked line costs an element.
  const numbers = Array.from({ length: count }, (_, index) => {
    const [line, entry] = [index + 1, profile.get(index + 1)];
    const marks = classes(breakpointLines.value.includes(line) && "breakpoint", line === halted && "halt-arrow");
    const heat = entry && <span class="heat" style={{ "--heat": entry.heat, "--count": `"${entry.label}"` }} />;
    return marks || heat ? [heat, <span class={marks}>{line}</span>, "\n"] : `${line}\n`;
  });
  return (
    <pre class={classes("line-numbers", profile.size > 0 && "profiled")} aria-hidden onClick={onClick}>
      {numbers}
    </pre>
  );
}
