import { count, listInWords } from "../model/wording";
import type { IrFunction, IrLine, IrStage } from "../server/protocol";

export interface Listing extends IrFunction {
  /** The line with the function's parameters and result. */
  readonly signature: IrLine | undefined;
}

export interface Stage extends IrStage {
  readonly functions: readonly Listing[];
  /** Tells apart the runs of a pass that is listed more than once. */
  readonly id: string;
  readonly previous: Stage | undefined;
  /** The functions that differ from the previous stage, removed ones included. */
  readonly changed: readonly string[];
}

/** Fills in the functions that were sent as unchanged; such a function is the very object of the stage before. */
export function resolveStages(sent: readonly IrStage[]): Stage[] {
  const stages: Stage[] = [];
  for (const stage of sent) {
    const previous = stages.at(-1);
    const before = new Map(previous?.functions.map((fn) => [fn.name, fn]));
    const functions = stage.functions.map((fn) => (fn.unchanged && before.get(fn.name)) || liftSignature(fn));
    const edited = functions.filter((fn) => fn !== before.get(fn.name)).map((fn) => fn.name);
    const changed = previous ? [...edited, ...removedFunctions(previous, functions).map((fn) => fn.name)] : [];
    const id = `${stage.pass} ${stages.filter((earlier) => earlier.pass === stage.pass).length}`;
    stages.push({ ...stage, functions, id, previous, changed });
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

export function removedFunctions(previous: Stage, functions: readonly Listing[]): Listing[] {
  const names = new Set(functions.map((fn) => fn.name));
  return previous.functions.filter((fn) => !names.has(fn.name));
}

/** Of the optimiser's passes, which lie between the first stage and the IL, those that did something. */
export function describePipeline(stages: readonly Stage[]): string {
  const passes = stages.slice(1, -1);
  const effective = passes.filter((stage) => stage.changed.length > 0);
  if (effective.length === 0) {
    return "No pass changed anything.";
  }

  const names = listInWords([...new Set(effective.map((stage) => stage.pass))]);
  return `${effective.length} of ${count(passes.length, "pass", "passes")} changed something: ${names}.`;
}

export function describeEffect({ changed }: Stage): string {
  if (changed.length === 0) {
    return "It changed nothing here.";
  }
  return `It changed ${changed.length <= 3 ? listInWords(changed) : count(changed.length, "function")}.`;
}
