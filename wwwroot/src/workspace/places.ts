// The browser's history. Each program opened has an entry, and the entry says what Back and a reload should show.
import { isLanguage, type Language } from "../model/languages";
import { isEmbedded } from "../model/page";
import { type Program, parseProgram } from "../model/program";

export interface Place {
  readonly language?: Language;
  /** The id of the draft. */
  readonly draft?: string;
  /** A program that has neither a draft nor a link. */
  readonly program?: Program;
  /** The link that this entry had, while the server cannot give its program. */
  readonly unopened?: string;
}

export type Arrival = "pushState" | "replaceState";

export function currentPlace(): Place {
  const { language, draft, program, unopened } = (history.state ?? {}) as Record<string, unknown>;
  return {
    language: isLanguage(language) ? language : undefined,
    draft: typeof draft === "string" ? draft : undefined,
    program: parseProgram(program),
    unopened: typeof unopened === "string" ? unopened : undefined,
  };
}

/** A frame shares its history with the page around it, and shows no address, so an embedded page leaves both alone. */
export function setPlace(arrival: Arrival, address: string, place: Place): void {
  // Browsers ration these calls, and typing would make one for each key.
  const isNews = arrival === "pushState" || address !== location.href || JSON.stringify(place) !== JSON.stringify(history.state);
  if (isNews && !isEmbedded) {
    history[arrival](place, "", address);
  }
}
