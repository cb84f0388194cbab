// Making sure that a lesson works before it is handed out.
import { FormatError } from "../scene/errors.js";
import type { Scene } from "../scene/scene.js";
import type { Solver } from "../solver/load.js";
import { messageOf } from "../solver/request.js";
import { type Lesson, lessonOf } from "./lesson.js";
import { poseAsWritten, variantOf } from "./variants.js";

/** Throws, naming the step, if one of the questions cannot be asked. */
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

/** The scene's graph as a lesson of one step: reach the optimum. */
export const puzzleOf = (happy: Solver, scene: Scene, locked: boolean): Lesson =>
  checkQuestions(happy, lessonOf({ ...scene, puzzle: new Map(), view: null }, locked));
