// Works out which TeX macros are defined at each point of a lesson.
import { type Lesson, type Step, textsOf } from "../lesson.js";
import { uncommented } from "./comments.js";
import { type Definition, definitionsIn, type Macro } from "./definitions.js";
import { LESSON_GROWTH, TEXT_GROWTH } from "./formula-limits.js";
import { surveyOf } from "./survey.js";

type Table = ReadonlyMap<string, Macro>;

/** The macros that are available to one step's texts and titles. */
export interface Macros {
  /** The macros that are defined by the end of the step. */
  defined: Table;
  /** For each of the step's texts, the macros that are defined where it starts. */
  before: ReadonlyMap<string, Table>;
  /** The lesson's first definition of each name. A text can use it even before it is defined. */
  first: Table;
  /**
   * How many characters macros may add to one text. It is that text's share of the lesson's limit.
   */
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

/**
 * Whether a definition also applies to the text before it. A \renewcommand does not, since the name
 * had another meaning until then.
 */
const holdsEarlier = ({ command }: Definition): boolean => !command.startsWith("renew");

/** The macros of each step of a lesson, in step order. */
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

/**
 * Invisible text that defines the macros of the lesson's other steps, so that the steps from `from`
 * up to `to` can stand alone.
 */
export function preambleFor({ steps }: Lesson, from: number, to: number): string {
  const known = new Set(definitionsInSteps(steps.slice(0, to)).map(({ macros }) => macros[0]?.[0]));
  const later = definitionsInSteps(steps.slice(to)).filter(
    (definition) => holdsEarlier(definition) && !known.has(definition.macros[0]?.[0]),
  );
  const all = [...later.reverse(), ...definitionsInSteps(steps.slice(0, from))];
  // Wrap each definition in "$", since a bare one would make the whole text count as LaTeX.
  return all.map(({ typed }) => `$${typed}$\n\n`).join("");
}
