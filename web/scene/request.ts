import { listingOf, withoutPhoto } from "../photo/instance.js";
import type { Graph, SolveRequest } from "../solver/types.js";
import { goalOf } from "./goal.js";
import type { Scene, SceneGraph } from "./scene.js";

export function requestGraph(graph: SceneGraph): Graph {
  switch (graph.form) {
    case "edges":
      return { vertices: graph.vertices, edges: graph.edges };
    case "expression":
      return { expression: graph.expression };
    case "intervals":
      return { intervals: Object.fromEntries(graph.intervals) };
    case "picture":
      return listingOf(graph);
  }
}

export function solveRequest(given: Scene): SolveRequest {
  const scene = withoutPhoto(given);
  return {
    ...goalOf(scene),
    graph: requestGraph(scene.graph),
    precoloring: Object.fromEntries(scene.precoloring),
    algorithm: scene.algorithm,
  };
}

export function coloringOf(reply: {
  coloring: Record<string, string | number>;
}): Map<string, string> {
  return new Map(Object.entries(reply.coloring).map(([vertex, color]) => [vertex, String(color)]));
}

/**
 * Sorts intervals by their start. The interval algorithm breaks ties between endpoints by input
 * order, so every request for a table of the same graph must use this order.
 */
export const inOrderOfStart = <Span extends readonly [number, number]>(
  intervals: Record<string, Span>,
): [string, Span][] => Object.entries(intervals).sort(([, a], [, b]) => a[0] - b[0]);
