// Converts a photo and its strokes to a problem instance, for the solver and the file writers.
import type { Listing, Scene, SceneEdge } from "../scene/scene.js";
import type { CompactRequest } from "../solver/types.js";
import type { Photo, Size } from "./photo.js";
import { edgeCountOf, forEachEdge, type PixelGraph, pixelGraphOf } from "./pixel-graph.js";

export function compactRequestOf(graph: PixelGraph): CompactRequest {
  const ends = new Int32Array(2 * edgeCountOf(graph));
  const weights = new Int32Array(edgeCountOf(graph));
  let edge = 0;
  forEachEdge(graph, (p, q, side) => {
    ends[2 * edge] = p;
    ends[2 * edge + 1] = q;
    weights[edge++] = (side === "right" ? graph.right[p] : graph.down[p]) ?? 1;
  });
  return { problem: "mhe", precolors: new Int32Array(graph.marks), ends, weights };
}

/** Pixels are named 1, 2, 3, …, row by row, which are also their numbers in DIMACS. */
export const pixelNames = ({ width, height }: Size): string[] =>
  Array.from({ length: width * height }, (_, p) => String(p + 1));

export function listingOf(photo: Photo): Listing {
  const graph = pixelGraphOf(photo);
  const vertices = pixelNames(graph);
  const edges: SceneEdge[] = [];
  forEachEdge(graph, (p, q, side) =>
    edges.push([vertices[p] ?? "", vertices[q] ?? "", graph[side][p] ?? 1]),
  );
  return { vertices, edges };
}

/**
 * Converts a photo scene to the same instance as a plain graph with precolors. Any other scene is
 * returned as it is.
 */
export function withoutPhoto(scene: Scene): Scene {
  const { graph, colors } = scene;
  if (graph.form !== "picture") return scene;
  const precoloring = new Map<string, string>();
  for (const [p, color] of pixelGraphOf(graph).marks.entries())
    if (color > 0) precoloring.set(String(p + 1), colors[color - 1] ?? "");
  return { ...scene, graph: { form: "edges", ...listingOf(graph) }, precoloring };
}
