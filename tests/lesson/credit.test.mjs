import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { openCarried, openOwn, write } from "../../build/web/app/lessons.js";
import { FORGETFUL } from "../../build/web/app/logbook.js";
import { take } from "../../build/web/app/reading.js";
import { lessonToJson } from "../../build/web/formats/lesson-file.js";
import { moved } from "../../build/web/lesson/chapters.js";
import { editionOf, renewedSince, rewrittenSince } from "../../build/web/lesson/editions.js";
import { giveawaysIn } from "../../build/web/lesson/giveaways.js";
import { hasChanged } from "../../build/web/lesson/progress.js";
import { variantOf } from "../../build/web/lesson/variants.js";
import { appOf, FakeStorage, happy } from "../support/apps.mjs";
import { COURSE } from "../support/lessons.mjs";
import { pathStep, sessionOf } from "../support/sessions.mjs";

const lessonOf = (steps, settings) => ({
  id: "credit",
  title: "",
  locked: false,
  steps,
  ...settings,
});
const courseStep = (id) => COURSE.steps.find((step) => step.id === id);
const choiceStep = (prompt, ...texts) => ({
  ...pathStep("c", 3),
  question: {
    kind: "choice",
    prompt,
    choices: texts.map((text, at) => ({ text, reason: "", right: at === 0 })),
  },
});

test("a graded lesson opens its side doors only when no question counts any more", () => {
  for (const settings of [{ tries: 2 }, { passMark: 50 }, { locked: true }]) {
    const session = sessionOf(lessonOf([pathStep("1", 3), pathStep("2", 4)], settings), FORGETFUL);
    const { app } = session;
    session.giveUp();
    assert.deepEqual(
      [app.activity.isOpen, app.offers.editButton, app.offers.formula],
      [false, false, false],
    );
    session.go(1);
    assert.equal(app.offers.hints, false);
    session.answer(3);
    assert.deepEqual([app.activity.isOpen, app.offers.editButton], Array(2).fill(!settings.locked));
  }
});

test("a package that finds no course system is graded all the same", () => {
  const app = appOf();
  openCarried(app, JSON.stringify(lessonToJson(lessonOf([pathStep("1", 3)]))), () => undefined);
  assert.equal(app.activity.isOpen, false);
});

test("practice is never on the graph of a question that still counts", () => {
  const first = { ...courseStep("your-turn"), question: { kind: "best" } };
  const twin = {
    ...first,
    id: "twin",
    scene: variantOf(happy, first.scene, first.question, 1).scene,
  };
  const seedWith = (settings) => {
    const session = sessionOf(lessonOf([first, twin], settings), FORGETFUL);
    session.giveUp();
    session.another();
    return session.variant.seed;
  };
  assert.deepEqual([seedWith({}), seedWith({ tries: 1 })], [1, 2]);

  const asked = pathStep("2", 4);
  const own = { ...pathStep("1", 3), question: { kind: "best", own: true } };
  const session = sessionOf(lessonOf([own, asked], { locked: true }), FORGETFUL);
  session.staged.edit(asked.scene);
  assert.throws(() => session.askOnSketch(), /Another question of this lesson/);

  const sameStart = sessionOf(lessonOf([own, pathStep("2", 3)], { tries: 1 }), FORGETFUL);
  sameStart.giveUp();
  assert.throws(() => sameStart.askOnSketch(), /Another question of this lesson/);
});

test("an own graph that is tiny, or all happy, earns no mark", () => {
  const own = { ...pathStep("1", 8), question: { kind: "best", own: true } };
  const session = sessionOf(lessonOf([own], { locked: true }), FORGETFUL);
  session.staged.edit(pathStep("", 3).scene);
  assert.throws(() => session.askOnSketch(), /at least 4 edges/);
  session.staged.edit({ ...pathStep("", 4).scene, precoloring: new Map([["v0", "A"]]) });
  assert.throws(() => session.askOnSketch(), /must stay unhappy/);
  session.staged.edit(pathStep("", 4).scene);
  session.askOnSketch();
  assert.equal(session.turn.outcome, "open");
});

test("a wrong vertex to split on uses a try", () => {
  const step = courseStep("cases");
  const { vertices, edges } = step.scene.graph;
  // Splitting on a vertex with no neighbors cannot help.
  const scene = { ...step.scene, graph: { form: "edges", vertices: [...vertices, "lone"], edges } };
  const session = sessionOf(lessonOf([{ ...step, scene }], { tries: 5 }), FORGETFUL);
  session.answer([...scene.precoloring.keys()][0]);
  assert.equal(session.triesLeft, 5);
  session.answer("lone");
  assert.equal(session.triesLeft, 4);
});

test("a student is told which of their questions a revision has changed", () => {
  const app = appOf();
  take(app, lessonOf([pathStep("1", 3), pathStep("2", 4), pathStep("3", 5)]));
  app.session.answer(2);
  app.session.go(1);
  app.session.answer(3);
  const revised = lessonOf([pathStep("1", 3), pathStep("2", 6), pathStep("3", 7)]);
  take(app, revised);
  const changed = () => revised.steps.map((step) => hasChanged(app.session.progress, step));
  assert.deepEqual(changed(), [false, true, false]);
  app.session.startOver();
  assert.deepEqual(changed(), [false, false, false]);
});

test("the author is told of a changed question, and asked about one that reads like another", () => {
  const lesson = lessonOf([pathStep("1", 3), pathStep("2", 4, "loss")]);
  const revised = { ...lesson, steps: lesson.steps.with(1, pathStep("2", 5, "loss")) };
  assert.deepEqual(renewedSince([editionOf(lesson)], lesson), []);
  assert.match(
    renewedSince([lesson, revised].map(editionOf), revised).join(),
    /^Step 2: Its question has changed[^:]*$/,
  );

  const edition = editionOf(
    lessonOf([choiceStep("Which of these problems is hard on intervals?", "MHE", "MHV")]),
  );
  const isAsked = (...words) =>
    rewrittenSince(edition, lessonOf([choiceStep(...words)])).length > 0;
  assert.equal(isAsked("Which of these problems is NP-hard on intervals?", "MHE", "MHV"), false);
  assert.equal(isAsked("What is the width of a path?", "3", "2"), true);
  assert.equal(isAsked("Which of these problems is easy on intervals?", "MHV", "MHE"), true);
});

test("the author of a graded lesson is warned of what gives its answers away", () => {
  const steps = [pathStep("1", 3), pathStep("2", 4)];
  assert.deepEqual(
    [{}, { locked: true }].flatMap((settings) => giveawaysIn(lessonOf(steps, settings))),
    [],
  );
  assert.match(
    giveawaysIn(lessonOf(steps, { tries: 2, passMark: 50 })).join(),
    /^The lesson is graded but not locked/,
  );
  const warnings = (...all) => giveawaysIn(lessonOf(all, { locked: true }));
  assert.deepEqual(warnings(steps[0], pathStep("2", 3, null)), [
    "Step 1: Step 2 has the same graph, and can show this answer. Give this step another graph.",
  ]);
  assert.match(
    warnings(steps[0], pathStep("2", 3, null), pathStep("3", 3, null))[0],
    /Steps 2 and 3 have/,
  );
  for (const id of ["join", "formula", "width"]) {
    const step = courseStep(id);
    const scene =
      id === "width" ? { ...step.scene, view: { name: "structure", step: 0 } } : step.scene;
    assert.equal(warnings(step, { ...step, id: "shown", scene, question: null }).length, 1, id);
    assert.deepEqual(warnings(step, pathStep("2", 3, null)), []);
  }
  assert.deepEqual(warnings(pathStep("1", 3, "prove"), pathStep("2", 3, null)), []);
});

test("a chapter's only step takes its title along", () => {
  const steps = ["a A", "b", "c C", "d D", "e"]
    .map((text) => text.split(" "))
    .map(([id, chapter]) => ({ id, ...(chapter && { chapter }) }));
  const spelled = (all) => all.map(({ id, chapter = "" }) => id + chapter).join(" ");
  assert.deepEqual(
    [-1, 1].map((change) => spelled(moved(steps, 2, change))),
    ["cC aA b dD e", "aA b dD e cC"],
  );
});

test("a file of a lesson takes the row of its draft, which Undo brings back even after a restart", () => {
  const local = new FakeStorage();
  const file = JSON.stringify(lessonToJson(lessonOf([pathStep("1", 3)])));
  function restart() {
    const app = appOf({ local });
    write(app);
    return app;
  }
  const app = restart();
  openOwn(app, file);
  app.desk.change({ title: "Newer than the file" });
  openOwn(app, file);
  app.desk.change({ title: "Newer still" });
  for (const _ of [1, 2]) openOwn(app, file);
  app.close();
  const { desk } = restart();
  assert.deepEqual(
    desk.others.map(({ lesson }) => lesson.title),
    [""],
  );
  for (const title of ["Newer still", "Newer than the file"]) {
    desk.travel("past");
    assert.equal(desk.lesson.title, title);
  }
  desk.app.close();
});

test("a frozen draft still knows what was handed out, and the lesson that a file replaced", () => {
  const frozen = readFileSync(
    new URL("../fixtures/lesson-v2/draft-handed-out.json", import.meta.url),
    "utf8",
  );
  const app = appOf({ local: new FakeStorage(JSON.parse(frozen)) });
  write(app);
  assert.deepEqual(
    app.desk.rewritten.map(({ id }) => id),
    ["c"],
  );
  app.desk.travel("past");
  assert.equal(app.desk.lesson.title, "Before the file");
  app.close();
});
