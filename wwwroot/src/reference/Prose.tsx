import { useLayoutEffect, useRef } from "preact/hooks";
import { loadMonaco } from "../editor/loading";
import { showReference, store } from "../store";
import { useLoaded } from "../ui/useLoaded";
import styles from "./prose.css" with { type: "text" };

document.head.prepend(Object.assign(document.createElement("style"), { textContent: styles }));

interface ProseProps {
  /** Made by the build, never from a user's text. */
  html: string;
  /** The reference that a bare anchor is in. */
  name?: string;
  onView?(query: string): void;
}

/** A reference or a piece of a lesson, with its code in colour. Its element belongs inside one of the class `prose`. */
export function Prose({ html, name = "", onView }: ProseProps) {
  const monaco = useLoaded(loadMonaco).value;
  const root = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    for (const figure of root.current?.querySelectorAll<HTMLElement>("figure[data-source]") ?? []) {
      const { source = "", language = "" } = figure.dataset;
      void monaco?.colorize(source, language).then((html) => Object.assign(figure.querySelector("code") ?? {}, { innerHTML: html }));
    }
  }, [html, monaco, store.isDark.value]);

  // Nothing may navigate the page, which holds the user's run.
  const follow = (event: MouseEvent) => {
    const href = (event.target as Element).closest("a")?.getAttribute("href");
    if (href) {
      event.preventDefault();
      const [, query, page = name, anchor] = /^(?:\?([^#]*)|[^#]*?([\w-]+)\.md)?(?:#(.*))?$/.exec(href) ?? [];
      if (/^https?:/.test(href)) {
        open(href, "_blank", "noopener");
      } else if (query) {
        onView?.(query);
      } else {
        showReference({ name: page, anchor });
      }
    }
  };

  useLayoutEffect(() => {
    const element = root.current;
    element?.addEventListener("click", follow);
    return () => element?.removeEventListener("click", follow);
  });

  return <div ref={root} dangerouslySetInnerHTML={{ __html: html }} />;
}
