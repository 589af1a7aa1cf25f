// The page without its panes: what the tests bundle, and start once for each load of a tab.
import { effect } from "@preact/signals";
import { keepConnected } from "../../src/server/hub";
import { startRunner } from "../../src/server/runner";
import { store } from "../../src/store";
import { followEdits } from "../../src/workspace/debugging";
import { startSession } from "../../src/workspace/session";

export { default as examples } from "content:examples";
export * from "../../src/debug/offsets";
export * from "../../src/debug/picture/arrows";
export * from "../../src/debug/picture/geometry";
export * from "../../src/debug/picture/picture";
export * from "../../src/debug/session";
export * from "../../src/learn/checking";
export * from "../../src/learn/progress";
export * from "../../src/learn/replacing";
export * from "../../src/model/changes";
export * from "../../src/model/draft";
export * from "../../src/model/languages";
export * from "../../src/output/Outcome";
export * from "../../src/server/runner";
export * from "../../src/store";
export * from "../../src/workspace/bundle";
export * from "../../src/workspace/debugging";
export * from "../../src/workspace/disk";
export * from "../../src/workspace/drafts";
export * from "../../src/workspace/files";
export * from "../../src/workspace/lessons";
export * from "../../src/workspace/links";
export * from "../../src/workspace/session";
export * from "../../src/workspace/sharing";
export * from "../../src/workspace/versions";
export * from "../../src/workspace/view";
export * from "../../src/workspace/zip";

startSession();
startRunner();
followEdits();
void keepConnected();

// In the analyzer's place: a program compiles unless it says that it is broken.
effect(() => {
  const files = store.files.value;
  const diagnostics = files.some((file) => file.text.includes("broken")) ? [{ severity: "error" }] : [];
  store.opened.value;
  store.findings.value = { files, value: { diagnostics } };
});
