// A course system: a server, and a run-time for each launch. scorm-again checks each write against
// SCORM 1.2. The rest follows Moodle's mod/scorm, which stores every write in any mode, and decides a
// status at LMSFinish.
import assert from "node:assert/strict";
import { Scorm12API } from "scorm-again/scorm12";
import { take } from "../../build/web/app/reading.js";
import { launchScorm } from "../../build/web/app/scorm/launch.js";
import { appOf } from "./apps.mjs";
import { seeded } from "./random.mjs";

export const [STATUS, SCORE] = ["cmi.core.lesson_status", "cmi.core.score.raw"];
export const [MASTERY, SUSPEND_DATA] = ["cmi.student_data.mastery_score", "cmi.suspend_data"];
const NUMERIC = /\.(score\.\w+|weighting)$/;

/** The `API` object of one launch. */
class RunTime {
  state = "new";
  /** What the package has set. */
  written = {};

  constructor(system, mode, credit) {
    Object.assign(this, { system, counts: mode === "normal" && credit });
    /** What it believes that the server holds. */
    this.sent = { ...system.held };
    this.checker = new Scorm12API({ logLevel: 5, mastery_override: false });
    this.checker.loadFromFlattenedJSON({
      ...system.held,
      "cmi.core.lesson_mode": mode,
      "cmi.core.credit": credit ? "credit" : "no-credit",
    });
    this.checker.LMSInitialize("");
  }

  LMSInitialize() {
    if (this.state === "open" || (this.state === "finished" && !this.system.reopens))
      return "false";
    this.state = "open";
    return "true";
  }

  LMSGetValue(name) {
    return this.state === "open" ? this.checker.LMSGetValue(name) : "";
  }

  LMSSetValue(name, value) {
    if (this.state !== "open" || this.system.refuses?.test(name)) return "false";
    if (this.written[name] === value) return "true";
    // The package catches whatever a call throws, so a fault is kept for later.
    if (this.checker.LMSSetValue(name, value) !== "true")
      this.system.faults.push(`${name} = ${value}`);
    this.written[name] = NUMERIC.test(name) ? String(Number(value)) : value;
    return "true";
  }

  LMSCommit() {
    return this.state === "open" ? this.send(this.written) : "false";
  }

  LMSFinish() {
    if (this.state !== "open") return "false";
    this.state = "finished";
    const all = { ...this.sent, ...this.written };
    const values = { ...this.written };
    if (all[STATUS] === "not attempted") values[STATUS] = "completed";
    if (this.counts && all[MASTERY] && all[SCORE] !== "")
      values[STATUS] = Number(all[SCORE]) >= Number(all[MASTERY]) ? "passed" : "failed";
    return this.send(values);
  }

  /** As in Moodle, a value counts as sent before the request is made. */
  send(values) {
    const request = Object.entries(values).filter(
      ([name, value]) => !this.system.sendsChanges || this.sent[name] !== value,
    );
    Object.assign(this.sent, values);
    return this.system.receive(Object.fromEntries(request));
  }
}

export class CourseSystem {
  commits = 0;
  /** How the next commits fail, before `loss` applies. */
  failures = [];
  /** Writes that SCORM 1.2 does not allow. */
  faults = [];
  #timers = new Set();
  #now = 0;
  #isLeaving = false;

  /**
   * `held` is what the server really holds, by name. The settings may be changed at any time.
   * `loss` is the share of commits that fail, `sendsChanges` sends only changed values, `reopens` allows
   * LMSInitialize after LMSFinish, and `refuses` matches the names that cannot be set.
   */
  constructor(
    held = {},
    { seed = 0, loss = 0, sendsChanges = true, reopens = true, refuses } = {},
  ) {
    this.held = { [STATUS]: "not attempted", [SCORE]: "", "cmi.core.student_id": "s1", ...held };
    Object.assign(this, { random: seeded(seed), loss, sendsChanges, reopens, refuses });
  }

  get grade() {
    assert.deepEqual(this.faults, []);
    return [this.held[STATUS], this.held[SCORE]];
  }

  /** A commit is "refused" by the server, "thrown" by the network, or stored but "unanswered". */
  receive(values) {
    this.commits++;
    const failure =
      this.failures.shift() ??
      (this.random.next() < this.loss && this.random.pick(["refused", "thrown", "unanswered"]));
    if (!failure || failure === "unanswered") Object.assign(this.held, values);
    // A page that is being left sends a beacon, which has no reply.
    if (!failure || this.#isLeaving) return "true";
    if (failure === "thrown") throw new DOMException("Failed to load.", "NetworkError");
    return "false";
  }

  /** Lets time pass for the package's timers. */
  wait(ms) {
    const end = this.#now + ms;
    for (;;) {
      const [next] = [...this.#timers].sort((a, b) => a.at - b.at);
      if (!next || next.at > end) break;
      this.#timers.delete(next);
      this.#now = next.at;
      next.act();
    }
    this.#now = end;
  }

  /** The network comes back, and the student waits without doing anything. */
  recover() {
    [this.loss, this.failures] = [0, []];
    this.wait(30_000);
  }

  /** Launches a lesson's package in an app. Give `store` to `take` or to `openCarried`. */
  connect(app, lesson, { mode = "normal", credit = mode === "normal", api } = {}) {
    const runTime = api ?? new RunTime(this, mode, credit);
    const store = launchScorm(runTime, lesson, app.notices, (act, ms) => {
      const timer = { act, at: this.#now + ms };
      this.#timers.add(timer);
      return () => this.#timers.delete(timer);
    });
    const hide = (mayReturn) => {
      this.#isLeaving = true;
      store.hide(mayReturn);
      this.#isLeaving = false;
      assert.deepEqual(this.faults, []);
    };
    return {
      ...{ store, api: runTime },
      leave: () => hide(true),
      back: () => store.show(),
      close: () => hide(false),
    };
  }

  /** As `connect`, in a new app that takes the lesson. */
  open(lesson, options) {
    const app = appOf({ createClient: () => ({ solve: () => new Promise(() => {}) }) });
    const visit = this.connect(app, lesson, options);
    take(app, lesson, { store: visit.store, fragment: "course" });
    function close() {
      app.close();
      visit.close();
    }
    return { ...visit, app, session: app.session, close };
  }

  /** A whole launch. Returns what the package has set. */
  launch(lesson, work = () => {}, mode = "normal", credit = mode === "normal") {
    const { session, api, close } = this.open(lesson, { mode, credit });
    work(session);
    close();
    return api.written;
  }
}
