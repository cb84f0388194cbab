// Reads a TeX command's arguments off a text.

/** A parsed argument: its content, and the offset just after it. */
export interface Argument {
  inside: string;
  end: number;
}

/** Matches a sticky regular expression at offset `at`. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  const own = new RegExp(pattern);
  own.lastIndex = at;
  return own.exec(text);
}

/** The offset after the white space that TeX skips: spaces and one line break, but no blank line. */
export const afterSpaces = (text: string, at: number): number =>
  at + (matchAt(/[ \t]*(\n[ \t]*(?![ \t\n]))?/y, text, at)?.[0].length ?? 0);

/**
 * A bracket nested deeper than this, or an option longer than `LONGEST_OPTION`, counts as never
 * closed. This keeps a text with many open brackets from taking quadratic time.
 */
export const DEEPEST_NESTING = 100;
const LONGEST_OPTION = 500;

function enclosed(text: string, start: number, closing: string): Argument | undefined {
  if (!text.includes(closing, start)) return undefined;
  const last = closing === "]" ? Math.min(text.length, start + LONGEST_OPTION) : text.length;
  let depth = 0;
  for (let at = start + 1; at < last && depth >= 0; at += text[at] === "\\" ? 2 : 1) {
    if (depth === 0 && text[at] === closing)
      return { inside: text.slice(start + 1, at), end: at + 1 };
    if (text[at] === "{" && ++depth > DEEPEST_NESTING) break;
    if (text[at] === "}") depth--;
  }
  return undefined;
}

/** Reads a mandatory argument: a group in braces, or else one command or character. */
export function argumentAt(text: string, from: number): Argument | undefined {
  const at = afterSpaces(text, from);
  if (text[at] === "{") return enclosed(text, at, "}");
  const [inside] = matchAt(/\\[a-zA-Z]+|\\.|\ufdd0[^\ufdd1]*\ufdd1|[^\s}]/uy, text, at) ?? [];
  return inside ? { inside, end: at + inside.length } : undefined;
}

/** Reads an optional argument, in square brackets. */
export function optionAt(text: string, from: number): Argument | undefined {
  const at = afterSpaces(text, from);
  return text[at] === "[" ? enclosed(text, at, "]") : undefined;
}

export interface Arguments {
  /** The arguments' contents. An optional argument or a star that was left out is undefined. */
  values: (string | undefined)[];
  end: number;
}

/**
 * Reads a command's arguments. `signature` has "m" for each mandatory argument, "o" for an optional
 * one and "s" for a star.
 */
export function argumentsAt(text: string, from: number, signature: string): Arguments | undefined {
  const found: Arguments = { values: [], end: from };
  for (const kind of signature) {
    const star = text[found.end] === "*" ? { inside: "*", end: found.end + 1 } : undefined;
    const next = kind === "s" ? star : (kind === "o" ? optionAt : argumentAt)(text, found.end);
    if (!next && kind === "m") return undefined;
    found.values.push(next?.inside);
    found.end = next?.end ?? found.end;
  }
  return found;
}

/**
 * Reads the body of the environment that is open at `from`, allowing for nested ones of the same
 * name.
 */
export function bodyAt(text: string, from: number, name: string): Argument | undefined {
  const [opening, closing] = [`\\begin{${name}}`, `\\end{${name}}`];
  if (!text.includes(closing, from)) return undefined;
  let depth = 0;
  for (let at = text.indexOf("\\", from); at >= 0; at = text.indexOf("\\", at + 2)) {
    if (text.startsWith(opening, at)) depth++;
    if (text.startsWith(closing, at) && depth-- === 0)
      return { inside: text.slice(from, at), end: at + closing.length };
  }
  return undefined;
}

/** Splits at each separator that stands outside all braces and environments. */
export function splitAt(text: string, separator: string): string[] {
  const pieces: string[] = [];
  let [from, depth] = [0, 0];
  for (const { 0: token, index } of text.matchAll(/\\[a-zA-Z]+|\\.|[{}&]/gs)) {
    if (token === "{" || token === "\\begin") depth++;
    if (token === "}" || token === "\\end") depth--;
    if (token !== separator || depth > 0) continue;
    pieces.push(text.slice(from, index));
    from = index + token.length;
  }
  return [...pieces, text.slice(from)];
}
