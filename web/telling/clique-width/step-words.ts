// Describes in words what a step of the clique-width dynamic programs does.

import type { VNode } from "preact";
import { labelSymbol, operationText } from "../../drawing/label-symbols.js";
import type { Notation, Scene } from "../../scene/scene.js";
import type { ExpressionStep } from "../../solver/trace-types.js";
import type { Problem } from "../../solver/types.js";
import { clipped } from "../../wording/clipped.js";
import {
  type Chip,
  colorChips,
  indexed,
  labelTag,
  listed,
  named,
  names,
  operator,
  say,
  type Words,
} from "../prose.js";
import { labelsIn } from "./parts.js";

export interface Vocabulary {
  problem: Problem;
  steps: readonly ExpressionStep[];
  /** Whether the expression has more steps than `steps` holds. */
  isTruncated: boolean;
  notation: Notation;
  symbol(label: number): string;
  /** The precolors that are in use, in the palette's order. */
  colors: readonly string[];
  chip: Chip;
}

/** In the paper's notation a label keeps the number that it was typed with. */
export function vocabularyOf(
  { problem, notation, colors, precoloring }: Scene,
  steps: readonly ExpressionStep[],
  isTruncated = false,
): Vocabulary {
  const labels = labelsIn(steps);
  const used = new Set(precoloring.values());
  return {
    problem,
    steps,
    isTruncated,
    notation,
    symbol: (label) => labelSymbol(notation ? label - 1 : labels.indexOf(label), notation),
    colors: [...new Set([...colors, ...used])].filter((color) => used.has(color)),
    chip: colorChips(colors),
  };
}

export function titleOfStep(step: ExpressionStep, { symbol, notation }: Vocabulary): string {
  switch (step.kind) {
    case "vertex":
      return notation
        ? `${step.label}(${clipped(step.vertex)})`
        : `vertex ${clipped(step.vertex)} ${symbol(step.label)}`;
    case "union":
      return notation ? "⊕" : "union";
    default:
      return operationText(step.kind, [step.i, step.j].map(symbol), notation);
  }
}

/** The step as the paper writes it, such as Φ′ ⊕ Φ″. */
function formulaOf(step: ExpressionStep): Words {
  if (step.kind === "vertex") return say`${String(step.label)}(${named(step.vertex)})`;
  return step.kind === "union" ? "Φ′ ⊕ Φ″" : say`${operator(step.kind, step.i, step.j)}(Φ′)`;
}

/** What the step does to the graph. */
export function describeOperation(step: ExpressionStep, vocabulary: Vocabulary): Words {
  const words = operationInWords(step, vocabulary);
  return vocabulary.notation ? say`Φ = ${formulaOf(step)}. ${words}` : words;
}

function operationInWords(step: ExpressionStep, { symbol }: Vocabulary): Words {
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

const CLASH = " A row is struck out if it would have two different needs for one label.";

function joinRuleInSymbols({ i, j }: { i: number; j: number }, isMhv: boolean): Words {
  return isMhv
    ? say`A row stays only if ${indexed("out", i)} is 0 or ${indexed("col", j)}, and ${indexed("out", j)} is 0 or ${indexed("col", i)}.`
    : say`A row gains ${indexed("n", `${i},a`)} × ${indexed("n", `${j},a`)} for each color a.`;
}

/** What the step does to the table. */
export function describeRule(
  step: ExpressionStep,
  { problem, symbol, notation }: Vocabulary,
): Words {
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
      if (notation) return joinRuleInSymbols(step, isMhv);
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
