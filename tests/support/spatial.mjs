// Seeded instances with long distances, as { graph, precoloring }.
import { grid, withWeights } from "./families.mjs";
import { range } from "./random.mjs";

const distance = ([x, y], [u, v]) => Math.hypot(x - u, y - v);

/** A grid with one precolored vertex of each color. */
export function sparseGrid(random, side, colors = 3) {
  const graph = grid(side);
  const chosen = random.shuffle(graph.vertices).slice(0, colors);
  return { graph, precoloring: Object.fromEntries(chosen.map((vertex, at) => [vertex, at + 1])) };
}

/** Noisy regions of different shades, with heavy edges between like pixels and a scribble in each region. */
export function picture(random, side, colors = 5) {
  const centers = range(colors).map(() => [random.int(0, side - 1), random.int(0, side - 1)]);
  const at = (pixel) => [Math.floor(pixel / side), pixel % side];
  const regionOf = (pixel) => {
    const distances = centers.map((center) => distance(center, at(pixel)));
    return distances.indexOf(Math.min(...distances));
  };
  const { vertices, edges } = grid(side);
  const shade = vertices.map((pixel) => regionOf(pixel) + 0.9 * random.next());
  const weigh = ([u, v]) => [u, v, 1 + Math.round(99 * Math.exp(-3 * (shade[u] - shade[v]) ** 2))];
  const scribbled = vertices.filter(
    (pixel) => distance(centers[regionOf(pixel)], at(pixel)) <= side / 20,
  );
  return {
    graph: { vertices, edges: edges.map(weigh) },
    precoloring: Object.fromEntries(scribbled.map((pixel) => [pixel, regionOf(pixel) + 1])),
  };
}

/** Points in a square, adjacent when they are near, with a precolored patch of each color. */
export function geometric(random, n, colors = 8) {
  const points = range(n)
    .map(() => [random.next(), random.next()])
    .sort(([a], [b]) => a - b);
  const reach = Math.sqrt(8 / (Math.PI * n));
  const edges = [];
  for (const [u, point] of points.entries())
    for (let v = u + 1; v < n && points[v][0] - point[0] < reach; v++)
      if (distance(point, points[v]) < reach) edges.push([u, v]);
  const centers = random.shuffle(points).slice(0, colors);
  const patchOf = (point) => centers.findIndex((center) => distance(center, point) < 0.07) + 1;
  const patches = points
    .map((point, vertex) => [vertex, patchOf(point)])
    .filter(([, color]) => color > 0);
  return { graph: { vertices: range(n), edges }, precoloring: Object.fromEntries(patches) };
}

/** A long tail from vertex 0 gives any instance long distances, and adds only what is happy. */
export function withTail({ graph: { vertices, edges }, ...rest }) {
  const tail = range(8 * vertices.length).map((at) => `t${at}`);
  const links = tail.map((vertex, at) => [tail[at - 1] ?? vertices[0], vertex]);
  return { ...rest, graph: { vertices: [...vertices, ...tail], edges: [...edges, ...links] } };
}

/** Small enough for HiGHS. Few different weights make many cuts tie. */
export const SMALL_SPATIAL = {
  grids: (random) => sparseGrid(random, 8, random.int(3, 4)),
  "weighted grids"(random) {
    const { graph, precoloring } = sparseGrid(random, 8, random.int(3, 5));
    return { graph: withWeights(random, graph, random.pick([2, 5, 1e9])), precoloring };
  },
  pictures: (random) => picture(random, 9, random.int(3, 4)),
  "geometric graphs": (random) => geometric(random, 70, random.int(3, 4)),
};

/** A smooth area with a short stroke of each color, so that the colors compete for the same edges. */
export function smoothPicture(random, side, colors) {
  const { vertices, edges } = grid(side);
  const precoloring = {};
  for (const color of range(colors)) {
    const [x, y] = range(2).map(() => random.int(0, (2 * side) / 3));
    const step = random.pick([1, side, side + 1]);
    for (const at of range(side / 3)) precoloring[x + y * side + at * step] = color + 1;
  }
  const weighted = edges.map(([u, v]) => [u, v, random.int(60, 100)]);
  return { graph: { vertices, edges: weighted }, precoloring };
}
