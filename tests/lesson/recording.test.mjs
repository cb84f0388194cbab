// A package whose commits get lost, and whose page is left and comes back.
import assert from "node:assert/strict";
import { test } from "node:test";
import { launchScorm } from "../../build/web/app/scorm/launch.js";
import { fromSuspendData } from "../../build/web/formats/suspend-data.js";
import { standingOf } from "../../build/web/lesson/progress.js";
import { appOf } from "../support/apps.mjs";
import { CourseSystem, MASTERY, SCORE, SUSPEND_DATA } from "../support/course-system.mjs";
import { range, seeded, sweep } from "../support/random.mjs";
import { pathStep, rightAnswerTo } from "../support/sessions.mjs";

const lessonOf = (count) => ({
  ...{ id: "week-5", title: "", locked: false },
  steps: range(count).map((at) => pathStep(`s${at}`, at + 3)),
});
const noticeIn = ({ notices }) => notices.shown.find(({ topic }) => topic === "scorm");

function answer(session, at) {
  session.go(at);
  session.answer(rightAnswerTo(session.step));
}

/** The server holds each value as the package last set it. Moodle adds the time up by itself. */
function assertArrived(system, api, about) {
  const { "cmi.core.session_time": _, ...written } = api.written;
  assert.deepEqual(system.held, { ...system.held, ...written }, about);
}

for (const failure of ["refused", "thrown", "unanswered"]) {
  test(`one commit that is ${failure} is sent again at once`, () => {
    const system = new CourseSystem();
    const { app, session, api } = system.open(lessonOf(1));
    system.failures = [failure];
    answer(session, 0);
    assert.deepEqual(system.grade, ["completed", "100"]);
    system.wait(2000);
    assertArrived(system, api);
    assert.equal(system.held["cmi.interactions.0.result"], "correct");
    assert.equal(noticeIn(app), undefined);
  });
}

test("after an outage it sends again with no action, and says when it records", () => {
  const system = new CourseSystem();
  const { app, session, api } = system.open(lessonOf(2));
  system.failures = Array(1000).fill("thrown");
  answer(session, 0);
  assert.match(noticeIn(app).message, /not recording your latest work/);
  system.wait(600_000);
  assert.ok(system.commits < 60, `${system.commits} commits`);
  assert.deepEqual(system.grade, ["incomplete", ""]);
  system.recover();
  assert.deepEqual(system.grade, ["incomplete", "50"]);
  assertArrived(system, api);
  const { message, error, stays } = noticeIn(app);
  assert.match(message, /is recording again/);
  assert.ok(!error && !stays);
  const { commits } = system;
  system.wait(600_000);
  assert.equal(system.commits, commits);
});

test("typing does not put a retry off, and neither a flush nor closing waits for one", () => {
  const typing = ({ session }, system) => {
    session.go(1);
    for (const at of range(5)) {
      session.keep({ typed: `${at}` });
      system.wait(1000);
    }
  };
  for (const act of [typing, ({ store }) => store.flush(), ({ close }) => close()]) {
    const system = new CourseSystem();
    const visit = system.open(lessonOf(2));
    system.failures = ["refused", "refused"];
    answer(visit.session, 0);
    assert.equal(system.held[SCORE], "");
    act(visit, system);
    assert.deepEqual(system.grade, ["incomplete", "50"]);
  }
});

test("if only the stand-ins arrive before a crash, the next launch has the true grade", () => {
  const system = new CourseSystem({ [MASTERY]: "50" });
  const { session } = system.open(lessonOf(2));
  system.failures = ["refused", false, "refused", "refused"];
  answer(session, 0);
  assert.deepEqual(system.grade, ["incomplete", "49.999"]);
  system.launch(lessonOf(2));
  assert.deepEqual(system.grade, ["passed", "50"]);
});

test("after Back it goes on recording, and sends again what left as a beacon", () => {
  const system = new CourseSystem({}, { reopens: false });
  const { app, session, api, leave, back } = system.open(lessonOf(2));
  session.keep({ typed: "7" });
  system.failures = ["refused"];
  leave();
  assert.doesNotMatch(system.held[SUSPEND_DATA], /typed/);
  back();
  assert.match(system.held[SUSPEND_DATA], /"typed":"7"/);
  assertArrived(system, api);
  answer(session, 0);
  assert.deepEqual(system.grade, ["incomplete", "50"]);
  assert.equal(noticeIn(app), undefined);
});

test("a session that the course system has ended starts again, or Back says that it cannot", () => {
  const [reopened, ended] = [true, false].map((reopens) => {
    const system = new CourseSystem({}, { reopens });
    const { app, session, api, leave, back } = system.open(lessonOf(2));
    leave();
    api.LMSFinish("");
    back();
    const message = noticeIn(app)?.message;
    answer(session, 0);
    return { message, score: system.grade[1] };
  });
  assert.deepEqual(reopened, { message: undefined, score: "50" });
  assert.match(ended.message, /has ended this visit/);
  assert.equal(ended.score, "");
});

test("a launch takes over a session that was left open, but not one that is finished", () => {
  const system = new CourseSystem({}, { reopens: false });
  const { api, session, leave } = system.open(lessonOf(2));
  answer(session, 0);
  leave();
  const second = system.open(lessonOf(2), { api });
  answer(second.session, 1);
  second.close();
  assert.deepEqual(system.grade, ["completed", "100"]);
  const app = appOf();
  assert.equal(launchScorm(api, lessonOf(2), app.notices), undefined);
  assert.match(noticeIn(app).message, /not recording this lesson/);
});

test("a refused value is a failure, unless SCORM makes it optional", () => {
  const [optional, needed] = [/interactions|score\.m/, /suspend_data/].map((refuses) => {
    const system = new CourseSystem({}, { refuses });
    const { session, store } = system.open(lessonOf(1));
    answer(session, 0);
    assert.deepEqual(system.grade, ["completed", "100"]);
    return store.delivery;
  });
  assert.deepEqual([optional, needed], ["recorded", "behind"]);
});

test("with seeded losses, the course system ends with the score that the page shows", () => {
  let warnings = 0;
  for (const seed of range(sweep(40, 600))) {
    const random = seeded(seed);
    const lesson = lessonOf(random.int(1, 5));
    const mastery = random.pick([undefined, 50]);
    const system = new CourseSystem(mastery ? { [MASTERY]: `${mastery}` } : {}, {
      ...{ seed, sendsChanges: seed % 4 > 0, reopens: seed % 3 > 0 },
    });
    let visit = system.open(lesson);
    function assertRecorded() {
      const { progress } = visit.session;
      const { score, isComplete } = standingOf(lesson, progress);
      const isHeldBack = score < mastery && !isComplete;
      assert.equal(system.grade[1], isHeldBack ? "" : `${score ?? ""}`, `seed ${seed}`);
      const saved = fromSuspendData(system.held[SUSPEND_DATA], lesson);
      assert.deepEqual(saved?.marks ?? new Map(), progress.marks, `seed ${seed}`);
    }
    function settle() {
      system.recover();
      assertRecorded();
      assertArrived(system, visit.api, `seed ${seed}`);
      assert.ok(!noticeIn(visit.app)?.error, `seed ${seed}`);
    }
    const moves = [
      ({ session }) => session.go(random.int(0, lesson.steps.length - 1)),
      ({ session }) => session.answer(rightAnswerTo(session.step)),
      ({ session }) => session.answer(rightAnswerTo(session.step) + 1),
      ({ session }) => session.keep({ typed: `${random.int(0, 1)}` }),
      ({ session }) => session[random.pick(["giveUp", "retry", "startOver"])](),
      ({ leave, back }) => [leave(), back()],
      () => system.wait(random.int(0, 5000)),
      () => Object.assign(system, { loss: random.pick([0, 0.3, 0.6, 1]) }),
    ];
    for (const _ of range(2)) {
      system.loss = 0.5;
      for (const _ of range(25)) {
        random.pick(moves)(visit);
        // With no warning on the page, the server must have the marks already.
        if (noticeIn(visit.app)?.error) warnings++;
        else assertRecorded();
      }
      settle();
      visit.close();
      visit = system.open(lesson);
      assertRecorded();
    }
    visit.close();
  }
  assert.ok(warnings > 150, `${warnings} warnings`);
});
