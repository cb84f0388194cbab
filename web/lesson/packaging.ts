// Making sure that a lesson works before it is handed out.
import { FormatError } from "../scene/errors.js";
import type { Scene } from "../scene/scene.js";
import type { Solver } from "../solver/load.js";
import { messageOf } from "../solver/request.js";
import { type Lesson, lessonOf } from "./lesson.js";
import { poseAsWritten, variantOf } from "./variants.js";

/**
 * Checks that every question can be asked, and returns the lesson. Otherwise throws, naming the
 * step.
 */
export function checkQuestions(happy: Solver, lesson: Lesson): Lesson {
  for (const [at, { scene, question }] of lesson.steps.entries()) {
    try {
      if (question) poseAsWritten(happy, scene, question);
      if (question?.varies) variantOf(happy, scene, question, 1);
    } catch (error) {
      throw new FormatError(
        `${lesson.steps.length > 1 ? `Step ${at + 1}: ` : ""}${messageOf(error)}`,
      );
    }
  }
  return lesson;
}

/** Makes a one-step lesson that asks the reader to find an optimal coloring of the scene's graph. */
export const puzzleOf = (happy: Solver, scene: Scene, locked: boolean): Lesson =>
  checkQuestions(happy, lessonOf({ ...scene, puzzle: new Map(), view: null }, locked));
