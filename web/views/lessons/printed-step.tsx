// Lays a step out on paper, in pieces that are small enough to fill the pages.

import { type ComponentChild as Child, isValidElement } from "preact";

export interface PrintedParts {
  /**
   * The author's Markdown in this step. Its length decides whether a figure fits beside the text.
   */
  source: string;
  /** The step's text, figures and tables, in order. */
  pieces: Child[];
  /** The question or the closing text, which is kept on the same page as the piece before it. */
  ending?: Child;
}

/** A longer text takes the full width instead of standing beside a figure, and may span pages. */
const MOST_CHARACTERS_BESIDE = 600;
/**
 * Matches link addresses and term definitions, which are not printed and so do not count as text.
 */
const LINK_TARGETS = /\]\(.*?\)|^\[.*\]: .*/gm;

const unbroken = (...pieces: Child[]): Child => <div class="unbroken">{pieces}</div>;

const withEnding = (pieces: Child[], ending: Child): Child[] => [
  ...pieces.slice(0, -1),
  unbroken(pieces.at(-1), ending),
];

/**
 * Lays out a printed step, with the first figure beside the text that precedes it. If that figure
 * is the last piece, the ending goes beside it too.
 */
export function laidOut(heading: Child, { source, pieces, ending }: PrintedParts): Child[] {
  const at = pieces.findIndex((piece) => isValidElement(piece) && piece.type === "img");
  if (at < 0) return [heading, ...pieces, unbroken(ending)];
  if (source.replace(LINK_TARGETS, "").length > MOST_CHARACTERS_BESIDE)
    return [heading, ...withEnding(pieces, ending)];
  const rest = pieces.slice(at + 1);
  const opening = unbroken(
    heading,
    <div class="beside">
      <div>
        {pieces.slice(0, at)}
        {rest.length === 0 && ending}
      </div>
      {pieces[at]}
    </div>,
  );
  return rest.length === 0 ? [opening] : [opening, ...withEnding(rest, ending)];
}
