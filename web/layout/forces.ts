// A force layout that always gives the same picture for the same graph.
import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type SimulationNodeDatum,
} from "d3-force";
import type { Point } from "../scene/scene.js";

export const EDGE_LENGTH = 80;

export interface LayoutTask {
  /** For each vertex, its fixed position, or null if the layout may move it. */
  pinned: (Point | null)[];
  edges: [number, number][];
}

function distancesFrom(around: readonly number[][], start: number): Map<number, number> {
  const distance = new Map([[start, 0]]);
  for (const [v, steps] of distance)
    for (const u of around[v] ?? []) if (!distance.has(u)) distance.set(u, steps + 1);
  return distance;
}

function argmax(vertices: Iterable<number>, score: (v: number) => number): number {
  let [best, most] = [0, -Infinity];
  for (const v of vertices) if (score(v) > most) [best, most] = [v, score(v)];
  return best;
}

/**
 * Chooses starting positions. In each component, a vertex is placed by its graph distances to two
 * pairs of far-apart vertices, since the forces alone often leave a graph folded over itself.
 */
function startingPoints({ pinned, edges }: LayoutTask): Point[] {
  const around = pinned.map((): number[] => []);
  for (const [u, v] of edges) {
    around[u]?.push(v);
    around[v]?.push(u);
  }
  const points: Point[] = [];
  for (let first = 0, placed = 0; first < pinned.length; first++) {
    if (points[first]) continue;
    const seen = distancesFrom(around, first);
    const farthest = (score: (v: number) => number): ((v: number) => number) => {
      const distance = distancesFrom(around, argmax(seen.keys(), score));
      return (v) => distance.get(v) ?? 0;
    };
    const west = farthest((v) => seen.get(v) ?? 0);
    const east = farthest(west);
    const north = farthest(
      (v) => Math.min(west(v), east(v)) - around.length ** -1 * (around[v]?.length ?? 0),
    );
    const south = farthest((v) => north(v) + Math.min(west(v), east(v)));
    const [radius, angle] = [placed === 0 ? 0 : 60 * Math.sqrt(placed + seen.size), 2.4 * first];
    for (const v of seen.keys()) {
      const [a, b] = [west(v) - east(v), north(v) - south(v)];
      points[v] = [
        28 * (a + b) + 20 * Math.cos(2.4 * v) + radius * Math.cos(angle),
        28 * (a - b) + 20 * Math.sin(2.4 * v) + radius * Math.sin(angle),
      ];
    }
    placed += seen.size;
  }
  // An unpinned vertex that has a pinned neighbor starts next to that neighbor.
  return points.map((point, v) => {
    const beside = around[v]?.map((u) => pinned[u]).find(Boolean);
    return (
      pinned[v] ??
      (beside ? [beside[0] + 50 * Math.cos(2.4 * v), beside[1] + 50 * Math.sin(2.4 * v)] : point)
    );
  });
}

/** Runs the simulation. After each tick, yields a function that returns the current positions. */
export function* applyForces(task: LayoutTask, mostSteps = 300): Generator<() => Point[]> {
  const nodes = startingPoints(task).map(
    ([x, y], v): SimulationNodeDatum => ({
      x,
      y,
      fx: task.pinned[v]?.[0],
      fy: task.pinned[v]?.[1],
    }),
  );
  const isLarge = nodes.length > 500;
  const steps = Math.min(mostSteps, isLarge ? 150 : 300);
  const pull = Math.min(0.03, 1 / Math.sqrt(nodes.length) / 4);
  const simulation = forceSimulation(nodes)
    .stop()
    .alphaDecay(1 - 0.002 ** (1 / steps))
    .force(
      "link",
      forceLink(task.edges.map(([source, target]) => ({ source, target }))).distance(
        EDGE_LENGTH * 0.8,
      ),
    )
    .force(
      "charge",
      forceManyBody()
        .strength(isLarge ? -160 : -330)
        .theta(isLarge ? 1.3 : 0.9),
    )
    .force("x", forceX().strength(pull))
    .force("y", forceY().strength(1.5 * pull))
    .force("collide", isLarge ? null : forceCollide(30));
  const positions = (): Point[] =>
    nodes.map(({ x = 0, y = 0 }) => [Math.round(x) + 0, Math.round(y) + 0]);
  for (let step = 0; step < steps; step++) {
    simulation.tick();
    yield positions;
  }
}
