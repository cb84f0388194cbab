// The saved form of lesson progress, in the browser's storage and in SCORM's suspend data. Every
// later release must open it: tests/fixtures/lesson-v1 and lesson-v2 have frozen samples. Version 3
// is in suspend-data.ts.
import { attemptIn } from "../lesson/attempt.js";
import { keyOf } from "../lesson/identity.js";
import type { Lesson } from "../lesson/lesson.js";
import { type Mark, NO_PROGRESS, OUTCOMES, type Progress } from "../lesson/progress.js";

export const progressToText = ({ step, seed, round, seen, marks, work }: Progress): string =>
  JSON.stringify({
    version: 2,
    ...{ step, seed, round },
    seen: [...seen],
    marks: Array.from(marks, ([key, mark]) => [key, mark.outcome, mark.wrongTries, mark.credit]),
    work: [...work],
  });

type Row = [string, ...unknown[]];
type Fields = Record<string, unknown>;

const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const rowsIn = (value: unknown): Row[] =>
  listIn(value).filter((row): row is Row => Array.isArray(row) && typeof row[0] === "string");
const countIn = (value: unknown): number =>
  Number.isSafeInteger(value) ? Math.max(0, value as number) : 0;

function marksIn(rows: readonly Row[]): Map<string, Mark> {
  const marks = new Map<string, Mark>();
  for (const [key, named, tries, credit] of rows) {
    const outcome = OUTCOMES.find((each) => each === named);
    if (outcome)
      marks.set(key, {
        outcome,
        wrongTries: countIn(tries),
        credit: Math.min(100, countIn(credit)),
      });
  }
  return marks;
}

/** For each step that has a question, the step's id and the question's key. */
export const questionsByStep = ({ steps }: Lesson): [id: string, key: string][] =>
  steps.flatMap((step): [string, string][] => (step.question ? [[step.id, keyOf(step)]] : []));

/**
 * Converts version 1 progress, whose marks are keyed by step id. If the lesson has been revised
 * since version 1, its `firstQuestions` says which question each step had at that time.
 */
function fromVersion1({ step, marks, colors }: Fields, lesson: Lesson): Progress {
  const keys = new Map(lesson.firstQuestions ?? questionsByStep(lesson));
  const settled = rowsIn(marks).flatMap(([id, outcome]): Row[] => {
    const key = keys.get(id);
    return key ? [[key, outcome, 0, outcome === "right" ? 100 : 0]] : [];
  });
  const puzzle = listIn(colors).length > 0 && keys.get(String(step));
  return {
    ...NO_PROGRESS,
    step: String(step),
    seen: new Set(rowsIn(marks).flatMap(([id]) => (keys.has(id) ? [] : [id]))),
    marks: marksIn(settled),
    work: new Map(puzzle ? [[puzzle, attemptIn({ colors })]] : []),
  };
}

/** Parses saved progress. Undefined if the text is damaged, or from a later release. */
export function progressFromText(text: string, lesson: Lesson): Progress | undefined {
  let saved: Fields;
  try {
    saved = Object(JSON.parse(text));
  } catch {
    return undefined;
  }
  const { version, step, seed, round, seen, marks, work } = saved;
  if (typeof step !== "string") return undefined;
  if (version !== 2) return version === 1 ? fromVersion1(saved, lesson) : undefined;
  return {
    step,
    seed: countIn(seed),
    round: countIn(round),
    seen: new Set(listIn(seen).map(String)),
    marks: marksIn(rowsIn(marks)),
    work: new Map(rowsIn(work).map(([key, attempt]) => [key, attemptIn(attempt)])),
  };
}
