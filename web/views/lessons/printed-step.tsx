// Lays a step out on paper, in pieces that are small enough to fill the pages.

import { type ComponentChild as Child, isValidElement } from "preact";

export interface PrintedParts {
  /** The author's Markdown among the parts, which decides whether a figure fits beside it. */
  source: string;
  /** Words, figures and tables, in their order. */
  pieces: Child[];
  /** The question, or the closing words. They stay with the piece before them. */
  ending?: Child;
}

/** A longer text needs the page's width, and may run over its end. */
const MOST_CHARACTERS_BESIDE = 600;
/** A link's address and a term's meaning are not printed. */
const LINK_TARGETS = /\]\(.*?\)|^\[.*\]: .*/gm;

const unbroken = (...pieces: Child[]): Child => <div class="unbroken">{pieces}</div>;

const withEnding = (pieces: Child[], ending: Child): Child[] => [
  ...pieces.slice(0, -1),
  unbroken(pieces.at(-1), ending),
];

/** The first figure stands beside all that comes before it, and the ending too if nothing follows it. */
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
