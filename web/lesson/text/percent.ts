// Tells the "%" that starts a comment from the one in "50% of them".
import type { MathSpan } from "./math-spans.js";
import { lineEnd, lineStart } from "./stretches.js";

export interface Verdict {
  isComment: boolean;
  /** False if the verdict is a guess. The author is warned of those when handing the lesson out. */
  isSure: boolean;
}

const SIGN: Verdict = { isComment: false, isSure: true };
const COMMENT: Verdict = { isComment: true, isSure: true };
const LIKELY_SIGN: Verdict = { isComment: false, isSure: false };
const LIKELY_COMMENT: Verdict = { isComment: true, isSure: false };

/** The next four patterns match the end of the text before the "%". */
const AT_NUMBER = /\d\**$/;
const NEAR_NUMBER = /(\d(\s|~|\\,)|\$[\d.]+\$ ?)$/;
const SENTENCE_END = /([.?!]\**|\$|\\[\])]|\})\s*$/;
const LEADS_TO_SIGN = /(\b(the|an?|in|as|of) |[("“])$/i;
/** Matches the text after a "%" if it seems to continue a sentence. */
const GOES_ON = /^( (of|sign|symbol)\b|[.,;:)?!"”|](?!\w)|\*+(\s|$)|-\p{L})/u;

function inFormula(text: string, at: number, { start, end }: MathSpan): Verdict {
  const [before, after] = [text.slice(start, at).slice(-20), text.slice(at + 1, lineEnd(text, at))];
  const isAfterNumber = AT_NUMBER.test(before) || NEAR_NUMBER.test(before);
  // In a one-line formula, "%" is not taken as a comment, which would hide the closing delimiter.
  if (!text.slice(start, end).includes("\n")) return isAfterNumber ? SIGN : LIKELY_SIGN;
  if (isAfterNumber && /^\s*(\$|\\[\])])/.test(after)) return SIGN;
  if (!AT_NUMBER.test(before)) return COMMENT;
  return /^\s*(\\\\|&|$)/.test(after) ? LIKELY_SIGN : LIKELY_COMMENT;
}

/** Decides whether the "%" at offset `at` starts a comment. `spans` are the text's formulas. */
export function judgePercent(
  text: string,
  at: number,
  isLatex: boolean,
  spans: readonly MathSpan[],
): Verdict {
  const [line, after] = [
    text.slice(lineStart(text, at), at),
    text.slice(at + 1, lineEnd(text, at)),
  ];
  if (line.trim() === "") return isLatex || !/^ of\b/.test(after) ? COMMENT : SIGN;
  const span = spans.find(({ start, end }) => start <= at && at < end);
  if (span) return inFormula(text, at, span);
  if (/^\s*\|/.test(line) && after.includes("|")) return SIGN;
  const [before, goesOn] = [line.slice(-20), GOES_ON.test(after)];
  if (AT_NUMBER.test(before)) return goesOn || !isLatex || !after.trim() ? SIGN : LIKELY_SIGN;
  if (goesOn && (NEAR_NUMBER.test(before) || before.endsWith("$"))) return SIGN;
  if (NEAR_NUMBER.test(before)) return isLatex ? LIKELY_COMMENT : LIKELY_SIGN;
  const mayBeSign = goesOn || LEADS_TO_SIGN.test(before);
  if (isLatex) return mayBeSign ? LIKELY_COMMENT : COMMENT;
  if (SENTENCE_END.test(before) && !goesOn) return COMMENT;
  const isRemainder = /\b\w $/.test(before) && /^ \w\b/.test(after);
  return mayBeSign || isRemainder || /\S$/.test(before) || !after.trim() ? SIGN : LIKELY_COMMENT;
}
