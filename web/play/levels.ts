// Makes the puzzle for a level: generates random planar graphs, and picks the one on which the
// heuristics fall furthest short of the optimum.
import { randomLcg } from "d3-random";
import { planarGraph, type Random, shuffled } from "../lesson/look-alikes.js";
import { solveRequest } from "../scene/request.js";
import { EMPTY_SCENE, type Listing, type Scene } from "../scene/scene.js";
import type { Solver } from "../solver/load.js";
import { unwrap } from "../solver/request.js";
import { letterFor } from "../wording/phrases.js";

const RULE =
  "Pick a color and tap the round vertices. A vertex is happy when all its neighbors match it.";

/**
 * The grid size and the number of colors, from level `from` on. There are at most six columns, so
 * that a finger can hit each vertex on a phone.
 */
const BOARDS = [
  { from: 1, columns: 3, rows: 2, colors: 2 },
  { from: 2, columns: 3, rows: 3, colors: 2 },
  { from: 4, columns: 3, rows: 4, colors: 2 },
  { from: 5, columns: 3, rows: 4, colors: 3 },
  { from: 7, columns: 4, rows: 4, colors: 3 },
  { from: 9, columns: 4, rows: 5, colors: 3 },
  { from: 12, columns: 5, rows: 5, colors: 3 },
  { from: 15, columns: 5, rows: 5, colors: 4 },
  { from: 18, columns: 5, rows: 6, colors: 4 },
  { from: 22, columns: 6, rows: 6, colors: 4 },
  { from: 26, columns: 6, rows: 7, colors: 5 },
] as const;
type Board = (typeof BOARDS)[number];

const SPACING = 72;
const PRECOLORED_SHARE = 0.25;
/** The optimum must make at least this share of vertices happy, so that a win looks like one. */
const LEAST_HAPPY_SHARE = 0.6;
/** The most candidate puzzles to compare, which bounds the time to make a level. */
const MOST_RIVALS = 50;

/**
 * Picks random precolors. Neighbors never get different ones, since both would then be unhappy
 * whatever the player does.
 */
function precolorsFor(random: Random, { vertices, edges }: Listing, colors: readonly string[]) {
  const wanted = Math.max(colors.length, Math.round(PRECOLORED_SHARE * vertices.length));
  const precoloring = new Map<string, string>();
  for (const vertex of shuffled(random, vertices)) {
    const color = colors[precoloring.size % colors.length] ?? "";
    const differs = (other: string): boolean => (precoloring.get(other) ?? color) !== color;
    const clashes = edges.some(
      ([u, v]) => (u === vertex && differs(v)) || (v === vertex && differs(u)),
    );
    if (!clashes && precoloring.size < wanted) precoloring.set(vertex, color);
  }
  return precoloring;
}

function candidateOn({ columns, rows, colors: colorCount }: Board, random: Random): Scene {
  const vertices = columns * rows;
  const names = Array.from({ length: vertices }, (_, at) => `${at + 1}`);
  const colors = Array.from({ length: colorCount }, (_, at) => letterFor(at));
  const edges = Math.round(vertices * (1.1 + 0.3 * random()));
  const drawn = planarGraph(random, names, { vertices, edges, columns, spacing: SPACING }, 1);
  return {
    ...EMPTY_SCENE,
    ...drawn,
    colors,
    precoloring: precolorsFor(random, drawn.graph, colors),
  };
}

/**
 * Scores a puzzle by how far three heuristics fall short of the optimum. The smallest
 * shortfall counts most, and the sum of all three breaks ties. Returns 0 for a graph that
 * is unfit as a puzzle.
 */
function hardnessOf(happy: Solver, scene: Scene): number {
  const request = solveRequest(scene);
  const { status, value, total } = unwrap(happy.solve(request));
  if (status !== "optimal" || value < LEAST_HAPPY_SHARE * total) return 0;
  const shortfallOf = (algorithm: Scene["algorithm"]): number =>
    value - unwrap(happy.solve({ ...request, algorithm })).value;
  // Greedy gives all free vertices the best single color.
  const greedy = shortfallOf("greedy");
  if (greedy === 0) return 0;
  const [growth, harmonic] = [shortfallOf("growth"), shortfallOf("harmonic")];
  return total * Math.min(greedy, growth, harmonic) + greedy + growth + harmonic;
}

/** Generates the puzzle for a level. The same level and seed always give the same puzzle. */
export function puzzleAt(happy: Solver, level: number, seed = 0): Scene {
  const random = randomLcg(Math.imul(level + Math.imul(seed, 0x85ebca6b), 0x9e3779b1) >>> 0);
  const board = BOARDS.findLast(({ from }) => from <= level) ?? BOARDS[0];
  // Keep the hardest of several candidates. Later levels compare more candidates.
  const rivals = Math.min(level, MOST_RIVALS);
  let hardest = { scene: EMPTY_SCENE, hardness: 0 };
  for (let found = 0; found < rivals; ) {
    const scene = candidateOn(board, random);
    const hardness = hardnessOf(happy, scene);
    if (hardness > 0) found++;
    if (hardness > hardest.hardness) hardest = { scene, hardness };
  }
  const view = { name: "puzzle", step: 0 };
  return { ...hardest.scene, view, puzzle: new Map(), title: `Level ${level}`, note: RULE };
}
