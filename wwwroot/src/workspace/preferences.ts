import { defaultPreferences, type Preferences } from "../model/preferences";
import { setPreference, store } from "../store";
import { browserShelf } from "./storage";

/** Loads the preferences, and saves each change. */
export function keepPreferences(): void {
  const stored = Object.entries(browserShelf.read("preferences") ?? {});
  setPreference(Object.fromEntries(stored.filter(([key, value]) => typeof value === typeof defaultPreferences[key as keyof Preferences])));
  store.preferences.subscribe((preferences) => browserShelf.write("preferences", preferences));
}
