// Writes out a clique-width expression from its steps, and finds one step's subexpression in it.

import type { ExpressionStep } from "../../solver/trace-types.js";
import { clipped } from "../../wording/clipped.js";
import { named, operator, say, type Words } from "../prose.js";
import { firstStepBelow } from "./parts.js";
import type { Vocabulary } from "./step-words.js";

/**
 * An expression's text, split into the marked subexpression and what comes before and after it. A
 * line may break between any two items of these lists.
 */
export interface MarkedExpression {
  before: Words[];
  marked: Words[];
  after: Words[];
}

const LONGEST_NAME = 14;

/** The largest subexpression of at most `most` steps that contains step `at`, or else that step. */
function largestAround(steps: readonly ExpressionStep[], at: number, most: number): number {
  let top = at;
  // In post-order a step's parent comes after it, by less than the size of the parent's subtree.
  for (let next = at + 1; next < Math.min(steps.length, at + most); next++)
    if (steps[next]?.children.includes(top) && next - firstStepBelow(steps, next) < most)
      top = next;
  return top;
}

/** The `most` steps that are nearest to `top` in its subtree. */
function stepsNear(steps: readonly ExpressionStep[], top: number, most: number): Set<number> {
  const near = new Set([top]);
  for (const step of near)
    for (const child of steps[step]?.children ?? []) if (near.size < most) near.add(child);
  return near;
}

/**
 * The expression around step `at`. At most `most` steps are written, which also limits the depth of
 * the recursion, and "…" stands for the rest.
 */
export function expressionAround(
  { steps, isTruncated, notation, symbol }: Vocabulary,
  at: number,
  most: number,
): MarkedExpression {
  const top = largestAround(steps, at, most);
  const written = stepsNear(steps, top, most);
  const items: Words[] = [];
  let [start, end] = [0, 0];

  /**
   * Writes a union of two operands. A union on the left needs no brackets of its own, so a chain of
   * unions reads as one list. The paper's ⊕ needs brackets only as the right operand of another.
   */
  function writeUnion([left = 0, right = 0]: readonly number[], side?: "left" | "right"): void {
    const isBracketed = notation ? side === "right" : side !== "left";
    if (isBracketed) items.push(notation ? "(" : "union(");
    write(left, "left");
    items.push(notation ? " ⊕ " : ", ");
    write(right, "right");
    if (isBracketed) items.push(")");
  }

  function write(index: number, side?: "left" | "right"): void {
    const step = steps[index];
    if (index === at) start = items.length;
    if (!step || !written.has(index)) items.push("…");
    else if (step.kind === "union") writeUnion(step.children, side);
    else if (step.kind === "vertex")
      items.push(say`${symbol(step.label)}(${named(clipped(step.vertex, LONGEST_NAME))})`);
    else {
      const { kind, i, j, children } = step;
      items.push(notation ? say`${operator(kind, i, j)}(` : `${kind}(${symbol(i)},${symbol(j)}, `);
      write(children[0] ?? 0);
      items.push(")");
    }
    if (index === at) end = items.length;
  }

  write(top);
  const isWhole = top === steps.length - 1 && !isTruncated;
  return {
    before: [...(isWhole ? [] : ["… "]), ...items.slice(0, start)],
    marked: items.slice(start, end),
    after: [...items.slice(end), ...(isWhole ? [] : [" …"])],
  };
}
