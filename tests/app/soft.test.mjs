// Soft happiness outside the solver: the page's own recount, the curve, saved scenes and questions.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { decodeScene, importGraph, linkTo, load, solveRequest } from "happy-coloring";
import { traceCurve } from "../../build/web/app/rho-curve.js";
import { pictureOf } from "../../build/web/drawing/picture.js";
import { sceneFromJson, sceneToJson } from "../../build/web/formats/scene-file.js";
import { keyOf } from "../../build/web/lesson/identity.js";
import { pose } from "../../build/web/lesson/pose.js";
import { variantOf } from "../../build/web/lesson/variants.js";
import { needsUnder, readRho, withGoal } from "../../build/web/scene/goal.js";
import { coloringOf } from "../../build/web/scene/request.js";
import { censusOf } from "../../build/web/scoring/census.js";
import { sceneInSlot } from "../support/apps.mjs";
import { smallSoftInstance } from "../support/instances.mjs";
import { allColorings, bruteForce, isShareMet, score } from "../support/oracle.mjs";
import { range, seeded } from "../support/random.mjs";
import { lesson, sceneOfInstance } from "../support/scenes.mjs";

const happy = await load();
const CIRCLES = lesson("13-soft");
const frozen = (name) => readFileSync(new URL(`../fixtures/v4/${name}`, import.meta.url), "utf8");

test("the page needs as many neighbors as the solver does, however ρ is written", () => {
  const degrees = [1, 2, 3, 6, 25, 100];
  for (const rho of [0.28, 0.55, "2/3", 2 / 3, 5 / 6, 0.1 + 0.2, 1e-7, 1.5e-9, ".5", "0.50", 1]) {
    for (const degree of degrees) {
      const needed = needsUnder(readRho(rho))(degree);
      const graph = { edges: range(degree).map((leaf) => [0, leaf + 1]) };
      const isHappyWith = (matching) => {
        const precoloring = { ...range(degree + 1).map((v) => (v <= matching ? "a" : "b")) };
        return happy.solve({ problem: "soft", rho, graph, precoloring }).happy.includes("0");
      };
      assert.deepEqual([isHappyWith(needed - 1), isHappyWith(needed)], [false, true], `${rho}`);
    }
  }
  for (const rho of [undefined, 0, -1, 2, 10, Number.NaN, "", "1e-1", "3/2", "1/0", "0/0", [0.5]])
    assert.throws(() => readRho(rho), /needs rho/, `${rho}`);
});

test("the drawing and the summary count soft happiness as the solver does", () => {
  const random = seeded(1);
  for (const _ of range(200)) {
    const scene = sceneOfInstance(smallSoftInstance(random, "edges"));
    const reply = happy.solve(solveRequest(scene));
    const { dots } = pictureOf(scene, scene.graph, coloringOf(reply));
    const smiling = dots.filter((dot) => dot.happy).map(({ name }) => name);
    assert.deepEqual(smiling.sort(), reply.happy.sort());
    const { colors } = censusOf(coloringOf(reply), scene.precoloring, scene.graph.edges, scene.rho);
    assert.equal(
      colors.reduce((sum, each) => sum + each.happy, 0),
      reply.value,
    );
  }
});

test("in a puzzle a vertex is happy or unhappy only once no further color can change that", () => {
  const scene = sceneOfInstance({
    problem: "soft",
    rho: "2/3",
    graph: { vertices: range(4), edges: range(3).map((leaf) => [0, leaf + 1]) },
    precoloring: { 0: 1 },
  });
  const moodWith = (colors) =>
    pictureOf(scene, scene.graph, new Map([...colors].map((color, at) => [`${at + 1}`, color])))
      .dots[0].happy;
  assert.deepEqual(["", "A", "AB", "AA", "BB", "ABA", "ABB"].map(moodWith), [
    ...[undefined, undefined, undefined],
    ...[true, false, true, false],
  ]);
});

test("the curve is the optimum at every ρ, and encloses it when solves are cut short", async () => {
  const random = seeded(2);
  for (const _ of range(60)) {
    const instance = smallSoftInstance(random, "edges");
    const { graph, precoloring } = instance;
    const optima = range(20).map((at) => bruteForce({ ...instance, rho: `${at + 1}/20` }));
    for (const algorithm of ["auto", "greedy"]) {
      const solve = async (rho) =>
        happy.solve({ problem: "soft", rho, graph, precoloring, algorithm });
      let ranges;
      for await (const curve of traceCurve(graph, solve)) {
        ranges = optima.map((_, at) => curve.find(({ to }) => (at + 1) / 20 <= to));
        assert.ok(ranges.every(({ least, most }, at) => least <= optima[at] && optima[at] <= most));
      }
      if (algorithm === "auto") assert.ok(ranges.every(({ least, most }) => least === most));
    }
  }
});

test("only a scene with ρ has version 4, whose frozen file, link and autosave open whole", async () => {
  const saved = JSON.parse(frozen("soft.json"));
  const scene = importGraph(frozen("soft.json")).scene;
  assert.deepEqual([saved.version, scene.problem, scene.rho], [4, "soft", "2/3"]);
  assert.deepEqual(sceneToJson(scene), saved);
  assert.deepEqual(decodeScene(frozen("link.txt").trim()), scene);
  assert.deepEqual(decodeScene(linkTo("", CIRCLES)).rho, 0.6);
  assert.deepEqual(await sceneInSlot(frozen("autosave.json")), scene);
  assert.match(linkTo("", withGoal(CIRCLES, { problem: "mhv" })), /^#v1\./);
  for (const change of [{ rho: undefined }, { rho: 1.5 }, { problem: "mhe" }])
    assert.throws(() => sceneFromJson({ ...saved, ...change }), /rho/);
});

test("a request for soft happiness opens as one", () => {
  const request = { problem: "soft", rho: 0.5, graph: { edges: [[1, 2]] } };
  assert.equal(importGraph(JSON.stringify(request)).scene.rho, 0.5);
  for (const problem of [" Soft", "soft.", undefined])
    assert.equal(
      importGraph(JSON.stringify({ ...request, problem, precoloring: {} })).scene.rho,
      0.5,
    );
  assert.throws(() => importGraph(JSON.stringify({ ...request, rho: undefined })), /needs rho/);
});

test("questions on a soft scene state the share, and are judged by it", () => {
  for (const seed of range(12)) {
    const start = { ...lesson("01-happy"), problem: "soft", rho: [0.6, "2/3", 0.75][seed % 3] };
    const { scene } = variantOf(happy, start, { kind: "optimum" }, seed + 1);
    const instance = { ...scene, precoloring: Object.fromEntries(scene.precoloring) };
    const [optimum, total] = [bruteForce(instance), scene.graph.vertices.length];
    const ask = (kind) => pose(happy, scene, { kind });
    for (const [kind, right] of Object.entries({
      best: optimum,
      count: optimum,
      loss: total - optimum,
    })) {
      const posed = ask(kind);
      assert.match(posed.prompt, /^A happy vertex matches at least (60%|2\/3|75%) of/);
      assert.deepEqual([posed.judge(right), !!posed.judge(right + 1)], [undefined, true]);
    }
    const puzzle = ask("optimum");
    let tried = 0;
    for (const coloring of allColorings(instance)) {
      if (tried++ % 37 !== 0) continue;
      const answer = new Map(Object.entries(coloring));
      assert.equal(!puzzle.judge(answer), score(instance, coloring) === optimum);
      assert.doesNotMatch(puzzle.hint(answer), /undefined/);
    }
    assert.throws(() => ask("prove"), /cannot be asked about soft happiness/);
  }
});

test("a happy vertex is one that meets its share, and another ρ makes another question", () => {
  const scene = { ...CIRCLES, rho: 0.8 };
  const question = { kind: "happy-vertex" };
  const { coloring } = happy.solve(solveRequest(scene));
  for (const vertex of scene.graph.vertices) {
    const edges = scene.graph.edges.filter((edge) => edge.includes(vertex));
    const matching = edges.filter(([u, v]) => coloring[u] === coloring[v]).length;
    const reason = pose(happy, scene, question).judge(vertex);
    assert.equal(!reason, isShareMet(0.8, matching, edges.length));
    if (reason) assert.match(reason, new RegExp(`${matching} of ${edges.length} match, needs`));
  }
  assert.notEqual(
    keyOf({ id: "a", scene, question }),
    keyOf({ id: "a", scene: CIRCLES, question }),
  );
});

test("a saved scene opens whole under a comment or as a variable's value", () => {
  const { scene } = importGraph(frozen("soft.json"));
  for (const lead of ["// exported today\n", "# mine\r\n", "const scene = ", "\n  "])
    assert.deepEqual(importGraph(lead + frozen("soft.json")).scene, scene, lead);
});
