// Which section of the references explains each diagnostic. A test holds that every code in the compilers is here.
import type { Language } from "../model/languages";

/** The codes, by the anchor of their section in the language's reference, or by `DOCUMENT#anchor`. */
const codesBySection: Record<Language, Record<string, string>> = {
  toc: {
    "if-you-know-c": "not-toc-syntax",
    programs: "bad-main misspelt-main value",
    "source-text":
      "integer-too-large keyword-as-name leading-zero malformed-character malformed-number misspelt-keyword unclosed " +
      "unexpected-character unknown-directive unknown-escape",
    types: "compile-only-type misplaced-type negative-length not-a-type not-a-value too-large",
    declarations: "constant-pointer count-mismatch discard-has-no-value empty-declaration missing-value",
    scope: "captured-variable cyclic-declaration redeclared-name undeclared-name used-before-declaration",
    use: "ambiguous-name bad-use",
    precedence: "operator-after-cast surprising-precedence",
    operators: "bad-operand bad-operands division-by-zero negated-unsigned no-truth-value not-a-place not-a-statement unknown-operator",
    conversions: "bad-cast dubious-cast type-mismatch",
    statements: "else-if misplaced-statement outside-loop",
    "counting-loops": "bad-loop range-includes-length",
    defer: "bad-defer leaves-defer",
    functions:
      "argument-given-twice bad-default constant-result invalid-function missing-argument missing-return named-argument not-callable " +
      "null-function return-needs-value return-takes-no-value too-many-arguments unknown-parameter unnamed-parameter",
    templates: "endless-instances",
    inference: "cannot-infer",
    varargs: "misplaced-varargs vararg-out-of-range",
    structs: "bad-struct-parameter field-initialiser field-needs-value struct-contains-itself unknown-member",
    "arrays-slices-and-pointers": "bad-dereference bad-index bad-slice index-out-of-range invalid-pointer null-pointer slice-out-of-range",
    "types-as-values": "bad-typeof",
    "compile-time": "exit-while-compiling not-constant",
    "what-the-program-gets": "invalid-constant pointer-in-constant",
    directives: "error-directive info-directive unknown-builtin warn-directive",
    "namespaces-and-files": "circular-include missing-file",
    "foreign-functions":
      "abort bad-c-vararg format-argument invalid-file invalid-format invalid-free unknown-c-type unknown-foreign-function " +
      "wrong-foreign-shape",
    stdmemtoc: "negative-count out-of-memory",
    grammar: "expected-token literal-needs-parentheses unopened",
    "differences-from-the-original": "inline-c original-differs original-rejects stack-overflow",
  },
  tomo: {
    "what-surprises-newcomers":
      "assigns-copy foreign-spelling misspelt-main position-zero result-outside-parentheses suffix-not-interpolated",
    "source-text": "misspelt-keyword placeholder unexpected-character",
    "lines-and-blocks":
      "colon-after-header detached-suffix mixed-indentation operator-starts-line semicolon-in-block spaced-minus stray-clause " +
      "unexpected-indentation wrong-indentation",
    "number-literals": "malformed-number method-on-bare-number no-percent-operator",
    "text-literals": "lone-interpolation-mark unclosed unknown-code-point",
    types: "double-optional no-value no-zero-value not-a-type not-a-value type-too-large unknown-type",
    "variables-and-statements":
      "assertion-failed assignment-count ignored-value incomplete-type not-assignable redeclared-name undeclared-name " +
      "used-before-declaration",
    operators: "surprising-precedence",
    arithmetic:
      "bad-operand bad-operands division-by-zero integer-overflow literal-out-of-range lossy-conversion negative-exponent negative-shift",
    "implicit-conversions": "type-mismatch types-differ",
    optionals: "may-be-none needless-unwrap unexpected-none",
    "lists-tables-and-pointers":
      "address-of-item index-out-of-range needs-pointer not-a-pointer not-indexable optional-table-value stack-pointer-escapes",
    conditions: "assignment-as-condition needs-parentheses not-a-condition",
    loops: "jump-outside-loop list-resized not-iterable too-many-loop-variables unknown-label",
    functions:
      "bad-return default-out-of-scope missing-argument missing-return not-at-top-level not-callable parameter-needs-type " +
      "repeated-keyword return-outside-function surplus-argument unknown-flag unknown-keyword unreachable-code",
    reductions: "bad-reduction",
    structs: "contains-itself no-constructor not-a-field not-a-member private-member unknown-member",
    "enums-and-when": "bad-pattern needless-else repeated-tag unhandled-tags unknown-tag wrong-tag",
    "conversions-of-your-own": "bad-convert-target",
    langs: "no-lang-conversion not-a-lang",
    printing: "doctest-failed doctest-type doctest-without-value inspection-as-value",
    serialization: "serialization-failed",
    programs: "circular-definition uninitialised-global",
    "several-files": "import-conflict missing-file use-cycle",
    "the-command-line": "main-returns-value",
    failures: "failed stack-overflow",
    grammar: "expected-token",
    "differences-from-the-original": "needs-c original-differs original-rejects",
    "tomo-library#tomos-library": "invalid-argument",
    "tomo-modules#patterns": "invalid-pattern",
  },
  tom: {
    "what-surprises-newcomers": "class-variable-copy float-as-double no-such-construct string-identity",
    programs: "no-main second-main",
    scripts: "definition-in-script",
    "fatal-errors": "division-by-zero stack-overflow unhandled-condition",
    "not-available": "not-available",
    "source-text":
      "bad-escape bad-octal-digit constant-too-large leading-underscore malformed-number misspelt-keyword not-one-byte unclosed " +
      "unexpected-character",
    types: "bad-tuple-element bad-variable-type no-such-side unknown-class",
    conversions: "bad-cast type-mismatch",
    operators: "bad-operand surprising-precedence",
    "assignment-and-indexing": "not-assignable",
    "compounds-conditionals-and-loops": "declaration-in-for jump-outside-loop redeclared-name",
    classes:
      "circular-constant inaccessible-variable misplaced-qualifier not-constant side-defined-twice undeclared-name variable-initialiser",
    "methods-and-messages":
      "dynamic-misused dynamic-result inaccessible-method names-do-not-fit not-an-object optional-first-part parts-do-not-fit " +
      "result-is-self result-overwritten self-as-argument unknown-method value-is-not-result",
    overloading: "no-overload-fits selector-defined-twice",
    inheritance:
      "ambiguous-name ambiguous-super behaviour-has-variables circular-inheritance missing-body no-super-method not-a-superclass " +
      "nothing-to-redeclare unwanted-body",
    "extensions-and-posing": "bad-posing",
    "bind-signal-and-raise": "misplaced-return",
    "the-library": "sealed-library-class",
    grammar: "empty-body expected-token operator-after-closer",
  },
};

const sharedCodesBySection = {
  "limits#while-a-program-runs": "memory-limit output-limit stopped time-limit",
  "limits#in-the-compiler":
    "internal-error nested-too-deeply no-machine-code not-formatted too-complex too-large-to-show too-many-diagnostics",
};

export function sectionAbout(language: Language, code: string): { name: string; anchor: string } | undefined {
  const sections = Object.entries({ ...codesBySection[language], ...sharedCodesBySection });
  const [section] = sections.find(([, codes]) => codes.split(" ").includes(code)) ?? [];
  const [anchor, name = language] = section?.split("#").reverse() ?? [];
  return anchor ? { name, anchor } : undefined;
}
