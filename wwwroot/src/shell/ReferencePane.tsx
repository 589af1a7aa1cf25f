import references from "content:references";
import { X } from "lucide-preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { loadMonaco } from "../editor/loading";
import { isLanguage } from "../model/languages";
import { singleFileProgram } from "../model/program";
import { store } from "../store";
import { IconButton } from "../ui/controls";
import { Pane, Placeholder } from "../ui/Pane";
import { useLoaded } from "../ui/useLoaded";
import { openProgram } from "../workspace/session";

const titles: Record<string, string> = { toc: "toc", tomo: "Tomo", "tomo-library": "Tomo library", tom: "TOM" };

const missing = () => Promise.reject(new Error("There is no such reference."));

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
  const [place, setPlace] = useState<{ name: string; anchor?: string }>({ name: store.language.value });
  const { value: reference, hasFailed } = useLoaded(references[place.name] ?? missing);
  const monaco = useLoaded(loadMonaco).value;
  const article = useRef<HTMLElement>(null);

  useLayoutEffect(() => setPlace({ name: store.language.value }), [store.language.value]);
  useLayoutEffect(() => {
    const heading = reference && place.anchor && document.getElementById(reference.headingPrefix + place.anchor);
    article.current?.scrollTo({ top: heading ? heading.offsetTop - 12 : 0 });
  }, [reference, place]);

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
      const [, name = place.name, anchor] = /^(?:([\w-]+)\.md)?(?:#(.*))?$/.exec(href) ?? [];
      if (/^https?:/.test(href)) {
        open(href, "_blank", "noopener");
      } else if (name in references) {
        setPlace({ name, anchor });
      }
    }
  };

  const close = () => {
    store.showsReference.value = false;
  };

  const tools = (
    <>
      <select aria-label="Document" value={place.name} onChange={(event) => setPlace({ name: event.currentTarget.value })}>
        {Object.entries(titles).map(([name, title]) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
      </select>
      <select
        aria-label="Section"
        value={place.anchor ?? ""}
        onChange={(event) => setPlace({ ...place, anchor: event.currentTarget.value })}
      >
        <option value="">Go to a section</option>
        {reference?.sections.map(({ anchor, title }) => (
          <option key={anchor} value={anchor}>
            {title}
          </option>
        ))}
      </select>
      <IconButton icon={X} label="Close" onClick={close} />
    </>
  );

  return (
    <Pane name="Reference" tools={tools}>
      {reference ? (
        // biome-ignore lint/a11y/useKeyWithClickEvents: Enter on a link inside is a click too
        <article class="reference" ref={article} tabIndex={0} onClick={onClick} dangerouslySetInnerHTML={{ __html: reference.html }} />
      ) : (
        <Placeholder>{hasFailed ? "The reference could not be loaded. Reload the page to try again." : "Loading…"}</Placeholder>
      )}
    </Pane>
  );
}
