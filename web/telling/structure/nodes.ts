// Describes a node of a clique-width expression's tree, and highlights it in the drawing.

import { labelSymbol } from "../../drawing/label-symbols.js";
import type { Overlay } from "../../drawing/overlay.js";
import { pickOut } from "../../drawing/overlay.js";
import type { UnionNode } from "../../drawing/union-tree.js";
import { labelsAt } from "../../drawing/union-tree.js";
import type { Notation } from "../../scene/scene.js";
import { counted } from "../../wording/phrases.js";
import type { Words } from "../prose.js";
import { listed, named, nthLabel, operator, paragraph, say } from "../prose.js";

export const sizeOf = ({ size }: UnionNode): string => counted(size, "vertex", "vertices");

export function describeNode(node: UnionNode, notation: Notation) {
  if (node.vertex)
    return paragraph(
      "",
      say`Vertex ${named(node.vertex[0])} starts with the label ${nthLabel(node.vertex[1], notation)}.`,
    );
  const parts = (node.parts ?? []).map((part) =>
    part.vertex ? say`vertex ${named(part.vertex[0])}` : `a piece of ${sizeOf(part)}`,
  );
  const operations = node.operations.map(
    ({ kind, i, j }): Words =>
      notation
        ? operator(kind, i + 1, j + 1)
        : say`${kind} ${nthLabel(i, notation)} to ${nthLabel(j, notation)}`,
  );
  return paragraph(
    "",
    say`Unite ${listed(parts)}${notation && ": ⊕"}. Together they use ${counted(node.labelCount, "label")}, as drawn.`,
    operations.length > 0 && say`Then ${listed(operations, 10)}.`,
  );
}

export function overlayOfNode(node: UnionNode, notation: Notation): Overlay {
  const labels = labelsAt(node);
  return {
    ...pickOut(labels.keys()),
    marksEdge: undefined,
    coloring: new Map(),
    smiling: new Set(),
    tags: new Map(Array.from(labels, ([vertex, label]) => [vertex, labelSymbol(label, notation)])),
    legend: [
      ["ring", "in the piece"],
      ["tag", "label"],
    ],
    caption: `A piece of ${sizeOf(node)}, with ${counted(node.labelCount, "label")}.`,
  };
}
