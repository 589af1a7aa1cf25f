import { contains, hasRange, lengthOf, type Range } from "../model/positions";
import type { AstNode } from "../model/protocol";

export interface TreeNode {
  readonly source: AstNode;
  readonly index: number;
  readonly parent: TreeNode | undefined;
  readonly depth: number;
  /** Names the node by its path of kinds and labels, so it is the same after an edit elsewhere. */
  readonly key: number;
  /** The index just past the node's descendants. */
  end: number;
}

export const hasChildren = (node: TreeNode) => node.end > node.index + 1;

/** The flat pre-order list as a tree. Nothing here recurses: a chain of operators is thousands deep. */
export class SyntaxTree {
  readonly nodes: TreeNode[] = [];

  constructor(listing: readonly AstNode[]) {
    const occurrences = new Map<number, number>();
    for (const [index, source] of listing.entries()) {
      const parent = this.nodes[source.parent ?? -1];
      const name = hash(parent?.key ?? hash(0, source.file ?? ""), `${source.kind} ${source.label}`);
      const occurrence = occurrences.get(name) ?? 0;
      occurrences.set(name, occurrence + 1);
      this.nodes.push({ source, index, parent, depth: (parent?.depth ?? -1) + 1, key: hash(name, `${occurrence}`), end: index + 1 });
    }

    for (const node of this.nodes.toReversed()) {
      if (node.parent) {
        node.parent.end = Math.max(node.parent.end, node.end);
      }
    }
  }

  /** The innermost node around a range. Of two that meet at a caret, the shorter. */
  nodeAt(range: Range): TreeNode | undefined {
    let best: TreeNode | undefined;
    let bestLength = Number.POSITIVE_INFINITY;
    for (const node of this.nodes) {
      if (hasRange(node.source) && contains(node.source, range) && lengthOf(node.source) <= bestLength) {
        [best, bestLength] = [node, lengthOf(node.source)];
      }
    }
    return best;
  }

  unfolded(isOpen: (node: TreeNode) => boolean): TreeNode[] {
    const rows: TreeNode[] = [];
    for (let node = this.nodes[0]; node; node = this.nodes[isOpen(node) ? node.index + 1 : node.end]) {
      rows.push(node);
    }
    return rows;
  }

  /** The nodes that match, with their ancestors for context. */
  filtered(matches: (node: TreeNode) => boolean): TreeNode[] {
    const kept = new Set<TreeNode>();
    for (const match of this.nodes.filter(matches)) {
      for (let node: TreeNode | undefined = match; node && !kept.has(node); node = node.parent) {
        kept.add(node);
      }
    }
    return this.nodes.filter((node) => kept.has(node));
  }
}

/** The node and its ancestors, innermost first. */
export function pathOf(innermost: TreeNode | undefined): TreeNode[] {
  const path: TreeNode[] = [];
  for (let node = innermost; node; node = node.parent) {
    path.push(node);
  }
  return path;
}

/** FNV-1a. A collision only makes two nodes fold together. */
function hash(seed: number, text: string): number {
  let value = seed ^ 0x811c9dc5;
  for (let at = 0; at < text.length; at++) {
    value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  }
  return value;
}
