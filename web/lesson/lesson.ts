import type { Scene } from "../scene/scene.js";
import { withOpenViewOnly } from "../scene/view-state.js";
import type { QuestionKind } from "./kinds.js";
import type { PartName } from "./parts.js";

export interface Choice {
  /** Both are Markdown. The reason says why the choice is right or wrong. */
  readonly text: string;
  readonly reason: string;
  readonly right: boolean;
}

/** Only "choice" holds its answer. The solver works the others out from the step's scene. */
export interface Question {
  readonly kind: QuestionKind;
  /**
   * For "row-value", the row, from 1. For "build", the budget of labels. For "cheat", the copies.
   * For "choice", how often the author has declared it a new question.
   */
  readonly number?: number;
  /** Each student gets a variant of the scene. */
  readonly varies?: boolean;
  /** The reader first changes the scene, or draws another. */
  readonly own?: boolean;
  /** For "choice". */
  readonly prompt?: string;
  readonly choices?: readonly Choice[];
}

export interface Step {
  /** Names the step in links, wherever it is moved to. */
  readonly id: string;
  /** The title of the chapter that starts here. */
  readonly chapter?: string;
  readonly title: string;
  /** These three are Markdown with TeX math. `after` shows once the question is settled. */
  readonly text: string;
  readonly hint: string;
  readonly after: string;
  readonly scene: Scene;
  readonly question: Question | null;
  /** The parts of the scene's view that are shown. By default they follow from the question. */
  readonly parts?: readonly PartName[];
  /** How many of the interval table's three columns of memory are shown. By default all. */
  readonly columns?: number;
  /** The table's row that is drawn first, from 1. By default the one that leads to the optimum. */
  readonly row?: number;
}

/** A course, a lecture, an exercise sheet or one puzzle. Immutable. */
export interface Lesson {
  /** Progress is kept under it, through every revision. Without one, the content stands in. */
  readonly id?: string;
  readonly title: string;
  /** Of the author's words, as a BCP 47 tag. By default they count as English, like the page's. */
  readonly language?: string;
  /** The page gives no answer away, and no hint that the solver works out. */
  readonly locked: boolean;
  /** How often a question may be answered. By default there is no limit. */
  readonly tries?: number;
  /** The score, from 1 to 100, with which a student passes in a course system. */
  readonly passMark?: number;
  /** If it began in version 1, whose marks name steps: the key of what each step asked then. */
  readonly firstQuestions?: readonly (readonly [stepId: string, key: string])[];
  readonly steps: readonly Step[];
}

export const BLANK_CHOICE: Choice = { text: "", reason: "", right: false };

export const MOST_STEPS = 100;
export const MOST_CHOICES = 8;
export const LONGEST_TEXT = 20_000;

/** All of a step's Markdown. */
export const textsOf = ({ text, hint, after, question }: Step): string[] => [
  text,
  question?.prompt ?? "",
  ...(question?.choices ?? []).flatMap((choice) => [choice.text, choice.reason]),
  hint,
  after,
];

/** A scene's note is plain text, and must read the same as Markdown. "\(" and "\]" would be TeX. */
const asMarkdown = (text: string): string =>
  text
    .replace(/[#$&*+<=>[\\_`|~-]|(?<!\d)%/g, "\\$&")
    .replace(/^[ \t]+/gm, "")
    .replace(/^(\d+)([.)])/gm, "$1\\$2")
    .replace(/\n+/g, "\n\n");

/** The scene's title and note become the step's, and a puzzle becomes its question. */
export function stepOf(scene: Scene, id: string): Step {
  const isPanelOnly = ["puzzle", "gallery", "generate", "text"].includes(scene.view?.name ?? "");
  const view = isPanelOnly ? null : scene.view;
  return {
    id,
    title: scene.title,
    text: asMarkdown(scene.note),
    hint: "",
    after: "",
    scene: withOpenViewOnly({ ...scene, title: "", note: "", puzzle: null, view }),
    question: scene.puzzle ? { kind: "optimum" } : null,
  };
}

export const lessonOf = (scene: Scene, locked = false): Lesson => ({
  title: scene.title,
  locked,
  steps: [stepOf({ ...scene, title: "" }, "1")],
});
