// What keeps a short formula from becoming a huge one. docs/limits.md lists the figures.
import { argumentsAt } from "./arguments.js";

/** By how many characters macros may lengthen a formula, a text and a lesson. */
export const FORMULA_GROWTH = 5000;
export const TEXT_GROWTH = 50_000;
export const LESSON_GROWTH = 300_000;

const MOST_COLUMN_PAIRS = 20;

/** With these, Temml would expand macros of the author's after all. */
const PROGRAMMING =
  /^\\([gex]?def|(future)?let|(re)?newcommand|providecommand|DeclareMathOperator|global|expandafter|noexpand)$/;
/** Temml's commands that repeat an argument, and so double it at each level of nesting. */
const REPEATING = /^\\((math)?llap|cancelto|equilibrium(Left|Right)|ce|pu|tmspace)$/;

/** Why a formula whose macros are expanded may not be typeset, if it may not. */
export function refusalOf(tex: string): string | undefined {
  for (const { 0: command, index } of tex.matchAll(/\\[a-zA-Z@]+|\\./gs)) {
    if (PROGRAMMING.test(command) || /^\\.*@./.test(command))
      return `This use of ${command} is not supported.`;
    if (command !== "\\begin" && !REPEATING.test(command)) continue;
    const from = index + command.length;
    const [first = "", second = ""] =
      (argumentsAt(tex, from, "mm") ?? argumentsAt(tex, from, "m"))?.values ?? [];
    if (command !== "\\begin") {
      const inner = `${first} ${second}`.match(/\\[a-zA-Z]+/g) ?? [];
      if (inner.some((name) => REPEATING.test(name) || name.endsWith("group")))
        return `${command} is nested too deeply.`;
    } else if (!/^[a-zA-Z]+\*?$/.test(first)) return "An environment has no plain name.";
    else if (/^align(ed)?at/.test(first) && !(Number(second) <= MOST_COLUMN_PAIRS))
      return `${first} takes at most ${MOST_COLUMN_PAIRS} pairs of columns.`;
  }
  return undefined;
}

/** Short rows are filled up to the longest. This bounds the cells that the length does not pay for. */
export function paddingOf(tex: string): number {
  const rows = tex.match(/\\\\|\\cr|\\newline/g)?.length ?? 0;
  const separators = tex.match(/&/g)?.length ?? 0;
  return Math.max(0, rows * separators - 5 * tex.length);
}
