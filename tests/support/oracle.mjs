// The definitions, written as plainly as possible and sharing nothing with the C code.
// An instance here is { problem, graph: { vertices, edges }, precoloring }.
import assert from "node:assert/strict";

/** ρ as whole numbers, from a fraction or from the digits of a decimal. */
function fractionOf(rho) {
  if (`${rho}`.includes("/")) return rho.split("/").map(Number);
  const [whole, decimals = ""] = `${rho}`.split(".");
  return [Number(whole + decimals), 10 ** decimals.length];
}

export const isShareMet = (rho, matching, degree) =>
  matching * fractionOf(rho)[1] >= fractionOf(rho)[0] * degree;

function softScore({ graph, rho }, coloring) {
  const [top, bottom] = fractionOf(rho);
  const margins = {};
  for (const [u, v] of graph.edges)
    for (const end of [u, v])
      margins[end] = (margins[end] ?? 0) + (coloring[u] === coloring[v] ? bottom : 0) - top;
  return graph.vertices.length - Object.values(margins).filter((margin) => margin < 0).length;
}

export function score({ problem, graph, rho }, coloring) {
  if (problem === "soft") return softScore({ graph, rho }, coloring);
  const matches = ([u, v]) => coloring[u] === coloring[v];
  if (problem === "mhe") {
    return graph.edges.filter(matches).reduce((sum, edge) => sum + (edge[2] ?? 1), 0);
  }
  const unhappy = graph.edges.filter((edge) => !matches(edge)).flatMap((edge) => edge.slice(0, 2));
  return graph.vertices.length - new Set(unhappy.map(String)).size;
}

/** Every coloring that extends the precoloring. The same object is yielded each time. */
export function* allColorings(instance) {
  const coloring = { ...instance.precoloring };
  const colors = [...new Set(Object.values(coloring))];
  if (colors.length === 0) colors.push(1);
  const free = instance.graph.vertices.filter((v) => !Object.hasOwn(coloring, v));
  for (let number = 0; number < colors.length ** free.length; number++) {
    let digits = number;
    for (const vertex of free) {
      coloring[vertex] = colors[digits % colors.length];
      digits = Math.floor(digits / colors.length);
    }
    yield coloring;
  }
}

/** The best score of the colorings that pass a test, or -1 if none does. */
export function bruteForce(instance, passes = () => true) {
  let best = -1;
  for (const coloring of allColorings(instance))
    if (passes(coloring)) best = Math.max(best, score(instance, coloring));
  return best;
}

export const isHappy = ({ edges }, coloring, vertex) =>
  edges.every(
    ([u, v]) => (`${u}` !== `${vertex}` && `${v}` !== `${vertex}`) || coloring[u] === coloring[v],
  );

/** The reply extends the precoloring, scores what it says, and brackets the optimum. */
export function assertSound(instance, reply, optimum) {
  const about = instance.graph.edges.length < 300 ? JSON.stringify(instance) : "a large instance";
  assert.equal(reply.ok, true, `${reply.error?.message} in ${about}`);
  assert.equal(Object.keys(reply.coloring).length, instance.graph.vertices.length, about);
  for (const [vertex, color] of Object.entries(instance.precoloring ?? {})) {
    assert.equal(reply.coloring[vertex], color, about);
  }
  assert.equal(score(instance, reply.coloring), reply.value, about);
  assert.ok(
    reply.value <= optimum && optimum <= reply.upperBound,
    `${optimum} is not within ${reply.value}..${reply.upperBound} in ${about}`,
  );
  assert.equal(reply.status, reply.value === reply.upperBound ? "optimal" : "feasible", about);
}

export function assertOptimal(instance, reply, optimum) {
  assertSound(instance, reply, optimum);
  assert.equal(reply.status, "optimal", `${reply.value}..${reply.upperBound} was left open`);
}
