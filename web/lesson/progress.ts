// A reader's way through a lesson.
import type { Attempt } from "./attempt.js";
import { keyOf } from "./identity.js";
import type { Lesson, Step } from "./lesson.js";

/** From worst to best. "missed" was given up or ran out of tries in a locked lesson, and "shown" was revealed. */
export const OUTCOMES = ["open", "missed", "shown", "right"] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface Mark {
  readonly outcome: Outcome;
  readonly wrongTries: number;
  /** From 0 to 100. */
  readonly credit: number;
}

/** Marks and work go by `keyOf`. Those of questions that the lesson has lost are kept, and ignored. */
export interface Progress {
  /** The id of the step to go on at. */
  readonly step: string;
  /** Chooses the student's own variants. */
  readonly seed: number;
  /** How often the reader has started over. */
  readonly round: number;
  /** The ids of the steps that have been seen, or if they have a question, answered. */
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

/** The reader has been through the step, but a revision has given it another question. */
export const hasChanged = ({ seen, marks }: Progress, step: Step): boolean =>
  !!step.question && seen.has(step.id) && !marks.has(keyOf(step));

/** Each wrong try halves it, so that trying one answer after another does not pay. */
export const creditAfter = (wrongTries: number): number => Math.floor(100 / 2 ** wrongTries);

export const bestOf = (a: Mark, b: Mark): Mark => ({
  outcome: OUTCOMES.indexOf(a.outcome) > OUTCOMES.indexOf(b.outcome) ? a.outcome : b.outcome,
  wrongTries: Math.max(a.wrongTries, b.wrongTries),
  credit: Math.max(a.credit, b.credit),
});

/** This tab's progress with what another has saved since. Only starting over takes a mark away. */
export function merged(own: Progress, saved: Progress): Progress {
  if (own.round > saved.round) return own;
  const step = own.step || saved.step;
  if (saved.round > own.round) return { ...saved, step };
  const marks = new Map(own.marks);
  for (const [key, mark] of saved.marks) marks.set(key, bestOf(mark, marks.get(key) ?? UNTRIED));
  const seen = new Set([...own.seen, ...saved.seen]);
  return { ...saved, step, seed: saved.seed || own.seed, seen, marks };
}

/** Forgets these steps alone, since a chapter shares its progress with the rest of its lesson. */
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
  /** Every step has been seen, and every question settled. */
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
