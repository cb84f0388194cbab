// Finds where one step of a graded lesson could reveal the answer to another.

import { haveSameGoal } from "../scene/goal.js";
import type { Scene } from "../scene/scene.js";
import { inWords } from "../wording/phrases.js";
import { graphOf } from "./identity.js";
import { isAbout, KINDS } from "./kinds.js";
import type { Lesson, Question, Step } from "./lesson.js";
import { FIRST_FORMULA } from "./play.js";

/** Whether the lesson's settings make it graded. Running in a course system also makes it graded. */
export const hasGrading = ({ locked, tries, passMark }: Lesson): boolean =>
  !!(locked || tries || passMark);

/** A formula's clauses in a normal form that ignores their order, spaces and brackets. */
const clausesOf = ({ formula }: Scene): string[] =>
  (formula || FIRST_FORMULA)
    .split(/\band\b|\n/)
    .map((clause) => clause.replace(/[\s()]/g, ""))
    .sort();

/**
 * Whether `other` agrees with `scene` in what the question is about. Depending on the question,
 * that is the formula, the graph, or the graph with its precolors and problem.
 */
export function hasSubjectOf(other: Scene, scene: Scene, question: Question): boolean {
  const agree = (partOf: (each: Scene) => unknown): boolean =>
    JSON.stringify(partOf(other)) === JSON.stringify(partOf(scene));
  const isOnFormula = other.view?.name === "reduction";
  if (isAbout(question, "words")) return false;
  if (isAbout(question, "formula")) return isOnFormula && agree(clausesOf);
  if (isOnFormula || !agree((each) => graphOf(each, false))) return false;
  if (isAbout(question, "graph")) return true;
  // In a soft scene the reader can slide to any ρ, and at ρ = 1 the problem is maximum happy
  // vertices.
  const slidesThere = other.problem === "soft" && scene.problem !== "mhe";
  return (
    (slidesThere || haveSameGoal(other, scene)) && agree((each) => [...each.precoloring].sort())
  );
}

/**
 * Whether a step on the same subject as `asked` reveals its answer, either at once or when the
 * step's own question is finished.
 */
function showsAnswer({ scene, question: own }: Step, asked: Step, question: Question): boolean {
  const view = scene.view?.name ?? "";
  const { about } = KINDS[question.kind];
  if (about === "graph")
    return isAbout(own, "graph") || ["structure", "clique-width", "build"].includes(view);
  if (about === "table") return view === asked.scene.view?.name;
  // Showing a coloring does not reveal a proof. Only the Why view or another proof question does.
  if (question.kind === "prove") return view === "why" || own?.kind === "prove";
  return !isAbout(own, "graph");
}

function giveawayOf({ steps }: Lesson, step: Step, at: number): string[] {
  const { scene, question } = step;
  if (!question || question.varies) return [];
  const others = steps.flatMap((each, place) =>
    each !== step &&
    !each.question?.varies &&
    hasSubjectOf(each.scene, scene, question) &&
    showsAnswer(each, step, question)
      ? String(place + 1)
      : [],
  );
  if (others.length === 0) return [];
  const subject = isAbout(question, "formula") ? "formula" : "graph";
  const they = others.length > 1 ? `Steps ${inWords(others)} have` : `Step ${others[0]} has`;
  return [
    `Step ${at + 1}: ${they} the same ${subject}, and can show this answer. Give this step another ${subject}.`,
  ];
}

const NOT_LOCKED =
  "The lesson is graded but not locked. A student who gives up or runs out of tries sees the answer, and one who has finished gets the solution sheet. They can pass both on. Tick Locked to prevent that.";

/** Warnings for the author of a graded lesson, about where it could reveal its answers. */
export function giveawaysIn(lesson: Lesson, isGraded = hasGrading(lesson)): string[] {
  if (!isGraded || lesson.steps.every(({ question }) => !question)) return [];
  const ofSteps = lesson.steps.flatMap((step, at) => giveawayOf(lesson, step, at));
  return lesson.locked ? ofSteps : [NOT_LOCKED, ...ofSteps];
}
