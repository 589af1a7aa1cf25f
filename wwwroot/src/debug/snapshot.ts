// One reply of the debugger, as the views read it: who owns each variable, and what has changed since an earlier reply.
import type { DebugReply, Frame, MemoryObject, Variable } from "../model/protocol";

/** A frame, the globals or an object. With a name, it says which cell is meant at any step, which a path does not. */
export type Owner = string;

export const globalsOwner: Owner = "globals";

export const ownerOfFrame = (frame: Frame): Owner => `frame ${frame.id}`;

export const ownerOfObject = (ref: string): Owner => `object ${ref}`;

export interface Snapshot {
  readonly reply: DebugReply;
  /** The earlier moment that changes are marked against, once it is known. */
  readonly baseline?: DebugReply;
}

export function isPointer(variable: Variable): boolean {
  return variable.ref !== null && !variable.inline;
}

export function objectOf(reply: DebugReply, { ref }: Variable): MemoryObject | undefined {
  return ref === null ? undefined : reply.objects[ref];
}

/** A path that means the same in the calls that its frame goes on to make. */
export function lastingPath({ frames: [innermost] }: DebugReply, path: string): string {
  if (/^\d*:/.test(path)) {
    return path;
  }
  const isLocal = innermost?.variables.some((variable) => variable.path === path.split(/[.[]/)[0]);
  return isLocal ? `${innermost?.id}:${path}` : `::${path}`;
}

interface Members {
  readonly byName: ReadonlyMap<string, Variable>;
  readonly isWhole: boolean;
}

const indexes = new WeakMap<DebugReply, Map<Owner, Members>>();

function indexOf(reply: DebugReply): Map<Owner, Members> {
  const members = (variables: readonly Variable[], more = 0) => ({
    byName: new Map(variables.map((variable) => [variable.name, variable])),
    isWhole: more === 0,
  });
  const index =
    indexes.get(reply) ??
    new Map([
      [globalsOwner, members(reply.globals)],
      ...reply.frames.map((frame) => [ownerOfFrame(frame), members(frame.variables)] as const),
      ...Object.entries(reply.objects).map(([ref, { fields, more }]) => [ownerOfObject(ref), members(fields, more)] as const),
    ]);
  indexes.set(reply, index);
  return index;
}

/** A pointer has changed when it leads elsewhere. Where its text stands for what it leads to, a change in that counts too. */
export function hasChanged({ baseline }: Snapshot, owner: Owner, variable: Variable, showsTarget = false): boolean {
  const members = baseline && indexOf(baseline).get(owner);
  const before = members?.byName.get(variable.name);
  if (!before) {
    // What was not shown before is new only if it was not just left out, as an object or its later members may have been.
    return members?.isWhole ?? (baseline !== undefined && owner.startsWith("frame"));
  }
  const leads = isPointer(variable) || isPointer(before);
  return (leads && variable.ref !== before.ref) || ((!leads || showsTarget) && variable.value !== before.value);
}

/** What `a.b.c` means in a frame. */
export function lookUp(reply: DebugReply, frame: Frame, [first, ...rest]: readonly string[]): Variable | undefined {
  const member = (of: Variable | undefined, name: string | undefined) =>
    of && objectOf(reply, of)?.fields.find((field) => field.name === name);
  const named = (variables: readonly Variable[], name = first) => variables.findLast((variable) => variable.name === name);
  // A TOM method names its receiver's variables without `self`.
  const start = named(frame.variables) ?? member(named(frame.variables, "self"), first) ?? named(reply.globals);
  return rest.reduce(member, start);
}
