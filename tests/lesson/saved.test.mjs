import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  decodeLesson,
  encodeLesson,
  importGraph,
  lessonFromJson,
  lessonToJson,
} from "happy-coloring";
import { Drafts, newDraft, storedProgress } from "../../build/web/app/lesson-storage.js";
import { piecesAfter } from "../../build/web/lesson/construction.js";
import { keyOf } from "../../build/web/lesson/identity.js";
import { markOf, standingOf } from "../../build/web/lesson/progress.js";
import { range, seeded } from "../support/random.mjs";
import { AWKWARD_NAMES, randomScene } from "../support/scenes.mjs";
import { FakeStorage, pathStep, sessionOf } from "../support/sessions.mjs";

const frozen = (name) =>
  readFileSync(new URL(`../fixtures/lesson-v1/${name}`, import.meta.url), "utf8");
const file = JSON.parse(frozen("lesson.json"));
const lesson = lessonFromJson(file);

const frozenStorage = () => new FakeStorage(JSON.parse(frozen("storage.json")));

test("the frozen lesson file and link open whole", () => {
  assert.deepEqual([lesson.title, lesson.locked], ["Frozen <lesson> é😀", true]);
  assert.deepEqual(
    lesson.steps.map(({ id, question, scene }) => [
      id,
      question,
      scene.graph.form,
      scene.view?.name,
    ]),
    [
      ["edges", { kind: "unhappy-edge" }, "edges", undefined],
      ["your-turn", { kind: "optimum" }, "edges", undefined],
      ["rename", { kind: "build", number: 2 }, "edges", undefined],
      ["sweep", { kind: "row-value", number: 1 }, "intervals", "interval"],
      ["formula", { kind: "reach-k" }, "edges", "reduction"],
      ["open", null, "edges", undefined],
    ],
  );
  const { text, hint, after } = lesson.steps[0];
  assert.deepEqual(
    [text, hint, after],
    ["**Bold**, $x^2$ and <b>markup</b>.", "A hint.", "After."],
  );
  assert.deepEqual(decodeLesson(frozen("link.txt")), lesson);
});

test("the frozen progress is found under its lesson's key, and the frozen draft is listed", () => {
  for (const each of [lesson, { ...lesson, id: "course" }]) {
    const progress = storedProgress(frozenStorage, each, assert.fail).load();
    assert.equal(progress.step, "your-turn");
    assert.deepEqual(
      lesson.steps.map((step) => markOf(progress, step).outcome),
      ["right", "open", "shown", "open", "open", "open"],
    );
    assert.deepEqual(progress.work.get(keyOf(lesson.steps[1])).colors, [
      ["q", "A"],
      ["u", "B"],
    ]);
    assert.deepEqual(standingOf(lesson, progress), {
      questions: 5,
      right: 1,
      score: 20,
      isComplete: false,
    });
  }
  assert.deepEqual(
    new Drafts(frozenStorage).list().map((draft) => draft.lesson),
    [lesson],
  );
});

test("the frozen file, link, draft and progress of version 2 open whole", () => {
  const read = (name) => frozen(`../lesson-v2/${name}`);
  const saved = JSON.parse(read("lesson.json"));
  const revised = lessonFromJson(saved);
  const storage = new FakeStorage(JSON.parse(read("storage.json")));
  assert.deepEqual(lessonToJson(revised), saved);
  assert.deepEqual(decodeLesson(read("link.txt")), revised);
  assert.deepEqual(new Drafts(() => storage).list()[0].lesson, revised);
  const session = sessionOf(
    revised,
    storedProgress(() => storage, revised, assert.fail),
  );
  assert.deepEqual([session.step.id, session.turn.posed.solution], ["varied", "5 of 6."]);
  const { progress } = session;
  assert.deepEqual(
    revised.steps.map((step) =>
      [
        step.id,
        ...Object.values(markOf(progress, step)),
        ...Object.keys(progress.work.get(keyOf(step)) ?? {}),
      ].join(" "),
    ),
    [
      "edges right 0 100",
      "your-turn open 0 0 colors",
      "rename open 0 0 moves",
      "sweep open 1 0 typed",
      "formula open 0 0 play",
      "open open 0 0",
      "own right 1 50",
      "varied open 0 0",
      "missed missed 2 0",
    ],
  );
  assert.deepEqual([...progress.seen], ["open"]);
});

test("two tabs that edit one draft both keep their work", () => {
  const storage = new FakeStorage();
  const [one, other] = range(2).map(() => new Drafts(() => storage));
  const draft = one.save(newDraft(lesson));
  other.list();
  one.save({ ...draft, lesson: { ...lesson, title: "one" } });
  other.save({ ...draft, lesson: { ...lesson, title: "other" } });
  assert.deepEqual(
    one
      .list()
      .map((each) => each.lesson.title)
      .sort(),
    ["one", "other"],
  );
});

test("seeded lessons come back the same from a file and from a link", () => {
  const random = seeded(5);
  const words = () => random.pick(AWKWARD_NAMES);
  for (const _ of range(40)) {
    const steps = range(random.int(1, 4)).map((at) => ({
      id: `s-${at}`,
      title: words(),
      text: words(),
      hint: words(),
      after: words(),
      scene: randomScene(random),
      question: random.pick([null, { kind: "best" }, { kind: "build", number: 3 }]),
    }));
    const written = { title: words(), locked: random.next() < 0.5, steps };
    assert.deepEqual(lessonFromJson(JSON.parse(JSON.stringify(lessonToJson(written)))), written);
    assert.deepEqual(decodeLesson(`https://example.org/#${encodeLesson(written)}/s-0`), written);
  }
});

test("a faulty lesson gets an error that names the step and the cause", () => {
  const withStep = (change) => ({
    ...file,
    steps: file.steps.with(1, { ...file.steps[1], ...change }),
  });
  for (const [value, message] of [
    [{ ...file, version: 5 }, /later release/],
    [{ ...file, version: 3, language: "German" }, /tag such as/],
    [{ ...file, steps: [] }, /at least one step/],
    [{ ...file, locked: "yes" }, /true or false/],
    [{ ...file, steps: range(101).map((id) => ({ ...file.steps[0], id: `${id}` })) }, /100/],
    [{ ...file, version: 2, id: "a b" }, /lesson's id/],
    [{ ...file, version: 2, tries: 0 }, /tries.*whole number from 1 to 99/],
    [{ ...file, version: 2, passMark: 101 }, /passMark.*to 100/],
    [withStep({ question: { kind: "choice" } }), /Step 2.*list of choices/],
    [
      withStep({ question: { kind: "choice", choices: [{ text: 1 }] } }),
      /Step 2.*choice is not text/,
    ],
    [withStep({ id: "edges" }), /Two steps.*edges/],
    [withStep({ id: "a/b" }), /Step 2.*id/],
    [withStep({ text: 5 }), /Step 2.*text/],
    [withStep({ text: "x".repeat(20_001) }), /Step 2.*20,000/],
    [withStep({ scene: null }), /Step 2/],
    [withStep({ question: { kind: "essay" } }), /Step 2.*essay.*optimum/],
    [withStep({ question: { kind: "build", number: 0 } }), /Step 2.*whole number/],
  ])
    assert.throws(() => lessonFromJson(value), { name: "FormatError", message });
  assert.throws(() => decodeLesson(frozen("link.txt").slice(0, 300)), /cut|damaged/);
  assert.throws(() => importGraph(frozen("lesson.json")), /lesson/);
});

test("a frozen lesson of proofs, tables, cheats and soft happiness opens whole, with its keys", () => {
  const saved = JSON.parse(frozen("../lesson-v2/doing.json"));
  const doing = lessonFromJson(saved);
  assert.deepEqual(JSON.parse(JSON.stringify(lessonToJson(doing))), saved);
  assert.equal(
    doing.steps.map(keyOf).join(" "),
    "28dl5eu8fh 6kxa9dvuj5 2it48esymk 4s0um16mg7 hv250j0qv4 1bqied3hp2",
  );
});

test("a finished construction is still the reader's own when they come back", () => {
  const built = { ...lesson, locked: false, steps: [pathStep("edge", 1, "build")] };
  const moves = [
    { kind: "vertex", vertex: "v0", label: 2 },
    { kind: "vertex", vertex: "v1", label: 1 },
    { kind: "union", vertex: "v0", other: "v1" },
    { kind: "join", vertex: "v0", i: 2, j: 1 },
    { kind: "rename", vertex: "v0", i: 2, j: 1 },
  ];
  function shownAfter(made, finish) {
    const storage = new FakeStorage();
    const open = () =>
      sessionOf(
        built,
        storedProgress(() => storage, built, assert.fail),
      );
    const session = open();
    session.keep({ moves: made });
    finish(session);
    return open().attempt.moves;
  }
  assert.deepEqual(
    shownAfter(moves, (session) => session.answer(piecesAfter(moves))),
    moves,
  );
  const solution = shownAfter(moves.slice(0, 2), (session) => session.giveUp());
  assert.equal(solution.at(-1).kind, "join");
});

test("frozen work on a proof in cases, a table's piles and an own graph goes on where it stopped", () => {
  const saved = JSON.parse(frozen("../lesson-v2/unfinished.json"));
  const unfinished = lessonFromJson(saved.lesson);
  const storage = new FakeStorage(saved.storage);
  const store = storedProgress(() => storage, unfinished, assert.fail);
  const [cases, table, own] = unfinished.steps.map(({ id }) => sessionOf(unfinished, store, id));
  assert.match(cases.turn.posed.prompt, /^Case 1 of 3\. If w is A, prove/);
  assert.deepEqual(cases.attempt.proof, [["u"]]);
  assert.equal(table.turn.posed.form, "piles");
  assert.deepEqual(table.attempt.piles, [[0, 2]]);
  assert.deepEqual(own.scene.graph.vertices, [..."pabcqdr"]);
  assert.match(own.turn.posed.prompt, /more than 5 happy vertices/);
});

test("the frozen file and link of version 3 keep their language, and only a language needs that version", () => {
  const saved = JSON.parse(frozen("../lesson-v3/lesson.json"));
  const german = lessonFromJson(saved);
  assert.deepEqual([german.language, lessonToJson(german)], ["de", saved]);
  assert.deepEqual(decodeLesson(frozen("../lesson-v3/link.txt")), german);
  assert.equal(lessonToJson({ ...german, language: undefined }).version, 2);
});
