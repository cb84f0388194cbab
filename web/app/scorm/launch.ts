// Saves progress and grades in a course system (an LMS), through the SCORM 1.2 run-time API.
import { asAscii, fromSuspendData, toSuspendData } from "../../formats/suspend-data.js";
import { keyOf } from "../../lesson/identity.js";
import type { Lesson, Step } from "../../lesson/lesson.js";
import { NO_PROGRESS, type Progress, type Standing, standingOf } from "../../lesson/progress.js";
import { hashOf } from "../../scene/ids.js";
import type { ProgressStore, Try } from "../logbook.js";
import type { Notices } from "../notices.js";
import { tellLeftOut, tellRecording } from "./messages.js";
import { type Delivery, Outbox } from "./outbox.js";
import { EXIT, RunTime, rankOf, SCORE, type ScormApi, STATUS, SUSPEND_DATA } from "./run-time.js";

/**
 * A SCORM commit can block the page, so work in progress is committed only after a pause this long.
 */
const COMMIT_DELAY_MS = 2000;
/** The delay before retrying a failed commit doubles each time, up to this limit. */
const LONGEST_RETRY_MS = 30_000;

/** Schedules `act` after a delay, and returns a function that cancels it. */
export type Later = (act: () => void, ms: number) => () => void;

const byTimer: Later = (act, ms) => {
  const timer = setTimeout(act, ms);
  return () => clearTimeout(timer);
};

function asTimespan(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

/**
 * The SCORM status and score to report. Moodle fails an attempt that ends below the mastery
 * (passing) score, and reopens it only for review. So a failing score is withheld until the lesson
 * is complete.
 */
function gradeOf({ score, isComplete }: Standing, mastery: number) {
  if (score === undefined || Number.isNaN(mastery))
    return { status: isComplete ? "completed" : "incomplete", score };
  if (score >= mastery) return { status: "passed", score };
  return isComplete ? { status: "failed", score } : { status: "incomplete", score: undefined };
}

/** Starts a SCORM session. If no course system answers, tells the student and returns undefined. */
export function launchScorm(
  api: ScormApi | undefined,
  lesson: Lesson,
  notices: Notices,
  later = byTimer,
): ScormStore | undefined {
  const runTime = api && new RunTime(api);
  // Initializing fails if an earlier page load left its session open, but that session is usable.
  if (runTime?.initialize() || runTime?.isOpen())
    return new ScormStore(runTime, lesson, notices, later);
  tellRecording(notices, "absent");
  return undefined;
}

/** Stores progress in the course system, during one launch of a SCORM package. */
export class ScormStore implements ProgressStore {
  readonly isGraded = true;
  readonly seed: number | undefined;
  /**
   * Whether this launch counts for credit. If not (review, browse or no-credit mode), progress must
   * not be written, since Moodle would store it anyway.
   */
  readonly counts: boolean;
  readonly mastery: number;
  /** How the last commit went. */
  delivery: Delivery = "recorded";
  private progress: Progress | undefined;
  private readonly outbox: Outbox;
  private interactions: number;
  private leftOut: readonly Step[] = [];
  private page: "shown" | "cached" | "gone" = "shown";
  private shownAt = Date.now();
  /** How long the page was open before it last went into the browser's back/forward cache. */
  private earlierMs = 0;
  private retryMs = COMMIT_DELAY_MS;
  private cancelSending: (() => void) | undefined;

  constructor(
    private readonly runTime: RunTime,
    private readonly lesson: Lesson,
    private readonly notices: Notices,
    private readonly later: Later,
  ) {
    const read = (name: string): string => runTime.get(name);
    const [mode, student] = [read("cmi.core.lesson_mode"), read("cmi.core.student_id")];
    this.outbox = new Outbox(runTime, [STATUS, SCORE]);
    this.counts = !["review", "browse"].includes(mode) && read("cmi.core.credit") !== "no-credit";
    this.seed = student ? hashOf(student) : undefined;
    this.progress = fromSuspendData(read(SUSPEND_DATA), lesson);
    this.mastery = Number.parseFloat(
      read("cmi.student_data.mastery_score") || String(lesson.passMark),
    );
    this.interactions = Number.parseInt(read("cmi.interactions._count"), 10);
    // Unless the exit mode is "suspend", a course system may discard the saved progress.
    this.outbox.set(EXIT, "suspend");
    // Set a status at once: a launch that ends as "not attempted" would be counted as completed.
    if (this.counts) this.raise(this.progress ?? NO_PROGRESS);
    else if (mode === "browse") this.raiseStatus("browsed");
    if (!this.counts) tellRecording(notices, "review");
  }

  load(): Progress | undefined {
    return this.progress;
  }

  save(progress: Progress): void {
    const isOnlyWork =
      progress.marks === this.progress?.marks && progress.seen === this.progress.seen;
    this.progress = progress;
    if (!this.counts || this.page === "gone") return;
    const { text, leftOut } = toSuspendData(progress, this.lesson);
    this.outbox.set(SUSPEND_DATA, text);
    this.outbox.set("cmi.core.lesson_location", progress.step);
    this.raise(progress);
    this.noteLeftOut(leftOut);
    if (!isOnlyWork) this.send();
    // After a failed commit a retry is already scheduled, and further work must not postpone it.
    else if (this.delivery === "recorded") this.sendIn(COMMIT_DELAY_MS);
  }

  report({ step, type, response, isRight }: Try): void {
    if (!this.counts || this.page === "gone" || Number.isNaN(this.interactions)) return;
    const values = {
      id: `${step.id}_${keyOf(step)}`,
      type,
      time: new Date().toTimeString().slice(0, 8),
      weighting: "1",
      ...(response !== "" && { student_response: asAscii(response).slice(0, 255) }),
      result: isRight ? "correct" : "wrong",
    };
    for (const [name, value] of Object.entries(values))
      this.outbox.set(`cmi.interactions.${this.interactions}.${name}`, value);
    this.interactions++;
  }

  /** Commits pending values now, without waiting for the delay or the next retry. */
  flush(): void {
    if (this.page === "shown" && !this.outbox.isEmpty) this.send();
  }

  /**
   * Called when the user leaves the page. If the browser keeps the page for Back, the SCORM session
   * stays open, since not every course system can restart a finished one.
   */
  hide(mayReturn: boolean): void {
    if (this.page === "gone") return;
    if (this.page === "shown") this.earlierMs += Date.now() - this.shownAt;
    this.page = mayReturn ? "cached" : "gone";
    if (this.counts) this.runTime.set("cmi.core.session_time", asTimespan(this.earlierMs));
    this.send();
    if (!mayReturn) this.runTime.finish();
  }

  /**
   * Called when the page returns from the back/forward cache. It commits, to find out whether the
   * course system is still recording.
   */
  show(): void {
    if (this.page !== "cached") return;
    [this.page, this.shownAt] = ["shown", Date.now()];
    this.send();
  }

  private send(): void {
    this.cancelSending?.();
    const isLeaving = this.page !== "shown";
    const delivery = this.outbox.send(isLeaving);
    if (isLeaving || !this.counts) return;
    if (delivery !== this.delivery) tellRecording(this.notices, delivery);
    this.delivery = delivery;
    if (delivery === "recorded") {
      this.retryMs = COMMIT_DELAY_MS;
      return;
    }
    this.sendIn(this.retryMs);
    this.retryMs = Math.min(2 * this.retryMs, LONGEST_RETRY_MS);
  }

  private sendIn(ms: number): void {
    this.cancelSending?.();
    this.cancelSending = this.later(() => this.send(), ms);
  }

  private noteLeftOut(leftOut: readonly Step[]): void {
    const before = this.leftOut;
    this.leftOut = leftOut;
    if (leftOut.length !== before.length || leftOut.some((step, at) => step !== before[at]))
      tellLeftOut(this.notices, leftOut, this.lesson.steps);
  }

  private raise(progress: Progress): void {
    const { status, score } = gradeOf(standingOf(this.lesson, progress), this.mastery);
    const held = Number.parseFloat(this.outbox.get(SCORE));
    if (score !== undefined && !(held >= score)) {
      this.outbox.set("cmi.core.score.min", "0");
      this.outbox.set("cmi.core.score.max", "100");
      this.outbox.set(SCORE, String(score));
    }
    this.raiseStatus(held >= this.mastery ? "passed" : status);
  }

  private raiseStatus(status: string): void {
    if (rankOf(status) > rankOf(this.outbox.get(STATUS))) this.outbox.set(STATUS, status);
  }
}
