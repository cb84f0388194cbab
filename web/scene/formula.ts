// Parses CNF formulas as people type them: "(a or not b) and (b | c)", or one clause a line.
// Ambiguous text is refused. docs/page.md has the rules.

import type { Cnf } from "../solver/reduction-types.js";
import { quoted } from "../wording/phrases.js";
import { FormatError } from "./errors.js";

export interface Formula {
  cnf: Cnf;
  /** The names of variables 1, 2, and so on. Empty for DIMACS input, which has only numbers. */
  names: string[];
}

interface Literal {
  name: string;
  isNegated: boolean;
  /**
   * What joins this literal to the previous one. "sign" is the "+" of "a +b", which may mean "or"
   * or mark b as positive.
   */
  joint?: "or" | "comma" | "space" | "sign";
  line: number;
}

interface Clause {
  literals: Literal[];
  isBracketed: boolean;
}

const TOKENS = /[\p{L}\d_]+|&&|\|\||\/\\|\\\/|<?[-=]{1,3}>|<[-=]+|!=|\n|\S/gu;
const NAME = /^[\p{L}\d_]/u;
const AND = /^(and|&&?|∧|\/\\)$/i;
const OR = /^(or|\|\|?|∨|\\\/|\+|,)$/i;
const NOT = /^(not|[!~¬−-])$/i;

const EXAMPLE = "Write clauses such as (a or not b) and (b or c).";
const ONLY_THREE = 'but a formula here has only "and", "or" and "not".';
const CONSTANT = "is a constant, but a clause holds only variables. Leave it out, or rename it.";

/** Tokens of other logical notations that are not supported, each with its error message. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^(true|false|[⊤⊥]|_+)$/i, CONSTANT],
  [/^([-=]+>|<[-=]+|[→⇒⟶⟹⊃←⇐])$/, 'is an implication. Write "a implies b" as (not a or b).'],
  [/^(<[-=]+>|[=↔⇔⟷⟺≡])$/, 'is an equivalence. Write "a iff b" as (not a or b) and (a or not b).'],
  [/^(!=|[⊕⊻≠])$/, 'is an exclusive or. Write "a xor b" as (a or b) and (not a or not b).'],
  [/^\^$/, 'can mean "and" or "xor". For "and", write the word or "&".'],
  [/^[*·⋅×]$/, 'is not read as "and". Write the word or "&".'],
  [/^[↑↓⊼⊽]$/, `is an operator, ${ONLY_THREE}`],
  [
    /['’′ʹʼ]|\u0304|\u0305|^[āēīōūȳḡ]$/iu,
    'marks a negation after or above a name. Put "not" before the name.',
  ],
];

/**
 * Words that are taken for unsupported operators, not for variables, when only a space separates
 * them from another name.
 */
const OPERATOR_WORD =
  /^(xor|eor|nand|nor|xnor|implies|imply|imp|iff|if|then|else|unless|equiv|equals|either|neither|but|neg|[Λʌᴧ])$/i;
/** Matches a short variable name, such as "a" or "x12". */
const SHORT_NAME = /^\p{L}?_?\d*$/u;

function fail(problem: string, line: number): never {
  throw new FormatError(problem, line);
}

function readClauses(text: string): Clause[] {
  const clauses: Clause[] = [];
  const fresh = (): Clause => ({ literals: [], isBracketed: false });
  let clause = fresh();
  let joint: Literal["joint"];
  let [line, negations, isOpen, wantsLiteral] = [1, 0, false, false];
  const refuse = (problem: string): never => fail(`${problem} ${EXAMPLE}`, line);
  for (const { 0: token, index } of `${text}\n`.matchAll(TOKENS)) {
    const [before = " ", after = " "] = [text[index - 1], text[index + token.length]];
    const isEmpty = clause.literals.length === 0;
    const foreign = FOREIGN.find(([pattern]) => pattern.test(token));
    if (foreign) {
      fail(`${quoted(token)} ${foreign[1]}`, line);
    } else if (token === "\n" && (isOpen || wantsLiteral)) {
      line++;
    } else if (token === "\n" || token === ";" || AND.test(token)) {
      if (isOpen || wantsLiteral) refuse(`${quoted(token)} cannot come inside a clause.`);
      if (!isEmpty) clauses.push(clause);
      clause = fresh();
      joint = undefined;
      if (token === "\n") line++;
    } else if (clause.isBracketed && !isOpen) {
      refuse(`Expected "and" between clauses, but found ${quoted(token)}.`);
    } else if (token === "+" && !NAME.test(before) && NAME.test(after) && !wantsLiteral) {
      [joint, wantsLiteral] = ["sign", true];
    } else if (OR.test(token)) {
      if (isEmpty || negations > 0) refuse(`${quoted(token)} needs a variable before it.`);
      [joint, wantsLiteral] = [token === "," ? "comma" : "or", true];
    } else if (NOT.test(token)) {
      // A negation sign that touches the name before it is ambiguous: "x-1" may be one name, and
      // "a!" may negate a. The exception is "a v~b", where the letter v means "or".
      if (!wantsLiteral && NAME.test(before) && !/^v$/i.test(clause.literals.at(-1)?.name ?? ""))
        refuse(`${quoted(token)} touches the name before it. Put a space or "or" between them.`);
      [negations, wantsLiteral] = [negations + 1, true];
    } else if (token === "(" && !isOpen && isEmpty && negations % 2 === 0) {
      isOpen = clause.isBracketed = true;
    } else if (token === ")" && isOpen && !isEmpty && !wantsLiteral) {
      isOpen = false;
    } else if (NAME.test(token)) {
      clause.literals.push({ name: token, isNegated: negations % 2 === 1, joint, line });
      [joint, negations, wantsLiteral] = ["space", 0, false];
    } else {
      refuse(`${quoted(token)} cannot come here.`);
    }
  }
  line--;
  if (isOpen || wantsLiteral) refuse("The last clause is not finished.");
  return clauses;
}

/**
 * A literal in its clause, with the literals to its left and right if only a space separates them.
 */
interface Place {
  literal: Literal;
  clause: Clause;
  left?: Literal;
  right?: Literal;
}

const isSpaced = (literal?: Literal): boolean =>
  literal?.joint === "space" || literal?.joint === "sign";

const placesIn = (clauses: readonly Clause[]): Place[] =>
  clauses.flatMap((clause) =>
    clause.literals.map((literal, at, all) => ({
      literal,
      clause,
      left: isSpaced(literal) ? all[at - 1] : undefined,
      right: isSpaced(all[at + 1]) ? all[at + 1] : undefined,
    })),
  );

/** Whether the name stands between two others with only spaces, as an infix operator would. */
const isInfix = ({ literal, right }: Place): boolean =>
  literal.joint === "space" && !!right && !literal.isNegated;
const isSurelyVariable = ({ literal, left, right }: Place): boolean =>
  literal.isNegated || (!left && !right);

/**
 * Decides whether the letter "v" (or "V") means "or" or is a variable, once for the whole formula.
 * Returns the clauses read that way, or throws if it could be either.
 */
function withLetterForOr(clauses: Clause[], letter: "v" | "V"): Clause[] {
  const places = placesIn(clauses);
  const uses = places.filter(({ literal }) => literal.name === letter);
  const infix = uses.find(isInfix);
  if (!infix) return clauses;
  const isLetter = (literal?: Literal): boolean => literal?.name.toLowerCase() === "v";
  const joinsAll =
    uses.every(isInfix) &&
    places.every(({ literal, left }) => !left || isLetter(left) !== isLetter(literal));
  const isAlphabet = uses.every(({ left, right }) => /^uw$/i.test(`${left?.name}${right?.name}`));
  if (joinsAll && !isAlphabet) {
    return clauses.map((clause) => ({
      ...clause,
      literals: clause.literals.flatMap((literal, at, all): Literal[] => {
        if (literal.name === letter) return [];
        return [all[at - 1]?.name === letter ? { ...literal, joint: "or" } : literal];
      }),
    }));
  }
  const isOnceInEach = new Set(uses.map(({ clause }) => clause)).size === uses.length;
  const hasSiblings = places.some(({ literal }) => /^[uw]$/i.test(literal.name));
  if (!joinsAll && isOnceInEach && (hasSiblings || uses.some(isSurelyVariable))) return clauses;
  return fail(
    `"${letter}" could be a variable or mean "or". Write "or" between all the literals of a clause.`,
    infix.literal.line,
  );
}

/** Refuses a name that is more likely an operator or a constant. */
function checkNames(clauses: readonly Clause[]): void {
  const places = placesIn(clauses);
  const names = [...new Set(places.map(({ literal }) => literal.name))];
  const variables = new Set(
    places.filter((place) => !isInfix(place)).map(({ literal }) => literal.name),
  );
  const areShort = [...variables].every((name) => SHORT_NAME.test(name));
  const hasOr = clauses.some(({ literals }) => literals.length > 1);
  const areNumbered = names.some((name) => Number(name) > 1) || names.join() === "1";
  const rest = names.filter((name) => !/^[TF]$/.test(name));
  const areLowerCase = rest.length > 0 && rest.every((name) => /^\p{Ll}/u.test(name));
  for (const { literal, clause, left, right } of places) {
    const { name, line } = literal;
    const refuse = (problem: string): never => fail(`${quoted(name)} ${problem}`, line);
    if ((left || right) && OPERATOR_WORD.test(name))
      refuse(`is an operator, ${ONLY_THREE} ${EXAMPLE}`);
    if (areShort && !variables.has(name) && !SHORT_NAME.test(name))
      refuse(
        `stands where an operator would, ${ONLY_THREE} If it is a variable, put "or" around it.`,
      );
    if (name === "0" && left && !right)
      refuse('ends a clause only in DIMACS, which has a line "p cnf" or nothing but numbers.');
    if ((/^[01]$/.test(name) && !areNumbered) || (/^[TF]$/.test(name) && areLowerCase))
      refuse(CONSTANT);
    // "avb" may be "a v b" without spaces. A "v" between two vowels is a name, such as "eve".
    const isRunTogether = /^[a-z]\d*(v[a-z]\d*)+$/i.test(name) && !/^[aeiou]v[aeiouy]$/i.test(name);
    if (isRunTogether && clause.isBracketed && !hasOr)
      refuse('could be one name, or several with "v" for "or". Put spaces around each "v".');
  }
}

/** Refuses a clause whose literals are joined in ways that may not all mean "or". */
function checkGrouping({ literals, isBracketed }: Clause): void {
  const [or, comma] = ["or", "comma"].map((kind) => literals.find(({ joint }) => joint === kind));
  const joined = or ?? comma;
  if (!joined) return;
  for (const [at, { name, joint, line }] of literals.entries()) {
    if (joint !== "space") continue;
    const pair = `${quoted(literals[at - 1]?.name ?? "")} and ${quoted(name)}`;
    fail(`There is no operator between ${pair}. ${EXAMPLE}`, line);
  }
  if (isBracketed) return;
  if (or && comma) fail(`A comma beside "or" could mean "and". ${EXAMPLE}`, comma.line);
}

export function parseFormula(text: string): Formula {
  if (/^[ \t]*p[ \t]+cnf\b/im.test(text)) return { cnf: text, names: [] };
  if (/^[-\d\s]+$/.test(text) && /\d/.test(text)) {
    // DIMACS ends a clause only at a 0. If the text has no 0, each line is taken as a clause.
    const hasZeros = /\b0+\b/.test(text);
    return { cnf: hasZeros ? text : text.replace(/\d(?=[^\S\n]*\n)/g, "$& 0"), names: [] };
  }
  const lines = text.replace(/\r\n?|[\u2028\u2029]/g, "\n");
  const clauses = withLetterForOr(withLetterForOr(readClauses(lines), "v"), "V");
  checkNames(clauses);
  clauses.forEach(checkGrouping);
  const numbers = new Map<string, number>();
  const cnf = clauses.map(({ literals }) =>
    literals.map(({ name, isNegated }) => {
      const number = numbers.get(name) ?? numbers.size + 1;
      numbers.set(name, number);
      return isNegated ? -number : number;
    }),
  );
  return { cnf, names: [...numbers.keys()] };
}
