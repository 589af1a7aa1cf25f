import { ChevronsDownUp, ChevronsUpDown } from "lucide-preact";
import { lineBreak } from "../model/lineBreaks";
import { count } from "../model/wording";
import { isCurrent, jumpToRange, preview, store } from "../store";
import { classes } from "../ui/classes";
import { IconButton, verbatim } from "../ui/controls";
import { EnlargeButton, NothingToInspect, Pane } from "../ui/Pane";
import { RowList } from "../ui/RowList";
import type { RowAttributes } from "../ui/rows";
import * as outline from "./outline";
import { hasChildren, type TreeNode } from "./tree";

const deepestIndent = 60;
const longestLabel = 200;

export function AstPane() {
  const ast = store.ast.value;
  const rows = outline.rows.value;
  const nodes = outline.tree.value.nodes;
  const isFiltered = outline.isFiltered.value;
  const previewRow = outline.previewRow.value;
  const subtitle = isFiltered ? count(rows.filter(outline.matchesFilter).length, "match", "matches") : count(nodes.length, "node");

  return (
    <Pane name="AST" subtitle={ast && subtitle} isStale={!isCurrent(ast)} tools={<Tools />}>
      {rows.length === 0 ? (
        <NothingToInspect result={ast}>{isFiltered ? "No node is of that kind." : "The syntax tree is empty."}</NothingToInspect>
      ) : (
        <RowList
          id="ast"
          role="tree"
          label="Syntax tree"
          count={rows.length}
          cursor={outline.cursorRow.value}
          onChoose={outline.chooseRow}
          onOpen={(row) => jumpToRange(outline.sourceOf(row))}
          onHover={(row) => preview(outline.sourceOf(row), "ast")}
          onKey={outline.handleTreeKey}
          renderRow={(row, attributes) => rows[row] && nodeRow(rows[row], row === previewRow, attributes)}
        />
      )}
    </Pane>
  );
}

function nodeRow(node: TreeNode, isPreviewed: boolean, attributes: RowAttributes) {
  const { kind, label, type } = node.source;
  const canFold = hasChildren(node) && !outline.isFiltered.value;
  const isOpen = outline.isOpen(node);
  const item = { ...attributes, "aria-level": node.depth + 1, "aria-expanded": canFold ? isOpen : undefined };
  const toggle = (event: Event) => {
    event.stopPropagation();
    outline.setOpen(node, !isOpen);
  };

  return (
    <div key={item.id} {...item} class={classes("row", isPreviewed && "previewed", !outline.matchesFilter(node) && "context")}>
      <span class="indent" style={{ "--depth": Math.min(node.depth, deepestIndent) }} />
      <span class="twisty" aria-hidden onClick={canFold ? toggle : undefined} onDblClick={(event) => event.stopPropagation()} />
      <span class="kind">{kind}</span>
      {label && <span class="label"> {label.slice(0, longestLabel).replace(lineBreak, "↵")}</span>}
      {type && [" ", <span class="type">{type}</span>]}
      {canFold && !isOpen && <span class="folded">{(node.end - node.index - 1).toLocaleString("en")}</span>}
    </div>
  );
}

function Tools() {
  const setFilter = (event: { currentTarget: HTMLInputElement }) => {
    outline.filter.value = event.currentTarget.value;
  };

  return (
    <>
      <input
        {...verbatim}
        type="search"
        class="filter"
        list="ast-kinds"
        aria-label="Filter by kind"
        placeholder="Filter by kind"
        value={outline.filter.value}
        onInput={setFilter}
      />
      <datalist id="ast-kinds">
        {outline.kinds.value.map((kind) => (
          <option key={kind} value={kind} />
        ))}
      </datalist>
      <IconButton icon={ChevronsDownUp} label="Collapse all" onClick={() => outline.setEverything("folded")} />
      <IconButton icon={ChevronsUpDown} label="Expand all" onClick={() => outline.setEverything("unfolded")} />
      <EnlargeButton inspector="ast" />
    </>
  );
}
