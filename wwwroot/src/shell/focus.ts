// Where the keyboard goes: from one part of the page to the next, and when what had it disappears.

/** What takes the keyboard when it enters a part of the page, the best first. */
const entries = [
  ".typed-input textarea, .debug-input input",
  ".editor :is(.native-edit-context, textarea)",
  "[tabindex='0']:not(hr), .placeholder",
  ".primary:enabled, .forwards button, [type=radio]:checked",
  ":is(button, select, input:not([hidden])):enabled, a",
];

function entryOf(part: Element): HTMLElement | undefined {
  return entries.map((selector) => part.querySelector<HTMLElement>(selector)).find((entry) => entry !== null);
}

export function focusNextPart(step: 1 | -1): void {
  const active = document.activeElement ?? document.body;
  const scope = document.querySelector(":modal") ?? document;
  const parts = [...scope.querySelectorAll(".toolbar, .pane, .tabbed > .segments, .debug-bar, .notice")].filter(entryOf);
  const isInside = parts.some((part) => part.contains(active));
  const passed = parts.filter((part) => active.compareDocumentPosition(part) & Node.DOCUMENT_POSITION_PRECEDING).length;
  const next = parts.at((step > 0 ? passed : passed - (isInside ? 2 : 1)) % parts.length);
  (next && entryOf(next))?.focus();
}

/** A browser drops the focus when its element is removed or disabled. This hands it to the nearest thing that is left. */
export function keepFocus(): void {
  let path: Element[] = [];
  const isGone = (element: Element) => !element.isConnected || element.matches(":disabled");

  addEventListener("focusin", (event) => {
    path = event.composedPath().filter((target) => target instanceof Element);
  });
  // Some browsers report a removal as the focus leaving, just before it happens.
  addEventListener("focusout", ({ target }) =>
    queueMicrotask(() => {
      path = path[0] === target && !isGone(target as Element) ? [] : path;
    }),
  );

  const rescue = () => {
    const [lost, ...ancestors] = path;
    if (lost && isGone(lost) && [lost, document.body].includes(document.activeElement as Element)) {
      path = [];
      const heir = ancestors.map((ancestor) => ancestor.isConnected && entryOf(ancestor)).find(Boolean) as HTMLElement | undefined;
      // A text area would bring up a phone's keyboard.
      if (lost.matches("textarea") || !heir?.matches(".plain textarea")) {
        heir?.focus({ preventScroll: true });
      }
    }
  };
  new MutationObserver(rescue).observe(document.body, { subtree: true, childList: true, attributeFilter: ["disabled"] });
}
