// Marks through a lesson's revisions, two tabs and repeated tries.
import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeLesson, encodeLesson } from "happy-coloring";
import { storedProgress, withLastingId } from "../../build/web/app/lesson-storage.js";
import { idOf } from "../../build/web/formats/lesson-file.js";
import { chapterAlone, chaptersOf, moved, without } from "../../build/web/lesson/chapters.js";
import { keyOf } from "../../build/web/lesson/identity.js";
import { markOf, standingOf } from "../../build/web/lesson/progress.js";
import { range, seeded } from "../support/random.mjs";
import {
  FakeStorage,
  pathScene,
  pathStep,
  rightAnswerTo,
  sessionOf,
} from "../support/sessions.mjs";

const lessonWith = (steps, more) => ({ id: "week-5", title: "", locked: false, steps, ...more });
const visit = (storage, lesson, stepId) =>
  sessionOf(
    lesson,
    storedProgress(() => storage, lesson, assert.fail),
    stepId,
  );
const outcomes = ({ lesson, progress }) =>
  lesson.steps.map((step) => markOf(progress, step).outcome);
const scoreIn = ({ lesson, progress }) => standingOf(lesson, progress).score;

/** Each step carries `asks`, which the edits that change its question replace. */
function reviser(random) {
  let count = 0;
  const fresh = (id = `s${count}`) => ({ ...pathStep(id, 2 + count), asks: ++count });
  const changed = (step, change) => ({ ...step, ...change, asks: -++count });
  const withScene = (step, change) => ({ ...step, scene: { ...step.scene, ...change } });
  const ofOne = [
    (step) => ({ ...step, title: `${step.title}!`, text: "New words", hint: "A hint" }),
    (step) => ({ ...step, id: `renamed${++count}` }),
    (step) => ({ ...step, chapter: "A chapter" }),
    (step) =>
      withScene(step, { positions: new Map([["v0", [count, 5]]]), colors: ["B", "A", "C"] }),
    (step) => withScene(step, { view: { name: "why", step: 0 } }),
    (step) => {
      const { graph } = step.scene;
      const edges = graph.edges.map(([u, v]) => [v, u]).reverse();
      return withScene(step, { graph: { ...graph, edges } });
    },
    (step) => fresh(step.id),
    (step) =>
      step.question.kind === "best" ? changed(step, { question: { kind: "loss" } }) : step,
    (step) => {
      const { precoloring } = step.scene;
      if (precoloring.has("v1")) return step;
      return changed(withScene(step, { precoloring: new Map([...precoloring, ["v1", "A"]]) }));
    },
  ];
  function revise(steps) {
    const [at, edit] = [random.int(0, steps.length - 1), random.int(0, 6)];
    if (edit === 0) return steps.toSpliced(at, 0, fresh());
    if (edit === 1 && steps.length > 1) return steps.toSpliced(at, 1);
    if (edit === 2) return [...steps.slice(at), ...steps.slice(0, at)];
    return steps.with(at, random.pick(ofOne)(steps[at]));
  }
  return { fresh, revise };
}

test("through seeded revisions, an unchanged question keeps its mark and a changed one has none", () => {
  const seen = { kept: 0, unmarked: 0 };
  for (const seed of range(60)) {
    const random = seeded(seed);
    const { fresh, revise } = reviser(random);
    const [storage, expected] = [new FakeStorage(), new Map()];
    let steps = range(4).map(() => fresh());
    for (const round of range(5)) {
      const lesson = decodeLesson(encodeLesson(lessonWith(steps, { title: `Take ${round}` })));
      const session = visit(storage, lesson);
      const wanted = steps.map(({ asks }) => expected.get(asks) ?? "open");
      assert.deepEqual(outcomes(session), wanted, `seed ${seed}, round ${round}`);
      for (const [at, step] of steps.entries()) {
        if (round > 0) seen[wanted[at] === "open" ? "unmarked" : "kept"]++;
        if (wanted[at] !== "open" || random.next() < 0.4) continue;
        session.go(at);
        expected.set(step.asks, random.pick(["right", "shown"]));
        if (expected.get(step.asks) === "right") session.answer(rightAnswerTo(step));
        else session.giveUp();
      }
      session.app.close();
      for (const _ of range(random.int(1, 4))) steps = revise(steps);
    }
  }
  assert.ok(seen.kept > 200 && seen.unmarked > 200, JSON.stringify(seen));
});

test("a lesson with no id keeps the marks of the steps that ask the same", () => {
  const storage = new FakeStorage();
  const first = lessonWith([pathStep("1", 3), pathStep("4", 4)], { id: undefined });
  const session = visit(storage, first);
  session.answer(2);
  session.go(1);
  session.answer(3);
  const revised = { ...first, title: "Fixed", steps: first.steps.with(1, pathStep("4", 5)) };
  assert.deepEqual(outcomes(visit(storage, revised)), ["right", "open"]);
});

test("marks of version 1 reach a lesson that is revised later, but not a question that replaced theirs", () => {
  const first = lessonWith([pathStep("1", 3), pathStep("2", 4)], { id: undefined });
  const storage = new FakeStorage();
  storage.items.set(
    `happy-coloring/progress/${idOf(first)}`,
    '{"version":1,"step":"2","marks":[["1","right"],["2","right"]],"colors":[]}',
  );
  const steps = [pathStep("2", 5), first.steps[0]];
  const revised = decodeLesson(encodeLesson({ ...withLastingId(first), title: "Fixed", steps }));
  assert.deepEqual(outcomes(visit(storage, revised)), ["open", "right"]);
});

test("the author's own question keeps its key through new words, and no other change", () => {
  const choices = [true, false].map((right) => ({ text: "a", reason: "", right }));
  const step = { ...pathStep("1", 3), question: { kind: "choice", prompt: "Wich?", choices } };
  const keyWith = (change) => keyOf({ ...step, question: { ...step.question, ...change } });
  const reworded = choices.map((choice) => ({ ...choice, text: "b", reason: "So." }));
  assert.equal(keyWith({ prompt: "Which?", choices: reworded }), keyOf(step));
  const others = [
    keyWith({ choices: choices.toReversed() }),
    keyWith({ number: 1 }),
    keyOf({ ...step, id: "2" }),
    keyOf({ ...step, scene: pathScene(4) }),
  ];
  assert.equal(new Set([keyOf(step), ...others]).size, 5);
});

test("two tabs merge their marks and their tries, and starting over reaches both", () => {
  const [storage, lesson] = [
    new FakeStorage(),
    lessonWith(range(3).map((at) => pathStep(`${at}`, at + 3))),
  ];
  const [one, other] = [visit(storage, lesson, "0"), visit(storage, lesson, "2")];
  one.answer(2);
  other.go(1);
  other.answer(9);
  one.go(1);
  one.answer(8);
  other.answer(3);
  const later = visit(storage, lesson);
  assert.deepEqual(outcomes(later), ["right", "right", "open"]);
  assert.equal(markOf(later.progress, lesson.steps[1]).credit, 25);
  one.startOver();
  other.go(2);
  assert.deepEqual(outcomes(visit(storage, lesson)), ["open", "open", "open"]);
});

test("guessing in turn earns little, whatever is tried to get round that", () => {
  const [storage, lesson] = [new FakeStorage(), lessonWith([pathStep("1", 9)], { locked: true })];
  for (const guess of [11, 10, 9]) {
    const session = visit(storage, lesson);
    session.answer(guess);
    session.startOver();
  }
  const session = visit(storage, lesson);
  session.answer(8);
  assert.equal(scoreIn(session), 12);
  for (const again of ["retry", "startOver"]) {
    session[again]();
    assert.equal(session.turn.outcome, "open");
    session.answer(8);
  }
  session.another();
  session.answer(Number.parseInt(session.turn.posed.solution, 10));
  assert.deepEqual([session.turn.outcome, scoreIn(session)], ["right", 12]);
});

test("the last try closes a question, and an unfinished coloring uses up none", () => {
  const steps = [pathStep("1", 4), pathStep("2", 2, "optimum")];
  for (const [locked, outcome] of [
    [true, "missed"],
    [false, "shown"],
  ]) {
    const [storage, lesson] = [new FakeStorage(), lessonWith(steps, { locked, tries: 2 })];
    visit(storage, lesson).answer(1);
    const session = visit(storage, lesson);
    assert.equal(session.triesLeft, 1);
    session.answer(2);
    session.retry();
    session.answer(3);
    session.go(1);
    for (const _ of range(3)) session.answer(new Map());
    session.answer(new Map([["v1", "A"]]));
    assert.deepEqual([outcomes(session), scoreIn(session)], [[outcome, "right"], 50]);
  }
});

test("each student has a variant of their own, the same at every visit", () => {
  const lesson = lessonWith([{ ...pathStep("1", 8), question: { kind: "best", varies: true } }]);
  const graphs = range(5).map(() => {
    const storage = new FakeStorage();
    const [first, second] = range(2).map(() => visit(storage, lesson).app.scene);
    assert.deepEqual(second, first);
    return JSON.stringify([first.graph, [...first.precoloring]]);
  });
  assert.ok(new Set(graphs).size >= 4);
});

test("a chapter alone shares its marks with the lesson, keeps its macros, and starts over alone", () => {
  const steps = range(3).map((at) => pathStep(`${at}`, at + 3));
  steps[0].text = String.raw`\newcommand{\cw}{\mathrm{cw}}`;
  steps[1].chapter = "Second";
  const [storage, lesson] = [new FakeStorage(), lessonWith(steps)];
  const second = chapterAlone(lesson, chaptersOf(lesson)[1]);
  assert.deepEqual(
    [second.title, second.steps[0].text.trim()],
    ["Second", String.raw`$\newcommand{\cw}{\mathrm{cw}}$`],
  );
  visit(storage, lesson).answer(2);
  visit(storage, second).answer(3);
  assert.deepEqual(outcomes(visit(storage, lesson)), ["right", "right", "open"]);
  visit(storage, second).startOver();
  assert.deepEqual(outcomes(visit(storage, lesson)), ["right", "open", "open"]);
  const starts = (each) => each.map(({ id, chapter = "" }) => id + chapter);
  assert.deepEqual(starts(without(steps, 1)), ["0", "2Second"]);
  assert.deepEqual(starts(moved(steps, 2, -1)), ["0", "2Second", "1"]);
  assert.deepEqual(starts(moved(steps, 1, -1)), ["0", "1", "2Second"]);
  assert.deepEqual(starts(moved(steps, 0, 1)), ["0Second", "1", "2"]);
});
