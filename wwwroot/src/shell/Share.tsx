import { Share2 } from "lucide-preact";
import { useEffect, useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { withView } from "../model/view";
import { store } from "../store";
import { CopyButton, Switch } from "../ui/controls";
import { Popover } from "../ui/Popover";
import { embedCode } from "../workspace/links";
import { shared, startSharing } from "../workspace/sharing";
import { viewQuery } from "../workspace/view";

const panelId = "share";

/** Does nothing in an embedded page, which has no Share button. */
export function openShare(): void {
  document.getElementById(panelId)?.togglePopover(true);
}

export function Share() {
  return (
    <Popover id={panelId} icon={Share2} label="Share" button="button" width={440}>
      <SharePanel />
    </Popover>
  );
}

function SharePanel() {
  const { program, short, embed, selfContained, failure } = shared.value;
  const isOutdated = program !== undefined && program !== store.program.value;
  const panel = useRef<HTMLDivElement>(null);
  const [keepsView, setKeepsView] = useState(true);
  const [runs, setRuns] = useState(false);
  const [isAlone, setAlone] = useState(() => store.enlarged.peek() !== undefined);
  const view = keepsView ? viewQuery.value : "";
  useLayoutEffect(startSharing, []);
  useLayoutEffect(() => void (isOutdated && document.getElementById(panelId)?.togglePopover(false)), [isOutdated]);
  // The first field comes and goes with a failure.
  useEffect(() => panel.current?.querySelector<HTMLElement>(".link-field input")?.focus(), [failure === undefined]);

  return (
    <div class="share" ref={panel}>
      {viewQuery.value && <Switch label="Links open on this view" checked={keepsView} onChange={setKeepsView} />}
      {failure ? (
        <p class="failure" role="alert">
          <b>No short link was made{failure.isPassing && " yet"}.</b> {failure.reason} {failure.isPassing && "The page keeps trying. "}
          The link below works all the same.
        </p>
      ) : (
        <LinkField label="Short link" hint="Anyone who has it sees the files, input and arguments." text={short && withView(short, view)} />
      )}
      <LinkField
        label="Self-contained link"
        hint="Holds the whole program; nothing is stored for it."
        text={selfContained && withView(selfContained, view)}
      />
      {!failure && (
        <div>
          <LinkField
            label="Embed code"
            hint="A small, runnable playground for your own page."
            text={embed && embedCode(embed, view, { runs, isAlone })}
          />
          <div class="switches">
            <Switch label="Runs as it loads" checked={runs} onChange={setRuns} />
            <Switch label="One pane alone" checked={isAlone} onChange={setAlone} />
          </div>
        </div>
      )}
    </div>
  );
}

function LinkField({ label, hint, text }: { label: string; hint: string; text: string | undefined }) {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const selectIfFocused = () => void (document.activeElement === field.current && field.current?.select());
  useLayoutEffect(selectIfFocused, [text]);

  return (
    <div class="link-field">
      <label for={id}>{label}</label>
      <input id={id} ref={field} readOnly placeholder="Saving…" value={text ?? ""} onFocus={selectIfFocused} />
      {text && <CopyButton label={`Copy the ${label.toLowerCase()}`} text={() => text} />}
      <p>{hint}</p>
    </div>
  );
}
