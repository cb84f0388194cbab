import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { load } from "happy-coloring";
import { DENSE_DRAWN, denseSoftInstance } from "../support/dense-soft.mjs";
import { blocks, denseGraph } from "../support/families.mjs";
import { startHighs } from "../support/highs.mjs";
import {
  drawnSoftInstance,
  instanceOf,
  RHOS,
  requestOf,
  smallSoftInstance,
} from "../support/instances.mjs";
import { bruteForce } from "../support/oracle.mjs";
import { range, seeded } from "../support/random.mjs";

const BOUNDS = ["mixing", "prices", "cores", "backtracking"];
const happy = await load();
const highs = startHighs();
after(() => highs.close());

/**
 * No bound may be below the optimum, and on a small graph backtracking must meet it. Returns how
 * often each bound meets an optimum that is below the total.
 */
function countTight(instances, optima = instances.map((each) => bruteForce(each))) {
  const program = fileURLToPath(new URL("../../build/native/soft-bounds", import.meta.url));
  const requests = instances.map((instance) => JSON.stringify(requestOf(instance)));
  const lines = execFileSync(program, { input: requests.join("\n"), encoding: "utf8" }).split("\n");
  const tight = Object.fromEntries(BOUNDS.map((name) => [name, 0]));
  for (const [at, optimum] of optima.entries()) {
    const isSmall = instances[at].graph.vertices.length <= 23;
    const bounds = lines[at].split(" ").map(Number);
    for (const [which, name] of BOUNDS.entries()) {
      assert.ok(bounds[which] >= optimum, `${name}: ${lines[at]} for ${optimum}: ${requests[at]}`);
      if (name === "backtracking" && isSmall) assert.equal(bounds[which], optimum, requests[at]);
      tight[name] += bounds[which] === optimum && optimum < instances[at].graph.vertices.length;
    }
  }
  return tight;
}

test("each soft bound alone is true of small graphs, and often tight", () => {
  const random = seeded(1);
  const instances = range(600).map(() => smallSoftInstance(random));
  const tight = countTight(instances);
  for (const name of BOUNDS) assert.ok(tight[name] >= 20, JSON.stringify(tight));
});

test("each soft bound alone is true of dense graphs, where mixing is at home", () => {
  const random = seeded(2);
  const instances = range(500).map(() => {
    const [n, colors] = [random.int(8, 12), random.int(2, 3)];
    const graph = random.pick([
      () => denseGraph(random, n, 0.6 + 0.4 * random.next()),
      () => blocks(random, n, colors, 1, 0.6 * random.next()),
    ])();
    graph.vertices.push(...range(random.int(0, 1)).map(() => n));
    return { ...instanceOf(random, "soft", { graph }, 0.4, colors), rho: random.pick(RHOS) };
  });
  const tight = countTight(instances);
  assert.ok(tight.mixing >= 50, JSON.stringify(tight));
});

test("each soft bound alone is true where many colors compete for a few free vertices", () => {
  const random = seeded(4);
  const instances = range(100).map(() => {
    const [free, colors] = [random.int(3, 4), random.int(7, 10)];
    const squares = range(colors).map((color) => free + color);
    const edges = squares.flatMap((square) => range(free).map((v) => [v, square]));
    return {
      problem: "soft",
      rho: random.pick([0.1, 0.25, 0.5]),
      graph: { vertices: range(free + colors), edges: edges.filter(() => random.next() < 0.9) },
      precoloring: Object.fromEntries(squares.map((square) => [square, square])),
    };
  });
  const tight = countTight(instances);
  assert.ok(tight.cores >= 50, JSON.stringify(tight));
});

// Cores are then made of earlier cores, several of whose members fail.
test("each soft bound alone is true where most vertices are precolored", () => {
  const random = seeded(4);
  const instances = range(250).map(() => ({
    ...instanceOf(random, "soft", { graph: denseGraph(random, 50, 0.2) }, 0.8, 3),
    rho: random.pick([0.5, 0.6, "2/3", 0.75]),
  }));
  const tight = countTight(
    instances,
    instances.map((each) => happy.solve(requestOf(each, { algorithm: "brute-force" })).value),
  );
  assert.ok(tight.cores >= 200, JSON.stringify(tight));
});

test("each soft bound alone is true of drawn graphs, by HiGHS", async () => {
  const random = seeded(3);
  const [instances, optima] = [[], []];
  while (instances.length < 40) {
    const instance = drawnSoftInstance(random);
    const peer = await highs.solve(instance, 1500);
    if (!peer) continue;
    instances.push(instance);
    optima.push(peer.value);
  }
  const tight = countTight(instances, optima);
  assert.ok(tight.prices >= 5 && tight.cores >= 10, JSON.stringify(tight));
});

test("backtracking alone equals brute force on dense graphs and on twins", () => {
  const random = seeded(5);
  const instances = range(1500).map(() => {
    const colors = random.int(2, 5);
    const n = random.int(colors + 3, colors + 9);
    return denseSoftInstance(random, n, colors, 1 - [0, 0, 9, 7, 6, 5][colors] / (n + 3));
  });
  assert.ok(countTight(instances).backtracking >= 700);
});

test("backtracking alone equals HiGHS on larger dense graphs", async () => {
  const random = seeded(6);
  const [instances, optima] = [[], []];
  const candidates = [
    ...DENSE_DRAWN.filter(({ name }) => name.startsWith("K")).map(({ instance }) => instance),
    ...range(80).map(() => denseSoftInstance(random, random.int(13, 20), random.int(2, 6), 0.3)),
  ];
  for (const instance of candidates) {
    const peer = await highs.solve(instance, 1500);
    if (!peer) continue;
    instances.push(instance);
    optima.push(peer.value);
  }
  assert.ok(countTight(instances, optima).backtracking >= 25);
});
