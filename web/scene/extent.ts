// The vertices and edges of a scene's graph. For expressions and intervals the solver lists them.

import { listingOf, pixelNames } from "../photo/instance.js";
import { edgeCountOf } from "../photo/pixel-graph.js";
import { sizeOf } from "../photo/samples.js";
import type { Solver } from "../solver/load.js";
import { unwrap } from "../solver/request.js";
import { LIMITS } from "./limits.js";
import { requestGraph } from "./request.js";
import type { Listing, SceneGraph } from "./scene.js";

/** The most edges of an expression or of intervals that are listed only to be counted by color. */
export const MOST_COUNTED_EDGES = 1_000_000;

/** `edges` is missing where the graph stands for too many to list. */
export interface Extent {
  vertices: readonly string[];
  edges?: Listing["edges"];
  edgeCount: number;
}

/** Throws if the graph is an expression that is not valid. */
export function extentOf(happy: Solver, graph: SceneGraph, maxEdges: number): Extent {
  if (graph.form === "picture") {
    const size = sizeOf(graph);
    const edgeCount = edgeCountOf(size);
    return {
      ...(edgeCount <= maxEdges ? listingOf(graph) : { vertices: pixelNames(size) }),
      edgeCount,
    };
  }
  return graph.form === "edges"
    ? { ...graph, edgeCount: graph.edges.length }
    : unwrap(happy.listGraph({ graph: requestGraph(graph), maxEdges }));
}

/** The edges of any graph, drawn or not, up to the solver's limit. */
export function fullListing(happy: Solver, graph: SceneGraph): Listing | undefined {
  const { vertices, edges } = extentOf(happy, graph, LIMITS.edges);
  return edges && { vertices, edges };
}

/** Past these the page shows the result without a drawing. */
export const MOST_DRAWN = { vertices: 20_000, edges: 100_000 } as const;
