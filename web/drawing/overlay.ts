import type { Exhibit } from "./exhibit.js";
import type { LegendEntry } from "./legend.js";
import type { Picture } from "./picture.js";

export type Pair = readonly [string, string];

/** A colored ribbon along some edges. With `arrows`, each edge runs from its first end. */
export interface Band {
  hue: string;
  edges: readonly Pair[];
  arrows?: boolean;
}

/** What a view lays over the drawing. The page and the picture exports both show it. */
export interface Overlay {
  /** Drawn in place of the scene's graph. */
  picture?: Picture;
  /** Drawn in place of the answer. It may leave vertices out. */
  coloring?: ReadonlyMap<string, string>;
  /** Further vertices to draw as precolored. */
  supposed?: ReadonlyMap<string, string>;
  /** Who wears the smile, in place of the happy vertices. */
  smiling?: ReadonlySet<string>;
  /** What these turn down is drawn faint. */
  showsVertex?(name: string): boolean;
  showsEdge?(u: string, v: string): boolean;
  /** Vertices with a ring, and edges with a halo. */
  marked?: ReadonlySet<string>;
  marksEdge?(u: string, v: string): boolean;
  crossedVertices?: readonly string[];
  crossedEdges?: readonly Pair[];
  tags?: ReadonlyMap<string, string>;
  edgeTags?: readonly (readonly [edge: Pair, text: string])[];
  bands?: readonly Band[];
  /** The page brings these vertices into view, in place of the whole graph. */
  framed?: ReadonlySet<string>;
  /** What the figure shows, for an export. */
  caption?: string;
  /** What the view shows beside the drawing, for an export. */
  exhibit?: Exhibit;
  /** In place of the usual legend. */
  legend?: readonly LegendEntry[];
  /** In place of the line that says what a tap does. */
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

/** The same for both directions of an edge. No name holds a NUL. */
export const edgeKey = (u: string, v: string): string => (u < v ? `${u}\0${v}` : `${v}\0${u}`);

export function edgeTest(
  edges: Iterable<readonly [string, string, ...unknown[]]>,
): (u: string, v: string) => boolean {
  const keys = new Set(Array.from(edges, ([u, v]) => edgeKey(u, v)));
  return (u, v) => keys.has(edgeKey(u, v));
}
