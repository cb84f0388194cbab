// Background text on the clique-width dynamic programs, in plain words and in the paper's notation.
import type { VNode } from "preact";
import type { Notation } from "../../../scene/scene.js";
import type { Problem } from "../../../solver/types.js";
import {
  listed,
  nthLabel,
  paragraph,
  say,
  sub,
  sup,
  term,
  type Words,
} from "../../../telling/prose.js";

export function plainWords(problem: Problem, notation: Notation): VNode[] {
  const building = paragraph(
    "",
    say`The graph is built in steps from vertices that wear ${term("labels")}, such as ${nthLabel(0, notation)} and ${nthLabel(1, notation)}.`,
    "Edges come only by joining two whole labels, so vertices that share a label get exactly the same new neighbors from then on.",
    "That is why a row can sum up a label and forget which of its vertices is which. A label that will get no more edges is forgotten altogether.",
  );
  if (problem === "mhe") {
    const counts = paragraph(
      "",
      say`A ${term("row")} stands for colorings of the piece built so far. It remembers how many vertices of each color each label has, and the most happy edges that such a coloring has.`,
      "The counts are all that a later join needs: in each color, the new happy edges are the product of the two labels' counts.",
    );
    return [building, counts];
  }
  const claims = paragraph(
    "",
    say`A vertex cannot know yet if it will be happy, so it may ${term("claim")} to be, and a ${term("row")} counts claims.`,
    say`For each label a row remembers two things: whether its vertices are ${term("all")} one color or ${term("mixed")}, and which color its claimants ${term("need")} every new neighbor to have.`,
    "That is all it takes to tell if a later join breaks a claim, so of colorings alike in this only the one with most claims is kept. Claims that last to the end are happy vertices.",
  );
  return [building, claims];
}

export function paperWords(problem: Problem): VNode[] {
  const operations = paragraph(
    "",
    say`A step is a subexpression Φ of the whole expression Ψ: a vertex i(v), a union Φ′ ⊕ Φ″, a rename ρ${sub("i→j")}(Φ′) or a join η${sub("i,j")}(Φ′).`,
    "The expression has w labels, and there are ℓ colors. We skip a join whose edges a later join adds again, which makes the expression nice.",
  );
  const state =
    problem === "mhe"
      ? say`A row is OPT(Φ, n${sub("1,1")}, …, n${sub("w,ℓ")}), where n${sub("i,a")} counts the vertices with label i and color a. A join adds Σ${sub("a")} n${sub("i,a")} · n${sub("j,a")}. The counts grow with the graph, so a table can have n${sup("O(ℓw)")} rows.`
      : say`A row is OPT(Φ, col, out). “All A” is col${sub("i")} = A, and “mixed” is col${sub("i")} = 0. “Needs A” is out${sub("i")} = A, and no need is out${sub("i")} = 0. The paper counts a whole label's happy vertices through out; we count claims, which mends its printed recurrence. On a nice expression, the paper's value is −∞ or else the best among our rows that have its col, and for each label its out or 0. We forget the col of a label that no later join uses, and keep the best. A table has at most (3ℓ + 1)${sup("w")} rows, however large the graph.`;
  return [operations, paragraph("", state)];
}

/** Says which number in the expression's text each shape stands for. */
export function labelKey(labels: readonly number[]): Words {
  const pairs = labels.map((label, at) => say`${nthLabel(at, undefined)} is ${String(label)}`);
  return labels.length > 0 && say`In this text, ${listed(pairs, 12)}.`;
}
