// The SAT reduction as slides: the formula's graph, each term of the target k, the user's total,
// and the optimum.

import type { Grid } from "../../drawing/exhibit.js";
import type { Overlay } from "../../drawing/overlay.js";
import type { Game } from "../../lesson/play.js";
import {
  clauseText,
  FIRST_FORMULA,
  isPlayable,
  isPlayOf,
  MOST_PLAYED_VARIABLES,
  openingPlay,
  ownerOf,
  playOf,
  tallyOf,
} from "../../lesson/play.js";
import { FormatError } from "../../scene/errors.js";
import { coloringOf } from "../../scene/request.js";
import type { Play } from "../../scene/view-state.js";
import { stateOfView } from "../../scene/view-state.js";
import type { ReductionTally } from "../../solver/reduction-types.js";
import { counted } from "../../wording/phrases.js";
import { describeSize } from "../../wording/summary.js";
import type { Words } from "../prose.js";
import { term } from "../prose.js";
import type { Showing, Stage } from "../showing.js";
import { paragraphsOf } from "../snippets.js";
import type { Board } from "./board.js";
import { boardOf } from "./board.js";
import { decide, reduce, verdictOf } from "./decision.js";
import { chosenVertex, playedBoard } from "./playing.js";
import type { TermRow } from "./terms.js";
import { termGrid, termRows } from "./terms.js";

type TermKey = TermRow["key"];

const REASONS: Partial<Record<TermKey, string>> = {
  precolored:
    "Each round vertex has many precolored neighbors in each of its own literals, and too few in any other color. So it takes an own literal.",
  copies:
    "All copies of a variable are adjacent, so they earn most if they agree. Their color is the literal that is true.",
  clauses: "A clause that takes a true literal matches all the copies of that variable.",
  surplus:
    "Clauses of one color match each other too. With all the copies, that is too little to pay for one false clause.",
};

function describeGraph(
  { reduction: { clauses, variables, size } }: Game,
  { copies }: ReductionTally,
): Words[] {
  return [
    "The colors are the literals.",
    `The round vertices form a clique: one for each clause, and ${counted(copies, "copy", "copies")} for each variable.`,
    copies === variables[0]?.copies &&
      `With the precolored ones, ${counted(clauses.length, "clause")} and ${counted(variables.length, "variable")} make ${describeSize(size.vertices, size.edges)}.`,
  ];
}

/** Fades all edges except those that count toward the given term of the target k. */
function pickedOut({ overlay, vertexOf }: Board, key: TermKey): Overlay {
  const fixed = new Set(
    overlay.picture?.dots.flatMap(({ name, precolored }) => (precolored ? [name] : [])),
  );
  const isClause = (name: string): boolean => ownerOf(vertexOf.get(name) ?? "").isClause;
  const termOf = (u: string, v: string): TermKey | undefined =>
    fixed.has(u) || fixed.has(v)
      ? "precolored"
      : (["copies", "clauses", "surplus"] as const)[Number(isClause(u)) + Number(isClause(v))];
  return {
    ...overlay,
    showsEdge: (u, v) => termOf(u, v) === key,
    showsVertex: (name) =>
      key === "precolored" ||
      (!fixed.has(name) && (key === "clauses" || isClause(name) === (key === "surplus"))),
    tags: key === "copies" ? overlay.tags : new Map(),
  };
}

export async function showReduction(stage: Stage): Promise<Showing> {
  const { happy, scene } = stage;
  const text = scene.formula || FIRST_FORMULA;
  const game = await reduce(text, stage);
  if (!isPlayable(game))
    throw new FormatError(
      `To be drawn, a formula needs a clause and from 1 to ${MOST_PLAYED_VARIABLES} variables.`,
    );
  const play = scene.play && isPlayOf(game, scene.play) ? scene.play : openingPlay(game);
  const tally = tallyOf(happy, game, play);
  const board = boardOf(game, tally, scene, "");
  const rows = termRows(game, tally);
  const formula = game.reduction.clauses.map((_, at) => `(${clauseText(game, at)})`).join(" ∧ ");
  const slide = (overlay: Overlay, title: string, told: Words[], grid?: Grid): Overlay => ({
    ...overlay,
    exhibit: { heading: `Reduction: ${title}`, paragraphs: paragraphsOf([formula], told), grid },
  });
  function total(title: string, shown: Play, told?: Words[]): Overlay {
    const { overlay, headline, reasons } = playedBoard(
      scene,
      text,
      game,
      shown,
      tallyOf(happy, game, shown),
      "",
    );
    return slide(overlay, title, told ?? [term(`${headline}.`), ...reasons], overlay.exhibit?.grid);
  }
  async function best(): Promise<Overlay> {
    const decision = await decide(game, stage);
    const [verdict, reason] = verdictOf(game, decision);
    return total("the best coloring", playOf(game, coloringOf(decision.solution)), [
      term(verdict),
      reason,
    ]);
  }
  const slides = [
    () => slide(board.overlay, "the formula's graph", describeGraph(game, tally)),
    ...rows
      .slice(0, -1)
      .map(
        (row, at) => () =>
          slide(
            pickedOut(board, row.key),
            `term ${at + 1} of ${rows.length - 1}`,
            [term(`${row.name}:`), `${row.formula}.`, REASONS[row.key]],
            termGrid(rows.slice(0, at + 1), row),
          ),
      ),
    () => total("this coloring against k", play),
  ];
  const vertex = chosenVertex(game, play, stateOfView(scene, "reduction").vertex);
  return {
    overlay: playedBoard(scene, text, game, play, tally, vertex).overlay,
    steps: { count: slides.length + 1, at: (step) => slides[step]?.() ?? best() },
  };
}
