import { CloudOff, X } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { type Notice, store } from "../store";
import { classes } from "../ui/classes";
import { IconButton } from "../ui/controls";

const noticeMs = 10_000;

export function Notices() {
  const notice = store.notice.value;
  return (
    <div class="notices" role="status">
      {store.connection.value === "offline" && (
        <div class="notice offline">
          <CloudOff aria-hidden />
          <span>
            <b>Offline.</b> Reconnecting to the server; you can keep editing.
          </span>
        </div>
      )}
      {notice && <Toast notice={notice} />}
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
