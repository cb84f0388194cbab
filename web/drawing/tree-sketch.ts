// Draws the top levels of a clique-width expression's tree, with the leaves on the left and the
// root on the right. Each union shows its number of labels, and the joins and renames that follow
// it are listed in the right margin.

import type { Notation } from "../scene/scene.js";
import { clipped } from "../wording/clipped.js";
import { counted } from "../wording/phrases.js";
import { boundsOf } from "./bounds.js";
import type { ExpressionTree } from "./exhibit.js";
import { PRINT } from "./glyphs.js";
import { labelSymbol, operationText } from "./label-symbols.js";
import { softHue } from "./palette.js";
import type { Mark, Sketch } from "./sketch.js";
import { FAINT_LINE, textWidth } from "./sketch.js";
import type { Placed, UnionNode } from "./union-tree.js";
import { placeTop } from "./union-tree.js";

const MOST_ROWS = 12;
const MOST_OPERATIONS = 3;
const [ROW, COLUMN, RADIUS] = [30, 24, 9];

function nameOf({ vertex, size }: UnionNode, notation: Notation): string {
  if (!vertex) return counted(size, "vertex", "vertices");
  const [name, symbol] = [clipped(vertex[0], 14), labelSymbol(vertex[1], notation)];
  return notation ? `${symbol}(${name})` : `${name} ${symbol}`;
}

function operationsOf({ operations }: UnionNode, notation: Notation): string {
  const told = operations.slice(0, MOST_OPERATIONS).map(({ kind, i, j }) =>
    operationText(
      kind,
      [i, j].map((label) => labelSymbol(label, notation)),
      notation,
    ),
  );
  return [...told, ...(operations.length > told.length ? ["…"] : [])].join(", ");
}

const lastRowOf = ({ parts, row }: Placed): number => (parts[1] ? lastRowOf(parts[1]) : row);

export function treeSketch({ top, selected, width, notation }: ExpressionTree): Sketch {
  const placed = placeTop(top, MOST_ROWS);
  const ends = placed.filter(({ parts }) => parts.length === 0);
  const gutter = 8 + Math.max(...ends.map(({ node }) => textWidth(nameOf(node, notation))));
  const x = ({ column }: Placed): number => gutter + COLUMN * column;
  // A union is drawn at the boundary between its two subtrees, so that no two unions share a line
  // of text in the margin.
  const y = ({ parts: [upper], row }: Placed): number =>
    ROW * (upper ? lastRowOf(upper) + 1 : row + 0.5);
  const margin = x(placed.at(-1) as Placed) + COLUMN;
  const lines = placed.flatMap((union): Mark[] => {
    const links = union.parts.map(
      (part): Mark => ({
        kind: "line",
        points: [
          [x(part), y(part)],
          [x(union), y(part)],
          [x(union), y(union)],
        ],
        hue: PRINT.line,
        width: 1.2,
      }),
    );
    if (links.length === 0 || union.node.operations.length === 0) return links;
    return [
      {
        kind: "line",
        points: [
          [x(union), y(union)],
          [margin - 4, y(union)],
        ],
        hue: FAINT_LINE,
        width: 1,
      },
      ...links,
      {
        kind: "words",
        at: [margin, y(union)],
        text: operationsOf(union.node, notation),
        anchor: "start",
      },
    ];
  });
  const nodes = placed.flatMap((each): Mark[] => {
    const { node, parts } = each;
    if (parts.length === 0)
      return [
        { kind: "words", at: [gutter - 4, y(each)], text: nameOf(node, notation), anchor: "end" },
      ];
    return [
      {
        kind: "box",
        box: boundsOf([[x(each), y(each)]], RADIUS),
        radius: RADIUS,
        fill: node === selected ? softHue(0) : "#ffffff",
        hue: node.labelCount === width ? PRINT.accent : PRINT.line,
        width: node.labelCount === width ? 2 : 1,
      },
      { kind: "words", at: [x(each), y(each)], text: String(node.labelCount), anchor: "middle" },
    ];
  });
  const longest = Math.max(
    ...placed.map(({ node, parts }) =>
      parts.length > 0 ? textWidth(operationsOf(node, notation)) : 0,
    ),
  );
  return { width: margin + longest, height: ROW * ends.length, marks: [...lines, ...nodes] };
}
