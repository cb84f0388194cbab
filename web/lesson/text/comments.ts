// Removes TeX, HTML and Markdown comments from an author's text. Readers never see them.
import { bodyAt, DEEPEST_NESTING, matchAt } from "./arguments.js";
import { mathSpansIn } from "./math-spans.js";
import { judgePercent } from "./percent.js";
import { isWithin, lineEnd, lineStart, replaced, type Stretch } from "./stretches.js";
import { type Survey, surveyOf } from "./survey.js";

export interface Uncommented {
  text: string;
  /**
   * The places where it is unclear whether the author meant a comment. Each has the rest of its
   * line, and whether that text is shown.
   */
  doubts: { words: string; isShown: boolean }[];
}

interface Comment extends Stretch {
  /** The text that replaces the comment. */
  rest?: string;
}

const OPENING =
  /%|<!--|^\[(?:\/\/|comment)\]: *(?:#|<>).*|\\begin\{comment\}|\\end\{document\}|\\(?:let|newif)\s*\\[a-zA-Z]+(?:[\s=]*\\if(?:false|true))?|\\if0|\\[a-zA-Z]+|\\./gm;
const MAY_HAVE_COMMENTS = /%|<!--|^\[(\/\/|comment)\]|\\(new)?if|\{(comment|document)\}/m;
/**
 * Removing a comment can change where code or a formula ends, so the text is scanned again, up to
 * this many times.
 */
const MOST_PASSES = 8;

/**
 * The range to remove for a "%" comment. As in TeX, a "%" right after a word joins it to the next
 * line.
 */
function lineComment(text: string, at: number): Comment {
  const [start, end] = [lineStart(text, at), lineEnd(text, at)];
  const before = text.slice(start, at);
  if (before.trim() === "") return { start, end: end + 1 };
  const [gap] = matchAt(/\n[ \t]*(?=[^\s%|>#-])(?!\d+\. |\* )/y, text, end) ?? [];
  if (gap && !/(\s|\\[a-zA-Z]+)$/.test(before)) return { start: at, end: end + gap.length };
  const kept = before.trimEnd();
  return { start: start + kept.length, end, rest: kept.endsWith("\\") ? " " : "" };
}

/** The \else and the \fi of the conditional that is open at `from`. */
function branchesAt(text: string, from: number): { otherwise?: Stretch; fi?: Stretch } {
  const found: { otherwise?: Stretch; fi?: Stretch } = {};
  let depth = 0;
  for (const { 0: token, index } of text.slice(from).matchAll(/\\[a-zA-Z]+|\\.|(?<!\d)%.*/g)) {
    const stretch = { start: from + index, end: from + index + token.length };
    if (/^\\if(?!f$|thenelse$)/.test(token) && ++depth > DEEPEST_NESTING) break;
    if (token === "\\else" && depth === 0) found.otherwise = stretch;
    if (token === "\\fi" && depth-- === 0) return { ...found, fi: stretch };
  }
  return found;
}

/**
 * Extends a comment that stands alone on its lines to those whole lines, so that removing it leaves
 * no blank line, which would end the paragraph.
 */
function withItsLines(text: string, { start, end }: Stretch): Comment {
  const [from, to] = [lineStart(text, start), lineEnd(text, end)];
  if (`${text.slice(from, start)}${text.slice(end, to)}`.trim() === "")
    return { start: from, end: to + 1 };
  const isBetweenSpaces = /\s/.test(text.charAt(start - 1)) && text[end] === " ";
  return { start, end: isBetweenSpaces ? end + 1 : end };
}

function commentsIn(text: string, { isLatex, literals }: Survey) {
  const spans = mathSpansIn(text, literals);
  const [comments, doubts]: [Comment[], Uncommented["doubts"]] = [[], []];
  const switches = new Map(
    Object.entries({ "\\iffalse": false, "\\if0": false, "\\iftrue": true }),
  );
  /**
   * The \else branches and \fi tokens that are still to be removed, as a map from start to end
   * offset.
   */
  const skipped = new Map<number, number>();
  const doubt = (at: number, isShown: boolean) =>
    doubts.push({ words: text.slice(at, lineEnd(text, at)), isShown });

  function endOfBlock(token: string, start: number): number | undefined {
    const from = start + token.length;
    const orAll = (end: number | undefined): number => {
      if (!end) doubt(start, false);
      return end || text.length;
    };
    const [, declared] = /^\\newif\s*(\\if\w+)/.exec(token) ?? [];
    const [, name, value] = /^\\(\w+)(true|false)$/.exec(token) ?? [];
    const turned = declared ?? (switches.has(`\\if${name}`) ? `\\if${name}` : undefined);
    if (turned) switches.set(turned, !declared && value === "true");
    if (token.startsWith("[") || (turned && !declared)) return from;
    if (token === "<!--")
      return orAll(text.includes("-->", from) ? text.indexOf("-->", from) + 3 : 0);
    if (token === "\\begin{comment}") return orAll(bodyAt(text, from, "comment")?.end);
    if (token === "\\end{document}") return text.length;
    if (!switches.has(token)) return skipped.get(start);
    const { otherwise, fi } = branchesAt(text, from);
    if (!switches.get(token) && !otherwise) return orAll(fi?.end);
    if (fi) skipped.set((switches.get(token) && otherwise ? otherwise : fi).start, fi.end);
    return switches.get(token) ? from : otherwise?.end;
  }

  const openings = new RegExp(OPENING);
  for (let match = openings.exec(text); match; match = openings.exec(text)) {
    const { 0: token, index: start } = match;
    if (isWithin(literals, start)) continue;
    let comment: Comment | undefined;
    if (token === "%") {
      const { isComment, isSure } = judgePercent(text, start, isLatex, spans);
      if (!isSure) doubt(start, !isComment);
      if (isComment) comment = lineComment(text, start);
    } else {
      const end = endOfBlock(token, start);
      if (end) comment = withItsLines(text, { start, end });
    }
    if (!comment) continue;
    comments.push({ ...comment, start: Math.max(comment.start, comments.at(-1)?.end ?? 0) });
    openings.lastIndex = comment.end;
  }
  return { comments, doubts };
}

export function uncommented(given: string): Uncommented {
  if (!MAY_HAVE_COMMENTS.test(given)) return { text: given, doubts: [] };
  let text = given.replace(/\r\n?|[\u2028\u2029]/g, "\n");
  const hidden: Uncommented["doubts"] = [];
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const { comments, doubts } = commentsIn(text, surveyOf(text));
    if (comments.length === 0)
      return { text: pass > 0 ? text : given, doubts: [...hidden, ...doubts] };
    hidden.push(...doubts.filter(({ isShown }) => !isShown));
    text = replaced(text, comments, ({ rest = "" }) => rest);
  }
  return { text, doubts: hidden };
}
