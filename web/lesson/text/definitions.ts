// Finds the definitions of TeX macros and environments in a text.
import { argumentsAt } from "./arguments.js";
import { isWithin, type Stretch } from "./stretches.js";

export interface Macro {
  /** The replacement text, which refers to the arguments as #1 to #9. */
  body: string;
  /** The kinds of the macro's arguments, in the notation of `argumentsAt`. */
  signature: string;
  /** The default value of the optional argument. */
  preset?: string;
  /**
   * Whether the macro was defined by \let. Its body is then one command, which is not expanded
   * again.
   */
  isAlias?: boolean;
  /** The delimiters of a macro defined by \DeclarePairedDelimiter, which has no body. */
  pair?: readonly [left: string, right: string];
}

export interface Definition extends Stretch {
  /** The defining command, such as "newcommand". */
  command: string;
  typed: string;
  /**
   * The macros defined, with names such as "\cw". An environment defines two: "\begin{lem}" and
   * "\end{lem}".
   */
  macros: [name: string, macro: Macro][];
}

const HEAD =
  /(?:\\(?:long|global)\s*)*\\((?:re)?new(?:command|environment)|providecommand|DeclareRobustCommand|DeclareMathOperator|DeclarePairedDelimiter|newtheorem|g?def|let)(?![a-zA-Z])|\\./g;
const NAME = /^\\([a-zA-Z]+|[^a-zA-Z])$/;

type Found = { macros: Definition["macros"]; end: number } | undefined;

const plain = (body = ""): Macro => ({ body, signature: "" });

function withArguments(body = "", count = "0", preset?: string): Macro {
  const signature = "m".repeat(/^\s*\d\s*$/.test(count) ? Number(count) : 0);
  return preset === undefined
    ? { body, signature }
    : { body, signature: `o${signature.slice(1)}`, preset };
}

const environment = (name: string, opening: Macro, closing: Macro): Definition["macros"] => [
  [`\\begin{${name}}`, opening],
  [`\\end{${name}}`, closing],
];

function definitionAt(text: string, from: number, command: string): Found {
  /** Reads a definition's arguments: an optional star, the macro's name, and then those in `rest`. */
  function read(
    rest: string,
    make: (values: (string | undefined)[], star: string) => Macro,
  ): Found {
    const { values: [star = "", name = "", ...values] = [], end = 0 } =
      argumentsAt(text, from, `sm${rest}`) ?? {};
    return NAME.test(name.trim())
      ? { macros: [[name.trim(), make(values, star)]], end }
      : undefined;
  }
  if (command === "DeclareMathOperator")
    return read("m", ([name], star) => plain(`\\operatorname${star}{${name}}`));
  if (command === "DeclarePairedDelimiter")
    return read("mm", ([left = "", right = ""]) => ({
      body: "",
      signature: "som",
      pair: [left, right],
    }));
  if (command === "let") {
    const hasEquals = argumentsAt(text, from, "mm")?.values[1] === "=";
    return read(hasEquals ? "mm" : "m", (values) => ({ ...plain(values.at(-1)), isAlias: true }));
  }
  if (command.endsWith("def")) {
    const [head, name = "", parameters = ""] =
      /^\s*(\\[a-zA-Z]+|\\.)\s*((?:#\d){0,9})\s*(?=\{)/.exec(text.slice(from, from + 100)) ?? [];
    const body = head && argumentsAt(text, from + head.length, "m");
    if (!body) return undefined;
    return {
      macros: [[name, withArguments(body.values[0], `${parameters.length / 2}`)]],
      end: body.end,
    };
  }
  if (command === "newtheorem") {
    const { values: [, name, , title] = [], end = 0 } = argumentsAt(text, from, "smomo") ?? {};
    const [opening, closing] = [plain(`\\begin{statement}{${title}}`), plain("\\end{statement}")];
    return name ? { macros: environment(name, opening, closing), end } : undefined;
  }
  if (command.endsWith("environment")) {
    const { values: [, name, count, preset, opening, closing] = [], end = 0 } =
      argumentsAt(text, from, "smoomm") ?? {};
    if (!name) return undefined;
    return {
      macros: environment(name, withArguments(opening, count, preset), plain(closing)),
      end,
    };
  }
  return read("oom", ([count, preset, body]) => withArguments(body, count, preset));
}

export function definitionsIn(text: string, literals: readonly Stretch[] = []): Definition[] {
  const all: Definition[] = [];
  const heads = new RegExp(HEAD);
  for (let match = heads.exec(text); match; match = heads.exec(text)) {
    const { 1: command, index: start } = match;
    const found =
      command && !isWithin(literals, start) && definitionAt(text, heads.lastIndex, command);
    if (!found) continue;
    all.push({ ...found, start, command, typed: text.slice(start, found.end) });
    heads.lastIndex = found.end;
  }
  return all;
}
