// Which of the tree's nodes are rows just now, and which row has the cursor.
import { batch, computed, effect, signal } from "@preact/signals";
import { isCurrent, type Link, select, store } from "../store";
import { hasChildren, pathOf, SyntaxTree, type TreeNode } from "./tree";

/** A tree up to this size starts unfolded; a larger one shows its top level. */
const smallTreeNodes = 400;

export const tree = computed(() => new SyntaxTree(store.ast.value?.value ?? []));
export const filter = signal("");

const everything = signal<"folded" | "unfolded" | undefined>(undefined);
/** Whether a node is open, for those that the user folded or unfolded. */
const choices = signal<ReadonlyMap<number, boolean>>(new Map());
/** The ancestors of the caret's node: open for now, unless the user chose otherwise. */
const revealed = signal<ReadonlySet<number>>(new Set());
const cursorKey = signal<number | undefined>(undefined);

const wantedKind = computed(() => filter.value.trim().toLowerCase());
export const isFiltered = computed(() => wantedKind.value !== "");
export const kinds = computed(() => [...new Set(tree.value.nodes.map((node) => node.source.kind))].sort());

export function matchesFilter(node: TreeNode): boolean {
  return node.source.kind.toLowerCase().includes(wantedKind.value);
}

export function isOpen(node: TreeNode): boolean {
  const startsOpen = everything.value ? everything.value === "unfolded" : tree.value.nodes.length <= smallTreeNodes;
  return choices.value.get(node.key) ?? (startsOpen || node.depth === 0 || revealed.value.has(node.key));
}

export const rows = computed(() => (isFiltered.value ? tree.value.filtered(matchesFilter) : tree.value.unfolded(isOpen)));

/** The row of a node, or of its nearest ancestor that has one; -1 if none has. */
function rowOf(node: TreeNode | undefined): number {
  const path = new Set(pathOf(node));
  return node ? rows.value.findLastIndex((row) => path.has(row)) : -1;
}

function linkedNode(link: Link | undefined): TreeNode | undefined {
  return link && link.origin !== "ast" && isCurrent(store.ast.value) ? tree.value.nodeAt(link.range) : undefined;
}

export const cursorRow = computed(() => rowOf(tree.value.nodes.find((node) => node.key === cursorKey.value)));
export const previewRow = computed(() => rowOf(linkedNode(store.preview.value)));

/** Offsets into an earlier text would point at the wrong place, so a stale tree links to nothing. */
export function sourceOf(row: number) {
  return isCurrent(store.ast.value) ? rows.value[row]?.source : undefined;
}

export function chooseRow(row: number): void {
  cursorKey.value = rows.value[row]?.key;
  select(sourceOf(row), "ast");
}

export function setOpen(node: TreeNode, open: boolean): void {
  choices.value = new Map(choices.value).set(node.key, open);
}

export function setEverything(state: typeof everything.value): void {
  batch(() => {
    everything.value = state;
    choices.value = new Map();
    revealed.value = new Set();
  });
}

/** Left folds, or goes to the parent; Right unfolds, or goes to the first child. */
export function handleTreeKey(key: string): boolean {
  const node = rows.value[cursorRow.value];
  if (!node || (key !== "ArrowLeft" && key !== "ArrowRight")) {
    return false;
  }

  const opens = key === "ArrowRight";
  if (hasChildren(node) && !isFiltered.value && isOpen(node) !== opens) {
    setOpen(node, opens);
  } else if (opens && rows.value[cursorRow.value + 1]?.parent === node) {
    chooseRow(cursorRow.value + 1);
  } else if (!opens && node.parent) {
    chooseRow(rowOf(node.parent));
  }
  return true;
}

effect(() => {
  const selection = store.selection.value;
  if (selection && selection.origin !== "ast" && isCurrent(store.ast.value)) {
    const node = linkedNode(selection);
    cursorKey.value = node?.key;
    revealed.value = new Set(pathOf(node?.parent).map((ancestor) => ancestor.key));
  }
});

store.opened.subscribe(() => {
  setEverything(undefined);
  filter.value = "";
  cursorKey.value = undefined;
});
