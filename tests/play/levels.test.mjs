import assert from "node:assert/strict";
import { test } from "node:test";
import { load, solveRequest } from "happy-coloring";
import { VERTEX_RADIUS } from "../../build/web/drawing/picture.js";
import { puzzleAt } from "../../build/web/play/levels.js";
import { bruteForce, score } from "../support/oracle.mjs";
import { range } from "../support/random.mjs";

const happy = await load();
const MOST_COLORINGS = 20_000;
const LEVELS = [...range(36).map((at) => at + 1), 50, 100, 1000, 999_999_999];
const PUZZLES = LEVELS.flatMap((level) =>
  range(5).map((seed) => {
    const scene = puzzleAt(happy, level, seed);
    const request = solveRequest(scene);
    return { level, scene, request, best: happy.solve(request), name: `${level}, seed ${seed}` };
  }),
);

const bestInOneColor = ({ scene, request }) =>
  Math.max(
    ...scene.colors.map((color) => {
      const all = Object.fromEntries(scene.graph.vertices.map((vertex) => [vertex, color]));
      return score(request, { ...all, ...request.precoloring });
    }),
  );

function distanceToSegment([x, y], [ax, ay], [bx, by]) {
  const [dx, dy] = [bx - ax, by - ay];
  const along = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy)));
  return Math.hypot(ax + along * dx - x, ay + along * dy - y);
}

const sideOf = ([ax, ay], [bx, by], [x, y]) => (bx - ax) * (y - ay) - (by - ay) * (x - ax);
const separates = ([a, b], [c, d]) => sideOf(a, b, c) * sideOf(a, b, d) < 0;

test("200 puzzles each have a proven optimum that greedy and any one color miss", () => {
  let enumerated = 0;
  for (const puzzle of PUZZLES) {
    const { scene, request, best, name } = puzzle;
    assert.equal(best.status, "optimal", name);
    assert.equal(score(request, best.coloring), best.value, name);
    assert.ok(happy.solve({ ...request, algorithm: "greedy" }).value < best.value, name);
    assert.ok(bestInOneColor(puzzle) < best.value, name);
    assert.equal(new Set(scene.precoloring.values()).size, scene.colors.length, name);
    const free = scene.graph.vertices.length - scene.precoloring.size;
    if (scene.colors.length ** free > MOST_COLORINGS) continue;
    assert.equal(bruteForce(request), best.value, name);
    enumerated++;
  }
  assert.deepEqual([PUZZLES.length, enumerated], [200, 30]);
});

test("no vertex is near another or another's edge, no edges cross, and the drawing fits a phone", () => {
  for (const { scene, name } of PUZZLES) {
    const points = [...scene.positions.values()];
    const segments = scene.graph.edges.map((ends) => ends.map((end) => scene.positions.get(end)));
    for (const point of points) {
      const others = points.filter((other) => other !== point);
      for (const [x, y] of others)
        assert.ok(Math.hypot(x - point[0], y - point[1]) > 3 * VERTEX_RADIUS, name);
      for (const segment of segments.filter((ends) => !ends.includes(point)))
        assert.ok(distanceToSegment(point, ...segment) > 2 * VERTEX_RADIUS, name);
    }
    for (const one of segments)
      assert.ok(!segments.some((other) => separates(one, other) && separates(other, one)), name);
    for (const axis of [0, 1]) {
      const values = points.map((point) => point[axis]);
      assert.ok(Math.max(...values) - Math.min(...values) < 420, name);
    }
  }
});

test("the rules of thumb fall further short as the levels rise", () => {
  const shortfalls = [
    [1, 4],
    [5, 11],
    [12, 21],
    [22, 36],
    [50, Infinity],
  ].map(([first, last]) => {
    const some = PUZZLES.filter(({ level }) => level >= first && level <= last);
    const shortfallOf = ({ request, best }) =>
      best.value -
      Math.max(
        ...["greedy", "growth", "harmonic"].map(
          (algorithm) => happy.solve({ ...request, algorithm }).value,
        ),
      );
    return some.reduce((sum, puzzle) => sum + shortfallOf(puzzle), 0) / some.length;
  });
  for (const at of range(4)) assert.ok(shortfalls[at] < shortfalls[at + 1], `${shortfalls}`);
});

test("a level and a seed name one puzzle", () => {
  assert.deepEqual(puzzleAt(happy, 9, 1), puzzleAt(happy, 9, 1));
  assert.notDeepEqual(puzzleAt(happy, 9, 1).graph, puzzleAt(happy, 9, 2).graph);
});
