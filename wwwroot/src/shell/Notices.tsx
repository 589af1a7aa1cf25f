import { CloudOff, X } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { retryNow } from "../server/retry";
import { type Notice, store } from "../store";
import { classes } from "../ui/classes";
import { IconButton } from "../ui/controls";

const noticeMs = 10_000;

export function Notices() {
  const notice = store.notice.value;
  return (
    <div class="notices" role="status">
      <ConnectionNotice />
      {store.isOpening.value && store.opened.value > 0 && <div class="notice opening">Opening another program…</div>}
      {notice && <Toast notice={notice} />}
    </div>
  );
}

function ConnectionNotice() {
  const refusal = store.refusal.value;
  const isOffline = store.connection.value === "offline";
  if (!isOffline && !store.isStalled.value) {
    return null;
  }

  const [title, text] = refusal
    ? ["Not connected.", `${refusal} Close another tab of the playground, or wait; you can keep editing.`]
    : isOffline
      ? ["Offline.", "Reconnecting to the server; you can keep editing."]
      : ["The server is not answering.", "Waiting for it; you can keep editing."];
  return (
    <div class="notice offline">
      <CloudOff aria-hidden />
      <span>
        <b>{title}</b> {text}
      </span>
      {refusal && (
        <button type="button" class="button" onClick={retryNow}>
          Try again
        </button>
      )}
    </div>
  );
}

function dismiss(): void {
  store.notice.value = undefined;
}

function Toast({ notice }: { notice: Notice }) {
  const { text, isError, action } = notice;
  useEffect(() => {
    const timer = isError ? undefined : setTimeout(dismiss, noticeMs);
    return () => clearTimeout(timer);
  }, [notice]);

  const act = () => {
    dismiss();
    action?.perform();
  };

  return (
    <div class={classes("notice", isError && "error")}>
      <span>{text}</span>
      {action && (
        <button type="button" class="button" onClick={act}>
          {action.label}
        </button>
      )}
      <IconButton icon={X} label="Dismiss" onClick={dismiss} />
    </div>
  );
}
