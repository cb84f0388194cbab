// Small dense instances of soft happiness, where only counting proves the optimum.
import { readFileSync } from "node:fs";
import { importGraph } from "happy-coloring";
import { denseGraph } from "./families.mjs";
import { instanceOf } from "./instances.mjs";
import { range } from "./random.mjs";

/** The rows of fixtures/soft/drawn.tsv, whose precolors are a character for each vertex. */
export const DENSE_DRAWN = readFileSync(
  new URL("../fixtures/soft/drawn.tsv", import.meta.url),
  "utf8",
)
  .trim()
  .split("\n")
  .slice(1)
  .map((row) => {
    const [name, rho, known, , precolors, graph6] = row.split("\t");
    const { vertices, edges } = importGraph(graph6, { format: "graph6" }).scene.graph;
    const given = vertices.map((v, at) => [v, precolors[at]]).filter(([, color]) => color !== ".");
    const graph = { vertices, edges: edges.map(([u, v]) => [u, v]) };
    const instance = { problem: "soft", rho: +rho, graph, precoloring: Object.fromEntries(given) };
    return { name, known: +known, instance };
  });

/** Each vertex of a random graph on `kinds` vertices becomes some twins, adjacent or not. */
function withTwins(random, n, kinds) {
  const kindOf = range(n).map(() => random.int(0, kinds - 1));
  const isJoined = range(kinds).map(() => range(kinds).map(() => random.next() < 0.6));
  const edges = range(n)
    .flatMap((v) => range(v).map((u) => [u, v]))
    .filter((ends) => {
      const [low, high] = ends.map((v) => kindOf[v]).sort((a, b) => a - b);
      return isJoined[low][high];
    });
  return { vertices: range(n), edges };
}

/** Half of them are full of twins. ρ is near 1 / colors, where the classes compete for vertices. */
export function denseSoftInstance(random, n, colors, share) {
  const graph = random.pick([
    () => denseGraph(random, n, 0.3 + 0.6 * random.next()),
    () => withTwins(random, n, random.int(2, 6)),
  ])();
  const rho = Math.min(0.95, Math.round((100 * (0.7 + random.next())) / colors) / 100);
  return { ...instanceOf(random, "soft", { graph }, share, colors), rho };
}
