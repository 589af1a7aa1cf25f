// Keeps the pinned listing through a reload. It is too long for the address, which holds the rest of the view.
import { computed } from "@preact/signals";
import { until } from "../model/until";
import type { IrView } from "../model/view";
import { store } from "../store";
import { tabShelf } from "./storage";

const key = "pinned";
const format = 1;
/** The tab's drafts need the same room, and come first. */
const mostCharacters = 500_000;

export async function keepPinned(): Promise<void> {
  await until(() => store.opened.value > 0);
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const kept = tabShelf.read(key) as { format?: number; pinned?: IrView["pinned"] } | null | undefined;
  if (visit?.type === "reload" && kept?.format === format) {
    store.irView.value = { ...store.irView.peek(), pinned: kept.pinned };
  }

  computed(() => store.irView.value.pinned).subscribe((pinned) => {
    const entry = { format, pinned };
    tabShelf.remove(key);
    if (pinned && tabShelf.sizeOf(key, entry) <= mostCharacters) {
      tabShelf.write(key, entry);
    }
  });
}
