import { monaco } from "../monaco";
import { type Grammar, pairs, punctuation, words } from "./grammar";

const indent = { indentAction: monaco.languages.IndentAction.Indent };

/** No colon opens a block, so a header is told by its first word, or by how the line ends. */
const onEnterRules: monaco.languages.OnEnterRule[] = [
  { beforeText: /^\s*(?:func|convert)\b.*\)\s*$/, action: indent },
  { beforeText: /^\s*(?:if|unless|else if|for|while|is|when\b.*\bis)\b(?!.*\b(?:then|do|return|skip|stop)\s+\S)/, action: indent },
  { beforeText: /^[^#]*(?:^|\s)(?:then|do|else|repeat|defer)\s*$/, action: indent },
];

export const tomo: Grammar = {
  configuration: { ...pairs('"', "'", "`"), comments: { lineComment: "#" }, onEnterRules },
  tokens: {
    keywords: words(`C_code _max_ _min_ and assert break continue convert defer do else enum for func if in is lang mod mod1 not or
      pass repeat return skip stop struct then unless use when while xor`),
    constants: words("yes no none"),
    word: /[A-Za-z_\u00a1-\u1fff\u3040-\ud7ff][\w\u00a1-\u1fff\u3040-\ud7ff]*/,
    escape: /\\(?:x[\da-fA-F]{2}|[0-7]{3}|\{[^}]*\}|\[[\d;]*\]|.)/,
    tokenizer: {
      root: [
        [/#.*/, "comment"],
        [/^\s*>>/, "directive"],
        [/\.[a-z_]\w*(?=\()/, "function"],
        // A parenthesis that touches a name or a bracket is a call; otherwise "(/", "(." and "(~" open a path.
        [/(@word)(\()/, [{ cases: { "@keywords": "keyword", "[A-Z].*": "type", "@default": "function" } }, "@brackets"]],
        [/\([/.~]/, "string", "@path"],
        [/(?:\.\.?|~)\/[^\s,;)\]}]*/, "string"],
        [/@word/, { cases: { "@keywords": "keyword", "@constants": "constant", "[A-Z].*": "type", "@default": "" } }],
        [/0[xob][\da-fA-F_]+|(?:\d[\d_]*(?:\.(?![a-z]\w*\()[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?(?:%|deg)?/, "number"],
        // With nothing after it, a quote opens text of several lines, which ends at the same indentation.
        [/("""|'''|```|["'`])\s*$/, "string", "@lines.$1"],
        [/("""|'''|```|["'`])/, "string", "@text.$1"],
        ...punctuation,
      ],
      text: [
        [/"""|'''|```/, { cases: { "$0==$S2": { token: "string", next: "@pop" }, "@default": { token: "string", goBack: 2 } } }],
        [/["'`]/, { cases: { "$0==$S2": { token: "string", next: "@pop" }, "@default": "string" } }],
        { include: "@content" },
      ],
      lines: [
        [/^\s*("""|'''|```|["'`])(?=\s*(?:$|[),.\]#]))/, { cases: { "$1==$S2": { token: "string", next: "@pop" }, "@default": "string" } }],
        { include: "@content" },
      ],
      content: [
        [/@escape/, { cases: { "$S2~...": { token: "string" }, "@default": "string.escape" } }],
        [/\$\(/, { cases: { "$S2~`+": "string", "@default": { token: "string.escape", next: "@interpolation" } } }],
        [/@@\(/, { cases: { "$S2~`+": { token: "string.escape", next: "@interpolation" }, "@default": "string" } }],
        [/\$@word/, { cases: { "$S2~`+": "string", "@default": "string.escape" } }],
        [/[@@]@word/, { cases: { "$S2~`+": "string.escape", "@default": "string" } }],
        [/[\w ]+|./, "string"],
      ],
      interpolation: [[/\)/, "string.escape", "@pop"], { include: "@nested" }],
      parenthesized: [[/\)/, "", "@pop"], { include: "@nested" }],
      nested: [[/\.?@word(?=\()/, "function"], [/\(/, "", "@parenthesized"], { include: "@root" }],
      path: [
        [/\(/, "string", "@push"],
        [/\)/, "string", "@pop"],
        [/(?:[^()\\]|\\.)+$/, "string", "@popall"],
        [/(?:[^()\\]|\\.)+/, "string"],
      ],
    },
  },
};
