// TeX macros. One that is defined anywhere in a lesson, in a formula or outside, holds throughout.
import type { Range } from "./math-spans.js";

/** Each body by its command, such as "\cw". A body names its arguments #1 to #9. */
export type Macros = Readonly<Record<string, string>>;

export interface Definition {
  start: number;
  end: number;
  name: string;
  body: string;
}

const HEAD =
  /\\(?:(?:re)?newcommand|providecommand|g?def|(DeclareMathOperator))(\*?)\s*(?:\{\s*(\\[a-zA-Z]+)\s*\}|(\\[a-zA-Z]+))\s*(?:\[\d\]|(?:#\d)*)\s*\{/g;

/** The place of the brace that closes the group which `from` is in, or -1. */
function endOfGroup(text: string, from: number): number {
  let depth = 1;
  for (let at = from; at < text.length; at += text[at] === "\\" ? 2 : 1) {
    if (text[at] === "{") depth++;
    if (text[at] === "}" && --depth === 0) return at;
  }
  return -1;
}

export function definitionsIn(text: string, literal: readonly Range[] = []): Definition[] {
  const found: Definition[] = [];
  for (const match of text.matchAll(HEAD)) {
    const { 0: head, 1: isOperator, 2: star, 3: braced, 4: bare, index: start } = match;
    const isTaken = start < (found.at(-1)?.end ?? 0);
    if (isTaken || literal.some(([from, to]) => from <= start && start < to)) continue;
    const close = endOfGroup(text, start + head.length);
    if (close < 0) break;
    const inside = text.slice(start + head.length, close);
    const body = isOperator ? `\\operatorname${star}{${inside}}` : inside;
    found.push({ start, end: close + 1, name: braced ?? bare ?? "", body });
  }
  return found;
}
