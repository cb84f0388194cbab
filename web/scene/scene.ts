import type { Photo } from "../photo/photo.js";
import { countsEdges } from "../solver/problems.js";
import type { BuildMove } from "../solver/structure-types.js";
import type { AlgorithmName, Problem, Rho } from "../solver/types.js";
import type { Play, ViewState } from "./view-state.js";

export type Point = readonly [x: number, y: number];
export type SceneEdge = readonly [string, string] | readonly [string, string, weight: number];

/**
 * How the views write labels, operations and tables: in the symbols of Bliznets and Sagunov's
 * paper, or, if undefined, in shapes and plain words.
 */
export type Notation = "paper" | undefined;

/** Values of one vertex attribute, by vertex. */
export type Labels = ReadonlyMap<string, string>;

/** A graph with its vertices and edges spelled out, whatever its form. */
export interface Listing {
  readonly vertices: readonly string[];
  readonly edges: readonly SceneEdge[];
}

/**
 * A graph in the form in which it was given. An edge list has no loops or repeated edges, and all
 * its ends are in `vertices`.
 */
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
 * Everything that a link, a saved file or an autosave holds. Immutable. Data by vertex name is kept
 * in Maps, never in objects, so that `__proto__` is a name like any other.
 */
export interface Scene {
  readonly graph: SceneGraph;
  /** Vertices without a position are placed by the layout. */
  readonly positions: ReadonlyMap<string, Point>;
  readonly precoloring: ReadonlyMap<string, string>;
  /** The ground-truth colors of the vertices, if known. The precolors are a sample of them. */
  readonly labels?: Labels;
  /**
   * Color names in palette order, which fixes each color's hue and letter. Includes every precolor.
   */
  readonly colors: readonly string[];
  readonly problem: Problem;
  /** Present exactly when the problem is "soft". */
  readonly rho?: Rho;
  readonly algorithm: AlgorithmName;
  /** The name of the open view, and which step of its step-by-step display is shown. */
  readonly view: { readonly name: string; readonly step: number } | null;
  /**
   * The colors that the student has given so far in puzzle mode, where the optimum is hidden. Null
   * outside puzzle mode.
   */
  readonly puzzle: ReadonlyMap<string, string> | null;
  /** The formula typed in the reduction view. */
  readonly formula: string;
  /** The user's coloring of the graph that the reduction makes from `formula`. */
  readonly play?: Play;
  /** The moves that the user has made in the Build view. */
  readonly moves?: readonly BuildMove[];
  /** The user's choices in each view, keyed by the view's name. */
  readonly viewStates?: ReadonlyMap<string, ViewState>;
  readonly notation?: Notation;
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

/** Whether the score is a sum of edge weights rather than a count. */
export const countsWeights = ({ problem, graph }: Scene): boolean =>
  countsEdges(problem) && hasWeights(graph);

export const photoOf = ({ graph }: Scene): Photo | undefined =>
  graph.form === "picture" ? graph : undefined;

export const hasDecimals = (graph: SceneGraph): boolean =>
  graph.form === "edges" && graph.edges.some(([, , weight = 1]) => !Number.isInteger(weight));

export const joins = (edge: SceneEdge, u: string, v: string): boolean =>
  (edge[0] === u && edge[1] === v) || (edge[0] === v && edge[1] === u);
