import tomStarter from "./starters/main.t";
import tomoStarter from "./starters/main.tm";
import tocStarter from "./starters/main.toc";

export const languages = {
  toc: { title: "toc", extension: ".toc", starter: tocStarter },
  tomo: { title: "Tomo", extension: ".tm", starter: tomoStarter },
  tom: { title: "TOM", extension: ".t", starter: tomStarter },
} as const;

export type Language = keyof typeof languages;

export const languageIds = Object.keys(languages) as Language[];

export function isLanguage(value: unknown): value is Language {
  return languageIds.includes(value as Language);
}

export function languageOfFile(name: string): Language | undefined {
  return languageIds.find((language) => name.endsWith(languages[language].extension));
}
