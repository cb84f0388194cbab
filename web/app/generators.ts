import { randomLcg } from "d3-random";
import {
  EMPTY_SCENE,
  type Point,
  type Scene,
  type SceneEdge,
  type SceneGraph,
} from "../scene/scene.js";
import { letterFor } from "../wording/phrases.js";
import { edgesOfWidth, type Pick, range } from "./planted-width.js";

export interface Recipe {
  vertices: number;
  /** The average degree, for the graph families in which it can be chosen. */
  degree: number;
  /** The clique-width bound, at least 3. Only the "Chosen clique-width" family uses it. */
  width?: number;
  colors: number;
  /** The share of the vertices that are precolored, from 0 to 1. */
  share: number;
  seed: number;
}

interface Generated {
  graph: SceneGraph;
  positions?: Map<string, Point>;
  /** A vertex's true color, which it gets if it is precolored. Without this, precolors are random. */
  colorOf?: (vertex: number) => number;
}

const nameOf = (vertex: number): string => String(vertex + 1);

function edgeForm(n: number, pairs: readonly (readonly number[])[]): SceneGraph {
  const edges = new Map<number, SceneEdge>();
  for (const [u = 0, v = 0] of pairs)
    if (u !== v) edges.set(Math.min(u, v) * n + Math.max(u, v), [nameOf(u), nameOf(v)]);
  return { form: "edges", vertices: range(n).map(nameOf), edges: [...edges.values()] };
}

const edgeCount = ({ vertices, degree }: Recipe): number => Math.round((vertices * degree) / 2);

function scaleFree({ vertices, degree }: Recipe, pick: Pick): Generated {
  const ends = [0];
  const pairs = range(vertices)
    .slice(1)
    .flatMap((v) => {
      const own = range(Math.max(1, Math.round(degree / 2))).map(() => [
        ends[pick(ends.length)] ?? 0,
        v,
      ]);
      ends.push(...own.flat());
      return own;
    });
  return { graph: edgeForm(vertices, pairs) };
}

/** Vertex v is in community v mod colors, and nine edges in ten stay inside one. */
function communities(recipe: Recipe, pick: Pick): Generated {
  const { vertices, colors } = recipe;
  const fellowOf = (u: number): number =>
    (u % colors) + colors * pick(Math.ceil((vertices - (u % colors)) / colors));
  const pairs = range(edgeCount(recipe)).map((at) => [
    at % vertices,
    pick(10) > 0 ? fellowOf(at % vertices) : pick(vertices),
  ]);
  return { graph: edgeForm(vertices, pairs), colorOf: (vertex) => vertex % colors };
}

function grid({ vertices }: Recipe): Generated {
  const side = Math.ceil(Math.sqrt(vertices));
  const pairs = range(vertices).flatMap((v) => [
    [v % side > 0 ? v - 1 : v, v],
    [v >= side ? v - side : v, v],
  ]);
  const positions = new Map(
    range(vertices).map((v): [string, Point] => [
      nameOf(v),
      [70 * (v % side), 70 * Math.floor(v / side)],
    ]),
  );
  return { graph: edgeForm(vertices, pairs), positions };
}

/**
 * The expression for the union of `a` and `b`, with all edges between them if `joined`. The
 * operands and the result use only label 1; label 2 is temporary, for the join.
 */
const united = (a: string, b: string, joined: boolean): string =>
  joined
    ? `rename(2,1, join(1,2, union(${a}, ${/^1\(\d+\)$/.test(b) ? `2${b.slice(1)}` : `rename(1,2, ${b})`})))`
    : `union(${a}, ${b})`;

/**
 * A random cograph. Small parts are joined more often than large ones, since otherwise the graph
 * would be so dense that few vertices could be happy.
 */
function cograph({ vertices }: Recipe, pick: Pick): Generated {
  const build = (first: number, size: number): string => {
    if (size === 1) return `1(${nameOf(first)})`;
    const cut = size > 6 && pick(3) === 0 ? size - 1 : 1 + pick(size - 1);
    const joined = pick(10) < (Math.min(cut, size - cut) > 2 ? 1 : 6);
    return united(build(first, cut), build(first + cut, size - cut), joined);
  };
  return { graph: { form: "expression", expression: build(0, vertices) } };
}

function threshold({ vertices }: Recipe, pick: Pick): Generated {
  const joined = range(vertices)
    .map((v) => v === vertices - 1 || pick(4) === 0)
    .slice(1);
  const heads = joined.map((joins) => (joins ? "rename(2,1, join(1,2, union(" : "union("));
  const tails = joined.map((joins, at) =>
    joins ? `, 2(${nameOf(at + 1)}))))` : `, 1(${nameOf(at + 1)}))`,
  );
  return {
    graph: { form: "expression", expression: `${heads.reverse().join("")}1(1)${tails.join("")}` },
  };
}

function intervals({ vertices, degree }: Recipe, pick: Pick): Generated {
  const starts = range(vertices)
    .map(() => pick(2 * vertices))
    .sort((a, b) => a - b);
  const model = new Map(
    starts.map((start, v): [string, [number, number]] => [
      nameOf(v),
      [start, start + 1 + pick(Math.max(1, 2 * degree - 1))],
    ]),
  );
  return { graph: { form: "intervals", intervals: model } };
}

export const OF_CHOSEN_WIDTH = "Chosen clique-width";

export const FAMILIES = new Map<string, (recipe: Recipe, pick: Pick) => Generated>([
  [
    "Random",
    (recipe, pick) => ({
      graph: edgeForm(
        recipe.vertices,
        range(edgeCount(recipe)).map(() => [pick(recipe.vertices), pick(recipe.vertices)]),
      ),
    }),
  ],
  ["Scale-free", scaleFree],
  ["Planted communities", communities],
  ["Grid", grid],
  [
    "Tree",
    ({ vertices }, pick) => ({
      graph: edgeForm(
        vertices,
        range(vertices).map((v) => [pick(v), v]),
      ),
    }),
  ],
  [
    OF_CHOSEN_WIDTH,
    ({ vertices, width = 4 }, pick) => ({
      graph: edgeForm(vertices, edgesOfWidth(vertices, width, pick)),
    }),
  ],
  ["Cograph", cograph],
  ["Threshold", threshold],
  ["Interval", intervals],
]);

/**
 * Generates a random scene. The same recipe always gives the same scene, and every color gets a
 * precolored vertex if there are enough vertices.
 */
export function generate(family: string, recipe: Recipe): Scene {
  const random = randomLcg(Math.imul(recipe.seed, 0x9e3779b1) >>> 0);
  const pick: Pick = (bound) => Math.floor(random() * bound);
  const {
    graph,
    positions = new Map(),
    colorOf,
  }: Generated = FAMILIES.get(family)?.(recipe, pick) ?? { graph: EMPTY_SCENE.graph };
  const order = range(recipe.vertices)
    .map((vertex) => ({ vertex, key: random() }))
    .sort((a, b) => a.key - b.key);
  const count = Math.max(
    Math.round(recipe.share * recipe.vertices),
    recipe.share > 0 ? recipe.colors : 0,
  );
  const precolors = order.slice(0, count).map(({ vertex }, at): [string, string] => {
    const chosen = colorOf && at < recipe.colors ? at : vertex;
    return [
      nameOf(chosen),
      letterFor(colorOf?.(chosen) ?? (at < recipe.colors ? at : pick(recipe.colors))),
    ];
  });
  const name = family === OF_CHOSEN_WIDTH ? `Built with ${recipe.width ?? 4} labels` : family;
  const title = `${name}, ${recipe.vertices} vertices, seed ${recipe.seed}`;
  return {
    ...EMPTY_SCENE,
    graph,
    positions,
    precoloring: new Map(precolors),
    ...(colorOf && {
      labels: new Map(range(recipe.vertices).map((v) => [nameOf(v), letterFor(colorOf(v))])),
    }),
    colors: range(recipe.colors).map(letterFor),
    title,
  };
}
