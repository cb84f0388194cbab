// A student and an author who do anything, in seeded sequences, on lessons with every kind of question.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { openOwn, write } from "../../build/web/app/lessons.js";
import { decodeLesson, encodeLesson, lessonToJson } from "../../build/web/formats/lesson-file.js";
import { QUESTION_KINDS } from "../../build/web/lesson/kinds.js";
import { standingOf } from "../../build/web/lesson/progress.js";
import { appOf, FakeStorage } from "../support/apps.mjs";
import { CourseSystem } from "../support/course-system.mjs";
import { COURSE, FIRST_COURSE } from "../support/lessons.mjs";
import { sweep } from "../support/random.mjs";
import { AUTHOR_MOVES } from "../support/random-lessons/author.mjs";
import { Gradebook, giveUp, pick, STUDENT_MOVES } from "../support/random-lessons/student.mjs";
import { pathStep } from "../support/sessions.mjs";

const SEED = Number(process.env.RANDOM_SEED ?? 1);
const CUT = COURSE.steps.find(({ id }) => id === "your-turn");
const POOL = [
  ...COURSE.steps,
  ...FIRST_COURSE.steps,
  { ...CUT, question: { kind: "costly-edge" } },
  { ...CUT, question: { kind: "best", varies: true } },
  // It cannot be asked, since every vertex of this path sees one precolor at most.
  pathStep("trouble", 9, "doomed-vertex"),
];

const dice = fc.nat(999);
const movesFrom = (table, length) => {
  const names = Object.entries(table).flatMap(([name, [weight]]) => Array(weight).fill(name));
  return fc.array(fc.tuple(fc.noBias(fc.constantFrom(...names)), dice), {
    maxLength: length,
    size: "max",
  });
};

/** Its first question is of this kind. */
const lessonsWith = (kind) =>
  fc
    .tuple(
      fc.array(fc.noBias(dice), { minLength: 1, maxLength: 3 }),
      fc.boolean(),
      fc.nat(3),
      fc.constantFrom(0, 60),
    )
    .map(([[first, ...more], locked, tries, passMark]) => {
      const ofKind = POOL.filter(({ question }) => question?.kind === kind);
      const steps = [pick(ofKind, first), ...more.map((die) => pick(POOL, die))];
      return {
        ...{ id: "term", title: "Term", locked },
        ...(tries && { tries }),
        ...(passMark && { passMark }),
        steps: steps.map((step, at) => ({ ...step, id: `s${at}` })),
      };
    });

function studentOf(lesson, seed, reached) {
  const system = new CourseSystem({}, { seed, loss: 0.2, sendsChanges: seed % 2 === 0 });
  const world = { system, reached, book: new Gradebook(lesson) };
  world.relaunch = () => {
    system.recover();
    world.visit?.close();
    world.visit = system.open(lesson);
    system.loss = 0.2;
    Object.assign(world, { app: world.visit.app, session: world.visit.session });
  };
  world.relaunch();
  return world;
}

test("each verdict costs a try, every lesson can be finished, and the course system gets the score", (t) => {
  const reached = new Set();
  let made = 0;
  for (const kind of QUESTION_KINDS) {
    const property = fc.property(
      lessonsWith(kind),
      movesFrom(STUDENT_MOVES, 30),
      dice,
      (lesson, moves, seed) => {
        const world = studentOf(lesson, seed, reached);
        for (const [name, die] of moves) {
          STUDENT_MOVES[name][1](world, die);
          world.book.check(world.session);
          const { app, book, session } = world;
          if (!book.isFinished) assert.ok(!app.offers.editButton || app.photo);
          if (session.turn?.outcome === "open") assert.ok(!app.offers.verdict);
          made++;
        }
        for (const at of lesson.steps.keys()) {
          world.session.go(at);
          giveUp(world);
        }
        const { score, isComplete } = standingOf(lesson, world.session.progress);
        assert.deepEqual([score, isComplete], [world.book.score, true]);
        world.system.recover();
        const status = !lesson.passMark
          ? "completed"
          : score >= lesson.passMark
            ? "passed"
            : "failed";
        assert.deepEqual(world.system.grade, [status, String(score)]);
        world.visit.close();
      },
    );
    fc.assert(property, { seed: SEED, numRuns: sweep(6, 40) });
  }
  t.diagnostic(`${made} moves; verdicts: ${[...reached].sort().join(", ")}`);
  const lacking = QUESTION_KINDS.filter(
    (kind) => !reached.has(`${kind} right`) && !reached.has(`${kind} wrong`),
  );
  assert.deepEqual(lacking, []);
});

const jsonOf = (lesson) => JSON.parse(JSON.stringify(lessonToJson(lesson)));
const chaptersIn = ({ steps }) => steps.flatMap(({ chapter }) => chapter ?? []).sort();

/** The layout places a step that has no positions when it is first shown. Undo passes over that. */
function assertBackAt(lesson, expected) {
  const actual = jsonOf(lesson);
  for (const [at, { scene }] of actual.steps.entries())
    if (expected.steps[at]?.scene.positions.length === 0) scene.positions = [];
  assert.deepEqual(actual, expected);
}

function writerOver(local) {
  const app = appOf({ local, createClient: () => ({ solve: () => new Promise(() => {}) }) });
  write(app);
  return app;
}

test("undo and redo across a file that replaced the draft keep the row chosen in a view", () => {
  const app = writerOver(new FakeStorage());
  const [lesson] = fc.sample(lessonsWith("optimum"), { seed: SEED, numRuns: 1 });
  openOwn(app, JSON.stringify(lessonToJson(lesson)));
  const { desk } = app;
  for (const name of ["view", "choose", "editFile"]) AUTHOR_MOVES[name][1](desk, 0);
  const last = jsonOf(desk.lesson);
  assert.deepEqual(last.steps[0].scene.viewStates, [["why", { row: 0 }]]);
  desk.travel("past");
  desk.travel("future");
  assert.deepEqual(jsonOf(desk.lesson), last);
  app.close();
});

test("what is handed out and saved is what the writer shows, and every change can be undone", () => {
  const lessons = fc.constantFrom(...QUESTION_KINDS).chain(lessonsWith);
  const property = fc.property(lessons, movesFrom(AUTHOR_MOVES, 30), (lesson, moves) => {
    const local = new FakeStorage();
    const app = writerOver(local);
    openOwn(app, JSON.stringify(lessonToJson(lesson)));
    const { desk } = app;
    const first = jsonOf(desk.lesson);
    for (const [name, die] of moves) {
      const before = desk.lesson;
      AUTHOR_MOVES[name][1](desk, die);
      if (name.startsWith("move")) assert.deepEqual(chaptersIn(desk.lesson), chaptersIn(before));
      if (desk.lesson.steps.length > 0)
        assert.deepEqual(jsonOf(decodeLesson(encodeLesson(desk.lesson))), jsonOf(desk.lesson));
      for (const field of desk.step ? ["graph", "precoloring", "problem"] : [])
        assert.deepEqual(app.scene[field], desk.step.scene[field]);
    }
    const last = jsonOf(desk.lesson);
    app.flush();
    const restarted = writerOver(local);
    assert.deepEqual(
      restarted.desk.others.map((draft) => jsonOf(draft.lesson)),
      [last],
    );
    restarted.close();
    while (desk.present.past.length > 0) desk.travel("past");
    assertBackAt(desk.lesson, first);
    while (desk.present.future.length > 0) desk.travel("future");
    assertBackAt(desk.lesson, last);
    app.close();
  });
  fc.assert(property, { seed: SEED, numRuns: sweep(60, 600) });
});
