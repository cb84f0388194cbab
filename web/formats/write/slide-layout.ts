// Lays out a slide in shares of the frame's width and height, so that any aspect ratio and theme
// works.
import type { Box } from "../../drawing/bounds.js";
import type { Exhibit, Grid, Passage } from "../../drawing/exhibit.js";

export type SlidePart = "graph" | "bars" | "tree" | "legend" | "words" | "expression" | "grid";

/** One part of a slide, or a row or column of layouts, each with its share of the space. */
export type Layout = SlidePart | { across: Slots } | { down: Slots };
type Slots = readonly (readonly [share: number, Layout])[];

/** The share of `\textheight` for the slide's content. The rest is for the frame's title. */
const BODY = 0.82;

const across = (...slots: Slots): Layout => ({ across: slots });
const down = (...slots: Slots): Layout => ({ down: slots });

const DRAWING = down([0.86, "graph"], [0.13, "legend"]);

/** A table up to this many characters wide is legible in half of a slide. */
const NARROW_GRID = 46;

function lettersAcross({ headings, rows }: Grid): number {
  const lengthOf = (cell: Passage = []): number =>
    cell.reduce((sum, { text, look }) => sum + (look === "small" ? 0 : text.length), 0);
  return headings.reduce(
    (sum, heading, at) =>
      sum + 1 + Math.max(lengthOf(heading), ...rows.map(({ cells }) => lengthOf(cells[at]))),
    0,
  );
}

/** Chooses one layout for all frames, so that nothing jumps from one to the next. */
export function layoutFor(exhibits: readonly Exhibit[], drawing: Box): Layout {
  const body = bodyFor(exhibits, drawing);
  const hasExpression = exhibits.some(({ expression }) => expression);
  return hasExpression ? down([0.075, "expression"], [0.905, body]) : body;
}

function bodyFor(exhibits: readonly Exhibit[], { width, height }: Box): Layout {
  const grids = exhibits.flatMap(({ grid }) => grid ?? []);
  const hasBars = exhibits.some(({ bars }) => bars);
  const isTall = !hasBars && height > 0.7 * width;
  const top = hasBars ? across([0.54, "bars"], [0.43, "graph"]) : "graph";
  if (exhibits.some(({ tree }) => tree))
    return down([0.8, across([0.42, DRAWING], [0.55, "tree"])], [0.17, "words"]);
  if (grids.length === 0) {
    if (!exhibits.some(({ paragraphs }) => paragraphs))
      return down([0.78, top], [0.07, "legend"], [0.11, "words"]);
    return isTall
      ? across([0.54, DRAWING], [0.42, "words"])
      : down([0.6, top], [0.07, "legend"], [0.3, "words"]);
  }
  if (hasBars)
    return down([0.45, top], [0.06, "legend"], [0.46, across([0.38, "words"], [0.6, "grid"])]);
  if (grids.some((grid) => lettersAcross(grid) > NARROW_GRID))
    return down([0.47, across([0.46, "graph"], [0.51, "words"])], [0.06, "legend"], [0.45, "grid"]);
  return isTall
    ? across([0.49, DRAWING], [0.48, down([0.52, "words"], [0.45, "grid"])])
    : down([0.54, top], [0.06, "legend"], [0.36, across([0.46, "words"], [0.51, "grid"])]);
}

/** Wraps TeX so that it shrinks to fit the line width and `height`, but is never enlarged. */
const fitted = (tex: string, height: string): string =>
  `\\resizebox{\\ifdim\\width>.995\\linewidth.995\\linewidth\\else\\width\\fi}{!}{\\resizebox*{!}{\\ifdim\\totalheight>${height}${height}\\else\\totalheight\\fi}{%\n${tex}}}`;

/**
 * The TeX for a layout, filling `\linewidth`. A part for which `texOf` gives "" is left as empty
 * space.
 */
export function slideTex(
  layout: Layout,
  texOf: (part: SlidePart) => string,
  width = 1,
  height = BODY,
): string {
  const tall = `${height.toFixed(3)}\\textheight`;
  const box = (content: string, align = "t"): string =>
    `\\parbox[c][${tall}][${align}]{${width}\\linewidth}{%\n${content}}`;
  if (typeof layout === "string") {
    const isText = layout === "words" || layout === "grid";
    const tex = texOf(layout);
    return box(
      tex && `${isText ? "\\raggedright" : "\\centering"}${fitted(tex, tall)}`,
      isText ? "t" : "c",
    );
  }
  return "across" in layout
    ? box(
        layout.across
          .map(([share, each]) => slideTex(each, texOf, share, height))
          .join("\\hfill\n"),
      )
    : box(
        layout.down
          .map(([share, each]) => slideTex(each, texOf, 1, share * height))
          .join("\\par\\nointerlineskip\\vfill\n")
          .concat("\\par\\kern0pt"),
        "s",
      );
}
