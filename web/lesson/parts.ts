// Which parts of its view a step shows.
import type { Question } from "./lesson.js";

export type PartName =
  /** The view's own opening words. */
  | "introduction"
  | "player"
  /** What the reader changes, and what the view says to that. */
  | "controls"
  /** The table, or the list of obstacles. */
  | "table"
  /** The words on one row or choice. */
  | "story"
  /** How the method works, and the solver's own result. */
  | "background";

/** A step has words of its own, in place of the view's introduction and background. */
export function partsFor(question: Question | null): readonly PartName[] {
  // The question is about every row at once.
  if (question?.kind === "broken-rows") return ["player", "table"];
  return ["player", "controls", "table", "story"];
}
