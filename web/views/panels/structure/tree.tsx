// The top of an expression's tree: vertices and folded pieces on the left, united towards the right.
import { create, pointer } from "d3-selection";
import { labelSymbol } from "../../../drawing/label-symbols.js";
import { type Overlay, pickOut } from "../../../drawing/overlay.js";
import { labelsAt, type Placed, placeTop, type UnionNode } from "../../../drawing/union-tree.js";
import { counted } from "../../../wording/phrases.js";
import { h, toggleButton } from "../../dom.js";
import { labelTag, listed, named, paragraph, say, type Words } from "../prose.js";

const MOST_ROWS = 9;
const ROW_HEIGHT = 32;

const tag = (label: number): HTMLElement => labelTag(labelSymbol(label));
const sizeOf = ({ size }: UnionNode): string => counted(size, "vertex", "vertices");

export function describeNode(node: UnionNode): HTMLElement {
  if (node.vertex)
    return paragraph(
      "sentence",
      say`Vertex ${named(node.vertex[0])} starts with the label ${tag(node.vertex[1])}.`,
    );
  const parts = (node.parts ?? []).map((part) =>
    part.vertex ? say`vertex ${named(part.vertex[0])}` : `a piece of ${sizeOf(part)}`,
  );
  const operations = node.operations.map(
    ({ kind, i, j }): Words => say`${kind} ${tag(i)} to ${tag(j)}`,
  );
  return paragraph(
    "sentence",
    say`Unite ${listed(parts)}. Together they use ${counted(node.labelCount, "label")}, as drawn.`,
    operations.length > 0 && say`Then ${listed(operations, 10)}.`,
  );
}

export function overlayOfNode(node: UnionNode): Overlay {
  const labels = labelsAt(node);
  return {
    ...pickOut(labels.keys()),
    marksEdge: undefined,
    coloring: new Map(),
    smiling: new Set(),
    tags: new Map(Array.from(labels, ([vertex, label]) => [vertex, labelSymbol(label)])),
    legend: [
      ["ring", "in the piece"],
      ["tag", "label"],
    ],
    caption: `A piece of ${sizeOf(node)}, with ${counted(node.labelCount, "label")}.`,
  };
}

const linksOf = (
  placed: readonly Placed[],
  link: (part: Placed, union: Placed) => string,
): string => placed.flatMap((union) => union.parts.map((part) => link(part, union))).join("");

/** `width` is that of the whole expression. The unions that reach it stand out. */
export function treeFigure(
  top: UnionNode,
  selected: UnionNode | undefined,
  width: number,
  select: (node: UnionNode) => void,
): HTMLElement {
  const placed = placeTop(top, MOST_ROWS);
  const rows = (placed.length + 1) / 2;
  const columns = Math.max(4, placed.at(-1)?.column ?? 0);
  const x = ({ column }: Placed): number => (100 * column) / columns;
  const y = ({ row }: Placed): number => ROW_HEIGHT * (row + 0.5);
  const lines = create("svg")
    .attr("aria-hidden", true)
    .attr("viewBox", `0 0 100 ${ROW_HEIGHT * rows}`)
    .attr("preserveAspectRatio", "none");
  lines.append("path").attr(
    "d",
    linksOf(placed, (part, union) => `M${x(part)} ${y(part)}H${x(union)}V${y(union)}`),
  );

  const buttons = placed.map((each, at) => {
    const { node } = each;
    const isEnd = each.parts.length === 0;
    const kind = !isEnd ? "union" : node.vertex ? "end" : "end piece";
    const text = !isEnd ? String(node.labelCount) : (node.vertex?.[0] ?? sizeOf(node));
    const key = node === selected ? "selected" : `node ${at}`;
    const button = toggleButton(key, node === selected, () => select(node), kind, text);
    button.classList.toggle("widest", !isEnd && node.labelCount === width);
    if (!isEnd)
      button.ariaLabel = `${counted(node.labelCount, "label")} in a union of ${sizeOf(node)}`;
    Object.assign(button.style, { left: `${x(each)}%`, top: `${y(each)}px` });
    return button;
  });
  const figure = h(
    "div",
    { class: "union-tree", role: "group", "aria-label": "The expression as a tree" },
    lines.node(),
    ...buttons,
  );
  figure.style.height = `${ROW_HEIGHT * rows}px`;
  return figure;
}

/** The whole tree in small, with the piece of one node marked. A tap picks the nearest union. */
export function treeOverview(
  whole: UnionNode,
  marked: UnionNode | undefined,
  pick: (node: UnionNode) => void,
): SVGSVGElement | null {
  const [WIDTH, HEIGHT, MOST_ENDS] = [420, 56, 100];
  if (whole.size <= MOST_ROWS) return null;
  const placed = placeTop(whole, MOST_ENDS);
  const x = ({ row }: Placed): number => (2 * WIDTH * (row + 0.5)) / (placed.length + 1);
  const y = ({ column }: Placed): number => HEIGHT * (1 - column / (placed.at(-1)?.column ?? 1));
  const branches = (some: readonly Placed[]): string =>
    linksOf(some, (part, union) => `M${x(part)} ${y(part)}V${y(union)}H${x(union)}`);
  const below = placed.filter(({ node }) => node === marked);
  for (const each of below) below.push(...each.parts);
  const svg = create("svg")
    .attr("class", "tree-overview")
    .attr("role", "img")
    .attr("aria-label", `The whole tree, of ${sizeOf(whole)}`)
    .attr("viewBox", `0 -1 ${WIDTH} ${HEIGHT + 1}`)
    .on("click", (event) => {
      const [atX, atY] = pointer(event);
      const distance = (each: Placed): number => Math.hypot(x(each) - atX, y(each) - atY);
      pick(placed.reduce((a, b) => (distance(a) < distance(b) ? a : b)).node);
    });
  svg.append("path").attr("d", branches(placed));
  svg.append("path").attr("class", "marked").attr("d", branches(below));
  return svg.node();
}

export const isFolded = (node: UnionNode, top: UnionNode): boolean =>
  !!node.parts &&
  !placeTop(top, MOST_ROWS).some((each) => each.node === node && each.parts.length > 0);
