import { effect, signal } from "@preact/signals";
import type { Program } from "../model/program";
import { messageOf } from "../model/wording";
import { storeSnippet } from "../server/api";
import { keepTrying, PassingFailure } from "../server/retry";
import { store } from "../store";
import { embedLink, selfContainedLink, shortLink } from "./links";
import { adoptLink } from "./session";

/** The links to a program, each as soon as it is made, and without a view. */
export interface Shared {
  readonly program?: Program;
  readonly short?: string;
  readonly embed?: string;
  readonly selfContained?: string;
  /** Why there is no short link. */
  readonly failure?: { readonly reason: string; readonly isPassing: boolean };
}

export const shared = signal<Shared>({});

/** Shares the open program, or the one that is on its way. Returns what stops it. */
export function startSharing(): () => void {
  const wanted = new AbortController();
  shared.value = {};
  const stopWaiting = effect(() => {
    if (!store.isOpening.value && !shared.peek().program) {
      void share(store.program.peek(), wanted.signal);
    }
  });

  return () => {
    stopWaiting();
    wanted.abort();
    shared.value = {};
  };
}

async function share(program: Program, wanted: AbortSignal): Promise<void> {
  const show = (found: Shared) => {
    if (!wanted.aborted) {
      shared.value = { ...shared.peek(), ...found };
    }
  };
  const onFailure = (error: unknown) => show({ failure: { reason: messageOf(error), isPassing: error instanceof PassingFailure } });

  show({ program });
  void selfContainedLink(program).then((selfContained) => show({ selfContained }));
  const id = await keepTrying(() => storeSnippet(program), onFailure, wanted);
  if (id) {
    adoptLink(program, shortLink(id, program));
    show({ short: shortLink(id, program), embed: embedLink(id, program), failure: undefined });
  }
}
