import type { Photo } from "../photo/photo.js";
import { countsEdges } from "../solver/problems.js";
import type { BuildMove } from "../solver/structure-types.js";
import type { AlgorithmName, Problem, Rho } from "../solver/types.js";
import type { Play, ViewState } from "./view-state.js";

export type Point = readonly [x: number, y: number];
export type SceneEdge = readonly [string, string] | readonly [string, string, weight: number];

/** Values of one vertex attribute, by vertex. */
export type Labels = ReadonlyMap<string, string>;

/** A graph with its vertices and edges spelled out, whatever its form. */
export interface Listing {
  readonly vertices: readonly string[];
  readonly edges: readonly SceneEdge[];
}

/** A graph in its own form. Edges are simple: no loops, no repeats, every end in `vertices`. */
export type SceneGraph =
  | {
      readonly form: "edges";
      readonly vertices: readonly string[];
      readonly edges: readonly SceneEdge[];
    }
  | { readonly form: "expression"; readonly expression: string }
  | {
      readonly form: "intervals";
      readonly intervals: ReadonlyMap<string, readonly [number, number]>;
    }
  | Photo;

/**
 * Everything that a link, a saved file or an autosave holds. Immutable.
 * Names key Maps, never objects, so that `__proto__` is a name like any other.
 */
export interface Scene {
  readonly graph: SceneGraph;
  /** Vertices without a position are placed by the layout. */
  readonly positions: ReadonlyMap<string, Point>;
  readonly precoloring: ReadonlyMap<string, string>;
  /** The true colors, where they are known and the precolors are a share of them. */
  readonly labels?: Labels;
  /** Color names in palette order; it fixes each color's hue and letter. Includes every precolor. */
  readonly colors: readonly string[];
  readonly problem: Problem;
  /** Present exactly when the problem is "soft". */
  readonly rho?: Rho;
  readonly algorithm: AlgorithmName;
  /** The open view and its player's step. */
  readonly view: { readonly name: string; readonly step: number } | null;
  /** Puzzle mode: the optimum is hidden, and these are the student's colors so far. */
  readonly puzzle: ReadonlyMap<string, string> | null;
  /** The formula typed in the reduction view. */
  readonly formula: string;
  /** The person's coloring of that formula's graph. */
  readonly play?: Play;
  /** The moves made in Build. */
  readonly moves?: readonly BuildMove[];
  /** What has been chosen in each view, by its name. */
  readonly viewStates?: ReadonlyMap<string, ViewState>;
  readonly title: string;
  readonly note: string;
}

export const EMPTY_SCENE: Scene = {
  graph: { form: "edges", vertices: [], edges: [] },
  positions: new Map(),
  precoloring: new Map(),
  colors: [],
  problem: "mhv",
  algorithm: "auto",
  view: null,
  puzzle: null,
  formula: "",
  title: "",
  note: "",
};

export const hasWeights = (graph: SceneGraph): boolean =>
  graph.form === "picture" ||
  (graph.form === "edges" && graph.edges.some(([, , weight = 1]) => weight !== 1));

/** Whether the score is a sum of weights, and no count. */
export const countsWeights = ({ problem, graph }: Scene): boolean =>
  countsEdges(problem) && hasWeights(graph);

export const photoOf = ({ graph }: Scene): Photo | undefined =>
  graph.form === "picture" ? graph : undefined;

export const hasDecimals = (graph: SceneGraph): boolean =>
  graph.form === "edges" && graph.edges.some(([, , weight = 1]) => !Number.isInteger(weight));

export const joins = (edge: SceneEdge, u: string, v: string): boolean =>
  (edge[0] === u && edge[1] === v) || (edge[0] === v && edge[1] === u);
