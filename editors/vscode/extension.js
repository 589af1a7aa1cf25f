// All language help comes from `tocplay lsp`; this only starts it.
const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = (context) => {
  const command = workspace.getConfiguration("tocplay").get("path");
  const documentSelector = ["toc", "tomo", "tom"].flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme })));
  const fileEvents = workspace.createFileSystemWatcher("**/*.{toc,tm,t}");
  context.subscriptions.push(fileEvents);
  client = new LanguageClient("tocplay", "Toc Playground", { command, args: ["lsp"] }, { documentSelector, synchronize: { fileEvents } });
  return client.start();
};

exports.deactivate = () => client?.stop();
