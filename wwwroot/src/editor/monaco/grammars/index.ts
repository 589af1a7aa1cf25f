import type { Language } from "../../../model/languages";
import { monaco } from "../monaco";
import type { Grammar } from "./grammar";
import { toc } from "./toc";
import { tom } from "./tom";
import { tomo } from "./tomo";

const grammars: Record<Language, Grammar> = { toc, tomo, tom };

export function registerGrammars(): void {
  for (const [id, { tokens, configuration }] of Object.entries(grammars)) {
    monaco.languages.register({ id });
    monaco.languages.setMonarchTokensProvider(id, tokens);
    monaco.languages.setLanguageConfiguration(id, configuration);
  }
}
