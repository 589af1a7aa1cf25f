import { openFromDisk } from "../workspace/disk";
import { isClutter, type Picked } from "../workspace/intake";

/** Files and folders may be dropped anywhere on the page; the browser's default would replace the page with the file. */
export function acceptDroppedFiles(): void {
  const onDrag = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) {
      return;
    }

    event.preventDefault();
    event.stopPropagation();
    document.body.classList.toggle("dropping", event.type === "dragover");
    if (event.type === "drop") {
      // What was dropped can be asked for only during the event.
      const items = [...event.dataTransfer.items].flatMap((item) => item.webkitGetAsEntry() ?? item.getAsFile() ?? []);
      void openFromDisk(filesIn(items));
    }
  };

  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, onDrag, { capture: true });
  }
}

/** Walks folders lazily, so that a huge one is read only until it is refused. */
async function* filesIn(items: readonly (File | FileSystemEntry)[]): AsyncGenerator<Picked> {
  for (const item of items) {
    if (item instanceof File) {
      yield { name: item.name, content: item };
    } else if (item.isFile) {
      const content = await new Promise<File>((resolve, reject) => (item as FileSystemFileEntry).file(resolve, reject));
      yield { name: item.fullPath.slice(1), content };
    } else if (!isClutter(item.name)) {
      const reader = (item as FileSystemDirectoryEntry).createReader();
      const nextBatch = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
      for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
        yield* filesIn(batch);
      }
    }
  }
}
