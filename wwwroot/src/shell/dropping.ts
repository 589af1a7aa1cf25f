import { openFromDisk } from "../workspace/disk";

/** Files may be dropped anywhere on the page; the browser's default would replace the page with the file. */
export function acceptDroppedFiles(): void {
  const onDrag = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) {
      return;
    }

    event.preventDefault();
    event.stopPropagation();
    document.body.classList.toggle("dropping", event.type === "dragover");
    if (event.type === "drop") {
      void openFromDisk([...event.dataTransfer.files]);
    }
  };

  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, onDrag, { capture: true });
  }
}
