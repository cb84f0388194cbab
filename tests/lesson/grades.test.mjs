// The grades that launches of a package leave in a course system.
import assert from "node:assert/strict";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { scormPackage } from "../../build/web/formats/scorm.js";
import { standingOf } from "../../build/web/lesson/progress.js";
import { CourseSystem, SCORE, STATUS } from "../support/course-system.mjs";
import { range, seeded } from "../support/random.mjs";
import { pathStep, rightAnswerTo } from "../support/sessions.mjs";

const RANKS = ["not attempted", "browsed", "incomplete", "failed", "completed", "passed"];
const lessonOf = (count, more) => ({
  ...{ id: "week-5", title: "", locked: false, ...more },
  steps: range(count).map((at) => pathStep(`s${at}`, at + 3)),
});

const answering =
  (...places) =>
  (session) => {
    for (const at of places) {
      session.go(at);
      session.answer(rightAnswerTo(session.step));
    }
  };

test("a first launch records no score, and a grade with no suspend data stays", () => {
  const [fresh, passed] = [
    new CourseSystem(),
    new CourseSystem({ [STATUS]: "passed", [SCORE]: "100" }),
  ];
  fresh.launch(lessonOf(2));
  passed.launch(lessonOf(2), answering(0));
  assert.deepEqual(
    [fresh.grade, passed.grade],
    [
      ["incomplete", ""],
      ["passed", "100"],
    ],
  );
});

test("a finished package keeps its grade through Start over and a new step", () => {
  const system = new CourseSystem();
  system.launch(lessonOf(2), answering(0, 1));
  system.launch(lessonOf(2), (session) => session.startOver());
  system.launch(lessonOf(3));
  assert.deepEqual(system.grade, ["completed", "100"]);
});

test("review, browse and no-credit launches write nothing that counts", () => {
  for (const [mode, credit] of [
    ["review", false],
    ["review", true],
    ["normal", false],
  ]) {
    const system = new CourseSystem({ [STATUS]: "incomplete" });
    const written = system.launch(lessonOf(1), answering(0), mode, credit);
    assert.deepEqual(written, { "cmi.core.exit": "suspend" });
  }
  const system = new CourseSystem();
  system.launch(lessonOf(1), answering(0), "browse");
  assert.deepEqual(system.grade, ["browsed", ""]);
});

test("a mastery score decides between passed and failed, and fails nobody who is still working", () => {
  const grades = [
    answering(1, 2),
    (session) => range(4).map((at) => [session.go(at), session.giveUp()]),
  ].map((rest) => {
    const system = new CourseSystem({ "cmi.student_data.mastery_score": "75" });
    system.launch(lessonOf(4), answering(0));
    assert.deepEqual(system.grade, ["incomplete", ""]);
    system.launch(lessonOf(4), rest);
    return system.grade;
  });
  assert.deepEqual(grades, [
    ["passed", "75"],
    ["failed", "25"],
  ]);
  const { "imsmanifest.xml": manifest } = unzipSync(
    scormPackage(lessonOf(1, { passMark: 75 }), {}),
  );
  assert.match(
    strFromU8(manifest),
    /<\/title><adlcp:masteryscore>75<\/adlcp:masteryscore><\/item>/,
  );
});

test("each answer is an interaction, after those of earlier launches", () => {
  const choices = [false, true].map((right) => ({ text: "é", reason: "", right }));
  const steps = [
    pathStep("number", 4),
    { ...pathStep("own", 3), question: { kind: "choice", prompt: "Which?", choices } },
    pathStep("puzzle", 2, "optimum"),
  ];
  const [system, lesson] = [new CourseSystem(), { ...lessonOf(0), steps }];
  system.launch(lesson, (session) => [2.5, 3].map((number) => session.answer(number)));
  system.launch(lesson, (session) => {
    session.go(1);
    session.answer(1);
    session.go(2);
    session.answer(new Map([["v1", "B"]]));
  });
  const fields = ["id", "type", "student_response", "result"];
  const rows = range(4).map((at) =>
    fields
      .map((field) => system.held[`cmi.interactions.${at}.${field}`].replace(/_.*/, ""))
      .join(" "),
  );
  assert.deepEqual(rows, [
    "number numeric 2.5 wrong",
    "number numeric 3 correct",
    "own choice b correct",
    "puzzle fill-in v1=B correct",
  ]);
  assert.deepEqual(system.grade, ["completed", "83"]);
});

test("suspend data of version 1 resumes, and that of 100 steps fits", () => {
  const suspended = '{"version":1,"step":"s1","marks":[["s0","right"],["s1","seen"]],"colors":[]}';
  const system = new CourseSystem({ "cmi.suspend_data": suspended });
  system.launch(lessonOf(2), (session) => session.answer(3));
  assert.deepEqual(system.grade, ["completed", "100"]);

  const long = new CourseSystem();
  for (const kinds of [
    ["greedy", "count"],
    ["best", "loss"],
  ]) {
    const steps = range(100).map((at) =>
      pathStep(`${at}`.padEnd(24, "x"), 2 + (at >> 1), kinds[at % 2]),
    );
    long.launch({ ...lessonOf(0), steps }, (session) => {
      for (const at of range(100)) {
        session.go(at);
        session.giveUp();
      }
    });
    long.launch({ ...lessonOf(0), steps }, ({ lesson, progress }) =>
      assert.ok(standingOf(lesson, progress).isComplete),
    );
  }
});

test("in seeded orders of launches no grade falls, and only a normal launch raises one", () => {
  let raised = 0;
  for (const seed of range(80)) {
    const random = seeded(seed);
    const system = new CourseSystem(seed % 2 ? { "cmi.student_data.mastery_score": "50" } : {});
    const act = (session) => {
      session.go(random.int(0, session.lesson.steps.length - 1));
      const move = random.pick(["right", "right", "wrong", "reveal", "startOver", "retry"]);
      if (move in session) session[move]();
      else session.answer(rightAnswerTo(session.step) + (move === "wrong"));
    };
    for (const _ of range(8)) {
      const [status, score] = system.grade;
      const unreviewed = status === "not attempted";
      const mode = random.pick([
        "normal",
        "normal",
        "normal",
        "browse",
        unreviewed ? "normal" : "review",
      ]);
      if (random.next() < 0.15) system.held["cmi.suspend_data"] = random.pick(["", "{damaged"]);
      const lesson = lessonOf(random.int(1, 4), { locked: random.next() < 0.3 });
      system.launch(lesson, (session) => range(random.int(0, 5)).map(() => act(session)), mode);
      const [newStatus, newScore] = system.grade;
      const about = `seed ${seed}: ${status}/${score} to ${system.grade} in ${mode}`;
      assert.ok(RANKS.indexOf(newStatus) >= RANKS.indexOf(status), about);
      assert.ok(score === "" || (newScore !== "" && Number(newScore) >= Number(score)), about);
      if (mode !== "normal") assert.equal(newScore, score, about);
      raised += newScore !== score;
    }
  }
  assert.ok(raised > 80, `${raised}`);
});
