// A lesson as Markdown that reads back as the same lesson.
import type { Lesson, Step } from "../../lesson/lesson.js";
import { attempt } from "../../scene/errors.js";
import { asQuoted } from "../figure/settings.js";
import { canonical, figureText } from "../figure/write.js";
import { lessonFromJson, lessonToJson } from "../lesson-file.js";
import { asLines } from "../write/writer.js";
import { withoutTerms } from "./glossary.js";
import { lessonSettingLines } from "./lesson-settings.js";
import { lessonFromMarkdown } from "./read.js";

/** Puts a figure in a code fence that is longer than any run of backticks inside it. */
export function fenced(figure: string): string {
  const longest = (figure.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}happy\n${figure}${fence}`;
}

const blocks = (...all: (string | false | undefined)[]): string => all.filter(Boolean).join("\n\n");

function plainStep(step: Step, figure: string, glossary: Map<string, string>): string {
  const { id, chapter, title, question } = step;
  const words = (text: string): string => withoutTerms(text, glossary);
  const section = (name: string, text: string): string => text && `### ${name}\n${text}`;
  const items = question?.choices?.map(({ text, reason, right }) =>
    [`- [${right ? "x" : " "}] ${words(text)}`, words(reason).replace(/^(?=.)/gm, "  ")]
      .filter(Boolean)
      .join("\n"),
  );
  return blocks(
    chapter && `# ${chapter}`,
    `## ${title}\nid: ${id}`,
    words(step.text),
    figure,
    items && section("Ask", blocks(words(question?.prompt ?? ""), items.join("\n"))),
    section("Hint", words(step.hint)),
    section("After", words(step.after)),
  );
}

/**
 * Writes a step with its texts as JSON. This is for texts that would be misread as structure, such
 * as one with a heading of its own.
 */
function quotedStep(
  { id, chapter, title, text, hint, after, question }: Step,
  figure: string,
): string {
  const words = {
    chapter,
    title,
    text,
    hint,
    after,
    prompt: question?.prompt,
    choices: question?.choices,
  };
  return blocks(`## ${id}\nid: ${id}\nwords: ${asQuoted(words)}`, figure);
}

/** Trims the ends of a step's texts, so that a trailing line break does not force the JSON form. */
function trimmed(step: Step): Step {
  const { text, hint, after, question } = step;
  const choices = question?.choices?.map((each) => ({
    ...each,
    text: each.text.trimEnd(),
    reason: each.reason.trimEnd(),
  }));
  return {
    ...step,
    ...{ text: text.trimEnd(), hint: hint.trimEnd(), after: after.trimEnd() },
    question:
      question && choices ? { ...question, choices, prompt: question.prompt?.trimEnd() } : question,
  };
}

const BLANK_HEAD = { title: "", locked: false };
const savedFormOf = (step: Step | undefined): string =>
  step
    ? canonical(lessonToJson(lessonFromJson(lessonToJson({ ...BLANK_HEAD, steps: [step] }))))
    : "";

export function lessonToMarkdown(lesson: Lesson): string {
  const steps = lesson.steps.map(trimmed);
  const figures = steps.map((step) => {
    const text = figureText(step);
    // Leave out a figure that has only one of these two lines, since a step without a figure reads
    // back the same.
    return /^(problem: mhv|question: choice)\n$/.test(text) ? "" : fenced(text);
  });
  const whole = (
    head: Omit<Lesson, "steps">,
    glossary: Map<string, string>,
    texts: string[],
  ): string =>
    `${blocks(asLines(lessonSettingLines(head)).trimEnd(), [...glossary.values()].join("\n"), ...texts)}\n`;
  const stepsIn = (markdown: string): readonly Step[] =>
    attempt(() => lessonFromMarkdown(markdown).steps) ?? [];
  const isQuoted = steps.map((step, at) => {
    const own = new Map<string, string>();
    const [read, extra] = stepsIn(
      whole(BLANK_HEAD, own, [plainStep(step, figures[at] ?? "", own), "## End"]),
    ).slice(0, -1);
    return !!extra || savedFormOf(read) !== savedFormOf(step);
  });
  function write(): string {
    const glossary = new Map<string, string>();
    const texts = steps.map((step, at) =>
      (isQuoted[at] ? quotedStep : plainStep)(step, figures[at] ?? "", glossary),
    );
    return whole(lesson, glossary, texts);
  }
  // Check the whole lesson too: one step's link definitions can change what another step's brackets
  // mean.
  for (const [at, read] of stepsIn(write()).entries())
    isQuoted[at] ||= savedFormOf(read) !== savedFormOf(steps[at]);
  return write();
}
