// Tokenizes with the libraries that VS Code itself uses.
const assert = require("node:assert/strict");
const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const oniguruma = require("vscode-oniguruma");
const { Registry } = require("vscode-textmate");
const { contributes } = require("../package.json");

const registry = new Registry({
  onigLib: oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => oniguruma),
  loadGrammar: async (scope) => require(path.join("..", contributes.grammars.find(({ scopeName }) => scopeName === scope).path)),
});

/** Each token's text, with its innermost scope. */
async function tokenize(language, text) {
  const grammar = await registry.loadGrammar(`source.${language}`);
  let state = null;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => [line.slice(startIndex, endIndex).trim(), scopes.at(-1)]);
  });
}

for (const [language, text, word, scope] of [
  ["toc", "/* a /* b */ if */ while", "if", "comment.block"],
  ["toc", "/* a /* b */ if */ while", "while", "keyword.control"],
  ["toc", '#include "std/io.toc";', "#include", "keyword.control.directive"],
  ["toc", "twice ::= fn(n: int) int { return 2 * n; }", "twice", "entity.name.function"],
  ["tom", "[x nil-receiver]", "nil-receiver", "meta.name"],
  ["tom", "n-1", "1", "constant.numeric"],
  ["tom", "<doc>\nif\n</doc>", "if", "comment.block.documentation"],
  ["tomo", 'say("a $(f(1) + 2) b")', "2", "constant.numeric"],
  ["tomo", 'say("a $(f(1) + 2) # b")', "# b", "string.quoted.double"],
  ["tomo", "p := (./a b.txt)", "./a b.txt", "string.other.path"],
  ["tomo", 'x := "\n    a "if" b\n"\nwhile', 'a "if" b', "string.quoted.other"],
]) {
  test(`${language}: ${word} is ${scope} in ${JSON.stringify(text)}`, async () => {
    assert.equal((await tokenize(language, text)).find(([token]) => token === word)?.[1], scope);
  });
}

for (const { id, extensions } of contributes.languages) {
  test(`${id}: no example leaves a text or a comment open`, async () => {
    const directory = path.join(__dirname, "../../../examples", id);
    const names = readdirSync(directory).filter((name) => extensions.includes(path.extname(name)));
    assert.notEqual(names.length, 0);
    for (const name of names) {
      const tokens = await tokenize(id, `${readFileSync(path.join(directory, name), "utf8")}\nwhile`);
      assert.deepEqual(tokens.at(-1), ["while", "keyword.control"], name);
    }
  });
}
