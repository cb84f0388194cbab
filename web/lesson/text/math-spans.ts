// Finds the TeX in a text before Markdown reads it, so that a "|", "_" or "*" in a formula stays TeX.
import { argumentAt, bodyAt, matchAt } from "./arguments.js";
import { isWithin, type Stretch } from "./stretches.js";

/** A formula in a text. Its range includes the delimiters. */
export interface MathSpan extends Stretch {
  tex: string;
  isDisplayed: boolean;
}

const ENVIRONMENT =
  /(?:equation|align|alignat|flalign|gather|multline|eqnarray|displaymath)\*?|aligned|gathered|split|cases|array|[pbBvV]?matrix/;
/** Matches the start of a formula. It also matches every other escape, so that "\$" is skipped. */
const OPENING = new RegExp(String.raw`\\begin\{(${ENVIRONMENT.source})\}|\\[(\[]|\$\$?|\\[^]`, "g");
/** A blank line, or the end of a table's row. */
const BLOCK_END = /\n[ \t>]*\n|\| *\n *\|/;
const PUNCTUATION = /[!-/:-@[-`{-~]/;

/** The offset of the next `closing` that is neither escaped nor inside a \text{…}, or -1. */
function find(text: string, closing: string, from: number): number {
  if (!text.includes(closing, from)) return -1;
  for (let at = from; at < text.length; at += text[at] === "\\" ? 2 : 1) {
    if (text.startsWith(closing, at)) return at;
    const command = text[at] === "\\" && matchAt(/\\(text[a-z]*|[mh]box|tag)(?=\{)/y, text, at);
    const words = command && argumentAt(text, at + command[0].length);
    if (words) at = words.end - 1;
  }
  return -1;
}

/**
 * Whether two dollar signs are currency and not math, as in "$5 and $10", "$5, so $x$" and "5$ or
 * 10$".
 */
function isPrice(before: string, inside: string, after: string): boolean {
  if (/\d$/.test(before) && /^[\s.,;:)]/.test(inside)) return true;
  if (!/^ ?\.?\d/.test(inside)) return false;
  const closesBadly = /[\s(]$/.test(inside) && /^[^\s.,;:)]/.test(after);
  return (
    /^\d/.test(after) ||
    (/^[\d.,]+ *\| /.test(inside) && /\s\d*$/.test(inside)) ||
    closesBadly ||
    /^[\d., ]+\s\p{L}{2,}(?=[\s,.]).*\s$/su.test(inside)
  );
}

function paragraphAround(text: string, at: number): string {
  const end = text.indexOf("\n\n", at);
  return text.slice(Math.max(0, text.lastIndexOf("\n\n", at)), end < 0 ? undefined : end);
}

/**
 * Whether "\(" or "\[" is a Markdown-escaped bracket and not the start of a formula. It is when it
 * encloses plain words or a citation, or when all punctuation in its paragraph is escaped, as in
 * notes from version 1 lessons.
 */
function isEscapedBracket(text: string, start: number, inside: string): boolean {
  if (/^\p{L}{2,}(,? \p{L}{2,})+$|^\p{Ll}{4,}$/u.test(inside)) return true;
  if (text[start + 1] === "[" && /^\d+(, ?\d+)*$/.test(inside)) return true;
  const paragraph = paragraphAround(text, start);
  const unescaped = paragraph.replace(new RegExp(`\\\\${PUNCTUATION.source}`, "g"), "");
  return !PUNCTUATION.test(unescaped) && /\\[-.,:?'"+=*/<>]/.test(paragraph);
}

function spanAt(text: string, match: RegExpExecArray): MathSpan | undefined {
  const { 0: opening, 1: environment, index: start } = match;
  const closings: Record<string, string> = { $: "$", $$: "$$", "\\(": "\\)", "\\[": "\\]" };
  const closing = environment ? `\\end{${environment}}` : closings[opening];
  const from = start + opening.length;
  if (!closing) return undefined;
  const to = environment
    ? (bodyAt(text, from, environment)?.end ?? 0) - closing.length
    : find(text, closing, from);
  if (to < 0) return undefined;
  const [inside, end] = [text.slice(from, to), to + closing.length];
  const isDisplayed = opening !== "$" && opening !== "\\(";
  if (opening !== "$$" && !environment && BLOCK_END.test(inside)) return undefined;
  if (opening === "$" && isPrice(text.charAt(start - 1), inside, text.charAt(end)))
    return undefined;
  if (/^\\[([]$/.test(opening) && isEscapedBracket(text, start, inside)) return undefined;
  const tex = environment ? text.slice(start, end) : inside;
  const isQuoted = /^ *>/.test(text.slice(text.lastIndexOf("\n", start) + 1, start));
  return { start, end, tex: isQuoted ? tex.replace(/\n( *>)+/g, "\n") : tex, isDisplayed };
}

export function mathSpansIn(text: string, literals: readonly Stretch[] = []): MathSpan[] {
  const spans: MathSpan[] = [];
  const openings = new RegExp(OPENING);
  for (let match = openings.exec(text); match; match = openings.exec(text)) {
    if (isWithin(literals, match.index)) continue;
    const span = spanAt(text, match);
    if (!span) continue;
    spans.push(span);
    openings.lastIndex = span.end;
  }
  return spans;
}

/** Splits a title into its plain text and its formulas. Titles have no Markdown. */
export function splitTitle(title: string): (string | MathSpan)[] {
  const spans = mathSpansIn(title);
  const pieces = spans.flatMap((span, at) => [title.slice(spans[at - 1]?.end, span.start), span]);
  return [...pieces, title.slice(spans.at(-1)?.end)];
}

/** A title with its formulas reduced to plain text, for a menu, a browser tab or a SCORM manifest. */
export const plainTitle = (title: string): string =>
  splitTitle(title)
    .map((piece) =>
      typeof piece === "string" ? piece : piece.tex.replace(/\\[a-z]+(?=\{)|[\\{}]/gi, "").trim(),
    )
    .join("");
