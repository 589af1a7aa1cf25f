// The rows of the Variables pane: each frame, the globals, and whatever of their variables is unfolded.
import type { Frame, Variable } from "../model/protocol";
import { globalsOwner, hasChanged, type Owner, objectOf, ownerOfFrame, ownerOfObject, type Snapshot } from "./snapshot";

export type Row = {
  /** The same from step to step. */
  readonly key: string;
  readonly depth: number;
  /** Undefined if there is nothing to unfold. */
  readonly isOpen?: boolean;
} & (
  | { readonly kind: "frame"; readonly frame: Frame; readonly index: number }
  | { readonly kind: "globals" }
  | { readonly kind: "variable"; readonly variable: Variable; readonly isChanged: boolean }
  /** Members of `variable` that the reply leaves out; `amount` is unknown if it has none of them. */
  | { readonly kind: "rest"; readonly variable: Variable; readonly amount?: number }
  | { readonly kind: "calls"; readonly amount: number }
);

/** `folding` holds the keys of the rows that the person has opened or closed. */
export function rowsOf(snapshot: Snapshot, chosenFrame: number, folding: ReadonlyMap<string, boolean>): Row[] {
  const { reply } = snapshot;

  const members = (owner: Owner, variables: readonly Variable[], parentKey: string, depth: number): Row[] =>
    variables.flatMap((variable) => {
      const key = `${parentKey}\n${variable.name}`;
      const object = objectOf(reply, variable);
      const canOpen = variable.ref !== null && (!object || object.fields.length > 0);
      const isOpen = canOpen ? (folding.get(key) ?? (depth === 1 && variable.name === "self")) : undefined;
      const row: Row = { kind: "variable", key, depth, isOpen, variable, isChanged: hasChanged(snapshot, owner, variable, !isOpen) };
      if (!isOpen) {
        return [row];
      }

      const rest: Row = { kind: "rest", key: `${key}\n`, depth: depth + 1, variable, amount: object?.more };
      const inner = members(ownerOfObject(variable.ref ?? ""), object?.fields ?? [], key, depth + 1);
      return [row, ...inner, ...(object?.more === 0 ? [] : [rest])];
    });

  const section = (row: Row, owner: Owner, variables: readonly Variable[], isOpenAtFirst: boolean): Row[] => {
    const isOpen = variables.length > 0 ? (folding.get(row.key) ?? isOpenAtFirst) : undefined;
    return [{ ...row, isOpen }, ...(isOpen ? members(owner, variables, row.key, 1) : [])];
  };

  // A frame is known by its function and its depth, so what is unfolded in one call is so in the next.
  const frames = reply.frames.flatMap((frame, index) => {
    const key = `${frame.function} ${reply.frames.length - index}`;
    return section({ kind: "frame", key, depth: 0, frame, index }, ownerOfFrame(frame), frame.variables, index === chosenFrame);
  });
  return [
    ...frames,
    ...(reply.moreFrames ? [{ kind: "calls", key: "calls", depth: 0, amount: reply.moreFrames } as const] : []),
    ...(reply.globals.length > 0 ? section({ kind: "globals", key: globalsOwner, depth: 0 }, globalsOwner, reply.globals, true) : []),
  ];
}
