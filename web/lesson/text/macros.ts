// Which macros hold where in a lesson.
import { type Lesson, type Step, textsOf } from "../lesson.js";
import { uncommented } from "./comments.js";
import { type Definition, definitionsIn, type Macro } from "./definitions.js";
import { LESSON_GROWTH, TEXT_GROWTH } from "./formula-limits.js";
import { surveyOf } from "./survey.js";

type Table = ReadonlyMap<string, Macro>;

/** What a step's texts and titles are read with. */
export interface Macros {
  /** What is defined by the end of the step. */
  defined: Table;
  /** What is defined where each of the step's texts starts. */
  before: ReadonlyMap<string, Table>;
  /** The lesson's first definition of each name, which holds until another is made. */
  first: Table;
  /** By how many characters one text may grow: its share of the lesson's limit. */
  allowance: number;
}

export const NO_MACROS: Macros = {
  defined: new Map(),
  before: new Map(),
  first: new Map(),
  allowance: TEXT_GROWTH,
};

export function define(table: Map<string, Macro>, { command, macros }: Definition): void {
  for (const [name, macro] of macros)
    if (command !== "providecommand" || !table.has(name))
      table.set(name, (macro.isAlias && table.get(macro.body)) || macro);
}

function definitionsOf(given: string): Definition[] {
  if (!/\\((re)?new(com|env|the)|provide|Declare|g?def|let)/.test(given)) return [];
  const { text } = uncommented(given);
  return definitionsIn(text, surveyOf(text).literals);
}

export const definitionsInSteps = (steps: readonly Step[]): Definition[] =>
  steps.flatMap(textsOf).flatMap(definitionsOf);

/** What is renewed had a meaning before, which holds until then. */
const holdsEarlier = ({ command }: Definition): boolean => !command.startsWith("renew");

/** For each step. */
export function macrosOf({ steps }: Lesson): Macros[] {
  const sharing = steps
    .flatMap((step) => [step.chapter ?? "", step.title, ...textsOf(step)])
    .filter((text) => text.includes("\\"));
  const allowance = Math.min(TEXT_GROWTH, Math.floor(LESSON_GROWTH / sharing.length));
  const first = new Map<string, Macro>();
  let defined = new Map<string, Macro>();
  return steps.map((step) => {
    const before = new Map<string, Table>();
    for (const text of textsOf(step)) {
      if (!before.has(text)) before.set(text, defined);
      const definitions = definitionsOf(text);
      if (definitions.length > 0) defined = new Map(defined);
      for (const definition of definitions) {
        define(defined, definition);
        for (const [name] of holdsEarlier(definition) ? definition.macros : [])
          if (!first.has(name)) first.set(name, defined.get(name) as Macro);
      }
    }
    return { defined, before, first, allowance };
  });
}

export const macrosAt = (lesson: Lesson, at: number): Macros => macrosOf(lesson)[at] ?? NO_MACROS;

/** Text that shows nothing, and gives the steps from `from` up to `to` the macros of the others. */
export function preambleFor({ steps }: Lesson, from: number, to: number): string {
  const known = new Set(definitionsInSteps(steps.slice(0, to)).map(({ macros }) => macros[0]?.[0]));
  const later = definitionsInSteps(steps.slice(to)).filter(
    (definition) => holdsEarlier(definition) && !known.has(definition.macros[0]?.[0]),
  );
  const all = [...later.reverse(), ...definitionsInSteps(steps.slice(0, from))];
  // Outside a formula, a definition would make the text after it LaTeX.
  return all.map(({ typed }) => `$${typed}$\n\n`).join("");
}
