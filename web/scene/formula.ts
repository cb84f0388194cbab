// Formulas as people type them: "(a or not b) and (b | c)", or one clause a line.

import type { Cnf } from "../solver/reduction-types.js";
import { quoted } from "../wording/phrases.js";
import { FormatError } from "./errors.js";

export interface Formula {
  cnf: Cnf;
  /** The name of variable 1, 2, ... DIMACS has none. */
  names: string[];
}

const AND = /^(and|&&?|∧|\/\\|;|\n)$/i;
const OR = /^(or|\|\|?|∨|\\\/|\+|,)$/i;
const NOT = /^(not|[!~¬-])$/i;

export function parseFormula(text: string): Formula {
  if (/^[ \t]*p[ \t]+cnf\b/im.test(text) || /^[-\d\s]*\d[-\d\s]*$/.test(text))
    return { cnf: text, names: [] };
  const numbers = new Map<string, number>();
  const clauses: number[][] = [];
  let clause: number[] = [];
  let [line, sign, depth, wantsLiteral, closed] = [1, 1, 0, false, false];
  const fail = (problem: string): never => {
    throw new FormatError(`${problem} Write clauses such as (a or not b) and (b or c).`, line);
  };
  for (const [token] of `${text}\n`.matchAll(/[\p{L}\d_]+|&&|\|\||\/\\|\\\/|\n|\S/gu)) {
    if (token === "\n" && (depth > 0 || wantsLiteral)) {
      line++;
    } else if (AND.test(token)) {
      if (depth > 0 || wantsLiteral) fail(`${quoted(token)} cannot come inside a clause.`);
      if (clause.length > 0) clauses.push(clause);
      [clause, closed, line] = [[], false, line + Number(token === "\n")];
    } else if (closed) {
      fail(`Expected "and" between clauses, but found ${quoted(token)}.`);
    } else if (OR.test(token) || NOT.test(token)) {
      if (NOT.test(token)) sign = -sign;
      wantsLiteral = true;
    } else if (token === "(" && depth === 0 && clause.length === 0 && sign > 0) {
      depth = 1;
    } else if (token === ")" && depth === 1 && clause.length > 0 && !wantsLiteral) {
      [depth, closed] = [0, true];
    } else if (/^[\p{L}\d_]/u.test(token)) {
      if (!numbers.has(token)) numbers.set(token, numbers.size + 1);
      clause.push(sign * (numbers.get(token) ?? 0));
      [sign, wantsLiteral] = [1, false];
    } else {
      fail(`${quoted(token)} cannot come here.`);
    }
  }
  line--;
  if (depth > 0 || wantsLiteral) fail("The last clause is not finished.");
  return { cnf: clauses, names: [...numbers.keys()] };
}
