import type { Exhibit } from "./exhibit.js";
import type { LegendEntry } from "./legend.js";
import type { Picture } from "./picture.js";

export type Pair = readonly [string, string];

/** A colored ribbon along some edges. With `arrows`, each edge [u, v] points from u to v. */
export interface Band {
  hue: string;
  edges: readonly Pair[];
  arrows?: boolean;
}

/** What a view lays over the drawing. The page and the picture exports both show it. */
export interface Overlay {
  /** A picture to draw instead of the scene's graph. */
  picture?: Picture;
  /** A coloring to draw instead of the solver's answer. It may leave vertices uncolored. */
  coloring?: ReadonlyMap<string, string>;
  /**
   * Extra vertices to draw as precolored, with their colors, such as those that a proof assumes.
   */
  supposed?: ReadonlyMap<string, string>;
  /** The vertices to draw with a smile, instead of those that are happy. */
  smiling?: ReadonlySet<string>;
  /** Vertices and edges for which these two functions return false are drawn faded. */
  showsVertex?(name: string): boolean;
  showsEdge?(u: string, v: string): boolean;
  /** `marked` vertices get a ring, and edges that pass `marksEdge` get a halo. */
  marked?: ReadonlySet<string>;
  marksEdge?(u: string, v: string): boolean;
  crossedVertices?: readonly string[];
  crossedEdges?: readonly Pair[];
  tags?: ReadonlyMap<string, string>;
  edgeTags?: readonly (readonly [edge: Pair, text: string])[];
  bands?: readonly Band[];
  /** The page zooms to fit these vertices, instead of the whole graph. */
  framed?: ReadonlySet<string>;
  /** A caption for the figure when it is exported. */
  caption?: string;
  /** What the view shows beside the drawing, for an export. */
  exhibit?: Exhibit;
  /** In place of the usual legend. */
  legend?: readonly LegendEntry[];
  /** Replaces the usual hint, the line of text that says what a tap does. */
  hint?: string;
}

/** Rings some vertices and the edges among them, and fades the rest. */
export function pickOut(vertices: Iterable<string>): Overlay {
  const marked = new Set(vertices);
  const isAmong = (u: string, v: string): boolean => marked.has(u) && marked.has(v);
  return {
    marked,
    marksEdge: isAmong,
    showsVertex: (name) => marked.has(name),
    showsEdge: isAmong,
  };
}

/** A map key for an undirected edge. NUL separates the ends, since no name contains one. */
export const edgeKey = (u: string, v: string): string => (u < v ? `${u}\0${v}` : `${v}\0${u}`);

export function edgeTest(
  edges: Iterable<readonly [string, string, ...unknown[]]>,
): (u: string, v: string) => boolean {
  const keys = new Set(Array.from(edges, ([u, v]) => edgeKey(u, v)));
  return (u, v) => keys.has(edgeKey(u, v));
}
