// What a package keeps in 4,096 characters, and what it says of the rest.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { lessonFromJson } from "happy-coloring";
import course from "#course";
import { progressToText } from "../../build/web/formats/progress-file.js";
import { fromSuspendData, toSuspendData } from "../../build/web/formats/suspend-data.js";
import { keyOf } from "../../build/web/lesson/identity.js";
import { NO_PROGRESS, standingOf } from "../../build/web/lesson/progress.js";
import { CourseSystem, SUSPEND_DATA } from "../support/course-system.mjs";
import { range, seeded } from "../support/random.mjs";
import { pathStep, rightAnswerTo } from "../support/sessions.mjs";

const COURSE = lessonFromJson(course);
const LESSON = {
  ...{ id: "week-5", title: "", locked: false },
  steps: range(5).map((at) => pathStep(`s${at}`, at + 3)),
};
const warningIn = ({ notices }) => notices.shown.find(({ topic }) => topic === "scorm-room");

/** Text that hardly deflates. */
function noise(seed, length) {
  const random = seeded(seed);
  return range(length)
    .map(() => random.int(0, 35).toString(36))
    .join("");
}

test("the whole course as a package keeps every mark, and each graph that the student drew", (t) => {
  const system = new CourseSystem({}, { loss: 0.2 });
  const { app, session, close } = system.open(COURSE);
  const random = seeded(1);
  const moved = ([name, place]) => [name, place.map((each) => each + random.int(-40, 40))];
  for (const at of COURSE.steps.keys()) {
    session.go(at);
    if (session.isSketching) {
      const { scene } = session.staged;
      session.staged.restart({ ...scene, positions: new Map([...scene.positions].map(moved)) });
      session.askOnSketch();
    }
    session.giveUp();
    assert.equal(warningIn(app), undefined, session.step.id);
  }
  system.recover();
  close();
  assert.deepEqual(system.grade, ["completed", "0"]);
  const [plain, saved] = [progressToText(session.progress), system.held[SUSPEND_DATA]];
  t.diagnostic(`${plain.length} characters are saved in ${saved.length}`);
  system.launch(COURSE, ({ progress }) => {
    assert.deepEqual(JSON.parse(progressToText(progress)), JSON.parse(plain));
    assert.ok(standingOf(COURSE, progress).isComplete);
    for (const step of COURSE.steps.filter(({ question }) => question?.own))
      assert.ok(progress.work.get(keyOf(step)).drawn, step.id);
  });
});

test("when it is full the oldest work goes, and the student is told which", () => {
  const system = new CourseSystem();
  const { app, session } = system.open(LESSON);
  const type = (at, length) => [session.go(at), session.keep({ typed: noise(at, length) })];
  function savedSteps() {
    system.wait(2000);
    const { work, marks } = fromSuspendData(system.held[SUSPEND_DATA], LESSON);
    assert.deepEqual(marks, session.progress.marks);
    return range(5).filter((at) => work.has(keyOf(LESSON.steps[at])));
  }
  session.answer(rightAnswerTo(session.step));
  for (const at of [1, 2, 1]) type(at, 1700);
  assert.deepEqual([savedSteps(), warningIn(app)], [[1, 2], undefined]);
  type(3, 1700);
  assert.deepEqual(savedSteps(), [1, 3]);
  assert.match(warningIn(app).message, /no room for your work on .Step s2., so/);

  // Work that could never fit does not push the rest out.
  type(4, 200_000);
  assert.deepEqual(savedSteps(), [1, 3]);
  assert.match(warningIn(app).message, /Step s2. and .Step s4/);
  app.notices.dismiss("scorm-room");
  type(4, 200_001);
  assert.equal(warningIn(app), undefined);

  type(4, 1);
  assert.match(warningIn(app).message, /on .Step s2., so/);
  type(3, 1);
  assert.deepEqual([savedSteps(), warningIn(app)], [[1, 2, 3, 4], undefined]);
});

test("the marks of 100 steps fit, however many a lesson has lost", () => {
  const steps = range(100).map((at) => pathStep(noise(at, 24), 2 + at, at % 2 ? "best" : null));
  const mark = (at) => ({ outcome: "right", wrongTries: 1000 + 37 * at, credit: at });
  const lost = range(600).map((at) => [noise(at, 10), mark(at % 100)]);
  for (const own of [steps, steps.map((step) => ({ ...step, question: null }))]) {
    const lesson = { ...LESSON, steps: own };
    const seen = new Set(own.filter(({ question }) => !question).map(({ id }) => id));
    const marks = new Map(
      own.flatMap((step, at) => (step.question ? [[keyOf(step), mark(at)]] : [])),
    );
    const { text } = toSuspendData(
      { ...NO_PROGRESS, seen, marks: new Map([...lost, ...marks]) },
      lesson,
    );
    assert.deepEqual(fromSuspendData(text, lesson), { ...NO_PROGRESS, seen, marks });
  }
});

test("what fits is saved as version 2, and no suspend data is too long to send again", () => {
  const versions = range(400).map((more) => {
    const work = new Map([[keyOf(LESSON.steps[0]), { typed: noise(1, 3900 + 2 * more) }]]);
    const { text } = toSuspendData({ ...NO_PROGRESS, work }, LESSON);
    assert.ok(text.length < 4096);
    return JSON.parse(text).version;
  });
  assert.deepEqual([...new Set(versions)], [2, 3]);
});

test("frozen suspend data of version 3 opens, and damaged data is ignored", () => {
  const read = (name) =>
    readFileSync(new URL(`../fixtures/lesson-v3/${name}`, import.meta.url), "utf8");
  const text = read("suspend-data.txt");
  const { step, seed, seen, marks, work } = fromSuspendData(text, LESSON);
  assert.deepEqual([step, seed, [...seen], marks.size], ["s1", 7, ["open"], 2]);
  assert.deepEqual(marks.get("a3dij8wp39"), { outcome: "right", wrongTries: 1, credit: 50 });
  assert.deepEqual([...work], [["87p899xsw2", { typed: "é😀".repeat(300) }]]);
  const damaged = [text.replace(/(?<=deflated":".{20}).{4}/, "AAAA"), '{"version":3}', "null", ""];
  for (const each of damaged) assert.equal(fromSuspendData(each, LESSON), undefined);
});
