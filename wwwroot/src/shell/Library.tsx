// The two menus that open another program.
import examples from "content:examples";
import { FilePlus2, History, Lightbulb, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { languages } from "../model/languages";
import { singleFileProgram } from "../model/program";
import { count } from "../model/wording";
import { notify, store } from "../store";
import { IconButton } from "../ui/controls";
import { MenuItem, Popover } from "../ui/Popover";
import { allDrafts, type Draft, deleteDraft, keepDraft } from "../workspace/drafts";
import { currentDraft, openDraft, openExample, openProgram } from "../workspace/session";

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
      <DraftList />
    </Popover>
  );
}

function DraftList() {
  const [drafts, setDrafts] = useState(allDrafts);
  const language = store.language.value;
  const remove = (draft: Draft) => {
    deleteDraft(draft);
    setDrafts(allDrafts());
    notify({ text: "Deleted the draft.", action: { label: "Undo", perform: () => keepDraft(draft) } });
  };

  return (
    <>
      <MenuItem icon={FilePlus2} onClick={() => openProgram(singleFileProgram(language, ""))}>
        New {languages[language].title} program
      </MenuItem>
      <ul class="drafts" aria-label="Saved drafts">
        {drafts.map((draft) => {
          const isOpen = draft.id === currentDraft()?.id;
          return (
            <li key={draft.id}>
              <MenuItem isCurrent={isOpen} onClick={() => openDraft(draft)}>
                <code>{firstWords(draft)}</code>
                <small>{describe(draft)}</small>
              </MenuItem>
              <IconButton icon={Trash2} label="Delete this draft" disabled={isOpen} onClick={() => remove(draft)} />
            </li>
          );
        })}
      </ul>
      <p class="menu-note">Whatever you edit is saved as a draft in this browser.</p>
    </>
  );
}

function firstWords({ program }: Draft): string {
  return program.files[0].text.trim().slice(0, 120).replace(/\s+/g, " ") || "(empty)";
}

function describe({ program, savedAt }: Draft): string {
  const lines = program.files.reduce((total, file) => total + file.text.trimEnd().split("\n").length, 0);
  const time = new Date(savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return `${languages[program.language].title} · ${count(lines, "line")} · ${time}`;
}
