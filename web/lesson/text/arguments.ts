// Reads a TeX command's arguments off a text.

/** What an argument holds, and the place after it. */
export interface Argument {
  inside: string;
  end: number;
}

/** Matches a sticky pattern at one place. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  const own = new RegExp(pattern);
  own.lastIndex = at;
  return own.exec(text);
}

/** TeX passes over spaces and one line break, but not over a blank line. */
export const afterSpaces = (text: string, at: number): number =>
  at + (matchAt(/[ \t]*(\n[ \t]*(?![ \t\n]))?/y, text, at)?.[0].length ?? 0);

/** Past these a bracket counts as never closed, so that many open ones cost no quadratic time. */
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

/** A group in braces, or else one command or character. */
export function argumentAt(text: string, from: number): Argument | undefined {
  const at = afterSpaces(text, from);
  if (text[at] === "{") return enclosed(text, at, "}");
  const [inside] = matchAt(/\\[a-zA-Z]+|\\.|\ufdd0[^\ufdd1]*\ufdd1|[^\s}]/uy, text, at) ?? [];
  return inside ? { inside, end: at + inside.length } : undefined;
}

/** An argument in square brackets. */
export function optionAt(text: string, from: number): Argument | undefined {
  const at = afterSpaces(text, from);
  return text[at] === "[" ? enclosed(text, at, "]") : undefined;
}

export interface Arguments {
  /** An option or a star that is left out is undefined. */
  values: (string | undefined)[];
  end: number;
}

/** The signature has "m" for each mandatory argument, "o" for an option and "s" for a star. */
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

/** The body of the environment that is open at `from`. Others of its name may nest in it. */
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
