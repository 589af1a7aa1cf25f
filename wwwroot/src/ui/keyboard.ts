const isApple = /Mac|iPhone|iPad/.test(navigator.platform);

export const modifierKey = isApple ? "⌘" : "Ctrl";

/** Whether the key belongs to an input method. Safari ends the composition before its Enter, and leaves only the key code to tell. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** The letter of a shortcut, whatever Caps Lock says. A layout without Latin letters goes by the key's place. */
export function letterOf({ key, code }: KeyboardEvent): string {
  return (/^[ -~]$/.test(key) ? key : code.replace(/^Key/, "")).toLowerCase();
}

export function isRunKey({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return key === "Enter" && (ctrlKey || metaKey);
}

/** Not a shortcut. Many layouts need AltGr or Option for a character such as ], and these count as Alt. */
export function isPlainKey({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return !metaKey && (altKey ? key.length === 1 : !ctrlKey);
}
