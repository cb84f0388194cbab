// A lesson's text as a syntax tree: Markdown with tables, and TeX.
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
  /** What the tree was read from: Markdown with a mark in place of each formula. */
  source: string;
  doubts: Uncommented["doubts"];
  /** Takes a string of the tree apart into words and formulas. */
  split(value: string): (string | Formula)[];
  /** A string of the tree as it was typed. */
  typed(value: string): string;
}

/** A text whose formulas and literals are marks, and what those stand for. */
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
    // A definition takes its line along, and one in a formula holds from the formula's start.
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

  /** A macro that repeats a mark repeats all that it stands for. */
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

  /** The macros in running text may bring formulas of their own. */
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

/** A title is plain text with formulas in the line. */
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

/** Links lead only to the web, to mail, or within the page. */
export const isAllowedAddress = (address: string): boolean =>
  /^(https?:|mailto:|#[\w.:/-]+$)/i.test(address);
