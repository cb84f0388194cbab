// Divides a lesson into chapters. A step that has a `chapter` title starts a new one.
import type { Lesson, Step } from "./lesson.js";
import { preambleFor } from "./text/macros.js";

export interface Chapter {
  /** The chapter's title. Empty for the steps before the first titled chapter. */
  title: string;
  /** The index in the lesson of the chapter's first step. */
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

/**
 * One chapter as a lesson of its own. It keeps the lesson's id, and so shares its marks, and it
 * includes the TeX macros that other chapters define.
 */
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
 * Moves a step one position up or down. At a chapter boundary, the step changes chapter and keeps
 * its position. A chapter's only step moves with its title, past the whole neighboring chapter.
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

/**
 * Removes a step. If it starts a chapter, the chapter's title passes to the next step of that
 * chapter.
 */
export function without(steps: readonly Step[], at: number): Step[] {
  const [chapter, next] = [steps[at]?.chapter, steps[at + 1]];
  return chapter && next && !next.chapter
    ? steps.toSpliced(at, 2, { ...next, chapter })
    : steps.toSpliced(at, 1);
}
