// The saved form of a lesson, as a file and as a link. Every later release must open both:
// tests/fixtures/lesson-v1 to lesson-v4 have frozen samples.

import { KINDS, QUESTION_KINDS } from "../lesson/kinds.js";
import {
  type Choice,
  type Lesson,
  LONGEST_TEXT,
  MOST_CHOICES,
  MOST_STEPS,
  type Question,
  type Step,
} from "../lesson/lesson.js";
import { STEP_PARTS } from "../lesson/parts.js";
import { FormatError } from "../scene/errors.js";
import { hashOf } from "../scene/ids.js";
import { checkLimit } from "../scene/limits.js";
import { messageOf } from "../solver/request.js";
import { quoted } from "../wording/phrases.js";
import { readAddress } from "./address.js";
import { seal, unseal } from "./envelope.js";
import { sceneFromJson, sceneToJson } from "./scene-file.js";

const FORMAT = "happy-coloring-lesson";
const LATEST_VERSION = 4;
const ID = /^[\w-]{1,24}$/;

type Fields = Record<string, unknown>;

const settingsOf = ({ id, language, tries, passMark, firstQuestions }: Lesson) =>
  present({ id, language, tries, passMark, firstQuestions });

/** The object without its fields that are undefined, false, 0 or "". */
const present = <All extends object>(fields: All): Partial<All> =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value)) as Partial<All>;

/** A lesson is saved in the earliest version that can hold it, so that older pages open it too. */
function versionFor(lesson: Lesson): number {
  const versionOf = ({ chapter, question, parts, columns, row }: Step): number =>
    Math.max(
      chapter || parts || columns || row || question?.varies || question?.own ? 2 : 1,
      parts?.includes("expression") ? 4 : 1,
      question ? KINDS[question.kind].version : 1,
    );
  return Math.max(
    lesson.language ? 3 : 1,
    Object.keys(settingsOf(lesson)).length > 0 ? 2 : 1,
    ...lesson.steps.map(versionOf),
  );
}

export const lessonToJson = (lesson: Lesson): object => ({
  format: FORMAT,
  version: versionFor(lesson),
  title: lesson.title,
  locked: lesson.locked,
  ...settingsOf(lesson),
  steps: lesson.steps.map((step) => ({ ...step, scene: sceneToJson(step.scene) })),
});

/**
 * The id under which a lesson's progress is saved. Without an explicit one, it is a hash of the
 * content, as in format version 1.
 */
export const idOf = (lesson: Lesson): string =>
  lesson.id ?? hashOf(JSON.stringify(lessonToJson(lesson))).toString(36);

/** Whether a text is meant to be a lesson, valid or not. */
export const isLessonText = (text: string): boolean =>
  /^\s*\{/.test(text) && new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(text);

function textIn(value: unknown, field: string): string {
  if (value === undefined) return "";
  if (typeof value !== "string") throw new FormatError(`Its ${field} is not text.`);
  checkLimit(value.length, LONGEST_TEXT, `characters of ${field}`);
  return value;
}

function countIn(
  value: unknown,
  field: string,
  most = Number.MAX_SAFE_INTEGER,
): number | undefined {
  if (value === undefined) return undefined;
  if (typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= most)
    return value;
  const end = most < Number.MAX_SAFE_INTEGER ? ` to ${most}` : "";
  throw new FormatError(`${field} must be a whole number from 1${end}.`);
}

function flagIn(value: unknown, field: string): boolean {
  if (value === undefined || typeof value === "boolean") return !!value;
  throw new FormatError(`${field} must be true or false.`);
}

function idIn(value: unknown, field: string): string {
  if (typeof value === "string" && ID.test(value)) return value;
  throw new FormatError(`${field} must be 1 to 24 letters, digits or hyphens.`);
}

export const isLanguageTag = (text: string): boolean =>
  text.length <= 35 && /^[a-z]{2,3}(-[a-z\d]{1,8})*$/i.test(text);

function languageIn(value: unknown): string | undefined {
  if (value === undefined || (typeof value === "string" && isLanguageTag(value))) return value;
  throw new FormatError('A lesson\'s language must be a tag such as "de" or "pt-BR".');
}

function choicesIn(value: unknown): Choice[] {
  if (!Array.isArray(value)) throw new FormatError("Its question needs a list of choices.");
  checkLimit(value.length, MOST_CHOICES, "choices");
  return value.map((choice: Fields | null) => ({
    text: textIn(choice?.text, "choice"),
    reason: textIn(choice?.reason, "reason"),
    right: flagIn(choice?.right, "A choice's right"),
  }));
}

function partsIn(value: unknown): Step["parts"] {
  if (
    value === undefined ||
    (Array.isArray(value) && value.every((part) => STEP_PARTS.includes(part)))
  )
    return value;
  throw new FormatError(`Its parts must be a list of some of ${STEP_PARTS.join(", ")}.`);
}

function firstQuestionsIn(value: unknown): Lesson["firstQuestions"] {
  const isPair = (row: unknown): boolean =>
    Array.isArray(row) && row.length === 2 && row.every((cell) => typeof cell === "string");
  if (value === undefined || (Array.isArray(value) && value.every(isPair))) return value;
  throw new FormatError("A lesson's firstQuestions must be pairs of a step's id and a key.");
}

function questionIn(value: unknown): Question | null {
  if (value === undefined || value === null) return null;
  const { kind: named, number, varies, own, prompt, choices } = value as Fields;
  const kind = QUESTION_KINDS.find((each) => each === named);
  if (!kind)
    throw new FormatError(
      `The question ${quoted(String(named))} is unknown. Use one of ${QUESTION_KINDS.join(", ")}.`,
    );
  const numbered = { kind, ...present({ number: countIn(number, "Its question's number") }) };
  return kind === "choice"
    ? { ...numbered, prompt: textIn(prompt, "prompt"), choices: choicesIn(choices) }
    : {
        ...numbered,
        ...present({
          varies: flagIn(varies, "Its question's varies"),
          own: flagIn(own, "Its question's own"),
        }),
      };
}

function stepIn(value: unknown, at: number, readScene: typeof sceneFromJson): Step {
  try {
    const {
      id = String(at + 1),
      chapter,
      title,
      text,
      hint,
      after,
      scene,
      question,
      parts,
      columns,
      row,
    } = (value ?? {}) as Fields;
    return {
      id: idIn(id, "Its id"),
      ...present({ chapter: textIn(chapter, "chapter") }),
      title: textIn(title, "title"),
      text: textIn(text, "text"),
      hint: textIn(hint, "hint"),
      after: textIn(after, "after"),
      scene: readScene(scene),
      question: questionIn(question),
      ...present({
        parts: partsIn(parts),
        columns: countIn(columns, "Its columns", 3),
        row: countIn(row, "Its row", 99),
      }),
    };
  } catch (error) {
    throw new FormatError(`Step ${at + 1} of the lesson: ${messageOf(error)}`);
  }
}

/**
 * Validates and reads a lesson's JSON, which may come from anywhere. `mayBeEmpty` allows a draft
 * with no steps.
 */
export function lessonFromJson(
  value: unknown,
  { mayBeEmpty = false, readScene = sceneFromJson } = {},
): Lesson {
  const { version, id, title, language, locked, tries, passMark, firstQuestions, steps } = (value ??
    {}) as Fields;
  if (Number(version) > LATEST_VERSION)
    throw new FormatError(
      `This lesson is of version ${version}, from a later release. Open it in an up-to-date page.`,
    );
  if (version !== 1 && version !== 2 && version !== 3 && version !== 4)
    throw new FormatError("A lesson must say that its version is 1, 2, 3 or 4.");
  if (!Array.isArray(steps) || (steps.length === 0 && !mayBeEmpty))
    throw new FormatError("A lesson needs at least one step.");
  checkLimit(steps.length, MOST_STEPS, "steps");
  const read = steps.map((step, at) => stepIn(step, at, readScene));
  const repeated = read.find(({ id }, at) => read.findIndex((other) => other.id === id) < at);
  if (repeated)
    throw new FormatError(`Two steps of the lesson have the id ${quoted(repeated.id)}.`);
  // These fields did not exist in version 1, which ignored unknown fields. So they are still
  // ignored in a version 1 file.
  const settings = version > 1 && {
    id: id === undefined ? id : idIn(id, "A lesson's id"),
    language: version > 2 ? languageIn(language) : undefined,
    tries: countIn(tries, "A lesson's tries", 99),
    passMark: countIn(passMark, "A lesson's passMark", 100),
    firstQuestions: firstQuestionsIn(firstQuestions),
  };
  return {
    title: textIn(title, "title"),
    locked: flagIn(locked, "A lesson's locked"),
    ...(settings && present(settings)),
    steps: read,
  };
}

export function lessonFromText(text: string, readScene = sceneFromJson): Lesson {
  try {
    return lessonFromJson(JSON.parse(text), { readScene });
  } catch (error) {
    throw error instanceof SyntaxError
      ? new FormatError(`The lesson is not valid JSON. ${error.message}`)
      : error;
  }
}

/**
 * Encodes a lesson as a URL fragment, without the "#". A link to one step appends "/" and the
 * step's id.
 */
export const encodeLesson = (lesson: Lesson): string =>
  `l${versionFor(lesson)}.${seal(lessonToJson(lesson))}`;

/**
 * Decodes a lesson from a fragment or a whole link. Throws a FormatError if it is truncated or
 * damaged.
 */
export function decodeLesson(link: string, readScene = sceneFromJson): Lesson {
  const address = readAddress(link);
  const fragment = address?.kind === "lesson" ? address.fragment : "";
  const [, version = "", data = ""] = /^l(\d+)\.(.*)/.exec(fragment) ?? [];
  return unseal(version, data, (json) => lessonFromJson(json, { readScene }), LATEST_VERSION);
}
