// Graph classes and clique-width straight from their definitions, for small graphs.
import assert from "node:assert/strict";
import { range } from "./random.mjs";

export function adjacency({ vertices, edges }) {
  const around = new Map(vertices.map((v) => [String(v), new Set()]));
  for (const [u, v] of edges) {
    around.get(String(u)).add(String(v));
    around.get(String(v)).add(String(u));
  }
  return around;
}

export const edgeSet = (edges) =>
  edges.map(([u, v]) => JSON.stringify([`${u}`, `${v}`].sort())).sort();

function distances(around, from, allowed) {
  const distance = new Map([[from, 0]]);
  for (const [v, d] of distance) {
    for (const u of around.get(v)) if (allowed(u) && !distance.has(u)) distance.set(u, d + 1);
  }
  return distance;
}

/** The sorted degrees of an induced subgraph, with "c" if it is connected. */
function shapeOf(around, set) {
  const inside = new Set(set);
  const degrees = set.map((v) => [...around.get(v)].filter((u) => inside.has(u)).length);
  const connected = distances(around, set[0], (u) => inside.has(u)).size === set.length;
  return degrees.sort().join("") + (connected ? "c" : "");
}

const hasTriangle = (around, set) =>
  set.some((a) =>
    set.some(
      (b) => around.get(a).has(b) && set.some((c) => around.get(a).has(c) && around.get(b).has(c)),
    ),
  );

const SHAPES = {
  P4: /^1122c$/,
  C4: /^2222c$/,
  "2K2": /^1111$/,
  hole: /^2{4,}c$/,
  house: /^22233c$/,
  gem: /^22334c$/,
  domino: /^222233c$/,
};

export function isWitness(around, kind, set) {
  if (new Set(set).size !== set.length) return false;
  if (kind === "asteroidal-triple") {
    const avoids = (a, b, c) => {
      const far = (u) => u !== c && !around.get(c).has(u);
      return far(a) && distances(around, a, far).has(b);
    };
    const [a, b, c] = set;
    return set.length === 3 && avoids(a, b, c) && avoids(b, c, a) && avoids(c, a, b);
  }
  if ((kind === "house" || kind === "domino") && hasTriangle(around, set) !== (kind === "house"))
    return false;
  return SHAPES[kind].test(shapeOf(around, set));
}

export function classesOf(graph) {
  const around = adjacency(graph);
  const names = [...around.keys()];
  const subsets = range(2 ** names.length)
    .slice(1)
    .map((bits) => names.filter((_, i) => bits & (1 << i)));
  const shapes = [...new Set(subsets.map((set) => shapeOf(around, set)))];
  const lacks = (...kinds) =>
    !shapes.some((shape) => kinds.some((kind) => SHAPES[kind].test(shape)));
  const whole = new Map(names.map((v) => [v, distances(around, v, () => true)]));
  const keepsDistances = (set) =>
    set.every((v) =>
      [...distances(around, v, (u) => set.includes(u))].every(
        ([u, d]) => whole.get(v).get(u) === d,
      ),
    );
  return {
    threshold: lacks("P4", "C4", "2K2"),
    cograph: lacks("P4"),
    distanceHereditary: subsets.every(keepsDistances),
    interval:
      lacks("hole") &&
      !subsets.some((set) => set.length === 3 && isWitness(around, "asteroidal-triple", set)),
  };
}

/** The graph and the labels of an expression as `analyze` prints it. Fails unless it is nice. */
export function evaluate(text) {
  const tokens = text.match(/"(?:[^"\\]|\\.)*"|[^\s(),]+|[()]/gs) ?? [];
  const [vertices, edges, labels] = [[], [], new Set()];
  const stack = [{ classes: new Map() }];
  const add = (classes, label, members) =>
    classes.set(label, [...(classes.get(label) ?? []), ...members]);
  for (let at = 0; at < tokens.length; ) {
    const token = tokens[at];
    if (token === ")") {
      const { operator, i, j, classes } = stack.pop();
      if (operator === "join")
        for (const u of classes.get(i)) for (const v of classes.get(j)) edges.push([u, v]);
      for (const [label, members] of classes)
        add(stack.at(-1).classes, operator === "rename" && label === i ? j : label, members);
      at++;
    } else if (/^\d/.test(token)) {
      const name = tokens[at + 2];
      vertices.push(name.startsWith('"') ? name.slice(1, -1).replace(/\\(.)/gs, "$1") : name);
      add(stack.at(-1).classes, token, vertices.slice(-1));
      labels.add(token);
      at += 4;
    } else {
      stack.push({ operator: token, i: tokens[at + 2], j: tokens[at + 3], classes: new Map() });
      if (token !== "union") labels.add(tokens[at + 2]).add(tokens[at + 3]);
      at += token === "union" ? 2 : 4;
    }
  }
  assert.equal(new Set(edgeSet(edges)).size, edges.length, "an edge is added twice");
  return { vertices, edges, width: labels.size };
}

/** No set of two or more vertices, short of all, looks the same from each vertex outside it. */
export function isPrime({ vertices, edges }) {
  const around = vertices.map(() => 0);
  for (const [u, v] of edges) [around[u], around[v]] = [around[u] | (1 << v), around[v] | (1 << u)];
  const isModule = (set) =>
    vertices.every((v) => set & (1 << v) || [0, set].includes(around[v] & set));
  return !range(2 ** vertices.length - 1).some((set) => set & (set - 1) && isModule(set));
}

/** The subgraph on some named vertices, numbered from 0 in their order. */
export function induced({ edges }, names) {
  const place = new Map(names.map((name, at) => [String(name), at]));
  const renamed = edges.map((edge) => edge.map((v) => place.get(String(v))));
  return { vertices: range(names.length), edges: renamed.filter((e) => !e.includes(undefined)) };
}
