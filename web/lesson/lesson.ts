import type { Scene } from "../scene/scene.js";
import { withOpenViewOnly } from "../scene/view-state.js";
import type { QuestionKind } from "./kinds.js";
import type { PartName } from "./parts.js";

export interface Choice {
  /** `text` and `reason` are Markdown. The reason says why the choice is right or wrong. */
  readonly text: string;
  readonly reason: string;
  readonly right: boolean;
}

/**
 * A step's question. Only the kind "choice" stores its answer; for the others, the solver computes
 * the answer from the step's scene.
 */
export interface Question {
  readonly kind: QuestionKind;
  /**
   * For "row-value", the row, from 1. For "build", how many labels may be used. For "cheat", the
   * copies of each variable. For "choice", how often the author has declared it a new question.
   */
  readonly number?: number;
  /** Each student gets a variant of the scene. */
  readonly varies?: boolean;
  /** The reader first changes the scene or draws another, and is then asked about that scene. */
  readonly own?: boolean;
  /** `prompt` and `choices` are only for the kind "choice". */
  readonly prompt?: string;
  readonly choices?: readonly Choice[];
}

export interface Step {
  /** Identifies the step in links. It stays the same when the step is moved. */
  readonly id: string;
  /** The title of the chapter that starts here. */
  readonly chapter?: string;
  readonly title: string;
  /**
   * `text`, `hint` and `after` are Markdown with TeX math. `after` is shown once the question is
   * finished.
   */
  readonly text: string;
  readonly hint: string;
  readonly after: string;
  readonly scene: Scene;
  readonly question: Question | null;
  /** The parts of the scene's view that are shown. By default they follow from the question. */
  readonly parts?: readonly PartName[];
  /** How many of the interval table's three state columns are shown. By default all are. */
  readonly columns?: number;
  /**
   * The table row whose coloring is drawn at first, from 1. By default, the row that leads to the
   * optimum.
   */
  readonly row?: number;
}

/** A course, a lecture, an exercise sheet or one puzzle. Immutable. */
export interface Lesson {
  /**
   * The id under which progress is saved, through all revisions. If it is missing, a hash of the
   * content is used.
   */
  readonly id?: string;
  readonly title: string;
  /** The language of the author's text, as a BCP 47 tag. By default it is English, like the page. */
  readonly language?: string;
  /** If set, the page never reveals an answer, and gives none of the solver's hints. */
  readonly locked: boolean;
  /** How many tries a student has for each question. By default there is no limit. */
  readonly tries?: number;
  /** The score, from 1 to 100, with which a student passes in a course system. */
  readonly passMark?: number;
  /**
   * For a lesson that began in format version 1, which saved marks by step id: the key of the
   * question that each step asked then.
   */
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

/**
 * Escapes a scene's plain-text note, so that it reads the same as Markdown. "(" and "]" are not
 * escaped, since "\(" and "\]" would be TeX delimiters.
 */
const asMarkdown = (text: string): string =>
  text
    .replace(/[#$&*+<=>[\\_`|~-]|(?<!\d)%/g, "\\$&")
    .replace(/^[ \t]+/gm, "")
    .replace(/^(\d+)([.)])/gm, "$1\\$2")
    .replace(/\n+/g, "\n\n");

/**
 * Makes a lesson step from a scene. The scene's title and note become the step's title and text,
 * and a puzzle becomes the question "Reach the optimum".
 */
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
