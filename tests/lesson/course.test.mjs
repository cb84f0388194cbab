// The built-in course: its old addresses and marks, its route, and the numbers in its text.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { courseAt, placeOfStep } from "../../build/web/app/course.js";
import { progressFromText } from "../../build/web/formats/progress-file.js";
import { keyOf } from "../../build/web/lesson/identity.js";
import { textsOf } from "../../build/web/lesson/lesson.js";
import { openingPlay, tallyOf } from "../../build/web/lesson/play.js";
import { pose } from "../../build/web/lesson/pose.js";
import { hasChanged, markOf } from "../../build/web/lesson/progress.js";
import { gameIn } from "../../build/web/lesson/questions/formulas.js";
import { programRequest } from "../../build/web/lesson/questions/rows.js";
import { variantOf } from "../../build/web/lesson/variants.js";
import { fullListing } from "../../build/web/scene/extent.js";
import { COURSE } from "../support/lessons.mjs";
import { range } from "../support/random.mjs";
import { happy, sessionOf } from "../support/sessions.mjs";

/** The key of each step's question in the release before the map, by the step's id. */
const RELEASED = JSON.parse(readFileSync(new URL("../fixtures/course-keys.json", import.meta.url)));
const DROPPED = {
  "where-to-look": "prove",
  "own-trees": "trees",
  "nested-cases": "hard",
  "no-claim": "claims",
  "write-row": "own-intervals",
  "top-up": "rising",
  unsatisfiable: "target",
  "soft-turn": "own-soft",
};
const ASKED_ANEW =
  "union size edge-table remembering other-color copies how-many target two-labels".split(" ");

const stepOf = (id) => COURSE.steps.find((step) => step.id === id);
const idsOf = (steps) => steps.map(({ id }) => id);
const rightChoice = (id) => stepOf(id).question.choices.find(({ right }) => right).text;
const tableOf = (id, change) =>
  happy.table({ ...programRequest(happy, stepOf(id).scene), ...change });
const keptIn = ({ lines }) => lines.filter(({ fate }) => fate === "kept");

function assertSays(id, ...phrases) {
  const words = textsOf(stepOf(id)).join("\n");
  for (const phrase of phrases) assert.ok(words.includes(phrase), `${id}: ${phrase}`);
}

function releasedProgress(step) {
  const marks = Object.values(RELEASED).flatMap((key) =>
    key.startsWith("#") ? [] : [[key, "right", 0, 100]],
  );
  const text = JSON.stringify({ version: 2, step, seen: Object.keys(RELEASED), marks, work: [] });
  return { marks, progress: progressFromText(text, COURSE) };
}

test("the course has not grown, and only the listed steps are dropped or ask anew", () => {
  const released = Object.keys(RELEASED);
  assert.ok(COURSE.steps.length <= released.length);
  assert.deepEqual(
    released.filter((id) => !stepOf(id)),
    Object.keys(DROPPED),
  );
  assert.deepEqual(
    released.filter((id) => stepOf(id) && keyOf(stepOf(id)) !== RELEASED[id]),
    ASKED_ANEW,
  );
});

test("released progress opens whole, and its marks hold wherever the question is the same", () => {
  const { marks, progress } = releasedProgress("edges");
  assert.equal(progress.marks.size, marks.length);
  const known = COURSE.steps.filter(({ id, question }) => question && id in RELEASED);
  const open = known.filter((step) => markOf(progress, step).outcome !== "right");
  assert.deepEqual(idsOf(open), ASKED_ANEW);
  assert.ok(open.every((step) => hasChanged(progress, step)));
});

test("a dropped step's address, chapter and saved place lead to its successor", () => {
  for (const [id, successor] of Object.entries(DROPPED)) {
    assert.equal(COURSE.steps[placeOfStep(COURSE, id)].id, successor);
    assert.ok(idsOf(courseAt(`course:${id}`).steps).includes(successor));
    const store = { load: () => releasedProgress(id).progress, save() {} };
    assert.equal(sessionOf(COURSE, store).step.id, successor);
    assert.equal(placeOfStep({ ...COURSE, id: "a copy" }, id), -1);
  }
});

test("the route runs from the map to the end, and meets the main theorem before the others", () => {
  const route = courseAt("course:hour");
  const ids = idsOf(route.steps);
  assert.deepEqual([ids.length, ids[0], ids[16], ids.at(-1)], [26, "map", "twice", "end"]);
  assert.ok(["xp", "intervals", "open"].every((id) => ids.indexOf(id) > 16));
  assert.equal(route.id, COURSE.id);
  assert.doesNotMatch(route.steps.flatMap(textsOf).join(), /chapter/);
});

test("the union's row needs a pair that is neither the two best rows nor two equal cells", () => {
  const { lines, path, step } = tableOf("union");
  const [first, second] = path[step].reads.map((at) => keptIn(tableOf("union", { step: at })));
  const asked = keptIn({ lines })[stepOf("union").question.number - 1];
  assert.deepEqual(asked.state, [{ label: 1, color: null, need: "B" }]);
  const best = (fits) =>
    [first, second]
      .map((rows) =>
        Math.max(...rows.filter(({ state }) => fits(state[0])).map((row) => row.value)),
      )
      .reduce((a, b) => a + b);
  assert.deepEqual([asked.value, best(({ need }) => need !== "A")], [3, 3]);
  assert.deepEqual([best(() => true), best(({ color, need }) => !color && need === "B")], [4, 2]);
});

test("the whole union's right choice follows from its two tables", () => {
  const rows = [...stepOf("whole-union").text.matchAll(/^\|(.*)\| (\d) \|(.*)\| ?(\d?) \|$/gm)];
  const parsed = (cell, value) => ({
    color: /all (\w)/.exec(cell)?.[1],
    need: /needs (\w)/.exec(cell)?.[1],
    value: +value,
  });
  const first = rows.map(([, cell, value]) => parsed(cell, value));
  const second = rows.flatMap(([, , , cell, value]) => (value ? parsed(cell, value) : []));
  const pairs = first.flatMap((a) => second.map((b) => [a, b]));
  assert.ok(pairs.length === 6 && pairs.every(([a, b]) => a.color !== b.color));
  const [none, a, b] = [undefined, "A", "B"].map((need) =>
    Math.max(
      ...pairs
        .filter((pair) => pair.every((row) => !row.need || row.need === need))
        .filter(([x, y]) => (x.need ?? y.need) === need)
        .map(([x, y]) => x.value + y.value),
    ),
  );
  assert.equal(rightChoice("whole-union"), `${none}, ${a} and ${b}`);
});

test("another question like the union's is at a union too", () => {
  const { scene, question } = stepOf("union");
  for (const seed of range(5)) {
    const variant = variantOf(happy, scene, question, seed + 1);
    assert.match(pose(happy, variant.scene, variant.question).solution, /the best pair/);
  }
});

/** How many rows a table has with two colors, if each of `labels` labels has `size` free vertices. */
function rowsWith(problem, labels, size) {
  const pieces = range(labels).map(
    (at) => `union(${range(size).map((each) => `${at + 1}(v${at}_${each})`)})`,
  );
  // The last vertex keeps every label in the table, and the two isolated ones bring the colors.
  const whole = range(labels).reduce(
    (inner, at) => `join(${at + 1},9, ${inner})`,
    `union(union(${pieces}), 9(last))`,
  );
  const request = {
    problem,
    graph: { expression: `union(${whole}, 8(y), 8(z))` },
    precoloring: { y: "A", z: "B" },
    algorithm: "clique-width",
  };
  return happy.table({ ...request, step: 2 * labels * size - 2, maxLines: 0 }).counts.kept;
}

test("the tables have as many rows as the steps on FPT and XP say", () => {
  const { counts, lines } = tableOf("size");
  assert.deepEqual([counts.kept, 2 ** Object.keys(lines[0].coloring).length], [7, 1024]);
  assertSays("size", "1,024 colorings", "only 7 rows");
  assert.equal(rightChoice("size"), String(rowsWith("mhv", 2, 50)));
  const shown = (count) => count.toLocaleString("en");
  const sizes = [4, 9, 99];
  const rowOf = (problem) => sizes.map((size) => shown(rowsWith(problem, 2, size))).join(" | ");
  assertSays("xp", sizes.join(" | "), `vertices | ${rowOf("mhv")}`, `edges | ${rowOf("mhe")}`);
  assert.equal(rowsWith("mhe", 3, 9), 10 ** 3);
  assert.equal(rightChoice("xp"), `${rowsWith("mhv", 3, 99)} and ${shown(100 ** 3)}`);
});

/** The total of a step's row after the next bar to start, worked out from the bars alone. */
function afterNextBar(id, { coloring }) {
  const { graph, precoloring } = stepOf(id).scene;
  const next = [...graph.intervals.keys()].find((name) => !(name in coloring));
  const colors = Object.entries({ ...coloring, [next]: precoloring.get(next) });
  const meet = (u, v) =>
    graph.intervals.get(u)[0] <= graph.intervals.get(v)[1] &&
    graph.intervals.get(v)[0] <= graph.intervals.get(u)[1];
  return colors.filter(([u, own]) => colors.every(([v, other]) => own === other || !meet(u, v)))
    .length;
}

test("each interval column is the only difference between two rows whose futures differ", () => {
  for (const [id, rows, column, totals, futures] of [
    ["remembering", [3, 2], "color", [0, 0], [0, 1]],
    ["other-color", [2, 3], "other", [0, 0], [0, 1]],
    ["at-stake", [1, 2], "happy", [1, 1], [1, 0]],
  ]) {
    const pair = rows.map((row) => keptIn(tableOf(id))[row - 1]);
    assert.equal(stepOf(id).row, rows[0]);
    assert.deepEqual(
      Object.keys(pair[0].state).filter((key) => pair[0].state[key] !== pair[1].state[key]),
      [column],
    );
    assert.deepEqual(
      pair.map((line) => [line.value, afterNextBar(id, line)]),
      totals.map((total, at) => [total, futures[at]]),
    );
  }
  assert.deepEqual(keptIn(tableOf("remembering"))[2].coloring, { Art: "A", Biology: "B" });
  assert.deepEqual(["remembering", "other-color", "at-stake"].map(rightChoice), [
    "In the second",
    "In row 3",
    "1 and 0",
  ]);
});

test("the steps on the reduction count its edges as the solver does", () => {
  const gameAt = (id) => gameIn({ happy, scene: stepOf(id).scene });
  const split = gameAt("copies");
  const play = { ...openingPlay(split), variables: [{ color: "¬x1", dissenters: 1 }] };
  const lost = Object.values(tallyOf(happy, split, play).terms)
    .map(({ value, target }) => target - value)
    .filter((gap) => gap > 0);
  assert.deepEqual([play.copies, new Set(lost)], [9, new Set([8, 1 + 1 + 8])]);
  assert.equal(rightChoice("copies"), String(lost[0] + lost[1]));

  const { scene, question } = stepOf("how-many");
  assert.equal(pose(happy, scene, question).solution, "7 copies.");
  assertSays("how-many", "surplus is 6", "7 copies");

  const { k, terms } = tallyOf(happy, gameAt("target"), openingPlay(gameAt("target")));
  assert.equal(rightChoice("target"), String(k));
  assertSays("target", `${terms.precolored.target} in all`);
});

test("the bars are the graph that two labels build", () => {
  const [built, bars] = ["two-labels", "open"].map((id) => {
    const { edges } = fullListing(happy, stepOf(id).scene.graph) ?? stepOf(id).scene.graph;
    return edges.map(([u, v]) => [u, v].sort().join()).sort();
  });
  assert.deepEqual(bars, built);
  const { scene, question } = stepOf("two-labels");
  assert.match(pose(happy, scene, question).prompt, /at most 2 labels/);
});
