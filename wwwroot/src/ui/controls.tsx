import { useSignal } from "@preact/signals";
import { Check, Copy, type LucideIcon } from "lucide-preact";
import { notify } from "../store";
import { copyText } from "./clipboard";

interface IconButtonProps {
  icon: LucideIcon;
  label: string;
  onClick(): void;
  disabled?: boolean;
}

export function IconButton({ icon: Icon, label, onClick, disabled }: IconButtonProps) {
  return (
    <button type="button" class="icon-button" aria-label={label} title={label} disabled={disabled} onClick={onClick}>
      <Icon aria-hidden />
    </button>
  );
}

export function CopyButton({ label, text }: { label: string; text(): string }) {
  const isCopied = useSignal(false);
  const copy = async () => {
    try {
      await copyText(text());
      isCopied.value = true;
      setTimeout(() => {
        isCopied.value = false;
      }, 1500);
    } catch {
      notify({ text: "The browser does not let this page use the clipboard. Select the text and copy it." });
    }
  };
  return <IconButton icon={isCopied.value ? Check : Copy} label={isCopied.value ? "Copied" : label} onClick={copy} />;
}

export function Switch({ label, checked, onChange }: { label: string; checked: boolean; onChange(checked: boolean): void }) {
  return (
    <label class="switch">
      <input type="checkbox" role="switch" checked={checked} aria-checked={checked} onChange={() => onChange(!checked)} />
      {label}
    </label>
  );
}

interface SegmentsProps<T extends string> {
  label: string;
  options: readonly (readonly [value: T, title: string])[];
  value: T;
  onChange(value: T): void;
}

/** A choice among a few, as radio buttons, so that the arrow keys work. */
export function Segments<T extends string>({ label, options, value, onChange }: SegmentsProps<T>) {
  return (
    <div class="segments" role="radiogroup" aria-label={label}>
      {options.map(([option, title]) => (
        <label key={option}>
          <input type="radio" name={label} checked={option === value} onChange={() => onChange(option)} />
          {title}
        </label>
      ))}
    </div>
  );
}

/** Keeps a phone's keyboard from correcting code. */
export const verbatim = { autocomplete: "off", autocapitalize: "off", autocorrect: "off", spellcheck: false } as const;
