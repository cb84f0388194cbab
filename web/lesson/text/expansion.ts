// Expands the author's TeX macros. This is not left to Temml, the math renderer, since it does not
// limit the size of an expansion.
import { afterSpaces, argumentsAt } from "./arguments.js";
import type { Definition, Macro } from "./definitions.js";
import { FORMULA_GROWTH, paddingOf, refusalOf } from "./formula-limits.js";
import { define, type Macros } from "./macros.js";

export interface Formula {
  /** The formula as the author typed it. */
  tex: string;
  isDisplayed: boolean;
  /** The formula with all the author's macros expanded. */
  expanded: string;
  /** The reason why the formula is not typeset, if it was refused. */
  refusal?: string;
}

const COMMAND = /\\(?:begin|end)\{[^{}]*\}|\\[a-zA-Z]+|\\./s;
/**
 * Matches text that ends where an argument is due, as after "^" or \sqrt. TeX takes a whole macro
 * as that argument, so its expansion needs braces.
 */
const AWAITS_ARGUMENT =
  /(?:(?<!\\)[_^]|\\(?:sqrt|(?:wide)?(?:hat|tilde)|bar|vec|d?dot|check|(?:over|under)(?:line|brace)|math(?:bb|bf|cal|frak|it|rm|scr|sf|tt)|boldsymbol|bm|text[a-z]*|emph|pmod)|\\[dt]?(?:frac|binom)(?:\s*(?:\{(?:[^{}]|\{[^{}]*\})*\}|\w|\\[a-zA-Z]+))?)\s*$/;
/**
 * Each expansion uses up at least this much of the allowance, so that a macro loop which adds no
 * text also ends soon.
 */
const LEAST_COST = 5;
const TOO_LARGE = "It grows too large. Does a macro use itself?";

/** Concatenates TeX, with a space where a command would otherwise run into the letters after it. */
const joined = (left: string, right: string): string =>
  /^[a-zA-Z]/.test(right) && /\\[a-zA-Z]+$/.test(left.slice(-40))
    ? `${left} ${right}`
    : left + right;

/** The macro's body with its arguments substituted. It stops early once it is longer than `most`. */
function filled({ body, preset, pair }: Macro, values: (string | undefined)[], most: number) {
  if (pair) {
    const [star, size, inside] = values;
    const [left, right] = star ? ["\\left", "\\right"] : size ? [`${size}l`, `${size}r`] : ["", ""];
    return [left, pair[0], inside ?? "", right, pair[1]].reduce(joined);
  }
  let result = "";
  for (const piece of body.split(/(\\#|#[1-9])/)) {
    const isArgument = /^#[1-9]$/.test(piece) && Number(piece[1]) <= values.length;
    result = joined(result, isArgument ? (values[Number(piece[1]) - 1] ?? preset ?? "") : piece);
    if (result.length > most) break;
  }
  return result;
}

/**
 * Expands the macros of one text, from start to end. All expansions in the text share one allowance
 * of characters.
 */
export class Expander {
  private readonly defined: Map<string, Macro>;
  private readonly first: Macros["first"];
  private allowance: number;
  /**
   * Measures a text's length, counting each placeholder as the formula or code that it stands for.
   */
  private readonly weigh: (text: string) => number;

  constructor(
    text: string,
    { before, defined, first, allowance }: Macros,
    weigh = (tex: string) => tex.length,
  ) {
    this.weigh = weigh;
    this.defined = new Map(before.get(text) ?? defined);
    this.first = first;
    this.allowance = allowance;
  }

  define(definition: Definition): void {
    define(this.defined, definition);
  }

  /** Expands all macros in `tex`. Returns undefined if that would add more than `most` characters. */
  private expand(tex: string, most: number): string | undefined {
    const floor = Math.max(0, this.allowance - most);
    const done: string[] = [];
    let [rest, tail] = [tex, ""];
    const emit = (piece: string): void => {
      const spaced = joined(tail, piece).slice(tail.length);
      done.push(spaced);
      tail = (tail + spaced).slice(-80);
    };
    for (let match = COMMAND.exec(rest); match; match = COMMAND.exec(rest)) {
      const [name, from] = [match[0], match.index + match[0].length];
      emit(rest.slice(0, match.index));
      const macro = this.defined.get(name) ?? this.first.get(name);
      const found = macro && argumentsAt(rest, from, macro.signature);
      if (!found || macro.isAlias) {
        emit(found ? macro.body : name);
        rest = rest.slice(from);
        continue;
      }
      const body = filled(macro, found.values, this.allowance - floor);
      this.allowance = Math.max(floor, this.allowance - Math.max(LEAST_COST, this.weigh(body)));
      if (this.allowance === floor) return undefined;
      const isBareWord = found.end === from && /[a-zA-Z]$/.test(name);
      const after = rest.slice(isBareWord ? afterSpaces(rest, from) : found.end);
      const isArgument = AWAITS_ARGUMENT.test(tail) && !/^\\[a-zA-Z]+$/.test(body);
      rest = joined(isArgument ? `{${body}}` : body, after);
    }
    emit(rest);
    return done.join("");
  }

  /** Expands the macros in prose. A paragraph that would grow too large is left as it was typed. */
  words(text: string): string {
    const most = Math.floor(this.allowance / 2);
    return (
      this.expand(text, most) ??
      text.replace(/.+(\n.+)*/g, (paragraph) => this.expand(paragraph, FORMULA_GROWTH) ?? paragraph)
    );
  }

  formula(tex: string, isDisplayed: boolean): Formula {
    const expanded = this.expand(tex, FORMULA_GROWTH);
    const refused = (refusal: string): Formula => ({ tex, isDisplayed, expanded: "", refusal });
    if (expanded === undefined) return refused(TOO_LARGE);
    const refusal = refusalOf(expanded);
    if (refusal) return refused(refusal);
    const padding = paddingOf(expanded);
    if (padding > Math.min(FORMULA_GROWTH, this.allowance))
      return refused("It has too many rows and columns.");
    this.allowance -= padding;
    return { tex, isDisplayed, expanded };
  }
}
