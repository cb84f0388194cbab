// Removes the author's comments from a lesson before students get it.
import type { Lesson, Question, Step } from "../lesson.js";
import { argumentAt } from "./arguments.js";
import { uncommented } from "./comments.js";
import { definitionsIn } from "./definitions.js";
import { definitionsInSteps } from "./macros.js";
import { isWithin, outermost, replaced } from "./stretches.js";
import { surveyOf } from "./survey.js";

/** Applies `fields` to a copy of the object, or returns the object itself if none of them differs. */
const changed = <Whole extends object>(whole: Whole, fields: Partial<Whole>): Whole =>
  Object.entries(fields).every(([name, value]) => whole[name as keyof Whole] === value)
    ? whole
    : { ...whole, ...fields };

function mapped<Item>(items: readonly Item[], change: (item: Item) => Item): readonly Item[] {
  const all = items.map(change);
  return all.every((item, at) => item === items[at]) ? items : all;
}

/** The macros that only ever drop their argument, as `\newcommand{\ignore}[1]{}` does. */
function hidingMacrosOf({ steps }: Lesson): Set<string> {
  const macros = definitionsInSteps(steps).flatMap(({ macros }) => macros);
  const names = new Set(macros.map(([name]) => name));
  for (const [name, { body, signature }] of macros)
    if (signature !== "m" || !/^(\s|\\ignorespaces|\\relax)*$/.test(body)) names.delete(name);
  return names;
}

function withoutHidden(text: string, hiding: ReadonlySet<string>): string {
  const uses = [...text.matchAll(/\\[a-zA-Z]+|\\./g)].filter(([name]) => hiding.has(name));
  if (uses.length === 0) return text;
  const { literals } = surveyOf(text);
  const kept = [...literals, ...definitionsIn(text, literals)];
  const hidden = uses.flatMap(({ 0: name, index }) => {
    const start = index + name.length;
    const argument = isWithin(kept, index) ? undefined : argumentAt(text, start);
    return argument ? [{ start, end: argument.end }] : [];
  });
  return replaced(text, outermost(hidden), () => "{}");
}

type Strip = (text: string) => string;

const strippedQuestion = (question: Question, strip: Strip): Question =>
  changed(question, {
    ...(question.prompt && { prompt: strip(question.prompt) }),
    ...(question.choices && {
      choices: mapped(question.choices, (choice) =>
        changed(choice, { text: strip(choice.text), reason: strip(choice.reason) }),
      ),
    }),
  });

const strippedStep = (step: Step, strip: Strip): Step =>
  changed(step, {
    text: strip(step.text),
    hint: strip(step.hint),
    after: strip(step.after),
    question: step.question && strippedQuestion(step.question, strip),
  });

/**
 * The lesson without comments. It looks the same to students, and its questions keep their keys.
 * Returns the same object if there are no comments.
 */
export function withoutComments(lesson: Lesson): Lesson {
  const hiding = hidingMacrosOf(lesson);
  const strip: Strip = (text) => withoutHidden(uncommented(text).text, hiding);
  return changed(lesson, { steps: mapped(lesson.steps, (step) => strippedStep(step, strip)) });
}
