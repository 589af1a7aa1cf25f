// The two menus that open another program.
import examples from "content:examples";
import { ArrowLeft, FileClock, FilePlus2, History, Lightbulb, Trash2 } from "lucide-preact";
import { useMemo, useState } from "preact/hooks";
import { type Draft, titlesOf } from "../model/draft";
import { languages } from "../model/languages";
import { LineMap } from "../model/positions";
import { singleFileProgram } from "../model/program";
import { count } from "../model/wording";
import { notify, store } from "../store";
import { oncePerSeries } from "../ui/clicks";
import { IconButton } from "../ui/controls";
import { MenuItem, Popover } from "../ui/Popover";
import { allDrafts, deleteDraft, isDraftSaved, settleDrafts, shelfChanges } from "../workspace/drafts";
import { currentDraft, openDraft, openExample, openProgram, openVersion } from "../workspace/session";
import { allVersions, forgetVersion, isVersionSaved } from "../workspace/versions";

export function Examples() {
  const language = store.language.value;
  return (
    <Popover icon={Lightbulb} label="Examples" button="button quiet" width={380}>
      {examples[language].titles.map(({ name, title }) => (
        <MenuItem key={name} onClick={() => openExample(language, name)}>
          {title}
        </MenuItem>
      ))}
    </Popover>
  );
}

export function Drafts() {
  return (
    <Popover icon={History} label="Drafts" button="button quiet" width={420}>
      <DraftMenu />
    </Popover>
  );
}

function DraftMenu() {
  const [showsVersions, setShowsVersions] = useState(false);
  const { language } = store.program.value;
  const Icon = showsVersions ? ArrowLeft : FileClock;
  return (
    <>
      <MenuItem icon={FilePlus2} onClick={() => openProgram(singleFileProgram(language, ""))}>
        New {languages[language].title} program
      </MenuItem>
      <button type="button" class="menu-item" onClick={oncePerSeries(() => setShowsVersions(!showsVersions))}>
        <Icon aria-hidden />
        {showsVersions ? "Back to the drafts" : "Earlier versions"}
      </button>
      {showsVersions ? <VersionList /> : <DraftList />}
    </>
  );
}

/** Reads from storage, and has the component drawn again when that may have changed. */
function useShelf<T>(read: () => T): T {
  return useMemo(read, [shelfChanges.value, store.program.value]);
}

function DraftList() {
  const drafts = useShelf(allDrafts);
  const titles = titlesOf(drafts.map((draft) => draft.program));
  const open = currentDraft();
  const remove = (draft: Draft) => {
    notify({
      text: "Deleted the draft. It stays under Earlier versions for a while.",
      action: { label: "Undo", perform: deleteDraft(draft) },
    });
  };

  return (
    <>
      <ul class="drafts" aria-label="Saved drafts">
        {drafts.map((draft, index) => (
          <li key={draft.id}>
            <MenuItem isCurrent={draft.id === open?.id && draft.savedAt === open.savedAt} onClick={() => openDraft(draft)}>
              <code>{titles[index]}</code>
              <Particulars of={draft} isSaved={isDraftSaved(draft)} />
            </MenuItem>
            <IconButton
              icon={Trash2}
              label="Delete this draft"
              disabled={draft.id === open?.id}
              onClick={oncePerSeries(() => remove(draft))}
            />
          </li>
        ))}
      </ul>
      <p class="menu-note">
        Whatever you edit becomes a draft in this browser. Browsers may clear drafts: share or download what must last.
      </p>
    </>
  );
}

function VersionList() {
  const versions = useShelf(allVersions);
  const titles = titlesOf(versions.map((version) => version.program));
  const forgetAll = () => {
    if (confirm("Delete all earlier versions for good?")) {
      versions.forEach(forgetVersion);
      settleDrafts();
    }
  };

  return (
    <>
      <ul class="drafts" aria-label="Earlier versions">
        {versions.map((version, index) => (
          <li key={version.id}>
            <MenuItem onClick={() => openVersion(version)}>
              <code>{titles[index]}</code>
              <small>{version.cause}</small>
              <Particulars of={version} isSaved={isVersionSaved(version)} />
            </MenuItem>
          </li>
        ))}
      </ul>
      <p class="menu-note">A version is kept whenever text, a file or a draft is deleted or replaced. Opening one changes no draft.</p>
      {versions.length > 0 && (
        <MenuItem icon={Trash2} onClick={forgetAll}>
          Delete all earlier versions
        </MenuItem>
      )}
    </>
  );
}

function Particulars({ of: { program, savedAt }, isSaved }: { of: Draft; isSaved: boolean }) {
  const lines = program.files.reduce((total, file) => total + new LineMap(file.text.trimEnd()).lineCount, 0);
  const time = new Date(savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return (
    <small>
      {languages[program.language].title} · {count(lines, "line")} ·{" "}
      {isSaved ? time : <b class="unsaved">Not saved: storage is full or blocked</b>}
    </small>
  );
}
