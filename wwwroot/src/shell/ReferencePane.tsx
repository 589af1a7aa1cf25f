import references from "content:references";
import { X } from "lucide-preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { store } from "../store";
import { IconButton } from "../ui/controls";
import { Pane, Placeholder } from "../ui/Pane";
import { useLoaded } from "../ui/useLoaded";

const titles: Record<string, string> = { toc: "toc", tomo: "Tomo", "tomo-library": "Tomo library", tom: "TOM" };

const missing = () => Promise.reject(new Error("There is no such reference."));

export function ReferencePane() {
  const [place, setPlace] = useState<{ name: string; anchor?: string }>({ name: store.language.value });
  const { value: reference, hasFailed } = useLoaded(references[place.name] ?? missing);
  const article = useRef<HTMLElement>(null);

  useLayoutEffect(() => setPlace({ name: store.language.value }), [store.language.value]);
  useLayoutEffect(() => {
    const heading = reference && place.anchor && document.getElementById(reference.headingPrefix + place.anchor);
    article.current?.scrollTo({ top: heading ? heading.offsetTop - 12 : 0 });
  }, [reference, place]);

  // Links between the references stay in the pane. Nothing may navigate the page, which holds the user's run.
  const followLink = (event: MouseEvent) => {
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
        <article class="reference" ref={article} tabIndex={0} onClick={followLink} dangerouslySetInnerHTML={{ __html: reference.html }} />
      ) : (
        <Placeholder>{hasFailed ? "The reference could not be loaded. Reload the page to try again." : "Loading…"}</Placeholder>
      )}
    </Pane>
  );
}
