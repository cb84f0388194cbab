// The checker against forgers. Whatever it accepts must be true by brute force.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load, verifyCertificate } from "happy-coloring";
import { frustrated, smallInstance } from "../support/instances.mjs";
import { bruteForce } from "../support/oracle.mjs";
import { range, seeded } from "../support/random.mjs";
import { withTail } from "../support/spatial.mjs";

const happy = await load();

/** The path a – x – b, whose optimum is 5, with a coloring that scores 1 and claims to be optimal. */
function forge(
  certificate,
  edges = [
    ["a", "x", 5],
    ["x", "b", 1],
  ],
) {
  const request = { problem: "mhe", graph: { edges }, precoloring: { a: "🔴", b: "🔵" } };
  const coloring = { a: "🔴", x: "🔵", y: "🔵", b: "🔵" };
  const value = edges.reduce(
    (sum, [u, v, weight]) => sum + (coloring[u] === coloring[v] ? weight : 0),
    0,
  );
  const whole = { version: 2, colors: ["🔴", "🔵"], upperBound: value, parts: [], ...certificate };
  return verifyCertificate(request, {
    status: "optimal",
    value,
    upperBound: value,
    coloring,
    certificate: whole,
  });
}

test("known forgeries fail, each for its own reason", () => {
  const leaf = { scale: 1, shares: [] };
  const onX = (cases) => ({ parts: [{ groups: [0, 1], proof: { vertex: "x", cases } }] });
  const onEdge = (group, cases) => ({ parts: [{ groups: [0, 1], proof: { group, cases } }] });
  const cut = (vertices, flows = []) => ({ cuts: [{ color: "🔵", vertices, flows }] });
  const longer = [
    ["a", "x", 5],
    ["x", "y", 1],
    ["y", "b", 9],
  ];
  for (const [verdict, reason] of [
    [forge({ ...onX([leaf, leaf, leaf, leaf]), colors: "🔴🔵" }), /colors must be a list/],
    [forge({ ...onX([leaf, leaf]), colors: [["🔴"], "🔵"] }), /color must be text/],
    [forge(onX(Object.assign(new Array(2), { 1: leaf }))), /proof must be an object/],
    [forge(onX([leaf, leaf])), /bound of 5, not 1/],
    [forge(onEdge(1, [leaf, leaf])), /bound of 5, not 1/],
    [forge(onEdge(1, [leaf])), /miss a color/],
    [forge(onEdge(2, [leaf, leaf])), /not in their part/],
    [forge(cut(["x"])), /leaves vertex x/],
    [forge(cut(["a"])), /fixed already/],
    [forge(cut(["x", "y"], [-5]), longer), /more than its group can carry/],
    [forge(cut(["x", "y"], [-1]), longer), /leaves vertex x/],
  ])
    assert.match(verdict.reason ?? "accepted", reason);
});

test("a share beyond its group's weight fails, though the loads would hide it", () => {
  const edges = [
    ["a", "x", 5],
    ["x", "y", 1],
    ["y", "b", 9],
  ];
  for (const shares of [
    [-4, 1],
    [0, 5],
  ]) {
    const { reason } = forge(
      { parts: [{ groups: [0, 1, 2], proof: { scale: 1, shares } }] },
      edges,
    );
    assert.match(reason, /negative or too large/);
  }
});

/** Every [holder, key] inside a value. */
function placesIn(holder) {
  return Object.keys(holder).flatMap((key) => [
    [holder, key],
    ...(typeof holder[key] === "object" && holder[key] !== null ? placesIn(holder[key]) : []),
  ]);
}

function changed(random, value) {
  const ofAnyType = [
    undefined,
    null,
    true,
    "",
    "1",
    `${value}`,
    0,
    -1,
    0.5,
    NaN,
    2 ** 60,
    [],
    {},
    [value],
    { length: 0 },
  ];
  if (random.next() < 0.4) return random.pick(ofAnyType);
  if (typeof value === "number") return random.pick([0, -value, value - 1, value + 1, 2 * value]);
  if (!Array.isArray(value)) return random.pick(["1", "2", "3", "optimal", "no"]);
  return random.pick([
    value.slice(1),
    [...value, value[0]],
    random.shuffle(value),
    new Array(value.length),
    value.join(""),
  ]);
}

test("no seeded change of any field's type or value makes the checker accept a false claim", () => {
  const random = seeded(2);
  const seen = new Set();
  let accepted = 0;
  for (const at of range(160)) {
    const problem = random.pick(["mhv", "mhe"]);
    const core =
      at % 2 ? frustrated(random, problem, 6, 3) : smallInstance(random, problem, "weighted");
    const hasTail = at % 4 === 0;
    const optimum = bruteForce(core) + (hasTail ? 8 * core.graph.vertices.length : 0);
    const { graph, precoloring } = hasTail ? withTail(core) : core;
    const request = { problem, graph, precoloring, k: optimum, certificate: true };
    const { happy: _, stats, warnings, ...honest } = happy.solve({ ...request, k: undefined });
    for (const round of range(60)) {
      const reply = structuredClone(honest);
      // Half the forgeries aim at a bound below the optimum, and the others change anything.
      if (round % 2)
        Object.assign(reply, { status: "feasible", decision: "no" }).certificate.upperBound--;
      const byField = new Map();
      for (const [holder, key] of placesIn(reply)) {
        const field = Array.isArray(holder) || holder === reply.coloring ? holder : key;
        byField.set(field, [...(byField.get(field) ?? []).slice(-20), [holder, key]]);
      }
      for (const _change of range(random.int(1, 3))) {
        const [holder, key] = random.pick(random.pick([...byField.values()]));
        holder[key] = changed(random, holder[key]);
        seen.add(key);
      }
      const verdict = verifyCertificate(request, reply);
      if (!verdict.valid) {
        assert.doesNotMatch(verdict.reason, /BigInt|undefined|iterable|is not a function|Cannot /);
        continue;
      }
      accepted++;
      const about = JSON.stringify({ request, reply });
      assert.ok(verdict.value <= optimum && optimum <= verdict.upperBound, about);
      assert.ok(reply.decision !== "no" && !(reply.upperBound < optimum), about);
      assert.ok(reply.status !== "optimal" || reply.value === optimum, about);
    }
  }
  for (const key of [
    "version",
    "colors",
    "cuts",
    "flows",
    "vertices",
    "parts",
    "groups",
    "scale",
    "shares",
    "value",
    "status",
  ])
    assert.ok(seen.has(key), key);
  assert.ok(accepted > 100);
});

test("a false total or list of happy parts is rejected", () => {
  const graph = { edges: ["ab", "bc", "cd", "de"].map((ends) => [...ends]) };
  for (const problem of ["mhv", "mhe"]) {
    const request = { problem, graph, precoloring: { a: 1, b: 1, c: 2 }, certificate: true };
    const reply = happy.solve(request);
    const [first, ...others] = reply.happy;
    const unhappy = problem === "mhv" ? "b" : ["b", "c"];
    const reasonWith = (change) => verifyCertificate(request, { ...reply, ...change }).reason;
    assert.match(reasonWith({ total: reply.value }), /total is not/);
    for (const listed of [others, [unhappy, ...others], [first, first, ...others], "abc"])
      assert.match(reasonWith({ happy: listed }), /happy/);
    const turned = problem === "mhv" ? first : first.toReversed();
    assert.equal(reasonWith({ happy: [...others, turned], total: undefined }), undefined);
  }
});
