import type { IrFunction, IrLine, IrStage } from "../model/protocol";
import { count, listInWords } from "../model/wording";

export interface Listing extends IrFunction {
  /** The line with the function's parameters and result. */
  readonly signature: IrLine | undefined;
}

export interface Stage extends IrStage {
  readonly functions: readonly Listing[];
  /** Whether its text was asked for. If not, it has no functions. */
  readonly isListed: boolean;
  /** One of the optimiser's, as opposed to a translation into another form. */
  readonly isPass: boolean;
  readonly previous: Stage | undefined;
}

const translations = ["lowered", "il", "asm"];

export function resolveStages(sent: readonly IrStage[]): Stage[] {
  const stages: Stage[] = [];
  for (const stage of sent) {
    const functions = stage.functions?.map(liftSignature) ?? [];
    stages.push({ ...stage, functions, isListed: !!stage.functions, isPass: !translations.includes(stage.pass), previous: stages.at(-1) });
  }
  return stages;
}

/** The signature comes as the first line of the entry block, and reads better above it. */
function liftSignature(fn: IrFunction): Listing {
  const [entry, ...rest] = fn.blocks;
  const signature = entry?.lines[0];
  if (!entry || !signature || signature.op) {
    return { ...fn, signature: undefined };
  }
  return { ...fn, signature, blocks: [{ ...entry, lines: entry.lines.slice(1) }, ...rest] };
}

export function skippedIn(stages: readonly Stage[]): string[] {
  return stages.filter((stage) => stage.skipped).map((stage) => stage.pass);
}

export function describePipeline(stages: readonly Stage[]): string {
  const passes = stages.filter((stage) => stage.isPass);
  const effective = passes.filter((stage) => stage.changed.length > 0);
  if (effective.length === 0) {
    return "No pass changed anything.";
  }

  const names = listInWords(effective.map((stage) => stage.pass));
  return `${effective.length} of ${count(passes.length, "pass", "passes")} changed something: ${names}.`;
}

export function describeEffect({ changed, skipped }: Stage): string {
  if (changed.length === 0) {
    return skipped ? "It is switched off." : "It changed nothing here.";
  }
  return `It changed ${changed.length <= 3 ? listInWords(changed) : count(changed.length, "function")}.`;
}
