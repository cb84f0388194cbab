// Background text on the SAT reduction and its proof, in plain words and in the paper's notation.

import { paragraph, say, sub, term } from "../../../telling/prose.js";
import { explainers } from "../parts.js";

export const REDUCTION_PRIMER = explainers(
  [
    "What this shows, and how a formula becomes a graph",
    paragraph(
      "",
      say`A ${term("literal")} is a variable, or its negation (¬, “not”). A ${term("clause")} is literals joined by ∨ (“or”). A formula is ${term("satisfiable")} if some values of its variables give every clause a true literal.`,
      "No fast way to decide that is known. This reduction turns it into a question about happy edges, so those are at least as hard.",
    ),
    paragraph(
      "",
      say`The colors are the literals. The free vertices form a ${term("clique")}: all are adjacent. There is one for each clause, and many ${term("copies")} for each variable.`,
      say`Precolored neighbors make each take one of its ${term("own")} literals: those in the clause, or the variable's two. The copies' color is the true one.`,
      say`The target ${term("k")} counts the happy edges when the copies agree and every clause matches some copies.`,
    ),
  ],
  [
    "Why k is reached exactly when the formula is satisfiable",
    paragraph(
      "",
      "If it is satisfiable, color the copies by values that satisfy it, and give each clause a true literal. All three terms of k are met.",
    ),
    paragraph(
      "",
      "If k is reached, take a best coloring. It has no foreign color, since an own literal would earn more. Its copies agree, since a copy would gain by changing to whichever of its two literals more of the clique has.",
      "So the first two terms are exact. A false clause would lose more than any surplus gives back, so there is none.",
    ),
  ],
  [
    "In the paper's notation",
    paragraph(
      "",
      say`With n variables and m clauses, the clique K has N = m + nm² vertices u${sub("i")}. Each is adjacent to a precolored set P${sub("i")} ⊇ P${sub("i−1")} with iN vertices of each of its literals L(u${sub("i")}).`,
      "Then k = N·C(N+1, 2) + n·C(m², 2) + m³. A clique with such nested neighborhoods is called a threshold graph, and its clique-width is 2. So happy edges are NP-hard even there.",
    ),
  ],
);
