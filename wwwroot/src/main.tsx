import "./styles/index.css";
import { render } from "preact";
import { startAnalyzer } from "./server/analyzer";
import { keepConnected } from "./server/hub";
import { startRunner } from "./server/runner";
import { App } from "./shell/App";
import { acceptDroppedFiles } from "./shell/dropping";
import { keepFocus } from "./shell/focus";
import { startShortcuts } from "./shell/shortcuts";
import { store } from "./store";
import { followEdits } from "./workspace/debugging";
import { keepPinned } from "./workspace/pinned";
import { keepPreferences } from "./workspace/preferences";
import { startSession } from "./workspace/session";

keepPreferences();
store.preferences.subscribe((preferences) => {
  document.documentElement.dataset.theme = preferences.theme;
});

startSession();
startAnalyzer();
startRunner();
followEdits();
startShortcuts();
keepFocus();
acceptDroppedFiles();
void keepPinned();
void keepConnected();
render(<App />, document.getElementById("app") ?? document.body);
