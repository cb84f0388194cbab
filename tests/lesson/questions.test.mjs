import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "happy-coloring";
import { pose } from "../../build/web/lesson/pose.js";
import { variantOf } from "../../build/web/lesson/variants.js";
import { fullListing } from "../../build/web/scene/extent.js";
import { EMPTY_SCENE } from "../../build/web/scene/scene.js";
import { ANSWERS, greedyScore, instanceOf } from "../support/answers.mjs";
import { denseGraph } from "../support/families.mjs";
import { FIRST_COURSE } from "../support/lessons.mjs";
import { bruteForce } from "../support/oracle.mjs";
import { range, seeded } from "../support/random.mjs";

const happy = await load();
const asked = FIRST_COURSE.steps.filter(({ question }) => question);
const instanceIn = (scene) => instanceOf(scene, fullListing(happy, scene.graph) ?? scene.graph);

/** The first course's questions on tables, each worked out from the step's drawing. */
const ON_TABLES = {
  // a and b both claim, and both need A.
  union: { right: [2], wrong: [0, 1, 3] },
  // Rows 5 and 7 to 10 need a color, and in these c has the other one.
  join: { right: [[4, 7, 9]], wrong: [[], [4, 7], [4, 5, 7, 9]] },
  // Two A's and a B are joined to an A and a B: 2 × 1 + 1 × 1.
  "edge-table": { right: [3], wrong: [0, 2, 4] },
  // Three bars of one color have started.
  sweep: { right: [3], wrong: [1, 2, 4] },
  // Drama spoils the two open ones of those three.
  "sweep-loss": { right: [1], wrong: [0, 2, 3] },
};

function assertJudged(step, { right, wrong }) {
  const posed = pose(happy, step.scene, step.question);
  const about = `${step.id} on ${JSON.stringify(instanceIn(step.scene))}`;
  assert.ok(right.length > 0 && wrong.length > 0, about);
  for (const answer of right) assert.equal(posed.judge(answer), undefined, about);
  for (const answer of wrong) {
    for (const words of [posed.judge(answer), posed.hint(answer), posed.solution]) {
      assert.match(words, /\w.*[.?)]$/s, about);
      assert.doesNotMatch(words, /undefined|NaN|\[object/, about);
    }
  }
}

for (const step of asked) {
  test(`the course's question "${step.id}" takes right answers, and gives wrong ones a reason and a hint`, () =>
    assertJudged(
      step,
      ON_TABLES[step.id] ?? ANSWERS[step.question.kind](instanceIn(step.scene), step),
    ));
}

test("questions on seeded graphs are judged as brute force judges them, or refused with a reason", () => {
  const random = seeded(11);
  const kinds = [
    "optimum",
    "doomed-vertex",
    "undecided-vertex",
    "costly-edge",
    "count",
    "best",
    "loss",
    "greedy",
  ];
  const judged = new Map(kinds.map((kind) => [kind, 0]));
  for (const _ of range(60)) {
    const { vertices, edges } = denseGraph(random, random.int(5, 8), 0.35);
    const scene = {
      ...EMPTY_SCENE,
      problem: random.pick(["mhv", "mhe"]),
      graph: {
        form: "edges",
        vertices: vertices.map(String),
        edges: edges.map(([u, v]) => [`${u}`, `${v}`, random.int(1, 3)]),
      },
      precoloring: new Map(range(random.int(2, 3)).map((at) => [`${vertices[at]}`, "ABC"[at]])),
    };
    for (const kind of kinds) {
      const answers = ANSWERS[kind](instanceIn(scene));
      const step = { id: kind, scene, question: { kind } };
      if (answers.right.length === 0 || answers.wrong.length === 0) {
        assert.throws(() => pose(happy, scene, step.question), { name: "FormatError" });
        continue;
      }
      assertJudged(step, answers);
      judged.set(kind, judged.get(kind) + 1);
    }
  }
  for (const [kind, count] of judged) assert.ok(count >= 10, `${kind}: ${count}`);
});

test("each of the course's questions has seeded variants, on which greedy fails", () => {
  for (const { id, scene, question } of asked) {
    const variants = [1, 2, 3].map((seed) => variantOf(happy, scene, question, seed));
    assert.deepEqual(variantOf(happy, scene, question, 2), variants[1], id);
    const looks = variants.map((each) =>
      JSON.stringify([instanceIn(each.scene), each.scene.formula]),
    );
    assert.ok(new Set(looks).size > 1, id);
    if (["build", "width", "reach-k", "shortfall"].includes(question.kind)) continue;
    for (const variant of variants) {
      const instance = instanceIn(variant.scene);
      const isGiven = instance.graph.vertices.length === variant.scene.precoloring.size;
      assert.ok(isGiven || greedyScore(instance) < bruteForce(instance), id);
    }
  }
});
