// Finds the blocks that structure a lesson's Markdown, such as headings and figures. The text
// inside them is parsed only when it is shown.
import type { Nodes } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { nodesOf } from "../../lesson/text/markdown-tree.js";
import { FormatError } from "../../scene/errors.js";
import { checkLimit } from "../../scene/limits.js";
import { quoted } from "../../wording/phrases.js";
import { dedented } from "../figure/figure.js";
import { editDistance } from "../figure/spelling.js";
import { STARTS_FIGURE } from "./marks.js";

/** A range of lines, counted from 0. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Outline {
  headings: (Span & { depth: number; text: string })[];
  /** The figures. Each range includes the code fences, and `text` is what lies between them. */
  figures: (Span & { text: string })[];
  definitions: (Span & { label: string })[];
  /** The list items that start with a checkbox, "[ ]" or "[x]". */
  choices: Span[];
}

const MOST_LINES = 50_000;
/**
 * Limits on list nesting and on the number of blocks, since the parser takes quadratic time in
 * each.
 */
const MOST_NESTED = 20;
const MOST_BLOCK_STARTS = 6000;

/**
 * The Markdown constructs that are disabled for the outline. Setext headings are among them, so
 * that a lone "=" line in a formula does not make a heading.
 */
const IGNORED = [
  ...[
    "attention",
    "autolink",
    "codeText",
    "htmlText",
    "labelStartImage",
    "labelStartLink",
    "labelEnd",
  ],
  ...["characterReference", "setextUnderline", "blockQuote", "htmlFlow"],
];

function refuseExcess(lines: readonly string[]): void {
  checkLimit(lines.length, MOST_LINES, "lines of a lesson");
  const nested = new RegExp(
    String.raw`^(\s*([-+*]|\d+[.)])\s){${MOST_NESTED}}|^\s{${10 * MOST_NESTED}}`,
  );
  const at = lines.findIndex((line) => nested.test(line.slice(0, 1000)));
  if (at >= 0) throw new FormatError("Lists are nested too deeply.", at + 1);
  const starts = lines.filter((line) => /^\s*([-+*#[]|\d+[.)])/.test(line));
  checkLimit(starts.length, MOST_BLOCK_STARTS, "headings, items and definitions");
}

const spanOf = ({ position }: Nodes): Span => ({
  start: (position?.start.line ?? 1) - 1,
  end: position?.end.line ?? 0,
});

export const labelOf = (typed: string): string => typed.trim().replace(/\s+/g, " ").toLowerCase();

export function outlineOf(lines: readonly string[]): Outline {
  refuseExcess(lines);
  // Truncate long lines, since a line's start decides its kind. Only a link definition needs its
  // whole line.
  const starts = lines.map((line) => (/^\s*\[/.test(line) ? line : line.slice(0, 400)));
  const root = fromMarkdown(starts.join("\n"), { extensions: [{ disable: { null: IGNORED } }] });
  const outline: Outline = { headings: [], figures: [], definitions: [], choices: [] };
  for (const node of root.children) {
    const span = spanOf(node);
    const text = lines[span.start] ?? "";
    if (node.type === "heading")
      outline.headings.push({
        ...span,
        depth: node.depth,
        text: text.replace(/^\s*#+|\s#+\s*$/g, "").trim(),
      });
    if (node.type === "definition")
      outline.definitions.push({ ...span, label: labelOf(node.label ?? "") });
    if (node.type === "list")
      outline.choices.push(
        ...node.children
          .map(spanOf)
          .filter(({ start }) => /^\s*[-+*] +\[[ xX]\]/.test(lines[start] ?? "")),
      );
  }
  for (const node of nodesOf(root)) {
    const span = spanOf(node);
    const language = (node.type === "code" && node.lang) || "happy";
    if (language !== "happy" && editDistance(language, "happy") <= 1)
      throw new FormatError(
        `This block is marked ${quoted(language)}. Did you mean "happy"?`,
        span.start + 1,
      );
    // Test the source line, since the parser reports a fence indented by four spaces as plain
    // indented code.
    if (node.type !== "code" || !STARTS_FIGURE.test(lines[span.start] ?? "")) continue;
    const inner = lines.slice(span.start + 1, span.end);
    if (!/^\s*(`{3,}|~{3,})\s*$/.test(inner.pop() ?? ""))
      throw new FormatError("This figure has no closing fence.", span.start + 1);
    outline.figures.push({ ...span, text: dedented(inner).join("\n") });
  }
  return outline;
}
