import { type Grammar, pairs, punctuation, slashComments, words } from "./grammar";

/** A hyphen belongs to a name when a letter follows it: nil-receiver is one word, and n-1 is not. */
const name = /[A-Za-z](?:\w|-(?=[A-Za-z]))*/;

export const tom: Grammar = {
  configuration: { ...pairs('"', "'"), comments: slashComments, wordPattern: new RegExp(name, "g") },
  tokens: {
    keywords: words(`bind break catch class const continue deferred do else end extension extern for if implementation instance
      interface local mutable obsolete old posing post pre private protected public redeclare redefine return self static super
      unwind while`),
    types: words("boolean byte char double dynamic float id int long pointer selector void"),
    constants: words("nil TRUE FALSE YES NO"),
    word: name,
    escape: /\\(?:[0-7]{1,3}|.)/,
    tokenizer: {
      root: [
        [/\/\/.*/, "comment"],
        [/\/\*/, "comment", "@comment"],
        // Any <name> opens a comment if </name> follows. Seeing one line at a time, this knows the usual names and one-line pairs.
        [/<(doc|copyright|c)>/, "comment", "@tagged.$1"],
        [/<([A-Za-z]+)>.*?<\/\1>/, "comment"],
        [
          /@word/,
          { cases: { "@keywords": "keyword", "@types": "type", "@constants": "constant", "[A-Z].*[a-z].*": "type", "@default": "" } },
        ],
        [/0[xX][\da-fA-F]+[lL]?|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+|[dD](?:[+-]?\d+)?|[lL])?/, "number"],
        [/'(?:@escape|[^\\'])'/, "string"],
        [/"(?:[^\\"]|\\.)*"?/, "string"],
        ...punctuation,
      ],
      comment: [
        [/\*\//, "comment", "@pop"],
        [/[^*]+|./, "comment"],
      ],
      tagged: [
        [/<\/(\w+)>/, { cases: { "$1==$S2": { token: "comment", next: "@pop" }, "@default": "comment" } }],
        [/[^<]+|./, "comment"],
      ],
    },
  },
};
