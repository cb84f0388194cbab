// Describes in words what a step of the clique-width dynamic programs does.

import type { VNode } from "preact";
import type { ExpressionStep } from "../../solver/trace-types.js";
import type { Problem } from "../../solver/types.js";
import { clipped } from "../../wording/clipped.js";
import { type Chip, labelTag, listed, named, names, say, type Words } from "../prose.js";

export interface Vocabulary {
  problem: Problem;
  steps: readonly ExpressionStep[];
  symbol(label: number): string;
  chip: Chip;
}

export function titleOfStep(step: ExpressionStep, symbol: Vocabulary["symbol"]): string {
  switch (step.kind) {
    case "vertex":
      return `vertex ${clipped(step.vertex)} ${symbol(step.label)}`;
    case "union":
      return "union";
    case "rename":
      return `rename ${symbol(step.i)} to ${symbol(step.j)}`;
    case "join":
      return `join ${symbol(step.i)} to ${symbol(step.j)}`;
  }
}

/** What the step does to the graph. */
export function describeOperation(step: ExpressionStep, { symbol }: Vocabulary): Words {
  const tag = (label: number): VNode => labelTag(symbol(label));
  const withMembers = (label: number, vertices: readonly string[]): Words =>
    say`${tag(label)} (${vertices.length > 0 ? names(vertices) : "no vertex"})`;
  switch (step.kind) {
    case "vertex":
      return say`Vertex ${named(step.vertex)} enters as a piece of its own, with the label ${tag(step.label)}.`;
    case "union":
      return `Union: the pieces from steps ${step.children.map((child) => child + 1).join(" and ")} become one, with no new edge.`;
    case "rename":
      return say`Rename: ${withMembers(step.i, step.iVertices)} becomes ${tag(step.j)}.`;
    case "join":
      return say`Join: every ${withMembers(step.i, step.iVertices)} gets an edge to every ${withMembers(step.j, step.jVertices)}.`;
  }
}

const CLASH = " A row is struck out if one label would need two colors.";

/** What the step does to the table. */
export function describeRule(step: ExpressionStep, { problem, symbol }: Vocabulary): Words {
  const isMhv = problem === "mhv";
  switch (step.kind) {
    case "vertex":
      return isMhv
        ? "It takes a color, and may claim that it will be happy. A claim counts 1. Claims that a precolored neighbor is sure to break are left out."
        : "There is a row for each color that it may take.";
    case "union":
      return `Each row of one is paired with each row of the other, and their ${isMhv ? "claims" : "happy edges"} add up.${isMhv ? CLASH : ""}`;
    case "rename":
      return say`Vertices that now share ${labelTag(symbol(step.j))} are remembered together.${isMhv && CLASH}`;
    case "join":
      if (step.skipped)
        return "It is skipped here, since it adds no edge that a later join does not.";
      return isMhv
        ? "A row is struck out if one of the two labels needs a color and the other is not all of that color."
        : "For each color, a row gains the one label's count times the other's.";
  }
}

/** Says that the table drops these labels, since they get no more edges after this join. */
export function describeForgetting(labels: readonly number[], { symbol }: Vocabulary): Words {
  if (labels.length === 0) return "";
  const tags = listed(labels.map((label) => labelTag(symbol(label))));
  return say`After this ${tags} will get no more edges, so the rows forget ${labels.length > 1 ? "them" : "it"}. Of rows that then look alike, only the best stays.`;
}
