// Where one part of a graded lesson could show the answer to another.

import { haveSameGoal } from "../scene/goal.js";
import type { Scene } from "../scene/scene.js";
import { inWords } from "../wording/phrases.js";
import { graphOf } from "./identity.js";
import { isAbout, KINDS } from "./kinds.js";
import type { Lesson, Question, Step } from "./lesson.js";
import { FIRST_FORMULA } from "./play.js";

/** Any of these settings makes a lesson graded, and so does a course system. */
export const hasGrading = ({ locked, tries, passMark }: Lesson): boolean =>
  !!(locked || tries || passMark);

/** The order of clauses and the spaces make no other formula. */
const clausesOf = ({ formula }: Scene): string[] =>
  (formula || FIRST_FORMULA)
    .split(/\band\b|\n/)
    .map((clause) => clause.replace(/[\s()]/g, ""))
    .sort();

/** Whether `other` has what the question asks about: its formula, its graph, or its graph and precolors. */
export function hasSubjectOf(other: Scene, scene: Scene, question: Question): boolean {
  const agree = (partOf: (each: Scene) => unknown): boolean =>
    JSON.stringify(partOf(other)) === JSON.stringify(partOf(scene));
  const isOnFormula = other.view?.name === "reduction";
  if (isAbout(question, "words")) return false;
  if (isAbout(question, "formula")) return isOnFormula && agree(clausesOf);
  if (isOnFormula || !agree((each) => graphOf(each, false))) return false;
  if (isAbout(question, "graph")) return true;
  // The slider leads from one ρ to any other, and at its end soft happiness is MHV.
  const slidesThere = other.problem === "soft" && scene.problem !== "mhe";
  return (
    (slidesThere || haveSameGoal(other, scene)) && agree((each) => [...each.precoloring].sort())
  );
}

/** Whether a step on the same subject shows the answer, at once or when its own question is settled. */
function showsAnswer({ scene, question: own }: Step, asked: Step, question: Question): boolean {
  const view = scene.view?.name ?? "";
  const { about } = KINDS[question.kind];
  if (about === "graph")
    return isAbout(own, "graph") || ["structure", "clique-width", "build"].includes(view);
  if (about === "table") return view === asked.scene.view?.name;
  // A coloring is no proof.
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

/** What the author of a graded lesson should know before handing it out. */
export function giveawaysIn(lesson: Lesson, isGraded = hasGrading(lesson)): string[] {
  if (!isGraded || lesson.steps.every(({ question }) => !question)) return [];
  const ofSteps = lesson.steps.flatMap((step, at) => giveawayOf(lesson, step, at));
  return lesson.locked ? ofSteps : [NOT_LOCKED, ...ofSteps];
}
