// How the labels and operations of a clique-width expression are written, in either notation.
import type { Notation } from "../scene/scene.js";
import type { Operation } from "./union-tree.js";

/**
 * The plain notation shows labels as shapes, since digits already stand for vertices and letters
 * for colors. U+FE0E stops a symbol from being drawn as an emoji.
 */
const SYMBOLS = ["▲", "◆", "♣\ufe0e", "♥\ufe0e", "♠\ufe0e", "▼"];

/**
 * The symbol for the label with this index, from 0. The paper numbers labels from 1. Shapes repeat
 * with a suffix after six.
 */
export function labelSymbol(index: number, notation: Notation): string {
  if (notation) return String(index + 1);
  const round = Math.floor(index / SYMBOLS.length);
  return `${SYMBOLS[index % SYMBOLS.length]}${round > 2 ? round : "'".repeat(round)}`;
}

/** The paper's letter for each operation, and what stands between the two labels in its subscript. */
export const OPERATORS = { join: ["η", ","], rename: ["ρ", "→"] } as const;

const lowered = (text: string): string =>
  text.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit)));

/** An operation on the labels with these symbols, as text without markup: "join ▲ to ◆" or "η₁,₂". */
export function operationText(
  kind: Operation["kind"],
  [i, j]: readonly string[],
  notation: Notation,
): string {
  const [letter, between] = OPERATORS[kind];
  return notation ? letter + lowered(`${i}${between}${j}`) : `${kind} ${i} to ${j}`;
}
