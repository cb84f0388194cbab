// The game in the Reduction view. The reader colors the clause and variable vertices of the graph
// made from a SAT formula, and tries to reach k happy edges.

import { BLANK, paletteOf, type Swatch } from "../drawing/palette.js";
import type { Formula } from "../scene/formula.js";
import type { Play } from "../scene/view-state.js";
import type { Solver } from "../solver/load.js";
import type { Reduction, ReductionTally } from "../solver/reduction-types.js";
import { unwrap } from "../solver/request.js";

/** A formula and the graph that the reduction makes of it. Each color stands for a literal. */
export interface Game {
  formula: Formula;
  reduction: Reduction;
  /**
   * The solver's color names for the literals: for each variable, the positive and then the negated
   * one.
   */
  colors: string[];
  literal(color: string): string;
  swatch(color: string): Swatch;
}

export const FIRST_FORMULA = "(a or b) and (not a or b) and (not b or c)";
export const MOST_PLAYED_VARIABLES = 30;

export const isPlayable = ({ reduction: { variables } }: Game): boolean =>
  variables.length > 0 && variables.length <= MOST_PLAYED_VARIABLES;

export type { Play };

/**
 * Settings that weaken the reduction, with which a lesson shows why each of its gadgets is needed.
 */
export interface Rules {
  copies: number;
  /** Whether the gadget of precolored neighbors is left out. */
  isBare?: boolean;
  /** Whether the reader chooses how many copies each variable's vertex has. */
  isAdjustable?: boolean;
}

export const NO_GADGETS: Rules = { copies: 1, isBare: true };

export const colorOfLiteral = (literal: number): string =>
  `${literal < 0 ? "¬" : ""}x${Math.abs(literal)}`;
export const opposite = (color: string): string =>
  color.startsWith("¬") ? color.slice(1) : `¬${color}`;

/** Which clause or variable a vertex such as "C2" or "x1.5" belongs to, counted from 0. */
export const ownerOf = (vertex: string): { isClause: boolean; index: number } => ({
  isClause: vertex.startsWith("C"),
  index: Number.parseInt(vertex.slice(1), 10) - 1,
});

export function gameOf(formula: Formula, reduction: Reduction): Game {
  const colors = reduction.variables.flatMap(({ trueColor, falseColor }) => [
    trueColor,
    falseColor,
  ]);
  const palette = paletteOf(colors);
  return {
    formula,
    reduction,
    colors,
    literal: (color) =>
      color.replace(/x(\d+)/, (name, number) => formula.names[number - 1] ?? name),
    swatch: (color) => palette.get(color) ?? BLANK,
  };
}

export const clauseText = ({ reduction, literal }: Game, index: number): string =>
  reduction.clauses[index]?.literals.map((each) => literal(colorOfLiteral(each))).join(" ∨ ") ||
  "empty";

/**
 * The coloring that the game starts with: every variable is true, and every clause has the color of
 * its first literal.
 */
export const openingPlay = ({ reduction: { clauses, variables } }: Game): Play => ({
  clauses: clauses.map(({ literals: [first = 1] }) => colorOfLiteral(first)),
  variables: variables.map(({ trueColor }) => ({ color: trueColor, dissenters: 0 })),
  copies: variables[0]?.copies ?? 1,
});

/** Whether a saved coloring fits this game's clauses, variables and colors. */
export function isPlayOf(game: Game, { clauses, variables, copies }: Play): boolean {
  const full = openingPlay(game);
  return (
    clauses.length === full.clauses.length &&
    variables.length === full.variables.length &&
    copies >= 1 &&
    copies <= full.copies &&
    clauses.every((color) => game.colors.includes(color)) &&
    variables.every(({ color, dissenters }) => game.colors.includes(color) && dissenters < copies)
  );
}

export const playOf = (game: Game, coloring: ReadonlyMap<string, string>): Play => ({
  ...openingPlay(game),
  clauses: game.reduction.clauses.map(({ vertex }) => coloring.get(vertex) ?? ""),
  variables: game.reduction.variables.map(({ vertex }) => ({
    color: coloring.get(vertex) ?? "",
    dissenters: 0,
  })),
});

export function coloringOfPlay({ clauses, variables, copies }: Play): Record<string, string> {
  const ofVariables = variables.flatMap(({ color, dissenters }, at) =>
    Array.from({ length: copies }, (_, copy) => [
      `x${at + 1}.${copy + 1}`,
      copy < copies - dissenters ? color : opposite(color),
    ]),
  );
  return Object.fromEntries([...clauses.map((color, at) => [`C${at + 1}`, color]), ...ofVariables]);
}

/**
 * Has the solver count the happy edges of the reader's coloring. If `vertex` is given, the reply
 * also has the options for recoloring that vertex.
 */
export function tallyOf(
  happy: Solver,
  { formula: { cnf } }: Game,
  play: Play,
  { isBare }: Partial<Rules> = {},
  vertex?: string,
): ReductionTally {
  const request = { cnf, coloring: coloringOfPlay(play), copies: play.copies, vertex };
  const tally = unwrap(happy.tallyReduction(request));
  if (!isBare) return tally;
  const [{ value, target }, precolored] = [tally.terms.precolored, { value: 0, target: 0 }];
  return {
    ...tally,
    value: tally.value - value,
    k: tally.k - target,
    terms: { ...tally.terms, precolored },
    bundles: tally.bundles.map((bundle) => ({ ...bundle, precolored })),
  };
}

/** The clauses that the variables' colors leave false. */
export function falseClauses({ reduction }: Game, { variables }: Play): string[] {
  const isTrue = (literal: number): boolean =>
    variables[Math.abs(literal) - 1]?.color === colorOfLiteral(literal);
  return reduction.clauses
    .filter(({ literals }) => !literals.some(isTrue))
    .map(({ vertex }) => vertex);
}
