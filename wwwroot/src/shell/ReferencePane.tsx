import references from "content:references";
import { signal } from "@preact/signals";
import { X } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { loadMonaco } from "../editor/loading";
import { isLanguage } from "../model/languages";
import { singleFileProgram } from "../model/program";
import { store } from "../store";
import { IconButton } from "../ui/controls";
import { Pane, Placeholder } from "../ui/Pane";
import { useLoaded } from "../ui/useLoaded";
import { openProgram } from "../workspace/session";

const titles: Record<string, string> = {
  toc: "toc",
  tomo: "Tomo",
  "tomo-library": "Tomo library",
  "tomo-modules": "Tomo modules",
  tom: "TOM",
};

const missing = () => Promise.reject(new Error("There is no such reference."));

/** Where the reader is, kept while the pane is closed. */
const place = signal<{ name: string; anchor?: string }>({ name: "" });
const scrollTops = new Map<string, number>();

/** Without a section, a document opens where it was left. */
function goTo(name: string, anchor?: string): void {
  if (anchor !== undefined) {
    scrollTops.delete(name);
  }
  place.value = { name, anchor };
}

store.language.subscribe((language) => {
  if (place.peek().name.split("-")[0] !== language) {
    goTo(language);
  }
});

export function closeReference(): void {
  store.showsReference.value = false;
}

/** Tab goes on from what is in view. A browser would go on from what has the focus, which is often the whole article. */
function tabFromView({ key, shiftKey, target, currentTarget }: KeyboardEvent): void {
  const article = currentTarget as HTMLElement;
  const view = article.getBoundingClientRect();
  const { top, bottom } = (target as Element).getBoundingClientRect();
  if (key === "Tab" && (target === article || bottom < view.top || top > view.bottom)) {
    const stops = shiftKey ? [] : [...article.querySelectorAll<HTMLElement>("a, button, pre")];
    (stops.findLast((stop) => stop.getBoundingClientRect().top < view.top) ?? article).focus({ preventScroll: true });
  }
}

/** Opens the program that a "Try it" button belongs to. */
function tryExample(clicked: Element): void {
  const figure = clicked.closest("button")?.closest("figure");
  const language = figure?.dataset.language;
  if (figure && isLanguage(language)) {
    openProgram(singleFileProgram(language, `${figure.dataset.source}\n`));
    store.showsReference.value = !store.isTabbed.value;
  }
}

export function ReferencePane() {
  const { name: shown, anchor: section } = place.value;
  const { value: reference, hasFailed } = useLoaded(references[shown] ?? missing);
  const monaco = useLoaded(loadMonaco).value;
  const article = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    const heading = reference && section && document.getElementById(reference.headingPrefix + section);
    article.current?.scrollTo({ top: scrollTops.get(shown) ?? (heading ? heading.offsetTop - 12 : 0) });
  }, [reference, place.value]);

  useLayoutEffect(() => {
    for (const figure of article.current?.querySelectorAll("figure") ?? []) {
      const { source = "", language = "" } = figure.dataset;
      void monaco?.colorize(source, language).then((html) => Object.assign(figure.querySelector("code") ?? {}, { innerHTML: html }));
    }
  }, [reference, monaco, store.isDark.value]);

  // Links between the references stay in the pane. Nothing may navigate the page, which holds the user's run.
  const onClick = (event: MouseEvent) => {
    tryExample(event.target as Element);
    const href = (event.target as Element).closest("a")?.getAttribute("href");
    if (href) {
      event.preventDefault();
      const [, name = shown, anchor] = /^(?:([\w-]+)\.md)?(?:#(.*))?$/.exec(href) ?? [];
      if (/^https?:/.test(href)) {
        open(href, "_blank", "noopener");
      } else if (name in references) {
        goTo(name, anchor);
      }
    }
  };

  const tools = (
    <>
      <select aria-label="Document" value={shown} onChange={(event) => goTo(event.currentTarget.value)}>
        {Object.entries(titles).map(([name, title]) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
      </select>
      <select aria-label="Section" value={section ?? ""} onChange={(event) => goTo(shown, event.currentTarget.value)}>
        <option value="">Go to a section</option>
        {reference?.sections.map(({ anchor, title }) => (
          <option key={anchor} value={anchor}>
            {title}
          </option>
        ))}
      </select>
      <IconButton icon={X} label="Close" onClick={closeReference} />
    </>
  );

  return (
    <Pane name="Reference" tools={tools}>
      {reference ? (
        <article
          key={shown}
          class="reference"
          ref={article}
          tabIndex={0}
          onClick={onClick}
          onKeyDown={tabFromView}
          onScroll={(event) => scrollTops.set(shown, event.currentTarget.scrollTop)}
          dangerouslySetInnerHTML={{ __html: reference.html }}
        />
      ) : (
        <Placeholder>{hasFailed ? "The reference could not be loaded. Reload the page to try again." : "Loading…"}</Placeholder>
      )}
    </Pane>
  );
}
