// What is known of a graph's clique-width, in words.
import type { FoundExpression } from "../solver/structure-types.js";
import { counted, inWords } from "./phrases.js";

type Bounds = Pick<FoundExpression, "width" | "lowerBound">;

/** "6", or "between 9 and 11". */
export function describeWidth({ width, lowerBound }: Bounds): string {
  const [low, high] = [lowerBound, width].map((count) => count.toLocaleString("en-US"));
  return low === high ? `${high}` : `between ${low} and ${high}`;
}

/** Explains why the graph cannot be built with fewer labels than the lower bound. */
export function describeLowerBound(
  { lowerBound, obstruction }: FoundExpression,
  vertexCount: number,
): string {
  if (!obstruction) return "A graph with no edge needs no join, and so no second label.";
  const { kind, vertices } = obstruction;
  const those = `${vertices.length} vertices`;
  switch (kind) {
    case "edge":
      return `The edge between ${inWords(vertices)} needs a join of two labels.`;
    case "P4":
      return `Vertices ${inWords(vertices)} form a path with no shortcut, which two labels cannot build.`;
    case "hole":
      return `A cycle of ${those} has no chord, and three labels build no such cycle of more than six.`;
    case "search":
      return vertices.length === vertexCount
        ? `A search ruled out every way to build the graph with ${counted(lowerBound - 1, "label")}.`
        : `A search ruled out every way to build ${vertices.length} of its vertices, with their edges, from ${counted(lowerBound - 1, "label")}. The whole graph needs at least as many labels as any part.`;
  }
}
