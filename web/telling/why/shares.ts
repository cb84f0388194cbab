// The text and drawing for an upper bound by "shares". The value of each vertex or edge that could
// be happy is split among uncolored vertices, separately for each color. The bound adds up the most
// that each vertex can collect in one color.

import type { Overlay } from "../../drawing/overlay.js";
import { edgeTest } from "../../drawing/overlay.js";
import type { Item, Shares } from "../../solver/explain-types.js";
import { amount } from "../../wording/phrases.js";
import type { Words } from "../prose.js";
import { listed, named, say, textOf } from "../prose.js";
import type { Subject, Sum } from "./subject.js";
import { isEdge, isVertex, namedItem, sumInWords, thingOf } from "./subject.js";

/** Looks up a cell of the table of vertices by colors. Cells are numbered row by row. */
function cellAt(
  { explanation: { colors } }: Subject,
  { loads }: Shares,
  cell: number,
): { vertex: string; color: string; load: number } {
  const { vertex = "", byColor = [] } = loads[Math.floor(cell / colors.length)] ?? {};
  return {
    vertex,
    color: colors[cell % colors.length] ?? "",
    load: byColor[cell % colors.length] ?? 0,
  };
}

interface Receipt {
  item: Item;
  share: number;
  /** The other vertices that get a share of this item in the same color, with their shares. */
  others: [vertex: string, share: number][];
}

function receiptsOf(subject: Subject, shares: Shares, cell: number): Receipt[] {
  const { vertex, color } = cellAt(subject, shares, cell);
  return shares.splits.flatMap((split) => {
    if (!split.among.includes(vertex) || (split.color ?? color) !== color) return [];
    const row =
      split.shares[split.color === null ? subject.explanation.colors.indexOf(color) : 0] ?? [];
    const parts = split.among.map((each, at): [string, number] => [each, row[at] ?? 0]);
    const others = parts.filter(([each, share]) => each !== vertex && share > 0);
    return [{ item: split.item, share: row[split.among.indexOf(vertex)] ?? 0, others }];
  });
}

export function describeSharesSum({ certain, collected, scale, bound }: Shares): Sum {
  const sum = certain > 0 ? `${amount(collected, scale)} + ${certain}` : amount(collected, scale);
  return { cause: `The shares come to at most ${sum}`, bound: String(bound) };
}

export function describeCell(subject: Subject, shares: Shares, cell: number): Words {
  const { vertex, color, load } = cellAt(subject, shares, cell);
  const receipts = receiptsOf(subject, shares, cell).map(({ item, share, others }) => {
    const rest = others.map(
      ([each, part]) => say`${named(each)} gets ${amount(part, shares.scale)}`,
    );
    return say`${amount(share, shares.scale)} from ${namedItem(item)}${rest.length > 0 && [" (", listed(rest), ")"]}`;
  });
  return say`In ${subject.chip(color)}, ${named(vertex)} collects ${amount(load, shares.scale)}${receipts.length > 0 && [": ", listed(receipts, 30)]}.`;
}

export function sharesOverlay(subject: Subject, shares: Shares, cell: number | undefined): Overlay {
  const { loads, scale } = shares;
  if (cell === undefined) {
    return {
      tags: new Map(loads.map(({ vertex, largest }) => [vertex, amount(largest, scale)])),
      legend: [
        ["square", "precolored"],
        ["tag", "the most that it can collect"],
      ],
      caption: `${sumInWords(describeSharesSum(shares))}.`,
    };
  }
  const receipts = receiptsOf(subject, shares, cell);
  const items = receipts.map(({ item }) => item);
  return {
    marked: new Set([cellAt(subject, shares, cell).vertex]),
    marksEdge: edgeTest(items.filter(isEdge)),
    tags: new Map(
      receipts.flatMap(({ item, share }) => (isVertex(item) ? [[item, amount(share, scale)]] : [])),
    ),
    edgeTags: receipts.flatMap(({ item, share }) =>
      isEdge(item) ? [[item, amount(share, scale)] as const] : [],
    ),
    legend: [
      ["ring", "collects"],
      ["tag", `its share of that ${thingOf(subject)}`],
    ],
    caption: textOf(say`${describeCell(subject, shares, cell)}`),
  };
}
