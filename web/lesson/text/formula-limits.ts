// Limits that keep a short formula from expanding into a huge one. docs/limits.md lists them.
import { argumentsAt } from "./arguments.js";

/** By how many characters macros may lengthen a formula, a text and a lesson. */
export const FORMULA_GROWTH = 5000;
export const TEXT_GROWTH = 50_000;
export const LESSON_GROWTH = 300_000;

const MOST_COLUMN_PAIRS = 20;

/**
 * Commands that are refused, because they would let a formula define and expand macros inside Temml
 * (the math renderer), beyond our limits.
 */
const PROGRAMMING =
  /^\\([gex]?def|(future)?let|(re)?newcommand|providecommand|DeclareMathOperator|global|expandafter|noexpand)$/;
/** The commands that Temml expands by repeating an argument, so nesting them grows exponentially. */
const REPEATING = /^\\((math)?llap|cancelto|equilibrium(Left|Right)|ce|pu|tmspace)$/;

/**
 * Checks a formula after macro expansion. Returns why it must not be typeset, or undefined if it
 * may.
 */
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

/**
 * Estimates how many empty cells typesetting adds to pad a matrix's short rows. Five cells for each
 * character of the formula are free, and only the excess is returned.
 */
export function paddingOf(tex: string): number {
  const rows = tex.match(/\\\\|\\cr|\\newline/g)?.length ?? 0;
  const separators = tex.match(/&/g)?.length ?? 0;
  return Math.max(0, rows * separators - 5 * tex.length);
}
