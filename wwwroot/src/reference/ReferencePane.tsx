import references from "content:references";
import { signal } from "@preact/signals";
import { X } from "lucide-preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { isLanguage } from "../model/languages";
import { singleFileProgram } from "../model/program";
import { closeReference, store } from "../store";
import { IconButton, verbatim } from "../ui/controls";
import { isComposing } from "../ui/keyboard";
import { Pane, Placeholder } from "../ui/Pane";
import { useLoaded } from "../ui/useLoaded";
import { openProgram } from "../workspace/session";
import { languageOf, loadAll, titles } from "./documents";
import { Matches } from "./Matches";
import { Prose } from "./Prose";
import styles from "./reference.css" with { type: "text" };
import { type Match, search } from "./search";
import { sectionAbout } from "./sections";

const missing = () => Promise.reject(new Error("There is no such reference."));
const nothing = async () => undefined;

interface Place {
  readonly name: string;
  readonly anchor?: string;
  readonly entry?: number;
}

/** Where the reader is, kept while the pane is closed. */
const place = signal<Place>({ name: "" });
const scrollTops = new Map<string, number>();
const query = signal("");
/** Whether the matches stand in the document's place. */
const isSearching = signal(false);

/** Without a section or an entry, a document opens where it was left. */
function goTo(target: Place): void {
  if (target.anchor !== undefined || target.entry !== undefined) {
    scrollTops.delete(target.name);
  }
  place.value = target;
  isSearching.value = false;
}

store.language.subscribe((language) => {
  if (languageOf(place.peek().name) !== language) {
    goTo({ name: language });
  }
});

store.topic.subscribe((topic) => {
  if (topic) {
    goTo("code" in topic ? (sectionAbout(store.language.peek(), topic.code) ?? { name: store.language.peek() }) : topic);
    store.topic.value = undefined;
  }
});

export default function ReferencePane() {
  const { name, anchor } = place.value;
  const { value: reference, hasFailed } = useLoaded(references[name] ?? missing);
  const all = useLoaded(query.value === "" ? nothing : loadAll);
  const language = store.language.value;
  const matches = useMemo(() => all.value && search(all.value, query.value, language), [all.value, query.value, language]);
  const article = useRef<HTMLElement>(null);
  const showsMatches = isSearching.value && query.value.trim() !== "";

  useLayoutEffect(() => {
    const view = article.current;
    const found = view?.querySelector(`[data-entry="${place.value.entry}"]`);
    const target = found ?? (reference && anchor ? document.getElementById(reference.headingPrefix + anchor) : null);
    view?.querySelector(".found")?.classList.remove("found");
    found?.classList.add("found");
    if (view) {
      const offset = target ? target.getBoundingClientRect().top - view.getBoundingClientRect().top + view.scrollTop : 0;
      view.scrollTo({ top: scrollTops.get(name) ?? offset - (found ? view.clientHeight / 4 : 12) });
    }
  }, [reference, place.value, showsMatches]);

  const choose = ({ name, index }: Match) => goTo({ name, entry: index });
  const tools = (
    <>
      <select aria-label="Document" value={name} onChange={(event) => goTo({ name: event.currentTarget.value })}>
        {Object.entries(titles).map(([name, title]) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
      </select>
      <select aria-label="Section" value={anchor ?? ""} onChange={(event) => goTo({ name, anchor: event.currentTarget.value })}>
        <option value="">Go to a section</option>
        {reference?.headings
          .filter((heading) => heading.level === 2 || heading.anchor === anchor)
          .map(({ anchor, title }) => (
            <option key={anchor} value={anchor}>
              {title}
            </option>
          ))}
      </select>
      <IconButton icon={X} label="Close" onClick={closeReference} />
    </>
  );

  return (
    <Pane name="Reference" tools={tools} onKeyDown={moveAmongMatches}>
      <style>{styles}</style>
      <SearchField onEnter={() => matches?.[0] && choose(matches[0])} />
      {showsMatches && matches ? (
        <Matches matches={matches} query={query.value.trim()} onChoose={choose} />
      ) : reference && !showsMatches ? (
        <article
          key={name}
          class="prose"
          ref={article}
          tabIndex={0}
          onClick={tryExample}
          onKeyDown={tabFromView}
          onScroll={(event) => scrollTops.set(name, event.currentTarget.scrollTop)}
        >
          <Prose html={reference.html} name={name} />
        </article>
      ) : (
        <Placeholder>
          {hasFailed || all.hasFailed ? "The reference could not be loaded. Reload the page to try again." : "Loading…"}
        </Placeholder>
      )}
    </Pane>
  );
}

function SearchField({ onEnter }: { onEnter(): void }) {
  const ask = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    query.value = currentTarget.value;
    isSearching.value = true;
  };

  return (
    <search class="reference-search">
      <input
        {...verbatim}
        type="search"
        aria-label="Search the references"
        placeholder="Search, in any language's words: append, dict, try…"
        value={query.value}
        onInput={ask}
        onClick={ask}
        onKeyDown={(event) => event.key === "Enter" && !isComposing(event) && onEnter()}
      />
    </search>
  );
}

/** The arrows lead from the field down through the matches, which they bring back if one has been opened. */
function moveAmongMatches(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const stops = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>("search input, .matches button")];
  const index = stops.indexOf(event.target as HTMLElement);
  if (step && index >= 0) {
    event.preventDefault();
    isSearching.value = true;
    stops[index + step]?.focus();
  }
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
function tryExample({ target }: MouseEvent): void {
  const figure = (target as Element).closest("button")?.closest("figure");
  const language = figure?.dataset.language;
  if (figure && isLanguage(language)) {
    openProgram(singleFileProgram(language, `${figure.dataset.source}\n`));
    store.showsReference.value = !store.isTabbed.value;
  }
}
