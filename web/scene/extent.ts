// Lists the vertices and edges of a scene's graph. For expressions and intervals, the solver does
// that.

import { listingOf, pixelNames } from "../photo/instance.js";
import { edgeCountOf } from "../photo/pixel-graph.js";
import { sizeOf } from "../photo/samples.js";
import type { Solver } from "../solver/load.js";
import { unwrap } from "../solver/request.js";
import { LIMITS } from "./limits.js";
import { requestGraph } from "./request.js";
import type { Listing, SceneGraph } from "./scene.js";

/**
 * To count edges by color, a graph given as an expression or as intervals must be expanded into an
 * edge list. That is done only up to this many edges.
 */
export const MOST_COUNTED_EDGES = 1_000_000;

/** A graph's vertices and edges. `edges` is missing if there are too many to list. */
export interface Extent {
  vertices: readonly string[];
  edges?: Listing["edges"];
  edgeCount: number;
}

/**
 * Lists a graph's vertices and edges. An expression, intervals or a photo gets no edge list if it
 * has more than `maxEdges` edges. Throws if the graph is an invalid expression.
 */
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

/** Lists all vertices and edges of a graph. Undefined if it has more edges than the solver takes. */
export function fullListing(happy: Solver, graph: SceneGraph): Listing | undefined {
  const { vertices, edges } = extentOf(happy, graph, LIMITS.edges);
  return edges && { vertices, edges };
}

/** For a graph with more vertices or edges than this, the page shows the result but no drawing. */
export const MOST_DRAWN = { vertices: 20_000, edges: 100_000 } as const;
