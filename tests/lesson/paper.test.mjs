// Every number and claim in the companion to the paper, worked out from the definitions.
import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeScene, importGraph, load, solveRequest } from "happy-coloring";
import SECTIONS from "#paper";
import { growthBounds, growthRequest } from "../../build/web/scoring/growth.js";
import { bruteForce, score } from "../support/oracle.mjs";
import {
  happyEdgesAsPrinted,
  happyVerticesAsPrinted,
  intervalsAsPrinted,
} from "../support/printed-recurrences.mjs";
import { range } from "../support/random.mjs";

const happy = await load();

function section(id) {
  const { text, after, figure } = SECTIONS.find((each) => each.id === id);
  const says = (words) => assert.ok(`${text}\n${after}`.includes(words), `${id}: ${words}`);
  if (!figure) return { says };
  const { scene } = importGraph(figure.text);
  const request = solveRequest(scene);
  const { vertices, edges } = happy.listGraph({ graph: request.graph });
  const instance = { ...request, graph: { vertices, edges } };
  const tableAt = (offset) =>
    happy.table({
      ...request,
      algorithm: scene.view.name,
      step: scene.view.step + offset,
      removed: true,
    });
  return { says, scene, request, instance, tableAt };
}
/** A union reads two tables, and a join one, like a rename, which these expressions lack. */
const kindOf = ({ path, step }) => ["vertex", "join", "union"][path[step].reads.length];
const edgeSet = ({ graph }) => graph.edges.map(([u, v]) => [u, v].sort().join("")).sort();

test("every link leads to a section, and every figure's link to its scene", () => {
  const ids = SECTIONS.map(({ id }) => id);
  for (const { id, text, after, figure, title } of SECTIONS) {
    for (const [, target] of `${text} ${after}`.matchAll(/\(#paper\/([^)]*)\)/g))
      assert.ok(ids.includes(target), target);
    if (figure) assert.deepEqual(decodeScene(figure.link), { ...section(id).scene, title });
  }
  for (const id of [
    "happy",
    "clique-width",
    "good-triples",
    ...[1, 2, 3, 5].map((n) => `theorem-${n}`),
  ])
    assert.ok(section(id).scene, id);
  section("results").says("https://doi.org/10.1007/978-3-030-61792-9_8");
});

test("the two problems want different colors for v", () => {
  const { says, instance } = section("problems");
  const valuesFor = (problem) =>
    [..."ABC"].map((v) => score({ ...instance, problem }, { ...instance.precoloring, v }));
  assert.deepEqual(
    [valuesFor("mhe"), valuesFor("mhv")],
    [
      [2, 3, 0],
      [2, 0, 0],
    ],
  );
  assert.equal(instance.graph.edges.filter((edge) => edge.includes("v")).length, 5);
  says("3 of its 5 edges");
});

test("the path needs three labels, and the threshold graph is the same as bars", () => {
  const path = section("clique-width").instance;
  assert.deepEqual(edgeSet(path), ["ab", "bc", "cd"]);
  const { lowerBound, width } = happy.analyze({ graph: path.graph }).expression;
  assert.deepEqual([lowerBound, width], [3, 3]);
  const [built, bars] = ["threshold", "intervals"].map((id) => section(id).instance);
  for (const each of [built, bars])
    assert.deepEqual(edgeSet(each), ["pu", "pv", "qu", "qv", "rv", "sv", "uv"]);
  assert.ok(happy.analyze({ graph: built.graph }).classes.threshold);
});

const choose2 = (n) => (n * (n - 1)) / 2;
function reduced(cnf, n, m) {
  const { request, k } = happy.reduceSat({ cnf });
  const N = m + n * m * m;
  assert.equal(k, N * choose2(N + 1) + n * choose2(m * m) + m ** 3);
  return { k, value: happy.solve(request).value };
}

test("Theorem 1's formula reaches k, and falls short with the clause that the text adds", () => {
  const { says, scene } = section("theorem-1");
  assert.equal(scene.formula, "(a or b) and (not a)");
  says("add `and (not b)`");
  const [first, second] = [
    reduced("p cnf 2 2\n1 2 0\n-1 0", 2, 2),
    reduced("p cnf 2 3\n1 2 0\n-1 0\n-2 0", 2, 3),
  ];
  assert.ok(first.value >= first.k && second.value < second.k);
  const surplus = section("fix-reduction");
  assert.equal(surplus.scene.formula, "(a) and (a)");
  const { k, value } = reduced("p cnf 1 2\n1 0\n1 0", 1, 2);
  surplus.says(`$k$ is ${k}, and the optimum is ${value}.`);
});

test("Theorem 1's table has each free vertex's precolored neighbors, as in the real graph", () => {
  const { request } = happy.reduceSat({ cnf: "p cnf 2 2\n1 2 0\n-1 0" });
  const { vertices, edges } = happy.listGraph({ graph: request.graph });
  const free = vertices.filter((v) => !(v in request.precoloring));
  const { text } = SECTIONS.find(({ id }) => id === "theorem-1");
  const rows = [...text.replaceAll("*", "").matchAll(/^\| (\d+) \| [^|]+ \| (.*) \|$/gm)];
  assert.deepEqual([free.length, rows.length], [10, 6]);
  for (const [, i, counts] of rows) {
    const around = (color) =>
      edges
        .filter(([u, v]) => [u, v].includes(free[i - 1]))
        .filter(([u, v]) => (request.precoloring[u] ?? request.precoloring[v]) === color)
        .reduce((sum, [, , weight = 1]) => sum + weight, 0);
    assert.equal(["x1", "¬x1", "x2", "¬x2"].map(around).join(" | "), counts);
  }
});

test("Theorem 2's figure stands before a join that earns 3 from the row in the text", () => {
  const { says, scene, instance, tableAt } = section("theorem-2");
  says("2 \\cdot 1 + 1 \\cdot 1 = 3");
  assert.equal(score(instance, { a: "A", b: "A", c: "B", x: "A", y: "B" }), 3);
  assert.deepEqual(
    [0, 1].map((offset) => kindOf(tableAt(offset))),
    ["union", "join"],
  );
  assert.ok(tableAt(1).lines.some(({ value }) => value === 3));
  const { row } = scene.viewStates.get("clique-width");
  assert.deepEqual(tableAt(0).lines[row].coloring, { a: "A", b: "A", c: "B", x: "A", y: "B" });
});

test("every row for a new bar in Theorem 5's figure follows the rule in the text", () => {
  const { request, tableAt } = section("theorem-5");
  const { intervals } = request.graph;
  const [startOf, endOf] = [0, 1].map((end) => (bar) => intervals[bar][end]);
  const latest = (bars) => bars.reduce((a, b) => (endOf(b) > endOf(a) ? b : a));
  const lines = range(12).flatMap((step) => tableAt(step - 4).lines);
  const starts = lines.filter(({ picks, from }) => picks.length > 0 && from.length > 0);
  assert.equal(tableAt(0).lines[0].picks[0].vertex, "s");
  assert.ok(starts.length > 20);
  for (const { picks, from, state, value } of starts) {
    const [{ vertex: v, color }] = picks;
    const { happy: h, color: a, other: u } = from[0].state;
    const open = Object.keys(intervals).filter(
      (w) => startOf(w) < startOf(v) && endOf(w) >= startOf(v),
    );
    const last = latest([...open, v]);
    let expected = { happy: 0, color: a, other: u ? latest([u, v]) : v };
    if (color === a) expected = { happy: u ? h : h + 1, color, other: u };
    else if (last === v) expected = { happy: 0, color, other: latest(open) };
    assert.deepEqual([state, value], [expected, from[0].value + expected.happy - h]);
  }
});

test("Theorem 3's figure is a union, and the next is the join that strikes out some of its rows", () => {
  const [union, join] = ["theorem-3", "good-triples"].map(section);
  assert.deepEqual(union.request, join.request);
  assert.equal(join.scene.view.step, union.scene.view.step + 1);
  assert.deepEqual(
    [union, join].map(({ tableAt }) => kindOf(tableAt(0))),
    ["union", "join"],
  );
  const broken = join.tableAt(0).lines.filter(({ fate }) => fate === "broken");
  assert.deepEqual(
    broken.map(({ from }) => from[0].row + 1),
    [5, 8, 10],
  );
  union.says("rows 5, 8 and 10");
  const { state, counted, value } = union.tableAt(0).lines[5];
  const needs = Object.fromEntries(state.map(({ label, need }) => [label, need]));
  assert.deepEqual([needs, counted, value], [{ 1: "B", 2: null }, ["b"], 1]);
});

test("the largest table goes flat for vertices, and for edges has a row for every list of counts", () => {
  const binomial = (n, k) => range(k).reduce((all, i) => (all * (n - i)) / (i + 1), 1);
  for (const colors of [2, 3, 4, 5]) {
    for (const labels of [2, 3, 4]) {
      const sizes = (vertices) => ({ vertices, colors, labels });
      const largest = (problem, vertices) =>
        happy.solve(growthRequest(problem, sizes(vertices))).stats.largestTable;
      // The sizes differ by a multiple of the labels, so that the precolors have the same labels.
      assert.equal(largest("mhv", 24), largest("mhv", 96));
      assert.ok(largest("mhv", 96) <= growthBounds(sizes(96)).mhv);
      for (const vertices of [6, 9, 12]) {
        const free = range(labels).map(
          (label) => range(vertices - colors).filter((v) => v % labels === label).length,
        );
        const rows = free.reduce((all, count) => all * binomial(count + colors - 1, count), 1);
        assert.equal(largest("mhe", vertices), Math.round(rows));
        assert.ok(rows <= growthBounds(sizes(vertices)).mhe);
      }
    }
  }
});

test("each correction has its true optimum, and the value that its fault gives", () => {
  const numbered = ({ precoloring }) =>
    Object.fromEntries(Object.entries(precoloring).map(([v, color]) => [v, " ABC".indexOf(color)]));
  const shown = (value) => (value === -Infinity ? "−∞" : value);
  const checked = ["fix-reduction", "fix-nice"];
  function check(id, run, faults = [id]) {
    const { says, request, instance } = section(`fix-${id}`);
    const optimum = bruteForce(instance);
    assert.deepEqual([happy.solve(request).value, run(request, undefined)], [optimum, optimum], id);
    const [first, second] = faults.map((fault) => shown(run(request, fault)));
    says(`The optimum is ${optimum}; as printed, ${first}`);
    if (second !== undefined) says(`and ${second} for that in`);
    checked.push(`fix-${id}`);
  }
  const onExpression = (request, fault) =>
    happyVerticesAsPrinted(request.graph.expression, numbered(request), 2, fault);
  for (const id of ["join", "rename", "empty-join", "union", "observation", "leaf"])
    check(id, onExpression);
  check("empty-rename", onExpression, ["empty-rename-out", "empty-rename-col"]);
  for (const id of ["speed-up", "index"])
    check(id, (request, fault) =>
      intervalsAsPrinted(request.graph.intervals, numbered(request), 3, fault),
    );
  const { says, request, instance } = section("fix-nice");
  says(
    `the optimum is ${bruteForce(instance)}, and the recurrence would count ${happyEdgesAsPrinted(request.graph.expression)}`,
  );
  assert.deepEqual(
    checked.sort(),
    SECTIONS.map(({ id }) => id)
      .filter((id) => id.startsWith("fix-"))
      .sort(),
  );
});
