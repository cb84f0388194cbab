import type { Outcome } from "./progress.js";
import type { Posed } from "./questions/posed.js";

/** The state of the reader's attempt at one question. */
export interface Turn {
  /** The question's current stage. `stage` is its index, from 0. */
  posed: Posed;
  stage: number;
  outcome: Outcome;
  wrongTries: number;
  reason: string;
  /** The solver's hint, or "". `showsOwnHint` says whether the author's hint is shown. */
  hint: string;
  showsOwnHint: boolean;
  /** While presenting: this stage's answer has been revealed, and another stage follows. */
  showsStage: boolean;
}

export const NO_WORDS = { reason: "", hint: "", showsOwnHint: false, showsStage: false };

/** Whether the question's answer has been neither found nor revealed. */
export const isUnsolved = ({ outcome }: Pick<Turn, "outcome">): boolean =>
  outcome === "open" || outcome === "missed";
