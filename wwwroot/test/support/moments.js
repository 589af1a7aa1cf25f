// Replies of the debugger, made from plain values. An object is one wherever it appears, and keeps its ref from reply to reply.

const refs = new WeakMap();
const inlined = new WeakSet();
let lastRef = 0;

/** Marks an array or a record as held in place, like a struct, and not pointed to. */
export function held(thing) {
  inlined.add(thing);
  return thing;
}

/** `frames` is `{ function: { variable: value } }`, outermost first. A record's `$` is its type; a null field has that type too. */
export function replyOf(frames, more = {}) {
  const objects = {};
  const variable = (name, value, path, nullType) => {
    if (value === null || typeof value !== "object") {
      return { name, path, type: value === null ? `&${nullType}` : typeof value, value: JSON.stringify(value), ref: null, inline: false };
    }

    const ref = refs.get(value) ?? refs.set(value, String(++lastRef)).get(value);
    const { $: type = "[]int", ...fields } = value;
    if (!objects[ref]) {
      objects[ref] = { type, kind: Array.isArray(value) ? "list" : "record", more: 0 };
      objects[ref].fields = Object.entries(fields).map(([key, field]) => variable(key, field, `${path}.${key}`, type));
    }
    const inline = inlined.has(value);
    return { name, path, type: inline ? type : `&${type}`, value: inline ? JSON.stringify(value) : `&${type}`, ref, inline };
  };

  const calls = Object.entries(frames).map(([name, variables], id) => ({
    id,
    function: name,
    file: "main.toc",
    line: 1,
    variables: Object.entries(variables).map(([key, value]) => variable(key, value, key)),
  }));
  return { frames: calls.toReversed(), globals: [], objects, moreFrames: 0, ...more };
}

export const listOf = (...values) => values.reduceRight((next, value) => ({ $: "Node", value, next }), null);

export function insert(tree, key) {
  const side = tree && key < tree.key ? "left" : "right";
  return tree ? Object.assign(tree, { [side]: insert(tree[side], key) }) : { $: "Tree", key, left: null, right: null };
}
