// Ranges of a text, and the placeholders ("marks") that stand in for them while the rest is parsed.

export interface Stretch {
  start: number;
  end: number;
}

export const isWithin = (stretches: readonly Stretch[], at: number): boolean =>
  stretches.some(({ start, end }) => start <= at && at < end);

export const lineStart = (text: string, at: number): number =>
  at > 0 ? text.lastIndexOf("\n", at - 1) + 1 : 0;

export function lineEnd(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}

/** Sorts ranges by their start, and drops those that start inside an earlier one. */
export function outermost<Part extends Stretch>(parts: readonly Part[]): Part[] {
  const kept: Part[] = [];
  for (const part of parts.toSorted((a, b) => a.start - b.start || b.end - a.end))
    if (part.start >= (kept.at(-1)?.end ?? 0)) kept.push(part);
  return kept;
}

/**
 * Replaces each range of the text with the result of `by`. The ranges must be sorted and disjoint.
 */
export function replaced<Part extends Stretch>(
  text: string,
  parts: readonly Part[],
  by: (part: Part, at: number) => string,
): string {
  const pieces = parts.map((part, at) => text.slice(parts[at - 1]?.end, part.start) + by(part, at));
  return pieces.join("") + text.slice(parts.at(-1)?.end);
}

/**
 * Removes U+FDD0 and U+FDD1, which delimit our placeholders. They are Unicode noncharacters, so no
 * real text needs them.
 */
export const withoutMarks = (text: string): string => text.replace(/[\ufdd0\ufdd1]/g, "");

type Kind = "formula" | "literal" | "definition" | "style";

export const markOf = (kind: Kind, value: number | string): string =>
  `\ufdd0${kind[0]}${value}\ufdd1`;

/** Matches the placeholders of one kind. The only capture group is the placeholder's value. */
export const marksOf = (kind: Kind): RegExp => new RegExp(markOf(kind, "([a-z0-9]*)"), "g");
