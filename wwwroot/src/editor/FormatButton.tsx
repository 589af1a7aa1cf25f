import { WandSparkles } from "lucide-preact";
import { notify } from "../store";

export function format(): void {
  import("../workspace/formatting").then(
    ({ formatActiveFile }) => formatActiveFile(),
    () => notify({ text: "Formatting needs the server, which could not be reached." }),
  );
}

export function FormatButton() {
  return (
    <button
      type="button"
      class="icon-button"
      aria-label="Format"
      title="Format (Shift+Alt+F)"
      // The editor keeps the focus, and so its caret and a phone's keyboard.
      onMouseDown={(event) => event.preventDefault()}
      onClick={format}
    >
      <WandSparkles aria-hidden />
    </button>
  );
}
