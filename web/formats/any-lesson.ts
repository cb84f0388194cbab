// A lesson in any of its forms: JSON, Markdown, or one figure that asks a question.
import { type Lesson, stepOf } from "../lesson/lesson.js";
import { type Figure, hasSettings } from "./figure/figure.js";
import { readFigure } from "./figure/read.js";
import { only, type Setting } from "./figure/settings.js";
import { isLessonText, lessonToJson } from "./lesson-file.js";
import { isMarkdownLesson } from "./markdown/marks.js";
import { lessonFromMarkdown } from "./markdown/read.js";

/** Makes a one-step lesson from a figure. The figure's title and note become its title and text. */
export function lessonOfFigure({
  scene,
  question,
  parts,
  columns,
  row,
  settings,
}: Figure & { settings: Setting[] }): Lesson {
  if (question?.kind === "choice")
    only(settings, "question")?.fail(
      'A choice needs its words, which a lesson has under "### Ask".',
    );
  const step = stepOf({ ...scene, title: "" }, "1");
  return { title: scene.title, locked: false, steps: [{ ...step, question, parts, columns, row }] };
}

/**
 * Converts a lesson in any form to the JSON of a lesson file. Undefined if the text is not a
 * lesson. Throws a FormatError that names the line of a mistake.
 */
export function asLessonFile(
  text: string,
  fileName = "",
  notes: string[] = [],
): string | undefined {
  if (isLessonText(text)) return text;
  const asks =
    !isMarkdownLesson(text, fileName) && hasSettings(text) && /^\s*question\s*:/m.test(text);
  if (!asks && !isMarkdownLesson(text, fileName)) return undefined;
  const lesson = asks ? lessonOfFigure(readFigure(text)) : lessonFromMarkdown(text, notes);
  return JSON.stringify(lessonToJson(lesson));
}
