import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import type { Range } from "../../model/positions";
import { jumpToRange } from "../../store";
import { verbatim } from "../../ui/controls";
import { isComposing } from "../../ui/keyboard";
import { showPrompt } from "./prompt";
import type { Host } from "./tools";

/** The filter reaches the rest. */
const mostShown = 500;

interface Place {
  readonly range: Range;
  readonly content: ComponentChildren;
  readonly note: string;
  /** What the filter searches. */
  readonly keys: string;
}

/** Lists places in the source, and goes to the one that is chosen. */
export function pickPlace(editor: Host, title: string, places: readonly Place[]): void {
  showPrompt(editor, title, (close) => (
    <PlacePicker
      places={places}
      onPick={({ range }) => {
        close();
        jumpToRange(range);
      }}
    />
  ));
}

function PlacePicker({ places, onPick }: { places: readonly Place[]; onPick(place: Place): void }) {
  const id = useId();
  const filter = useSignal("");
  const chosen = useSignal(0);
  const matching = () => places.filter((place) => place.keys.toLowerCase().includes(filter.value.toLowerCase()));
  const found = matching();
  const shown = found.slice(0, mostShown);

  const onKeyDown = (event: KeyboardEvent) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    // Keys can come faster than the list is drawn.
    const place = matching()[chosen.value];
    if (!place || isComposing(event)) {
      return;
    }
    if (step) {
      event.preventDefault();
      chosen.value = (chosen.value + step + shown.length) % shown.length;
      document.getElementById(`${id}-${chosen.value}`)?.scrollIntoView({ block: "nearest" });
    } else if (event.key === "Enter") {
      event.preventDefault();
      onPick(place);
    }
  };

  return (
    <>
      <input
        {...verbatim}
        role="combobox"
        aria-label="Filter"
        aria-expanded
        aria-controls={id}
        aria-activedescendant={shown.length > 0 ? `${id}-${chosen.value}` : undefined}
        placeholder="Filter"
        onKeyDown={onKeyDown}
        onInput={({ currentTarget }) => {
          filter.value = currentTarget.value;
          chosen.value = 0;
        }}
      />
      <div id={id} role="listbox" aria-label="Places">
        {shown.map((place, index) => (
          <button
            type="button"
            role="option"
            class="menu-item"
            key={index}
            id={`${id}-${index}`}
            tabIndex={-1}
            aria-selected={index === chosen.value}
            onClick={() => onPick(place)}
          >
            <code>{place.content}</code>
            <small>{place.note}</small>
          </button>
        ))}
      </div>
      {found.length === 0 && <p class="menu-note">Nothing found.</p>}
      {found.length > mostShown && <p class="menu-note">And {found.length - mostShown} more.</p>}
    </>
  );
}
