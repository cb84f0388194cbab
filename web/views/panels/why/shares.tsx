// The argument by shares: its table, and its marks on the drawing.
import { edgeTest, type Overlay } from "../../../drawing/overlay.js";
import type { Item, Shares } from "../../../solver/explain-types.js";
import { amount } from "../../../wording/phrases.js";
import { type Child, h, scroller, toggleButton } from "../../dom.js";
import { listed, named, paragraph, say, type Words } from "../prose.js";
import {
  grainOf,
  isEdge,
  isVertex,
  namedItem,
  type Subject,
  thingOf,
  thingsOf,
} from "./subject.js";

/** A cell of the table, counted row by row. */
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
  /** Who gets the rest of the item's worth in that color. */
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

export function describeSharesSum({ certain, collected, scale, bound }: Shares): string {
  const sum = certain > 0 ? `${amount(collected, scale)} + ${certain}` : amount(collected, scale);
  return `The shares come to at most ${sum}, so at most ${bound}`;
}

function describeCell(subject: Subject, shares: Shares, cell: number): Words {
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
      caption: `${describeSharesSum(shares)}.`,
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
    caption: say`${describeCell(subject, shares, cell)}`.textContent,
  };
}

export function sharesTable(
  subject: Subject,
  shares: Shares,
  cell: number | undefined,
  choose: (cell: number | undefined) => void,
): Child[] {
  const { colors } = subject.explanation;
  const { loads, scale, certain } = shares;
  const rows = loads.map(({ vertex, byColor, largest }, row) => {
    const cells = byColor.map((load, column) => {
      const own = row * colors.length + column;
      const click = (): void => choose(own === cell ? undefined : own);
      return h(
        "td",
        {},
        toggleButton(`cell ${own}`, own === cell, click, "quiet", amount(load, scale)),
      );
    });
    return h(
      "tr",
      {},
      h("th", { scope: "row" }, named(vertex)),
      ...cells,
      h("td", { class: "value" }, amount(largest, scale)),
    );
  });
  const headings = ["Vertex", ...colors.map((color) => say`In ${subject.chip(color)}`), "Most"];
  const members =
    subject.scene.problem === "mhv" ? "it and its neighbors, if they are free" : "its free ends";
  return [
    paragraph(
      "sentence",
      `For each color, the worth of each ${thingOf(subject)} is split in advance among ${members}.`,
      `A vertex collects its shares for the one color that it takes. If the ${thingOf(subject)} is happy they all take the same color, so its whole worth is collected.`,
      "No coloring can thus score more than the vertices collect at their most.",
      certain > 0 &&
        `To that add ${certain} for the ${thingsOf(subject)} that are happy in any case.`,
      `A score ${grainOf(subject)}, so the sum is rounded down.`,
    ),
    h(
      "p",
      { class: "sentence cell-story", "aria-live": "polite" },
      say`${cell === undefined ? "Select a number to see which shares make it up." : describeCell(subject, shares, cell)}`,
    ),
    scroller(
      "Shares",
      h(
        "table",
        { class: "loads" },
        h("thead", {}, h("tr", {}, ...headings.map((each) => h("th", { scope: "col" }, each)))),
        h("tbody", {}, ...rows),
      ),
    ),
  ];
}
