import { signal } from "@preact/signals";
import { Share2 } from "lucide-preact";
import { useId } from "preact/hooks";
import { messageOf } from "../model/wording";
import { storeSnippet } from "../server/api";
import { store } from "../store";
import { CopyButton } from "../ui/controls";
import { Popover } from "../ui/Popover";
import { embedCode, selfContainedLink, shortLink } from "../workspace/links";
import { adoptLink } from "../workspace/session";

const links = signal<{ id?: string; selfContained?: string; failure?: string }>({});
let latestShare = 0;

async function share(): Promise<void> {
  const program = store.program.peek();
  const mine = ++latestShare;
  const show = (found: typeof links.value) => {
    if (mine === latestShare) {
      links.value = { ...links.value, ...found };
    }
  };

  links.value = {};
  void selfContainedLink(program).then((selfContained) => show({ selfContained }));
  try {
    const id = await storeSnippet(program);
    adoptLink(program, shortLink(id));
    show({ id });
  } catch (error) {
    show({ failure: messageOf(error) });
  }
}

export function Share() {
  const { id, selfContained, failure } = links.value;
  return (
    <Popover icon={Share2} label="Share" button="button" width={440} onOpen={share}>
      <div class="share">
        {failure ? (
          <p class="failure" role="alert">
            <b>No short link was made.</b> {failure} The link below works all the same.
          </p>
        ) : (
          <LinkField label="Short link" hint="Anyone who has it sees the files, input and arguments." text={id && shortLink(id)} />
        )}
        <LinkField label="Self-contained link" hint="Holds the whole program; nothing is stored for it." text={selfContained} />
        {!failure && <LinkField label="Embed code" hint="A small, runnable playground for your own page." text={id && embedCode(id)} />}
      </div>
    </Popover>
  );
}

function LinkField({ label, hint, text }: { label: string; hint: string; text: string | undefined }) {
  const id = useId();
  return (
    <div class="link-field">
      <label for={id}>{label}</label>
      <input id={id} readOnly placeholder="Saving…" value={text ?? ""} onFocus={(event) => event.currentTarget.select()} />
      {text && <CopyButton label={`Copy the ${label.toLowerCase()}`} text={() => text} />}
      <p>{hint}</p>
    </div>
  );
}
