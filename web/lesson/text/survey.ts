// Detects whether a text is written in LaTeX, and finds its literals: the ranges, such as code, in
// which TeX is not interpreted.
import { definitionsIn } from "./definitions.js";
import { nodesOf, parseMarkdown } from "./markdown-tree.js";
import { mathSpansIn } from "./math-spans.js";
import { isWithin, lineStart, outermost, replaced, type Stretch } from "./stretches.js";

export interface Literal extends Stretch {
  /** For LaTeX's verbatim text, the same text as Markdown code. */
  markdown?: string;
  isIndented?: boolean;
}

export interface Survey {
  isLatex: boolean;
  /** The ranges of code, verbatim text and URLs, in order. */
  literals: Literal[];
}

const VERBATIM =
  /\\begin\{(verbatim\*?|Verbatim|lstlisting|minted)\}(?:\[.*\])?(?:(?<=minted\}.*)\{\w+\})?([\s\S]*?)\\end\{\1\}|\\(?:verb\*?|lstinline)([^\sa-zA-Z*[{])(.*?)\3|\\[\s\S]/g;
const ADDRESS =
  /(?<=\\(?:url|href)\{)[^{}\s]+|\bhttps?:\/\/[^\s<>{}\\|`$]*[^\s<>{}\\|`$.,;:)'"*%]/g;
/**
 * Matches backticks that open a LaTeX quotation and not Markdown code: an apostrophe closes them,
 * and no later backtick does.
 */
const OPENING_QUOTE =
  /(?<![^\s([{~-])(?:``(?!`)(?=(?:[^`\n]|\n(?!\n)|(?<=\s)`(?=\w))*?(?:''|")(?![^`\n]*[^\s([{~`-]``))|`(?=[^\s`][^`]*'(?!\p{L}))(?!(?:[^`\n]|\n(?!\n))*[^\s([{~`-]`))/gu;

function asCode(code: string, isBlock: boolean): string {
  const fence = "`".repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const lines = code.replace(/^[ \t]*\n|\n[ \t]*$/g, "");
  return isBlock ? `\n\n${fence}\n${lines}\n${fence}\n\n` : `${fence} ${code} ${fence}`;
}

const stretchOf = ({ 0: all, index }: RegExpExecArray): Stretch => ({
  start: index,
  end: index + all.length,
});

const verbatimIn = (text: string): Literal[] =>
  [...text.matchAll(VERBATIM)].flatMap((match) => {
    const code = match[2] ?? match[4];
    const isCommented = /^\s*%/.test(text.slice(lineStart(text, match.index), match.index));
    if (code === undefined || isCommented) return [];
    return [{ ...stretchOf(match), markdown: asCode(code, match[1] !== undefined) }];
  });

const blanked = (text: string, parts: readonly Stretch[], by = " "): string =>
  replaced(text, outermost(parts), ({ start, end }) => by.repeat(end - start));

function markdownLiteralsIn(text: string, isLatex: boolean): Literal[] {
  if (!/[`<\]]|~~~| {4}|\t/.test(text)) return [];
  return nodesOf(parseMarkdown(text, isLatex)).flatMap((node): Literal[] => {
    const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset];
    if (node.type === "inlineCode") return [{ start, end }];
    if (node.type === "code") return [{ start, end, isIndented: /\s/.test(text.charAt(start)) }];
    if (node.type !== "link" || !node.url.includes(":")) return [];
    const isAutolink = text[start] === "<";
    return [
      { start: isAutolink ? start : (node.children.at(-1)?.position?.end.offset ?? start), end },
    ];
  });
}

/**
 * Whether a text's prose is LaTeX. Markdown that has TeX only inside its formulas is still
 * Markdown.
 */
function readsAsLatex(text: string, literals: readonly Literal[]): boolean {
  const hasIndentedTex = literals.some(
    ({ start, end, isIndented }) =>
      isIndented && /\$\S(.*\S)?\$|\\[a-zA-Z]{3}|\\[[(]|^\s*%/.test(text.slice(start, end)),
  );
  const definitions = definitionsIn(text, literals);
  const open = blanked(text, [...literals, ...definitions], "0");
  const spans = mathSpansIn(open);
  const words = blanked(open, spans, "0").replace(/\\[^a-zA-Z"'^]/g, " ");
  // Version 1 lessons escape all punctuation, so in such a text \" and \' are quotes, not accents.
  const hasAccent = /\p{L}\\["'^][{aeiou]/u.test(words) && !/\\[.,:?](\s|$)/.test(text);
  return (
    hasIndentedTex ||
    definitions.some(({ start }) => !isWithin(spans, start)) ||
    /(?<!:)\\[a-zA-Z]{2}/.test(words) ||
    hasAccent ||
    (spans.length > 0 && /[\p{L}\d](---?|~)[\p{L}\d]|\w --- \w/u.test(words))
  );
}

export function surveyOf(text: string): Survey {
  const verbatim = verbatimIn(text);
  const quotes = [...text.matchAll(OPENING_QUOTE)].map(stretchOf);
  const masked = blanked(text, [...verbatim, ...quotes], "x");
  const addresses = [...masked.matchAll(ADDRESS)].map(stretchOf);
  const code = markdownLiteralsIn(masked, false);
  const closed = code.filter(({ isIndented }) => !isIndented);
  const isLatex =
    [...verbatim, ...quotes].some(({ start }) => !isWithin(closed, start)) ||
    readsAsLatex(text, [...code, ...addresses]);
  const literals = isLatex && closed.length < code.length ? markdownLiteralsIn(masked, true) : code;
  return { isLatex, literals: outermost([...literals, ...verbatim, ...addresses]) };
}
