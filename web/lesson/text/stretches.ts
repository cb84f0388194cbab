// Stretches of a text, and the marks that stand in for them while the rest is read.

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

/** In order, and without those that start inside another. */
export function outermost<Part extends Stretch>(parts: readonly Part[]): Part[] {
  const kept: Part[] = [];
  for (const part of parts.toSorted((a, b) => a.start - b.start || b.end - a.end))
    if (part.start >= (kept.at(-1)?.end ?? 0)) kept.push(part);
  return kept;
}

/** The parts are in order, and do not overlap. */
export function replaced<Part extends Stretch>(
  text: string,
  parts: readonly Part[],
  by: (part: Part, at: number) => string,
): string {
  const pieces = parts.map((part, at) => text.slice(parts[at - 1]?.end, part.start) + by(part, at));
  return pieces.join("") + text.slice(parts.at(-1)?.end);
}

/** Unicode keeps these two characters for a program's own use, so no text needs them. */
export const withoutMarks = (text: string): string => text.replace(/[\ufdd0\ufdd1]/g, "");

type Kind = "formula" | "literal" | "definition" | "style";

export const markOf = (kind: Kind, value: number | string): string =>
  `\ufdd0${kind[0]}${value}\ufdd1`;

/** Its one group is the mark's value. */
export const marksOf = (kind: Kind): RegExp => new RegExp(markOf(kind, "([a-z0-9]*)"), "g");
