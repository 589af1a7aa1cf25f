import { type Grammar, pairs, punctuation, slashComments, words } from "./grammar";

export const toc: Grammar = {
  configuration: { ...pairs('"', "'"), comments: slashComments },
  tokens: {
    keywords: words("if elif else while for return break continue defer fn as struct nms use typeof sizeof alignof"),
    types: words("int i8 i16 i32 i64 u8 u16 u32 u64 float f32 f64 bool char void Type Namespace"),
    constants: words("true false null"),
    word: /[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*/,
    escape: /\\(?:x[\da-fA-F]{2}|.)/,
    tokenizer: {
      root: [
        [/\/\/.*/, "comment"],
        [/\/\*/, "comment", "@comment"],
        [/#\w+/, "directive"],
        [/@word(?=\(|\s*::\s*=\s*fn\b)/, { cases: { "@keywords": "keyword", "@types": "type", "@default": "function" } }],
        [/@word/, { cases: { "@keywords": "keyword", "@types": "type", "@constants": "constant", "@default": "" } }],
        [/0[xob][\da-fA-F]+|\d+(?:\.\d+)?(?:e[+-]?\d+)?/, "number"],
        [/'(?:@escape|[^\\'])'/, "string"],
        [/"/, "string", "@string"],
        ...punctuation,
      ],
      // Comments nest.
      comment: [
        [/\/\*/, "comment", "@push"],
        [/\*\//, "comment", "@pop"],
        [/[^/*]+|./, "comment"],
      ],
      // A string may span lines.
      string: [
        [/@escape/, "string.escape"],
        [/"/, "string", "@pop"],
        [/[^\\"]+|./, "string"],
      ],
    },
  },
};
