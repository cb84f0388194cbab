// Records the questions that were handed out, to warn the author how a revision affects students'
// marks.
import { keyOf } from "./identity.js";
import type { Lesson, Step } from "./lesson.js";

/**
 * One row for each question of a lesson as it was handed out. The row of a multiple-choice question
 * also has its texts.
 */
export type Edition = readonly (readonly [stepId: string, key: string, ...words: string[]])[];

/** The texts of a multiple-choice question: the prompt, the right choice, and then the others. */
function wordsOf({ question }: Step): string[] {
  const { prompt = "", choices } = question ?? {};
  const inOrder = choices?.toSorted((a, b) => Number(b.right) - Number(a.right));
  return inOrder ? [prompt, ...inOrder.map(({ text }) => text)] : [];
}

export const editionOf = ({ steps }: Lesson): Edition =>
  steps.flatMap((step) =>
    step.question ? [[step.id, keyOf(step), ...wordsOf(step)] as const] : [],
  );

const askedOtherwise = (edition: Edition, step: Step): boolean =>
  edition.some(([id]) => id === step.id) && !edition.some(([, key]) => key === keyOf(step));

export const renewedSince = (earlier: readonly Edition[], { steps }: Lesson): string[] =>
  steps.flatMap((step, at) =>
    step.question && earlier.some((edition) => askedOtherwise(edition, step))
      ? [
          `Step ${at + 1}: Its question has changed, so students who answered the earlier one are asked again.`,
        ]
      : [],
  );

/** The Jaccard similarity of two texts: the share of all their distinct words that both contain. */
function likeness(a: string, b: string): number {
  const [first, second] = [a, b].map(
    (text) => new Set(text.toLowerCase().match(/[\p{L}\d]+|[^\s.,?!]/gu)),
  ) as [Set<string>, Set<string>];
  const all = new Set([...first, ...second]).size;
  return all === 0 ? 1 : (first.size + second.size - all) / all;
}

/**
 * A text less similar than this to its old version counts as rewritten, not just corrected. A false
 * alarm costs the author only one tap.
 */
const LEAST_LIKENESS = 0.5;

/**
 * The multiple-choice steps that were reworded so much since `edition` that they look like new
 * questions, although students would keep their marks for them.
 */
export function rewrittenSince(edition: Edition, { steps }: Lesson): Step[] {
  return steps.filter((step) => {
    const [, , ...before] = edition.find(([, key]) => key === keyOf(step)) ?? [];
    const now = wordsOf(step);
    const differs = (at: number): boolean =>
      likeness(before[at] ?? "", now[at] ?? "") < LEAST_LIKENESS;
    const hasNoTextLeft = now.every((text, at) => text !== before[at]);
    return before.length > 0 && (hasNoTextLeft || differs(0) || differs(1));
  });
}
