import { Maximize2, Minimize2 } from "lucide-preact";
import type { ComponentChildren } from "preact";
import type { PaneId } from "../model/view";
import { type Derived, isCurrent, store } from "../store";
import { classes } from "./classes";
import { IconButton } from "./controls";

interface PaneProps {
  name: string;
  subtitle?: string;
  tools?: ComponentChildren;
  /** What is shown belongs to an earlier text. */
  isStale?: boolean;
  onKeyDown?(event: KeyboardEvent): void;
  children: ComponentChildren;
}

export function Pane({ name, subtitle, tools, isStale = false, onKeyDown, children }: PaneProps) {
  return (
    <section class={classes("pane", isStale && "stale")} aria-label={name} aria-busy={isStale} onKeyDown={onKeyDown}>
      <header>
        <h2>{name}</h2>
        {subtitle && <span class="subtitle">{isStale && store.connection.value === "offline" ? "out of date" : subtitle}</span>}
        <div class="tools">{tools}</div>
      </header>
      {children}
    </section>
  );
}

/** Can hold the focus while the content that had it is away. */
export function Placeholder({ children }: { children: ComponentChildren }) {
  return (
    <div class="placeholder" tabIndex={-1}>
      {children}
    </div>
  );
}

/** Says why an inspector has nothing to show. */
export function NothingToInspect({ result, children }: { result: Derived<unknown> | undefined; children: ComponentChildren }) {
  if (!result) {
    return <Placeholder>{store.connection.value === "offline" ? "Waiting for the server…" : "Compiling…"}</Placeholder>;
  }

  const findings = store.findings.value;
  return <Placeholder>{(isCurrent(findings) && findings.value.failure) || children}</Placeholder>;
}

export function EnlargeButton({ inspector }: { inspector: PaneId }) {
  const isEnlarged = store.enlarged.value === inspector;
  const toggle = () => {
    store.enlarged.value = isEnlarged ? undefined : inspector;
  };
  return store.isTabbed.value || store.isDebugging.value ? null : (
    <IconButton icon={isEnlarged ? Minimize2 : Maximize2} label={isEnlarged ? "Restore" : "Enlarge"} onClick={toggle} />
  );
}
