// What a student can do, and a model of the tries and credit that it must cost.
import assert from "node:assert/strict";
import { piecesAfter } from "../../../build/web/lesson/construction.js";
import { keyOf } from "../../../build/web/lesson/identity.js";
import { markOf } from "../../../build/web/lesson/progress.js";
import { askedTable } from "../../../build/web/lesson/questions/rows.js";
import { pilesIn } from "../../../build/web/lesson/questions/table-moves.js";
import { coloringOf, solveRequest } from "../../../build/web/scene/request.js";
import { happy } from "../apps.mjs";
import { range } from "../random.mjs";

export const pick = (items, die) => items[die % items.length];

/** Answers that the page could give, a right one among them. Other tests check which are right. */
function answersTo(posed, { vertices, edges }) {
  const best = posed.settled?.attempt?.() ?? {};
  const lines = () => askedTable(happy, posed.scene).lines;
  const precolor = [...posed.scene.precoloring.values()][0];
  return {
    number: () => range(30),
    choice: () => range(posed.options?.length ?? 2),
    vertex: () => vertices,
    edge: () => edges.map(([u, v]) => [u, v]),
    proof: () => [[], best.proof],
    construction: () => [[], piecesAfter(best.moves)],
    play: () => [best.play, { ...best.play, copies: 1 }, "impossible"],
    piles: () => [[], [[0, 1]], pilesIn(lines()).filter(({ length }) => length > 1)],
    rows: () => [
      [],
      [0],
      best.picked ?? lines().flatMap(({ fate }, at) => (fate === "broken" ? [at] : [])),
    ],
    coloring: () => [
      new Map(),
      new Map(vertices.map((vertex) => [vertex, precolor])),
      coloringOf(happy.solve({ ...solveRequest(posed.scene), algorithm: "auto" })),
    ],
  }[posed.form]();
}

const GUESSABLE = ["number", "vertex", "edge", "rows", "piles", "choice", "play"];

/** The marks that the manual promises, by the question's key. */
export class Gradebook {
  marks = new Map();

  constructor(lesson) {
    this.lesson = lesson;
  }

  of(step) {
    if (!this.marks.has(keyOf(step))) this.marks.set(keyOf(step), { wrongTries: 0 });
    return this.marks.get(keyOf(step));
  }

  get score() {
    const marks = this.lesson.steps.filter(({ question }) => question).map((step) => this.of(step));
    if (marks.every(({ credit, wrongTries }) => credit === undefined && wrongTries === 0))
      return undefined;
    return Math.round(marks.reduce((sum, { credit = 0 }) => sum + credit, 0) / marks.length);
  }

  get isFinished() {
    return this.lesson.steps.every((step) => !step.question || this.of(step).credit !== undefined);
  }

  check({ progress }) {
    for (const step of this.lesson.steps.filter(({ question }) => question)) {
      const [{ outcome, wrongTries, credit }, own] = [markOf(progress, step), this.of(step)];
      assert.deepEqual(
        [wrongTries, outcome === "open" ? undefined : credit],
        [own.wrongTries, own.credit],
        step.id,
      );
    }
  }
}

function answer({ session, book, reached }, die, wantsRight) {
  const { turn, step, variant, app } = session;
  if (turn?.outcome !== "open") return;
  const { posed } = turn;
  const all = answersTo(posed, app.extentOf(posed.scene.graph));
  const fitting = all.filter((each) => (posed.judge(each) === undefined) === wantsRight);
  const given = pick(fitting.length > 0 ? fitting : all, die);
  const isRight = posed.judge(given) === undefined;
  const isVerdict = isRight || !posed.isUnfinished?.(given);
  const mark = book.of(step);
  if (!variant && mark.credit === undefined && isVerdict) {
    reached.add(`${step.question.kind} ${isRight ? "right" : "wrong"}`);
    if (!isRight && ++mark.wrongTries === book.lesson.tries) mark.credit = 0;
    if (isRight && !posed.next)
      mark.credit = GUESSABLE.includes(posed.form) ? Math.floor(100 / 2 ** mark.wrongTries) : 100;
  }
  session.answer(given);
}

export function giveUp({ session, book }) {
  const { step, variant, turn } = session;
  if (step.question && !variant && (!turn || turn.outcome === "open")) book.of(step).credit ??= 0;
  session.giveUp();
}

/** A refusal is the page's own message. */
const mayRefuse = (act) => (world) => {
  try {
    act(world);
  } catch (error) {
    if (error.name !== "FormatError") throw error;
  }
};

/** Each of these would show answers, and must do nothing while a question still counts. */
const sideDoor = (method) => (world) => {
  const { app, book } = world;
  if (book.isFinished && !book.lesson.locked) return;
  const reading = app.activity;
  reading[method]();
  assert.ok(app.activity === reading && !reading.session.isPresenting, method);
};

/** By name: how often it is made, and the move. */
export const STUDENT_MOVES = {
  go: [5, ({ session }, die) => session.go(die % session.lesson.steps.length)],
  answerRightly: [4, (world, die) => answer(world, die, true)],
  answerWrongly: [5, (world, die) => answer(world, die, false)],
  giveUp: [1, giveUp],
  hint: [
    2,
    ({ session, book }) => {
      const counts = !session.variant && book.of(session.step).credit === undefined;
      if (!counts && !book.lesson.locked) return;
      session.giveHint(0);
      assert.ok(!session.turn?.hint);
    },
  ],
  retry: [1, ({ session }) => session.retry()],
  another: [1, mayRefuse(({ session }) => session.another())],
  askOnSketch: [4, mayRefuse(({ session }) => session.askOnSketch())],
  sketchAgain: [1, ({ session }) => session.sketchAgain()],
  clearWork: [1, ({ session }) => session.clearWork()],
  startOver: [1, ({ session }) => session.startOver()],
  present: [1, sideDoor("startPresenting")],
  explore: [1, sideDoor("explore")],
  editCopy: [1, sideDoor("editCopy")],
  wait: [1, ({ system }, die) => system.wait(die * 100)],
  leaveAndComeBack: [1, ({ visit }) => [visit.leave(), visit.back()]],
  relaunch: [1, (world) => world.relaunch()],
};
