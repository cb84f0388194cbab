import type { Outcome } from "./progress.js";
import type { Posed } from "./questions/posed.js";

/** The reader's go at one question. */
export interface Turn {
  /** Its present stage, and how many came before. */
  posed: Posed;
  stage: number;
  outcome: Outcome;
  wrongTries: number;
  reason: string;
  /** The solver's hint, and whether the author's is shown. */
  hint: string;
  showsOwnHint: boolean;
  /** An audience has been shown the answer to this stage, and another stage follows. */
  showsStage: boolean;
}

export const NO_WORDS = { reason: "", hint: "", showsOwnHint: false, showsStage: false };

/** Its answer has been neither found nor shown. */
export const isUnsolved = ({ outcome }: Pick<Turn, "outcome">): boolean =>
  outcome === "open" || outcome === "missed";
