import { isEmbedded } from "./links";
import { browserShelf } from "./storage";

export const defaultPreferences = {
  theme: "system" as "system" | "light" | "dark",
  runsAsYouType: false,
  showsHints: true,
  // Each share is the percentage that the first of two panes takes.
  columnShare: 50,
  editorShare: 64,
  narrowEditorShare: 52,
  astShare: 38,
};

export type Preferences = Readonly<typeof defaultPreferences>;

/** An embedded page looks the same to everyone, and leaves no trace. */
export function loadPreferences(): Preferences {
  const stored = isEmbedded ? {} : (browserShelf.read("preferences") ?? {});
  const usable = Object.entries(stored).filter(([key, value]) => typeof value === typeof defaultPreferences[key as keyof Preferences]);
  return { ...defaultPreferences, ...Object.fromEntries(usable) };
}

export function savePreferences(preferences: Preferences): void {
  if (!isEmbedded) {
    browserShelf.write("preferences", preferences);
  }
}
