// A lesson in chapters. A step that names a chapter starts it.
import type { Lesson, Step } from "./lesson.js";
import { preambleFor } from "./text/macros.js";

export interface Chapter {
  /** Empty for the steps before the first chapter. */
  title: string;
  /** The place of its first step in the lesson. */
  from: number;
  steps: readonly Step[];
}

export function chaptersOf({ steps }: Lesson): Chapter[] {
  const starts = steps.flatMap(({ chapter }, at) => (chapter || at === 0 ? [at] : []));
  return starts.map((from, at) => ({
    title: steps[from]?.chapter ?? "",
    from,
    steps: steps.slice(from, starts[at + 1]),
  }));
}

export const chapterAt = (lesson: Lesson, at: number): Chapter =>
  chaptersOf(lesson).findLast(({ from }) => from <= at) as Chapter;

/** A chapter as a lesson. It keeps the lesson's id, and so its marks, and takes its macros along. */
export function chapterAlone(lesson: Lesson, { title, from, steps }: Chapter): Lesson {
  const { chapter: _, ...first } = steps[0] as Step;
  const preamble = preambleFor(lesson, from, from + steps.length);
  return {
    ...lesson,
    title: title || lesson.title,
    steps: [{ ...first, text: preamble + first.text }, ...steps.slice(1)],
  };
}

/**
 * The step one place up or down. At a chapter's border it only passes into the other chapter. A chapter's
 * only step takes its title along, and so changes places with that whole chapter.
 */
export function moved(steps: readonly Step[], at: number, change: 1 | -1): readonly Step[] {
  const first = Math.min(at, at + change);
  const [upper, lower] = [steps[first], steps[first + 1]];
  if (!upper || !lower) return steps;
  const starting = ({ chapter: _, ...step }: Step, chapter?: string): Step =>
    chapter ? { ...step, chapter } : step;
  const isAlone = !!steps[at]?.chapter && (at === steps.length - 1 || !!steps[at + 1]?.chapter);
  if (isAlone) {
    const others = steps.toSpliced(at, 1);
    const starts = others.flatMap(({ chapter }, place) => (chapter ? [place] : []));
    const to =
      change > 0
        ? (starts.find((place) => place > at) ?? others.length)
        : (starts.findLast((place) => place < at) ?? 0);
    return others.toSpliced(to, 0, steps[at] as Step);
  }
  if (!lower.chapter)
    return steps.toSpliced(first, 2, starting(lower, upper.chapter), starting(upper));
  if (change > 0) return steps.toSpliced(first, 2, starting(upper, lower.chapter), starting(lower));
  return without(steps, at).toSpliced(at, 0, starting(lower));
}

/** A chapter outlives its first step. */
export function without(steps: readonly Step[], at: number): Step[] {
  const [chapter, next] = [steps[at]?.chapter, steps[at + 1]];
  return chapter && next && !next.chapter
    ? steps.toSpliced(at, 2, { ...next, chapter })
    : steps.toSpliced(at, 1);
}
