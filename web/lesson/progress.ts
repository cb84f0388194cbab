// A reader's progress through a lesson: the steps seen, the marks earned and the score.
import type { Attempt } from "./attempt.js";
import { keyOf } from "./identity.js";
import type { Lesson, Step } from "./lesson.js";

/**
 * The outcomes of a question, from worst to best. If the reader gives up or runs out of tries, it
 * is "shown" (the answer was revealed), or "missed" in a locked lesson, which reveals nothing.
 */
export const OUTCOMES = ["open", "missed", "shown", "right"] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface Mark {
  readonly outcome: Outcome;
  readonly wrongTries: number;
  /** The points earned, from 0 to 100. */
  readonly credit: number;
}

/**
 * A reader's progress. `marks` and `work` are keyed by `keyOf(step)`. Entries for questions that
 * the lesson no longer has are kept, but ignored.
 */
export interface Progress {
  /** The id of the step at which to resume. */
  readonly step: string;
  /** The random seed that determines this student's variants of questions. */
  readonly seed: number;
  /** How often the reader has started over. */
  readonly round: number;
  /**
   * The ids of the steps that have been seen. A step with a question counts only once that is
   * answered.
   */
  readonly seen: ReadonlySet<string>;
  readonly marks: ReadonlyMap<string, Mark>;
  readonly work: ReadonlyMap<string, Attempt>;
}

export const UNTRIED: Mark = { outcome: "open", wrongTries: 0, credit: 0 };
export const NO_PROGRESS: Progress = {
  step: "",
  seed: 0,
  round: 0,
  seen: new Set(),
  marks: new Map(),
  work: new Map(),
};

export const markOf = ({ marks }: Progress, step: Step): Mark => marks.get(keyOf(step)) ?? UNTRIED;

export const isDone = (progress: Progress, step: Step): boolean =>
  step.question ? markOf(progress, step).outcome !== "open" : progress.seen.has(step.id);

/** Whether the reader has done this step before, but the author has since changed its question. */
export const hasChanged = ({ seen, marks }: Progress, step: Step): boolean =>
  !!step.question && seen.has(step.id) && !marks.has(keyOf(step));

/** The credit for a right answer. Each wrong try halves it, so that guessing does not pay. */
export const creditAfter = (wrongTries: number): number => Math.floor(100 / 2 ** wrongTries);

export const bestOf = (a: Mark, b: Mark): Mark => ({
  outcome: OUTCOMES.indexOf(a.outcome) > OUTCOMES.indexOf(b.outcome) ? a.outcome : b.outcome,
  wrongTries: Math.max(a.wrongTries, b.wrongTries),
  credit: Math.max(a.credit, b.credit),
});

/**
 * Merges this tab's progress with what another tab has saved. The better mark of each question
 * wins, unless one tab has started over since.
 */
export function merged(own: Progress, saved: Progress): Progress {
  if (own.round > saved.round) return own;
  const step = own.step || saved.step;
  if (saved.round > own.round) return { ...saved, step };
  const marks = new Map(own.marks);
  for (const [key, mark] of saved.marks) marks.set(key, bestOf(mark, marks.get(key) ?? UNTRIED));
  const seen = new Set([...own.seen, ...saved.seen]);
  return { ...saved, step, seed: saved.seed || own.seed, seen, marks };
}

/**
 * Resets the progress on this lesson's steps. Progress on other steps is kept, since a chapter
 * opened alone shares its progress with the whole lesson.
 */
export function startedOver(progress: Progress, { steps }: Lesson, keepsMarks: boolean): Progress {
  const keys = new Set(steps.map(keyOf));
  const others = <Value>(map: ReadonlyMap<string, Value>) =>
    new Map([...map].filter(([key]) => !keys.has(key)));
  const work = others(progress.work);
  if (keepsMarks) return { ...progress, work };
  const seen = new Set([...progress.seen].filter((id) => !steps.some((step) => step.id === id)));
  return { ...progress, round: progress.round + 1, seen, marks: others(progress.marks), work };
}

export interface Standing {
  questions: number;
  right: number;
  /** The mean credit, from 0 to 100. Undefined before a first answer. */
  score: number | undefined;
  /** Whether every step has been seen, and every question finished. */
  isComplete: boolean;
}

export function standingOf({ steps }: Pick<Lesson, "steps">, progress: Progress): Standing {
  const marks = steps.filter(({ question }) => question).map((step) => markOf(progress, step));
  const hasAnswered = marks.some(({ outcome, wrongTries }) => outcome !== "open" || wrongTries > 0);
  const credit = marks.reduce((sum, mark) => sum + mark.credit, 0);
  return {
    questions: marks.length,
    right: marks.filter(({ outcome }) => outcome === "right").length,
    score: hasAnswered ? Math.round(credit / marks.length) : undefined,
    isComplete: steps.every((step) => isDone(progress, step)),
  };
}
