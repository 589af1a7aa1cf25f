import { useSignal } from "@preact/signals";
import type { LucideIcon } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useId, useRef } from "preact/hooks";
import { classes } from "./classes";

const margin = 8;

interface PopoverProps {
  /** The panel's, for opening it from elsewhere. */
  id?: string;
  icon: LucideIcon;
  label: string;
  /** The button's class; an `icon-button` shows no text. */
  button: string;
  width: number;
  children: ComponentChildren;
}

/** A button and the panel it opens. The browser closes the panel on Escape or a click outside, and so does any `MenuItem`. */
export function Popover({ id: givenId, icon: Icon, label, button, width, children }: PopoverProps) {
  const ownId = useId();
  const id = givenId ?? ownId;
  const anchor = useRef<HTMLButtonElement>(null);
  const isOpen = useSignal(false);

  const onBeforeToggle = (event: ToggleEvent) => {
    if (event.newState === "open" && anchor.current) {
      isOpen.value = true;
      place(event.currentTarget as HTMLElement, anchor.current.getBoundingClientRect(), width);
    }
  };
  // The browser gives the focus back only if it is still inside, so the content stays until the panel has closed.
  const onToggle = (event: ToggleEvent) => {
    isOpen.value = event.newState === "open";
  };

  return (
    <>
      <button type="button" class={button} ref={anchor} popovertarget={id} aria-label={label} title={label}>
        <Icon aria-hidden />
        {button !== "icon-button" && <span>{label}</span>}
      </button>
      <div id={id} class="popover" popover="auto" onBeforeToggle={onBeforeToggle} onToggle={onToggle}>
        {isOpen.value && children}
      </div>
    </>
  );
}

function place(panel: HTMLElement, anchor: DOMRect, wantedWidth: number): void {
  const width = Math.min(wantedWidth, innerWidth - 2 * margin);
  const left = Math.max(margin, Math.min(anchor.left, innerWidth - margin - width));
  const top = anchor.bottom + margin / 2;
  Object.assign(panel.style, { width: `${width}px`, left: `${left}px`, top: `${top}px`, maxHeight: `${innerHeight - top - margin}px` });
}

interface MenuItemProps {
  icon?: LucideIcon;
  onClick(): void;
  disabled?: boolean;
  isCurrent?: boolean;
  children: ComponentChildren;
}

export function MenuItem({ icon: Icon, onClick, disabled, isCurrent, children }: MenuItemProps) {
  const choose = (event: Event) => {
    (event.currentTarget as HTMLElement).closest<HTMLElement>("[popover]")?.hidePopover();
    onClick();
  };
  return (
    <button type="button" class={classes("menu-item", isCurrent && "current")} disabled={disabled} onClick={choose}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}
