// Progress and grades kept by a course system, through the SCORM 1.2 run-time API.
import { progressFromText, progressToText } from "../formats/progress-file.js";
import { keyOf } from "../lesson/identity.js";
import type { Lesson } from "../lesson/lesson.js";
import { NO_PROGRESS, type Progress, type Standing, standingOf } from "../lesson/progress.js";
import { hashOf } from "../scene/ids.js";
import type { ProgressStore, Try } from "./logbook.js";

/** Each call answers "true" or "false", but for LMSGetValue. */
export interface ScormApi {
  LMSInitialize(empty: ""): string;
  LMSFinish(empty: ""): string;
  LMSCommit(empty: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
}

const LONGEST_SUSPEND_DATA = 4096;
/** A commit can block the page, so one that holds only work in progress waits for a pause. */
const COMMIT_DELAY_MS = 2000;
/** From lowest to highest. */
const STATUSES = ["not attempted", "browsed", "incomplete", "failed", "completed", "passed"];
const [STATUS, SCORE] = ["cmi.core.lesson_status", "cmi.core.score.raw"];

function asTimespan(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

const asAscii = (text: string): string =>
  text.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** The marks of a lesson's 100 steps always fit. Other work goes first, and then what it has lost. */
function asSuspendData(progress: Progress, { steps }: Lesson): string {
  const only = <Value>(map: ReadonlyMap<string, Value>, keys: readonly string[]) =>
    new Map([...map].filter(([key]) => keys.includes(key)));
  const present = steps.filter(({ id }) => id === progress.step).map(keyOf);
  const keys = steps.map(keyOf);
  const least = {
    ...progress,
    seen: new Set([...progress.seen].filter((id) => keys.includes(`#${id}`))),
    marks: only(progress.marks, keys),
    work: new Map(),
  };
  const work = only(progress.work, present);
  const texts = [progress, { ...progress, work }, { ...least, work }, least].map((each) =>
    asAscii(progressToText(each)),
  );
  return texts.find(({ length }) => length <= LONGEST_SUSPEND_DATA) ?? "";
}

/**
 * Moodle fails an attempt that ends with a score below the mastery score, and reopens a failed one only
 * for review. So until the lesson is complete, such a score is held back.
 */
function gradeOf({ score, isComplete }: Standing, mastery: number) {
  if (score === undefined || Number.isNaN(mastery))
    return { status: isComplete ? "completed" : "incomplete", score };
  if (score >= mastery) return { status: "passed", score };
  return isComplete ? { status: "failed", score } : { status: "incomplete", score: undefined };
}

/** One launch of a package. It must be made after LMSInitialize. */
export class ScormStore implements ProgressStore {
  readonly isGraded = true;
  readonly seed: number | undefined;
  /** False in review, browse and no-credit launches. Moodle stores what is written even then. */
  readonly counts: boolean;
  private progress: Progress | undefined;
  readonly mastery: number;
  /** What the course system holds, as read at the launch or written since. */
  private readonly held = new Map<string, string>();
  private interactions: number;
  private readonly startedAt = Date.now();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isFinished = false;

  constructor(
    private readonly api: ScormApi,
    private readonly lesson: Lesson,
    private readonly onFailure: () => void,
  ) {
    const read = (name: string): string => String(api.LMSGetValue(name) ?? "");
    const [mode, student] = [read("cmi.core.lesson_mode"), read("cmi.core.student_id")];
    for (const name of [STATUS, SCORE]) this.held.set(name, read(name));
    this.counts = !["review", "browse"].includes(mode) && read("cmi.core.credit") !== "no-credit";
    this.seed = student ? hashOf(student) : undefined;
    this.progress = progressFromText(read("cmi.suspend_data"), lesson);
    this.mastery = Number.parseFloat(
      read("cmi.student_data.mastery_score") || String(lesson.passMark),
    );
    this.interactions = Number.parseInt(read("cmi.interactions._count"), 10);
    // Without it, a course system may drop the suspend data.
    this.set("cmi.core.exit", "suspend");
    // A launch that ends as "not attempted" is taken to be completed.
    if (this.counts) this.raise(this.progress ?? NO_PROGRESS);
    else if (mode === "browse") this.raiseStatus("browsed");
  }

  load(): Progress | undefined {
    return this.progress;
  }

  save(progress: Progress): void {
    const isOnlyWork =
      progress.marks === this.progress?.marks && progress.seen === this.progress.seen;
    this.progress = progress;
    if (!this.counts || this.isFinished) return;
    this.set("cmi.suspend_data", asSuspendData(progress, this.lesson));
    this.set("cmi.core.lesson_location", progress.step);
    this.raise(progress);
    clearTimeout(this.timer);
    if (isOnlyWork) this.timer = setTimeout(() => this.commit(), COMMIT_DELAY_MS);
    else this.commit();
  }

  /** Interactions are optional in SCORM 1.2, so a refusal is no failure. */
  report({ step, type, response, isRight }: Try): void {
    if (!this.counts || this.isFinished || Number.isNaN(this.interactions)) return;
    const values = {
      id: `${step.id}_${keyOf(step)}`,
      type,
      time: new Date().toTimeString().slice(0, 8),
      weighting: "1",
      ...(response !== "" && { student_response: asAscii(response).slice(0, 255) }),
      result: isRight ? "correct" : "wrong",
    };
    for (const [name, value] of Object.entries(values))
      this.api.LMSSetValue(`cmi.interactions.${this.interactions}.${name}`, value);
    this.interactions++;
  }

  finish(): void {
    if (this.isFinished) return;
    this.isFinished = true;
    clearTimeout(this.timer);
    if (this.counts) this.set("cmi.core.session_time", asTimespan(Date.now() - this.startedAt));
    this.api.LMSCommit("");
    this.api.LMSFinish("");
  }

  private raise(progress: Progress): void {
    const { status, score } = gradeOf(standingOf(this.lesson, progress), this.mastery);
    const held = Number.parseFloat(this.held.get(SCORE) ?? "");
    if (score !== undefined && !(held >= score)) {
      this.set("cmi.core.score.min", "0");
      this.set("cmi.core.score.max", "100");
      this.set(SCORE, String(score));
    }
    this.raiseStatus(held >= this.mastery ? "passed" : status);
  }

  private raiseStatus(status: string): void {
    if (STATUSES.indexOf(status) > STATUSES.indexOf(this.held.get(STATUS) ?? ""))
      this.set(STATUS, status);
  }

  private set(name: string, value: string): void {
    if (this.held.get(name) === value) return;
    if (String(this.api.LMSSetValue(name, value)) === "true") this.held.set(name, value);
    else if (this.counts) this.onFailure();
  }

  private commit(): void {
    if (String(this.api.LMSCommit("")) !== "true") this.onFailure();
  }
}
