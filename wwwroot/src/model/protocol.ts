// Generated from the server's types by PageProtocolTests: change those and run it. docs/api.md says what the fields mean.
// biome-ignore-all format: generated

export const passes: readonly string[] = ["ssa", "fold", "inline", "scalars", "simplify-cfg", "cse", "narrow", "bounds", "select", "unroll", "hoist", "vectorize", "pair", "carry", "lanes", "stride", "dce", "tidy-cfg", "outline"];

export type Emit =
  | "ast"
  | "ir"
  | "hints"
  | "notes"
  | "asm"
  | "profile";

/** What each language-help method of the hub answers, when it has an answer. */
export interface HelpResults {
  readonly Hover: Explanation;
  readonly Complete: readonly Completion[];
  readonly SignatureHelp: CallHelp;
  readonly Definition: TextRange;
  readonly References: readonly Reference[];
  readonly Outline: readonly OutlineItem[];
  readonly Rename: Renaming;
}

export interface Analysis {
  readonly revision: number;
  readonly status: Status;
  readonly diagnostics: readonly Diagnostic[];
  readonly timings: Timings;
  readonly postponed?: boolean;
  readonly ast?: readonly AstNode[];
  readonly ir?: readonly IrStage[];
  readonly hints?: readonly Hint[];
  readonly notes?: readonly Diagnostic[];
  readonly asm?: readonly IrFunction[];
  readonly profile?: readonly LineCount[];
}

export type Status =
  | "ok"
  | "compile-error"
  | "runtime-error"
  | "time-limit"
  | "memory-limit"
  | "output-limit"
  | "internal-error"
  | "stopped";

export interface Diagnostic {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly related: readonly Related[];
  readonly fixes: readonly Fix[];
}

export type Severity =
  | "error"
  | "warning"
  | "info";

export interface Related {
  readonly message: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

export interface TextEdit {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Timings {
  readonly compileMs: number;
  readonly runMs: number;
}

export interface AstNode {
  readonly kind: string;
  readonly label: string | null;
  readonly type: string | null;
  readonly parent: number | null;
  readonly file: string | null;
  readonly start: number;
  readonly end: number;
}

export interface IrStage {
  readonly pass: string;
  readonly description: string;
  readonly changed: readonly string[];
  readonly functions?: readonly IrFunction[];
  readonly skipped?: boolean;
  readonly remarks?: readonly IrRemark[];
}

export interface IrFunction {
  readonly name: string;
  readonly blocks: readonly IrBlock[];
}

export interface IrBlock {
  readonly label: string;
  readonly successors: readonly string[];
  readonly lines: readonly IrLine[];
}

export interface IrLine {
  readonly text: string;
  readonly op: string | null;
  readonly file: string | null;
  readonly start: number | null;
  readonly end: number | null;
}

export interface IrRemark {
  readonly text: string;
  readonly done: boolean;
  readonly function: string;
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

export interface Hint {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly kind: HintKind;
  readonly label: string;
}

export type HintKind =
  | "type"
  | "value";

export interface LineCount {
  readonly file: string;
  readonly line: number;
  readonly count: number;
}

export type InspectionEvent =
  | FindingsEvent
  | PieceEvent;

export interface FindingsEvent {
  readonly status: Status;
  readonly diagnostics: readonly Diagnostic[];
  readonly timings: Timings;
  readonly revision: number;
  readonly kind: "findings";
}

export interface PieceEvent {
  readonly bytes: string;
  readonly last: boolean;
  readonly waits: boolean;
  readonly revision: number;
  readonly kind: "piece";
}

export type RunEvent =
  | WaitingEvent
  | OutputEvent
  | Outcome;

export interface WaitingEvent {
  readonly revision: number;
  readonly kind: "waiting";
}

export interface OutputEvent {
  readonly chunks: readonly OutputChunk[];
  readonly revision: number;
  readonly kind: "output";
}

export interface OutputChunk {
  readonly stream: OutputStream;
  readonly text: string;
}

export type OutputStream =
  | "stdout"
  | "stderr";

export interface Outcome {
  readonly status: Status;
  readonly exitCode: number | null;
  readonly diagnostics: readonly Diagnostic[];
  readonly timings: Timings;
  readonly seed?: number;
  readonly message?: string;
  readonly profile?: readonly LineCount[];
  readonly revision: number;
  readonly kind: "done";
}

export interface Limits {
  readonly sourceBytes: number;
  readonly files: number;
  readonly stdinBytes: number;
  readonly outputBytes: number;
  readonly runSeconds: number;
}

export interface FormatReply {
  readonly revision: number;
  readonly files: readonly ProgramFile[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface ProgramFile {
  readonly name: string;
  readonly text: string;
}

export interface DebugReply {
  readonly revision: number;
  readonly status: Status;
  readonly exitCode: number | null;
  readonly diagnostics: readonly Diagnostic[];
  readonly message?: string;
  readonly steps: number;
  readonly compileSteps: number;
  readonly truncated: boolean;
  readonly wantsInput: boolean;
  readonly step: number;
  readonly phase: Phase;
  readonly found: boolean;
  readonly frames: readonly Frame[];
  readonly moreFrames: number;
  readonly globals: readonly Variable[];
  readonly objects: Readonly<Record<string, MemoryObject>>;
  readonly breakpoints: readonly Breakpoint[];
  readonly stdout: string;
  readonly stdoutLength: number;
  readonly stdoutAfter: string;
  readonly stderr: string;
  readonly stderrLength: number;
  readonly stderrAfter: string;
}

export type Phase =
  | "compile"
  | "run";

export interface Frame {
  readonly id: number;
  readonly function: string;
  readonly file: string;
  readonly line: number;
  readonly start: number;
  readonly end: number;
  readonly variables: readonly Variable[];
}

export interface Variable {
  readonly name: string;
  readonly type: string;
  readonly value: string;
  readonly path: string;
  readonly ref: string | null;
  readonly inline: boolean;
  readonly target: string | null;
}

export interface MemoryObject {
  readonly ref: string;
  readonly type: string;
  readonly kind: ObjectKind;
  readonly fields: readonly Variable[];
  readonly more: number;
}

export type ObjectKind =
  | "record"
  | "list"
  | "table"
  | "set"
  | "cell";

export interface Breakpoint {
  readonly file: string;
  readonly line: number | null;
}

export type Move =
  | "into"
  | "over"
  | "out"
  | "continue"
  | "change"
  | "output"
  | "constant";

export interface Explanation {
  readonly range: TextRange;
  readonly detail: string;
  readonly documentation: string | null;
}

export interface TextRange {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

export interface Completion {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly detail: string;
  readonly documentation: string | null;
}

export type SymbolKind =
  | "variable"
  | "parameter"
  | "constant"
  | "field"
  | "function"
  | "method"
  | "type"
  | "enumMember"
  | "namespace"
  | "keyword";

export interface CallHelp {
  readonly signatures: readonly Signature[];
  readonly activeParameter: number;
}

export interface Signature {
  readonly label: string;
  readonly parameters: readonly string[];
  readonly documentation: string | null;
}

export interface Reference {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly isDeclaration: boolean;
}

export interface OutlineItem {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly parent: number | null;
  readonly range: TextRange;
  readonly nameRange: TextRange;
}

export interface Renaming {
  readonly edits: readonly TextEdit[];
  readonly reason: string | null;
}
