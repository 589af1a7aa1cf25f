import { BookOpen, ExternalLink, Keyboard, Play, Settings2, Square } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { isPlain } from "../editor/loading";
import { isLanguage, languageIds, languages } from "../model/languages";
import { pageUrl } from "../model/page";
import { withView } from "../model/view";
import { isRunning, runProgram } from "../server/runner";
import { setPreference, store } from "../store";
import { classes } from "../ui/classes";
import { Segments, Switch } from "../ui/controls";
import { modifierKey } from "../ui/keyboard";
import { MenuItem, Popover } from "../ui/Popover";
import { selfContainedLink } from "../workspace/links";
import { switchLanguage } from "../workspace/session";
import { viewQuery } from "../workspace/view";
import { DebugButton } from "./Debugger";
import { LearnButton } from "./LazyPanes";
import { Drafts, Examples } from "./Library";
import { Share } from "./Share";
import { showShortcuts, stop } from "./shortcuts";

const themes = [
  ["system", "System"],
  ["light", "Light"],
  ["dark", "Dark"],
] as const;

export function Toolbar() {
  const toggleReference = () => {
    store.showsReference.value = !store.showsReference.value;
  };

  return (
    <header class={classes("toolbar", store.isCramped.value && "cramped")}>
      <Brand />
      <LanguageChoice />
      <div class="group library">
        <LearnButton />
        <Examples />
        <Drafts />
      </div>
      <div class="group act">
        <RunButtons />
        {!store.isNarrow.value && <RunAsYouType />}
      </div>
      <div class="group more">
        <button
          type="button"
          class="button quiet"
          aria-label="Reference"
          aria-pressed={store.showsReference.value}
          onClick={toggleReference}
        >
          <BookOpen aria-hidden />
          <span>Reference</span>
        </button>
        <Settings />
      </div>
      <div class="group publish">
        <Share />
      </div>
    </header>
  );
}

export function EmbedToolbar() {
  const program = store.program.value;
  const [link, setLink] = useState(pageUrl());
  useEffect(() => void selfContainedLink(program).then(setLink), [program]);

  return (
    <header class="toolbar embedded">
      <div class="group">
        <RunButtons />
      </div>
      <span class="language">{languages[program.language].title}</span>
      <a class="button quiet" href={withView(link, viewQuery.value)} target="_blank" rel="noopener">
        Open in Toc Playground
        <ExternalLink aria-hidden />
      </a>
    </header>
  );
}

function Brand() {
  return (
    <h1>
      <img src={document.querySelector<HTMLLinkElement>("link[rel=icon]")?.href} alt="" />
      <span>Toc Playground</span>
    </h1>
  );
}

function LanguageChoice() {
  const choose = ({ currentTarget: { value } }: { currentTarget: HTMLSelectElement }) => isLanguage(value) && switchLanguage(value);
  return (
    <select aria-label="Language" value={store.language.value} onChange={choose}>
      {languageIds.map((language) => (
        <option key={language} value={language}>
          {languages[language].title}
        </option>
      ))}
    </select>
  );
}

function RunButtons() {
  return (
    <>
      <button type="button" class="button primary" title={`${modifierKey}+Enter`} disabled={store.opened.value === 0} onClick={runProgram}>
        <Play aria-hidden />
        Run
      </button>
      <button
        type="button"
        class="button stop"
        aria-label="Stop"
        title={`${modifierKey}+Shift+Enter`}
        disabled={!isRunning.value && !store.isDebugging.value}
        onClick={stop}
      >
        <Square aria-hidden />
        <span>Stop</span>
      </button>
      <DebugButton />
    </>
  );
}

function RunAsYouType() {
  const { runsAsYouType } = store.preferences.value;
  return <Switch label="Run as you type" checked={runsAsYouType} onChange={(checked) => setPreference({ runsAsYouType: checked })} />;
}

function Settings() {
  const { theme, showsHints, showsNotes, closesBrackets } = store.preferences.value;
  return (
    <Popover icon={Settings2} label="Settings" button="icon-button" width={270}>
      <div class="settings">
        <Segments label="Theme" options={themes} value={theme} onChange={(chosen) => setPreference({ theme: chosen })} />
        <Switch
          label="Show inferred types and values"
          checked={showsHints}
          onChange={(checked) => setPreference({ showsHints: checked })}
        />
        <Switch
          label="Show notes on the original compiler"
          checked={showsNotes}
          onChange={(checked) => setPreference({ showsNotes: checked })}
        />
        {!isPlain && (
          <Switch
            label="Close brackets and quotes"
            checked={closesBrackets}
            onChange={(checked) => setPreference({ closesBrackets: checked })}
          />
        )}
        {store.isNarrow.value && <RunAsYouType />}
      </div>
      <MenuItem icon={Keyboard} onClick={showShortcuts}>
        Keyboard shortcuts
      </MenuItem>
    </Popover>
  );
}
