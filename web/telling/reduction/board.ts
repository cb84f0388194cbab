// Draws the user's coloring in the SAT reduction. Clause vertices are on the left, and on the right
// is one dot for each bundle (a variable's copies of one color). A square beside a dot stands for
// its precolored neighbors of that color. A happy edge's weight is how many edges it stands for.

import type { Overlay } from "../../drawing/overlay.js";
import type { Dot, Stroke } from "../../drawing/picture.js";
import { UNCOUNTED } from "../../drawing/picture.js";
import { clauseText, type Game, ownerOf } from "../../lesson/play.js";
import { withGoal } from "../../scene/goal.js";
import type { Point, Scene } from "../../scene/scene.js";
import type { ReductionTally } from "../../solver/reduction-types.js";
import { counted } from "../../wording/phrases.js";

type Bundle = ReductionTally["bundles"][number];

/** With at most this many clause and bundle dots, every edge between them is drawn. */
const MOST_WITH_ALL_EDGES = 5;
const ROW = 100;
const COLUMN = 68;
const SPOKE = 116;

export interface Board {
  overlay: Overlay;
  /** The clique vertex that a dot of the drawing stands for. */
  vertexOf: ReadonlyMap<string, string>;
}

/**
 * The position of a dot in its column. Columns curve outward, so that an edge between two dots of
 * one column does not pass through a third.
 */
function placeIn(side: -1 | 1, at: number, count: number): Point {
  const fromMiddle = at - (count - 1) / 2;
  const bow =
    count > 2 ? Math.min(70, 12 * count) * (1 - (fromMiddle / ((count - 1) / 2)) ** 2) : 0;
  return [Math.round(side * (COLUMN + bow)), Math.round(ROW * fromMiddle)];
}

function nameOf(game: Game, { vertex, size }: Bundle, copies: number): string {
  const { isClause, index } = ownerOf(vertex);
  if (isClause) return `${vertex}: ${clauseText(game, index)}`;
  const variable = game.literal(`x${index + 1}`);
  return copies === 1
    ? `variable ${variable}`
    : `${counted(size, "copy", "copies")} of ${variable}`;
}

export function boardOf(game: Game, tally: ReductionTally, scene: Scene, selected: string): Board {
  const dots: Dot[] = [];
  const strokes: Stroke[] = [];
  const vertexOf = new Map<string, string>();
  const addDot = (name: string, at: Point, { color, vertex }: Bundle, precolored: boolean): Dot => {
    const swatch = { ...game.swatch(color), letter: [...game.literal(color)].slice(0, 4).join("") };
    // Dots need unique names, so a repeated name is padded with invisible zero-width spaces.
    let unique = name;
    while (vertexOf.has(unique)) unique += "\u200b";
    const dot = { name: unique, at, color, swatch, precolored, ...UNCOUNTED };
    vertexOf.set(unique, vertex);
    dots.push(dot);
    return dot;
  };
  const placed = ([-1, 1] as const).flatMap((side) => {
    const column = tally.bundles.filter(({ vertex }) => ownerOf(vertex).isClause === side < 0);
    return column.map((bundle, at) => {
      const [x, y] = placeIn(side, at, column.length);
      const dot = addDot(nameOf(game, bundle, tally.copies), [x, y], bundle, false);
      const weight = bundle.precolored.value;
      if (weight > 0)
        strokes.push({
          from: dot,
          to: addDot("", [x + side * SPOKE, y], bundle, true),
          weight,
          happy: true,
        });
      return { bundle, dot };
    });
  });
  const drawsAllEdges = placed.length <= MOST_WITH_ALL_EDGES;
  for (const [at, a] of placed.entries()) {
    for (const b of placed.slice(at + 1)) {
      const happy = a.bundle.color === b.bundle.color;
      const missesItsVariable =
        ownerOf(a.bundle.vertex).isClause &&
        b.bundle.vertex === `${a.bundle.color.replace("¬", "")}.1`;
      if (happy || missesItsVariable || drawsAllEdges)
        strokes.push({
          from: a.dot,
          to: b.dot,
          weight: happy ? a.bundle.size * b.bundle.size : 1,
          happy,
        });
    }
  }
  const bundles = placed.filter(({ bundle }) => bundle.inside > 0);
  const overlay: Overlay = {
    picture: { scene: withGoal(scene, { problem: "mhe" }), dots, strokes },
    tags: new Map(bundles.map(({ bundle, dot }) => [dot.name, String(bundle.inside)])),
    marked: new Set(
      placed.filter(({ bundle }) => bundle.vertex === selected).map(({ dot }) => dot.name),
    ),
    legend: [
      ...(dots.length > placed.length ? [["square", "many precolored"] as const] : []),
      ["solid", "happy edges"],
      ...(drawsAllEdges ? [] : [["dashed", "unhappy, mostly left out"] as const]),
      ...(bundles.length > 0 ? [["tag", "among copies"] as const] : []),
    ],
    hint: "All round vertices are adjacent. Tap one to change its color.",
  };
  return { overlay, vertexOf };
}
