// Proofs, table moves and cheats, judged against the definitions. And the course that uses them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { placeOfStep } from "../../build/web/app/course.js";
import { progressFromText } from "../../build/web/formats/progress-file.js";
import { chaptersOf } from "../../build/web/lesson/chapters.js";
import { keyOf } from "../../build/web/lesson/identity.js";
import { coloringOfPlay } from "../../build/web/lesson/play.js";
import { pose } from "../../build/web/lesson/pose.js";
import { markOf } from "../../build/web/lesson/progress.js";
import { afterTap, boundOf } from "../../build/web/lesson/proof.js";
import { stagesOf } from "../../build/web/lesson/questions/posed.js";
import { programRequest } from "../../build/web/lesson/questions/rows.js";
import { flawsIn } from "../../build/web/lesson/text/review.js";
import { fittedTo, variantOf } from "../../build/web/lesson/variants.js";
import { parseFormula } from "../../build/web/scene/formula.js";
import { EMPTY_SCENE } from "../../build/web/scene/scene.js";
import { instanceOf } from "../support/answers.mjs";
import { denseGraph } from "../support/families.mjs";
import { COURSE, FIRST_COURSE } from "../support/lessons.mjs";
import { bruteForce } from "../support/oracle.mjs";
import { range, seeded } from "../support/random.mjs";
import { happy } from "../support/sessions.mjs";

function randomScene(random, size, colors) {
  const { vertices, edges } = denseGraph(random, size, 0.35);
  return {
    ...EMPTY_SCENE,
    problem: random.pick(["mhv", "mhe"]),
    graph: {
      form: "edges",
      vertices: vertices.map(String),
      edges: edges.map((edge) => edge.map(String)),
    },
    precoloring: new Map(range(colors).map((at) => [`${vertices[at]}`, "ABCA"[at]])),
  };
}

function unlessRefused(scene, question) {
  try {
    return pose(happy, scene, question);
  } catch (error) {
    assert.equal(error.name, "FormatError", error.stack);
    return undefined;
  }
}

/** The taps that trace an obstacle: a chain along its route, and a tree by one path to each square. */
function tapsFor({ items, route }, { problem, precoloring }) {
  if (route)
    return problem === "mhe" ? route : [...new Set(route)].filter((v) => items.includes(v));
  const [root, ...squares] = [...new Set(items.flat())].filter((v) => precoloring.has(v));
  const parents = new Map([[root, undefined]]);
  for (const [from] of parents)
    for (const to of items.filter((edge) => edge.includes(from)).flat())
      if (!parents.has(to)) parents.set(to, from);
  const traced = new Set([root]);
  return squares.flatMap((square) => {
    const path = [square];
    while (!traced.has(path[0])) path.unshift(parents.get(path[0]));
    for (const vertex of path) traced.add(vertex);
    return path;
  });
}

test("no taps prove a bound below the optimum, and the solver's own proof can be traced", () => {
  const random = seeded(20);
  const seen = { mhv: 0, mhe: 0, halves: 0, finished: 0 };
  for (const _ of range(300)) {
    const scene = randomScene(random, random.int(5, 8), random.int(2, 4));
    const posed = unlessRefused(scene, { kind: "prove" });
    if (posed?.form !== "proof") continue;
    const [instance, { ground }] = [instanceOf(scene, scene.graph), posed];
    const best = bruteForce(instance);
    const after = (taps, from) =>
      taps.reduce((tracing, vertex) => afterTap(ground, tracing, vertex), from);
    let tracing = { proof: [], draft: [] };
    for (const _ of range(200)) {
      tracing = after([random.pick(scene.graph.vertices)], tracing);
      const bound = boundOf(ground, tracing.proof);
      assert.ok(bound >= best, JSON.stringify([instance, tracing]));
      assert.equal(posed.judge(tracing.proof) === undefined, bound === best);
    }
    const taps = happy.explain(instance).obstacles.flatMap((each) => tapsFor(each, scene));
    assert.equal(
      posed.judge(after(taps, { proof: [], draft: [] }).proof),
      undefined,
      JSON.stringify(instance),
    );
    seen[scene.problem]++;
    seen.halves += ground.allowsHalves;
    seen.finished += tracing.proof.length;
  }
  assert.ok(
    Object.values(seen).every((count) => count > 5),
    JSON.stringify(seen),
  );
});

test("a proof in cases covers every color of the reader's vertex, and each case is true", () => {
  const random = seeded(21);
  let splits = 0;
  for (const _ of range(3000)) {
    const scene = { ...randomScene(random, 8, 3), problem: "mhv" };
    const posed = unlessRefused(scene, { kind: "prove" });
    if (posed?.form !== "vertex") continue;
    const instance = instanceOf(scene, scene.graph);
    for (const vertex of scene.graph.vertices.filter((each) => !posed.judge(each))) {
      const cases = stagesOf(posed, vertex).slice(1);
      const colors = cases.map(({ supposed }) => supposed.get(vertex));
      assert.deepEqual(new Set(colors), new Set(scene.precoloring.values()));
      for (const [at, each] of cases.entries()) {
        const { proof } = each.settled.attempt();
        const best = bruteForce(instance, (coloring) => coloring[vertex] === colors[at]);
        assert.ok(best <= boundOf(each.ground, proof) && each.value === bruteForce(instance));
        assert.deepEqual([each.judge(proof), !!each.judge([])], [undefined, true]);
      }
      splits++;
    }
  }
  assert.ok(splits > 10, `${splits}`);
});

test("a join's moves are judged by what its rows show", () => {
  const random = seeded(21);
  let judged = 0;
  for (const _ of range(60)) {
    const drawn = { ...randomScene(random, random.int(4, 6), 2), problem: "mhv" };
    for (const step of range(16)) {
      const scene = { ...drawn, view: { name: "clique-width", step } };
      const strike = unlessRefused(scene, { kind: "whole-join" });
      if (!strike) continue;
      const request = programRequest(happy, scene);
      const { lines, step: at } = happy.table(request);
      const { i, j, live } = happy.solve({ ...request, step: undefined, trace: true }).trace.steps[
        at
      ];
      const cellOf = (row, label) => lines[row].from[0].state.find((cell) => cell.label === label);
      const breaks = (row, a, b) => ![null, cellOf(row, b).color].includes(cellOf(row, a).need);
      const rows = range(lines.length);
      const broken = rows.filter((row) => breaks(row, i, j) || breaks(row, j, i));
      const lookOf = (row) => JSON.stringify(live.map((label) => cellOf(row, label)));
      const left = rows.filter((row) => !broken.includes(row));
      const piles = [...new Set(left.map(lookOf))].map((look) =>
        left.filter((row) => lookOf(row) === look),
      );
      const byValue = piles.map((pile) => pile.toSorted((a, b) => lines[b].value - lines[a].value));
      const [sort, keep] = [strike.next, strike.next.next];
      const [best, worst] = [0, -1].map((place) => byValue.map((pile) => pile.at(place)));
      assert.deepEqual(
        [strike.judge(broken), sort.judge(piles), keep.judge(best)],
        [undefined, undefined, undefined],
      );
      for (const reason of [
        strike.judge(broken.slice(1)),
        strike.judge(rows),
        sort.judge([]),
        keep.judge(left),
      ])
        assert.match(reason, /\w/);
      const isTie = worst.every((row, pile) => lines[row].value === lines[best[pile]].value);
      assert.equal(keep.judge(worst) === undefined, isTie);
      judged++;
    }
  }
  assert.ok(judged > 40, `${judged}`);
});

/** Every play, with every split of the copies and every color for a clause. */
function playsOf({ cnf, names }, copies) {
  const product = (lists) =>
    lists.reduce((all, list) => all.flatMap((start) => list.map((each) => [...start, each])), [[]]);
  const both = names.map((_, at) => [`x${at + 1}`, `¬x${at + 1}`]);
  const settings = both.map((pair) =>
    pair.flatMap((color) => range(copies).map((dissenters) => ({ color, dissenters }))),
  );
  return product(settings).flatMap((variables) =>
    product(cnf.map(() => both.flat())).map((clauses) => ({ clauses, variables, copies })),
  );
}

/**
 * How far a play with a false clause is below k. By the construction, the i-th of N clique vertices has
 * i × N neighbors in each literal of its own.
 */
function shortfallOfTry({ cnf, names }, play, isBare) {
  const literal = (number) => `${number < 0 ? "¬" : ""}x${Math.abs(number)}`;
  const colors = Object.entries(coloringOfPlay(play))
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([, color]) => color);
  const owned = [
    ...cnf.map((clause) => clause.map(literal)),
    ...names.flatMap((_, at) => range(play.copies).map(() => [at + 1, -at - 1].map(literal))),
  ];
  const size = colors.length;
  const lost = colors.reduce(
    (sum, color, at) =>
      sum + size * (at - owned.slice(0, at + 1).findLastIndex((own) => own.includes(color))),
    0,
  );
  const pairs = colors.flatMap((color, at) =>
    colors.slice(0, at).filter((each) => each === color),
  ).length;
  const asked = (names.length * play.copies * (play.copies - 1)) / 2 + cnf.length * play.copies;
  const isFalse = cnf.some(
    (clause) => !clause.some((each) => play.variables[Math.abs(each) - 1].color === literal(each)),
  );
  return isFalse ? asked - pairs + (isBare ? 0 : lost) : Infinity;
}

test("a cheat is accepted exactly when it is one, and so is saying that there is none", () => {
  const random = seeded(22);
  const seen = { possible: 0, impossible: 0 };
  for (const _ of range(30)) {
    const clauses = range(random.int(2, 4)).map(() =>
      random.pick(["a", "a", "not a", "a or b", "not b"]),
    );
    const scene = {
      ...EMPTY_SCENE,
      formula: clauses.join(" and "),
      view: { name: "reduction", step: 0 },
    };
    const formula = parseFormula(scene.formula);
    const [copies, isBare] = random.pick([
      [1, true],
      [1, false],
      [2, false],
      [3, false],
    ]);
    const posed = pose(
      happy,
      scene,
      isBare ? { kind: "free-cheat" } : { kind: "cheat", number: copies },
    );
    const plays = playsOf(formula, copies);
    const shortfalls = plays.map((play) => shortfallOfTry(formula, play, isBare));
    const cheats = plays.filter((_, at) => shortfalls[at] <= 0);
    const least = shortfalls.reduce((a, b) => Math.min(a, b));
    if (least > 0) assert.equal(posed.solution, `The best try is ${least} short.`);
    for (const play of [...cheats.slice(0, 20), ...range(40).map(() => random.pick(plays))])
      assert.equal(
        posed.judge(play) === undefined,
        cheats.includes(play),
        JSON.stringify([scene.formula, play]),
      );
    assert.equal(posed.judge("impossible") === undefined, cheats.length === 0, scene.formula);
    seen[cheats.length > 0 ? "possible" : "impossible"]++;
  }
  assert.ok(seen.possible > 5 && seen.impossible > 5, JSON.stringify(seen));
});

test("a cheat on the reader's own formula has the author's number of copies", () => {
  const scene = {
    ...EMPTY_SCENE,
    formula: "not a and not a and a",
    view: { name: "reduction", step: 0 },
  };
  const isImpossibleWith = (number) =>
    pose(happy, scene, fittedTo(happy, scene, { kind: "cheat", number, own: true }).question)
      .isImpossible;
  assert.deepEqual([1, 2, undefined].map(isImpossibleWith), [false, true, true]);
});

test("on the reader's own bars, the rows to choose from are not all tied", () => {
  const { scene, question } = COURSE.steps.find(({ id }) => id === "own-sweep");
  for (const start of [0, 2, 3]) {
    const intervals = new Map([...scene.graph.intervals, ["Jazz", [start, start + 7]]]);
    const asked = fittedTo(happy, { ...scene, graph: { form: "intervals", intervals } }, question);
    const { lines } = happy.table(programRequest(happy, asked.scene));
    assert.ok(
      lines.some((line) => line.fate === "beaten" && line.value < line.by.value),
      `${start}`,
    );
  }
});

test("the course's chapters end on the reader's own graph until the results, its text is sound, and its questions have variants", () => {
  assert.deepEqual(
    chaptersOf(COURSE).map(({ steps }) => steps.at(-1).question?.own),
    [...range(16).map(() => true), undefined],
  );
  assert.deepEqual(flawsIn(COURSE), []);
  for (const { scene, question } of COURSE.steps)
    if (question && !question.choices && !question.own) {
      const variant = variantOf(happy, scene, question, 1);
      assert.equal(variant.question.kind, question.kind);
    }
});

test("every address of the first course leads on, and its ticks carry over to the same questions alone", () => {
  const marks = FIRST_COURSE.steps.map(({ id, question }) => [id, question ? "right" : "seen"]);
  const progress = progressFromText(
    JSON.stringify({ version: 1, step: "", marks, colors: [] }),
    COURSE,
  );
  const same = new Set(FIRST_COURSE.steps.filter(({ question }) => question).map(keyOf));
  const ticked = COURSE.steps.filter((step) => markOf(progress, step).outcome === "right");
  assert.deepEqual(
    ticked,
    COURSE.steps.filter((step) => same.has(keyOf(step))),
  );
  assert.equal(ticked.length, 15);
  for (const { id } of FIRST_COURSE.steps) assert.ok(placeOfStep(COURSE, id) >= 0, id);
});
