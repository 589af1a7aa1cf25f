// The hub's and the HTTP API's messages, as docs/api.md describes them.
import type { Location, MaybeRange, Range } from "./positions";

export type Status = "ok" | "compile-error" | "runtime-error" | "time-limit" | "memory-limit" | "output-limit" | "internal-error";

export type Emit = "ast" | "ir" | "hints";

export interface Related extends Location {
  readonly message: string;
}

export interface Diagnostic extends Related {
  readonly severity: "error" | "warning" | "info";
  readonly code: string;
  /** For a run-time error, the call stack, innermost first. */
  readonly related?: readonly Related[] | null;
}

export interface AstNode extends MaybeRange {
  readonly kind: string;
  readonly label?: string | null;
  readonly type?: string | null;
  readonly parent?: number | null;
}

export interface IrLine extends MaybeRange {
  readonly text: string;
  readonly op?: string | null;
}

export interface IrBlock {
  readonly label: string;
  readonly successors: readonly string[];
  readonly lines: readonly IrLine[];
}

export interface IrFunction {
  readonly name: string;
  readonly blocks: readonly IrBlock[];
}

export interface IrStage {
  readonly pass: string;
  readonly description: string;
  /** The names of the functions that it changed. */
  readonly changed: readonly string[];
  /** Only for the stages that were asked for. */
  readonly functions?: readonly IrFunction[];
}

export interface Hint extends Range {
  readonly kind: "type" | "value";
  readonly label: string;
}

export interface Timings {
  readonly compileMs: number;
  readonly runMs?: number | null;
}

export interface Analysis {
  readonly status: Status;
  readonly diagnostics: readonly Diagnostic[];
  readonly ast?: readonly AstNode[] | null;
  readonly ir?: readonly IrStage[] | null;
  readonly hints?: readonly Hint[] | null;
  /** The server was behind, and left out the AST and IR. */
  readonly postponed?: boolean;
  readonly timings: Timings;
}

export type SymbolKind =
  "variable" | "parameter" | "constant" | "field" | "function" | "method" | "type" | "enumMember" | "namespace" | "keyword";

interface Documented {
  readonly documentation?: string | null;
}

/** What each language-help method of the hub answers, when it has an answer. */
export interface HelpResults {
  Hover: Documented & { range: Range; detail: string };
  Complete: (Documented & { name: string; kind: SymbolKind; detail?: string | null })[];
  SignatureHelp: { signatures: (Documented & { label: string; parameters: string[] })[]; activeParameter: number };
  Definition: Range;
}

export interface Outcome {
  readonly status: Status | "stopped";
  readonly exitCode?: number | null;
  readonly diagnostics?: readonly Diagnostic[] | null;
  readonly timings?: Timings | null;
  readonly message?: string | null;
}

export type RunEvent = { readonly revision: number } & (
  | { readonly kind: "output"; readonly chunks: readonly { stream: "stdout" | "stderr"; text: string }[] }
  | { readonly kind: "waiting" }
  | ({ readonly kind: "done" } & Outcome)
);

export interface Limits {
  readonly sourceBytes: number;
  readonly files: number;
  readonly stdinBytes: number;
}
