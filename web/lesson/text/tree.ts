// A lesson's text as a syntax tree: Markdown with tables, and TeX.
import type { Nodes, Root } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmTableFromMarkdown } from "mdast-util-gfm-table";
import { gfmTable } from "micromark-extension-gfm-table";
import { type Lesson, textsOf } from "../lesson.js";
import { fromLatexProse } from "./latex-prose.js";
import { type Definition, definitionsIn, type Macros } from "./macros.js";
import { type MathSpan, mathSpansIn, type Range } from "./math-spans.js";

export interface Prose {
  root: Root;
  /** What the tree was read from: the text with a mark in place of each formula. */
  source: string;
  /** Takes a string of the tree apart into words and formulas. */
  split(value: string): (string | MathSpan)[];
  /** A string of the tree as it was typed. */
  typed(value: string): string;
}

/** Unicode keeps these two for a program's own use, so no text needs them. */
const [OPEN, CLOSE] = ["\ufdd0", "\ufdd1"];
const MARK = new RegExp(`${OPEN}(\\d+)${CLOSE}`);

const parse = (text: string): Root =>
  fromMarkdown(text, { extensions: [gfmTable()], mdastExtensions: [gfmTableFromMarkdown()] });

export function nodesOf(root: Root): Nodes[] {
  const all: Nodes[] = [root];
  for (const node of all) if ("children" in node) all.push(...node.children);
  return all;
}

/** Code and the addresses of links hold no TeX. An indented formula, as LaTeX has them, is no code. */
function literalRanges(text: string): Range[] {
  if (!/[`~<\]]| {4}|\t/.test(text)) return [];
  return nodesOf(parse(text)).flatMap((node): Range[] => {
    const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset];
    const isIndentedTex = /^\s*\\(begin|\[|newcommand)/.test(text.slice(start, end));
    if (node.type === "inlineCode" || (node.type === "code" && !isIndentedTex))
      return [[start, end]];
    const isAutolink = text[start] === "<";
    if (node.type !== "link" || !node.url.includes(":")) return [];
    return [[isAutolink ? start : (node.children.at(-1)?.position?.end.offset ?? start), end]];
  });
}

function replaced<Part extends { start: number; end: number }>(
  text: string,
  parts: readonly Part[],
  by: (part: Part, at: number) => string,
): string {
  const pieces = parts.map((part, at) => text.slice(parts[at - 1]?.end, part.start) + by(part, at));
  return pieces.join("") + text.slice(parts.at(-1)?.end);
}

const definitionsOf = (text: string): Definition[] =>
  definitionsIn(text).length > 0 ? definitionsIn(text, literalRanges(text)) : [];

export function proseOf(given: string): Prose {
  const clean = given.replace(/[\ufdd0\ufdd1]/g, "").replace(/\r\n?/g, "\n");
  // An empty mark keeps "$\newcommand…$" from becoming "$$".
  const text = replaced(clean, definitionsOf(clean), () => `${OPEN}${CLOSE}`);
  const spans = mathSpansIn(text, literalRanges(text)).map((span) => ({
    ...span,
    tex: span.tex.replaceAll(OPEN + CLOSE, "").trim(),
  }));
  const source = replaced(text, spans, ({ tex }, at) => (tex ? `${OPEN}${at}${CLOSE}` : ""))
    .replaceAll(OPEN + CLOSE, "")
    .replace(new RegExp(`(^|\\n\\n)[ \\t]+(${MARK.source})`, "g"), (all, before, mark, at) =>
      spans[at]?.isDisplayed && text[spans[at].start] === "\\" ? before + mark : all,
    );
  const split: Prose["split"] = (value) =>
    value.split(MARK).map((piece, at) => (at % 2 === 0 ? piece : (spans[Number(piece)] ?? "")));
  const typed: Prose["typed"] = (value) =>
    split(value)
      .map((piece) => (typeof piece === "string" ? piece : text.slice(piece.start, piece.end)))
      .join("");
  const markdown = fromLatexProse(source);
  return { root: parse(markdown), source: markdown, split, typed };
}

/** At a step, the latest definition so far holds, or else the first that follows. */
export function macrosAt({ steps }: Lesson, at: number): Macros {
  const definitions = steps.map((step) => textsOf(step).flatMap(definitionsOf));
  const inOrder = [...definitions.flat().reverse(), ...definitions.slice(0, at + 1).flat()];
  return Object.fromEntries(inOrder.map(({ name, body }) => [name, body]));
}

/** Links lead only to the web, to mail, or within the page. */
export const isAllowedAddress = (address: string): boolean =>
  /^(https?:|mailto:|#[\w.:/-]+$)/i.test(address);
