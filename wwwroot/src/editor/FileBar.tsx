import { signal } from "@preact/signals";
import { Download, Ellipsis, FileArchive, Flag, FolderOpen, Pencil, Plus, Trash2, X } from "lucide-preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { isEmbedded } from "../model/page";
import { notify, store } from "../store";
import { classes } from "../ui/classes";
import { oncePerSeries } from "../ui/clicks";
import { IconButton, verbatim } from "../ui/controls";
import { isComposing } from "../ui/keyboard";
import { MenuItem, Popover } from "../ui/Popover";
import { download, downloadAll, openFromDisk } from "../workspace/disk";
import { addFile, deleteFile, makeEntry, renameFile } from "../workspace/files";
import { FormatButton } from "./FormatButton";
import { isPlain } from "./loading";
import { SymbolMenu } from "./plain/SymbolMenu";

const renaming = signal<string | undefined>(undefined);

function startRenaming(name: string | undefined): void {
  renaming.value = name;
}

export function FileBar() {
  const files = store.files.value;
  const tabs = useRef<HTMLUListElement>(null);
  // The strip stays still under a tab that was clicked, since a second click may be on its way.
  const clicked = useRef<Element | null>(null);
  const onPointerDown = (event: Event) => {
    clicked.current = (event.target as Element).closest("li");
  };
  useEffect(() => {
    const tab = tabs.current?.querySelector<HTMLElement>(".active");
    if (tab && tab !== clicked.current) {
      tabs.current?.scrollTo({ left: tab.offsetLeft - tabs.current.clientWidth / 3 });
    }
    clicked.current = null;
  }, [store.activeFile.value]);

  return (
    <header class="file-bar">
      <ul ref={tabs} aria-label="Files" onPointerDown={onPointerDown}>
        {files.map(({ name }, index) => (
          <li key={name} class={classes(name === store.activeFile.value && "active")}>
            {renaming.value === name ? <NameField name={name} /> : <Tab name={name} isEntry={index === 0} isAlone={files.length === 1} />}
          </li>
        ))}
      </ul>
      {!isEmbedded && <FileTools />}
    </header>
  );
}

function Tab({ name, isEntry, isAlone }: { name: string; isEntry: boolean; isAlone: boolean }) {
  const activate = () => {
    store.activeFile.value = name;
  };
  return (
    <>
      <button
        type="button"
        class="tab"
        aria-current={name === store.activeFile.value}
        title={isEntry ? "The program starts in this file" : undefined}
        onClick={activate}
        onDblClick={() => startRenaming(name)}
        onKeyDown={(event) => event.key === "F2" && startRenaming(name)}
      >
        {isEntry && !isAlone && <Flag aria-hidden />}
        {name}
      </button>
      {!isAlone && !isEmbedded && <IconButton icon={X} label={`Delete ${name}`} onClick={oncePerSeries(() => deleteFile(name))} />}
    </>
  );
}

function NameField({ name }: { name: string }) {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    field.current?.focus();
    field.current?.setSelectionRange(0, name.replace(/\.[^.]*$/, "").length);
  }, []);

  const commit = (): boolean => {
    const problem = renaming.value === name && renameFile(name, field.current?.value.trim() ?? name);
    if (problem) {
      notify({ text: problem });
    }
    return !problem;
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (!isComposing(event) && (event.key === "Escape" || (event.key === "Enter" && commit()))) {
      event.preventDefault();
      renaming.value = undefined;
      document.querySelector<HTMLElement>(".editor :is(.native-edit-context, textarea)")?.focus();
    }
  };
  const onBlur = () => {
    commit();
    renaming.value = undefined;
  };

  return <input {...verbatim} ref={field} aria-label="File name" defaultValue={name} onKeyDown={onKeyDown} onBlur={onBlur} />;
}

function FileTools() {
  const files = store.files.value;
  const { name, text } = files.find((file) => file.name === store.activeFile.value) ?? files[0];
  const picker = useRef<HTMLInputElement>(null);
  const pick = (webkitdirectory: boolean) => picker.current && Object.assign(picker.current, { webkitdirectory }).click();
  const onPicked = ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    void openFromDisk(Array.from(input.files ?? [], (file) => ({ name: file.webkitRelativePath || file.name, content: file })));
    input.value = "";
  };

  return (
    <>
      <IconButton icon={Plus} label="Add a file" onClick={() => startRenaming(addFile())} />
      <div class="tools">
        <input ref={picker} type="file" multiple hidden onChange={onPicked} />
        <FormatButton />
        <IconButton icon={FolderOpen} label="Open files from disk" onClick={() => pick(false)} />
        <IconButton icon={Download} label={`Download ${name}`} onClick={() => download(name, text)} />
        <Popover icon={Ellipsis} label="File actions" button="icon-button" width={230}>
          {isPlain && <SymbolMenu />}
          <MenuItem icon={Pencil} onClick={() => startRenaming(name)}>
            Rename
          </MenuItem>
          <MenuItem icon={Flag} disabled={name === files[0].name} onClick={() => makeEntry(name)}>
            Start in this file
          </MenuItem>
          <MenuItem icon={FolderOpen} onClick={() => pick(true)}>
            Open a folder
          </MenuItem>
          <MenuItem icon={FileArchive} onClick={downloadAll}>
            Download all as a zip
          </MenuItem>
          <MenuItem icon={Trash2} disabled={files.length === 1} onClick={oncePerSeries(() => deleteFile(name))}>
            Delete
          </MenuItem>
        </Popover>
      </div>
    </>
  );
}
