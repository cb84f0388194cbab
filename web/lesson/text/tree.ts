// Parses a lesson's text, which is Markdown or LaTeX with formulas, into a syntax tree.
import type { Root } from "mdast";
import { type Uncommented, uncommented } from "./comments.js";
import { definitionsIn } from "./definitions.js";
import { Expander, type Formula } from "./expansion.js";
import { paddingOf } from "./formula-limits.js";
import { fromLatexProse } from "./latex-prose.js";
import { type Macros, NO_MACROS } from "./macros.js";
import { parseMarkdown } from "./markdown-tree.js";
import { mathSpansIn, splitTitle } from "./math-spans.js";
import { markOf, marksOf, outermost, replaced, withoutMarks } from "./stretches.js";
import { applyStyles } from "./styles.js";
import { surveyOf } from "./survey.js";

export interface Prose {
  root: Root;
  /** The Markdown that the tree was parsed from, with a placeholder for each formula. */
  source: string;
  doubts: Uncommented["doubts"];
  /** Splits the text of a tree node into plain text and formulas. */
  split(value: string): (string | Formula)[];
  /** The text of a tree node with its placeholders restored to what the author typed. */
  typed(value: string): string;
}

/**
 * A text with its formulas and literals replaced by placeholders, and the originals that they stand
 * for.
 */
class Marking {
  readonly formulas: (Formula & { typed: string })[] = [];
  readonly isLatex: boolean;
  readonly text: string;
  private readonly literals: { typed: string; markdown: string }[];
  private readonly expander: Expander;

  constructor(text: string, macros: Macros, given: string) {
    const expander = new Expander(given, macros, (marked) => this.weigh(marked));
    const { isLatex, literals } = surveyOf(text);
    const definitions = definitionsIn(text, literals);
    this.expander = expander;
    this.literals = literals.map(({ start, end, markdown }) => {
      const typed = text.slice(start, end);
      return { typed, markdown: markdown ?? typed };
    });
    const parts = outermost([
      ...definitions.map((part, at) => ({ ...part, mark: markOf("definition", at) })),
      ...literals.map((part, at) => ({ ...part, mark: markOf("literal", at) })),
    ]);
    // Drop the line break after a macro definition that stands alone on its line. Then move
    // definitions inside a formula to just before it, so that they apply to the whole formula.
    const marked = replaced(text, parts, ({ mark }) => mark).replace(
      /^[ \t]*((?:\ufdd0d\d+\ufdd1[ \t]*)+)\n(?=[ \t]*[\p{L}\\\ufdd0])/gmu,
      "$1",
    );
    const hoisted = replaced(marked, mathSpansIn(marked), ({ start, end, tex }) => {
      const [typed, marks] = [marked.slice(start, end), marksOf("definition")];
      const rest = tex.replace(marks, "").trim() && typed.replace(marks, "");
      return (typed.match(marks) ?? []).join("") + rest;
    });
    const pieces = hoisted.split(marksOf("definition")).map((piece, at) => {
      const definition = at % 2 ? definitions[Number(piece)] : undefined;
      if (definition) expander.define(definition);
      return definition ? "" : this.expanded(piece);
    });
    this.text = pieces.join("");
    this.isLatex = isLatex;
  }

  /**
   * A text's length with each placeholder counted as its content, since a macro that repeats a
   * placeholder repeats all of that.
   */
  private weigh(marked: string): number {
    let weight = marked.length;
    for (const [, number] of marked.matchAll(marksOf("formula"))) {
      const { typed = "", expanded = "" } = this.formulas[Number(number)] ?? {};
      weight += Math.max(typed.length, expanded.length + paddingOf(expanded));
    }
    for (const [, number] of marked.matchAll(marksOf("literal")))
      weight += this.literal(Number(number)).length;
    return weight;
  }

  /**
   * Expands the macros in prose. Formulas are replaced by placeholders both before and after the
   * expansion, since a macro may produce new formulas.
   */
  private expanded(text: string): string {
    const marked = this.withFormulasMarked(text);
    const expanded = this.expander.words(marked);
    return expanded === marked ? marked : this.withFormulasMarked(expanded);
  }

  private withFormulasMarked(text: string): string {
    return replaced(text, mathSpansIn(text), ({ start, end, tex, isDisplayed }) =>
      this.formula(tex, isDisplayed, text.slice(start, end)),
    );
  }

  formula(marked: string, isDisplayed = false, typed = `$${marked}$`): string {
    const tex = this.typed(marked).trim();
    this.formulas.push({ ...this.expander.formula(tex, isDisplayed), typed: this.typed(typed) });
    return markOf("formula", this.formulas.length - 1);
  }

  literal(number: number): string {
    return this.literals[number]?.markdown ?? "";
  }

  typed(value: string): string {
    return value
      .replace(marksOf("formula"), (_, number) => this.formulas[Number(number)]?.typed ?? "")
      .replace(marksOf("literal"), (_, number) => this.literals[Number(number)]?.typed ?? "")
      .replace(marksOf("style"), "");
  }
}

export function proseOf(given: string, macros: Macros = NO_MACROS): Prose {
  const { text, doubts } = uncommented(given);
  const clean = withoutMarks(text).replace(/\r\n?/g, "\n");
  const marking = new Marking(clean, macros, given);
  const { isLatex, formulas } = marking;
  const source = isLatex
    ? fromLatexProse(marking.text, marking)
    : marking.text.replace(marksOf("literal"), (_, number) => marking.literal(Number(number)));
  const root = parseMarkdown(source, isLatex);
  if (isLatex) applyStyles(root);
  const split: Prose["split"] = (value) =>
    value
      .split(marksOf("formula"))
      .map((piece, at) => (at % 2 ? (formulas[Number(piece)] ?? "") : piece));
  return { root, source, doubts, split, typed: (value) => marking.typed(value) };
}

/** Splits a title into plain text and inline formulas, with their macros expanded. */
export function piecesOfTitle(title: string, macros: Macros): (string | Formula)[] {
  const expander = new Expander(title, macros);
  return splitTitle(title).map((piece) => {
    if (typeof piece === "string") return piece;
    const definitions = definitionsIn(piece.tex);
    for (const definition of definitions) expander.define(definition);
    return expander.formula(
      replaced(piece.tex, definitions, () => ""),
      false,
    );
  });
}

/** Whether a URL may become a link. Only web, mail and same-page URLs may. */
export const isAllowedAddress = (address: string): boolean =>
  /^(https?:|mailto:|#[\w.:/-]+$)/i.test(address);
