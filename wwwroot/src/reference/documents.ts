import references, { type Reference } from "content:references";

export const titles: Record<string, string> = {
  toc: "toc",
  tomo: "Tomo",
  "tomo-library": "Tomo library",
  "tomo-modules": "Tomo modules",
  tom: "TOM",
  limits: "Limits",
  ir: "The IR",
};

export const languageOf = (name: string) => name.split("-")[0];

export async function loadAll(): Promise<Map<string, Reference>> {
  return new Map(await Promise.all(Object.entries(references).map(async ([name, load]) => [name, await load()] as const)));
}
