// Shows the top levels of a clique-width expression's tree, with leaves on the left and the
// root on the right.

import { pointer } from "d3-selection";
import { type Placed, placeTop, type UnionNode } from "../../../drawing/union-tree.js";
import { sizeOf } from "../../../telling/structure/nodes.js";
import { counted } from "../../../wording/phrases.js";
import { Button, classes, Group } from "../../widgets/controls.js";

const MOST_ROWS = 9;

const linksOf = (
  placed: readonly Placed[],
  link: (part: Placed, union: Placed) => string,
): string => placed.flatMap((union) => union.parts.map((part) => link(part, union))).join("");

const endsUnder = ({ node, parts }: Placed): string[] =>
  parts.length > 0
    ? parts.flatMap(endsUnder)
    : [node.vertex?.[0] ?? `a folded piece (${sizeOf(node)})`];

/** Describes a union and its two sides for a screen reader. */
function describeUnion({ node, parts }: Placed, width: number): string {
  const sides = parts.map((part) => endsUnder(part).join(", ")).join(" with ");
  const widest = node.labelCount === width ? ", one of the widest" : "";
  return `${counted(node.labelCount, "label")} in a union of ${sizeOf(node)}${widest}: ${sides}`;
}

interface Props {
  top: UnionNode;
  selected: UnionNode | undefined;
  select(node: UnionNode): void;
}

/** The tree, with a button for each node. Unions that use all `width` labels are emphasized. */
export function TreeFigure({ top, selected, select, width }: Props & { width: number }) {
  const placed = placeTop(top, MOST_ROWS);
  const height = (placed.length + 1) / 2;
  const columns = Math.max(4, placed.at(-1)?.column ?? 0);
  const x = ({ column }: Placed): number => (100 * column) / columns;
  const y = ({ row }: Placed): number => row + 0.5;
  function buttonFor(each: Placed) {
    const { node } = each;
    const isUnion = each.parts.length > 0;
    return (
      <Button
        // Keyed by node, so that the button keeps the focus when its subtree is expanded.
        key={node}
        class={
          isUnion
            ? classes("union", node.labelCount === width && "widest")
            : classes("end", node.parts && "piece")
        }
        style={{ left: `${x(each)}%`, top: `calc(${y(each)} * var(--row))` }}
        title={node.vertex?.[0]}
        translate={!node.vertex}
        aria-label={isUnion ? describeUnion(each, width) : undefined}
        aria-pressed={node === selected}
        onClick={() => select(node)}
      >
        {isUnion ? node.labelCount : (node.vertex?.[0] ?? sizeOf(node))}
      </Button>
    );
  }
  return (
    <Group class="union-tree" label="The expression as a tree">
      <svg
        aria-hidden="true"
        viewBox={`0 0 100 ${height}`}
        preserveAspectRatio="none"
        style={{ height: `calc(${height} * var(--row))` }}
      >
        <path
          d={linksOf(placed, (part, union) => `M${x(part)} ${y(part)}H${x(union)}V${y(union)}`)}
        />
      </svg>
      {placed.reverse().map(buttonFor)}
    </Group>
  );
}

/**
 * A miniature of the whole tree that highlights the selected subtree. A tap selects
 * the nearest node.
 */
export function TreeOverview({ top, selected, select }: Props) {
  const [WIDTH, HEIGHT, MOST_ENDS] = [420, 56, 100];
  if (top.size <= MOST_ROWS) return null;
  const placed = placeTop(top, MOST_ENDS);
  const x = ({ row }: Placed): number => (2 * WIDTH * (row + 0.5)) / (placed.length + 1);
  const y = ({ column }: Placed): number => HEIGHT * (1 - column / (placed.at(-1)?.column ?? 1));
  const branches = (some: readonly Placed[]): string =>
    linksOf(some, (part, union) => `M${x(part)} ${y(part)}V${y(union)}H${x(union)}`);
  const below = placed.filter(({ node }) => node === selected);
  for (const each of below) below.push(...each.parts);
  function pick(event: MouseEvent): void {
    const [atX, atY] = pointer(event);
    const distance = (each: Placed): number => Math.hypot(x(each) - atX, y(each) - atY);
    select(placed.reduce((a, b) => (distance(a) < distance(b) ? a : b)).node);
  }
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the keyboard reaches every node in the larger tree.
    <svg
      class="tree-overview"
      role="img"
      aria-label={`The whole tree, of ${sizeOf(top)}`}
      viewBox={`0 -1 ${WIDTH} ${HEIGHT + 1}`}
      onClick={pick}
    >
      <path d={branches(placed)} />
      <path class="marked" d={branches(below)} />
    </svg>
  );
}

export const isFolded = (node: UnionNode, top: UnionNode): boolean =>
  !!node.parts &&
  !placeTop(top, MOST_ROWS).some((each) => each.node === node && each.parts.length > 0);
