// A step's figures on paper: its graph, its table, and the argument for its optimum.

import type { ComponentChild as Child, VNode } from "preact";
import { place } from "../../app/layout/placing.js";
import { PLAIN_LEGEND } from "../../drawing/legend.js";
import type { Overlay } from "../../drawing/overlay.js";
import { type Picture, pictureUnder, withoutMoods } from "../../drawing/picture.js";
import { svg } from "../../formats/write/svg.js";
import {
  FIRST_FORMULA,
  gameOf,
  isPlayable,
  openingPlay,
  type Play,
  type Rules,
  tallyOf,
} from "../../lesson/play.js";
import { optimumOf, QUICK, type Veil } from "../../lesson/questions/posed.js";
import { MOST_ASKED_LINES, programRequest } from "../../lesson/questions/rows.js";
import { compactRequestOf } from "../../photo/instance.js";
import type { Photo } from "../../photo/photo.js";
import { isPainted, pixelGraphOf } from "../../photo/pixel-graph.js";
import { parseFormula } from "../../scene/formula.js";
import { coloringOf, solveRequest } from "../../scene/request.js";
import type { Listing, Scene } from "../../scene/scene.js";
import type { Argument, Explanation } from "../../solver/explain-types.js";
import type { Solver } from "../../solver/load.js";
import { STRICT_PROBLEMS } from "../../solver/problems.js";
import { unwrap } from "../../solver/request.js";
import type { Table, TableState } from "../../solver/table-types.js";
import type { ExpressionStep, IntervalStep } from "../../solver/trace-types.js";
import { vocabularyOf } from "../../telling/clique-width/step-words.js";
import { tellCliqueWidth } from "../../telling/clique-width/telling.js";
import { tellInterval } from "../../telling/interval/telling.js";
import { colorChips, paragraph } from "../../telling/prose.js";
import { boardOf } from "../../telling/reduction/board.js";
import { isUnion } from "../../telling/tables/step.js";
import type { Telling } from "../../telling/tables/telling.js";
import { tellTreewidth } from "../../telling/treewidth/telling.js";
import { describeSum } from "../../telling/why/obstacle-words.js";
import { obstaclesOverlay } from "../../telling/why/obstacles.js";
import { describeSharesSum, sharesOverlay } from "../../telling/why/shares.js";
import { subjectOf, sumInWords, supposing } from "../../telling/why/subject.js";
import { TermTable } from "../panels/reduction/tally.js";
import { LineTable } from "../panels/tables/line-table.js";
import { veiled } from "../panels/tables/veiled.js";
import { ObstacleList } from "../panels/why/obstacles.js";
import { SharesTable } from "../panels/why/shares.js";
import { figureOf } from "../photo/figure.js";
import { Fit } from "./formula.js";

/** A proof with more cases is not printed. The page can show its cases one at a time. */
const MOST_PRINTED_CASES = 12;
const PRINT_SCALE = 0.8;

export interface Drawn {
  happy: Solver;
  scene: Scene;
  listing: Listing;
}

/**
 * Fills in missing positions with the page's layout if that finishes at once. Otherwise they stay
 * missing, and those vertices are drawn on a circle.
 */
export function withPositions(scene: Scene, listing: Listing): Scene {
  let { positions } = scene;
  if (listing.vertices.every((vertex) => positions.has(vertex))) return scene;
  const cancel = place(listing, positions, (placed) => {
    positions = placed;
  });
  cancel();
  return { ...scene, positions };
}

function image(picture: Picture, overlay: Overlay): VNode {
  const markup = svg.write(picture, { ...overlay, caption: "" });
  const width = Math.round(PRINT_SCALE * Number(/ width="([\d.]+)"/.exec(markup)?.[1]));
  return (
    <img
      src={`data:image/svg+xml,${encodeURIComponent(markup)}`}
      width={width}
      alt={overlay.caption || "The step's graph"}
    />
  );
}

function figure(
  { scene, listing }: Drawn,
  overlay: Overlay,
  answer?: ReadonlyMap<string, string>,
  hidesMoods = false,
): VNode {
  const picture = pictureUnder(overlay, scene, listing, answer);
  return image(hidesMoods ? withoutMoods(picture) : picture, overlay);
}

/**
 * The step's graph, without what the question's `veil` hides. A puzzle shows only its precolors.
 */
export function graphFigure(drawn: Drawn, veil: Veil | undefined): VNode {
  const { happy, scene } = drawn;
  if (scene.view?.name === "build")
    return figure({ ...drawn, scene: { ...scene, precoloring: new Map() } }, { legend: [] });
  if (scene.puzzle || veil?.hides === "coloring") return figure(drawn, { legend: PLAIN_LEGEND });
  const coloring = coloringOf(
    unwrap(happy.solve({ ...solveRequest(scene), timeLimitMs: QUICK.timeLimitMs })),
  );
  return veil?.hides === "moods"
    ? figure(drawn, { legend: PLAIN_LEGEND }, coloring, true)
    : figure(drawn, {}, coloring);
}

/**
 * The SAT reduction's formula, graph and table of terms, for `play` or else for the
 * starting coloring.
 */
export function reductionFigures(happy: Solver, scene: Scene, rules?: Rules, play?: Play): Child[] {
  const text = scene.formula || FIRST_FORMULA;
  const formula = parseFormula(text);
  const game = gameOf(formula, unwrap(happy.reduceSat({ cnf: formula.cnf })));
  const written = <p class="code">{text}</p>;
  if (!isPlayable(game)) return [written];
  const opening = openingPlay(game);
  const tally = tallyOf(
    happy,
    game,
    play ?? { ...opening, copies: rules?.copies ?? opening.copies },
    rules,
  );
  const { overlay } = boardOf(game, tally, scene, "");
  return [
    written,
    image(overlay.picture as Picture, overlay),
    <Fit>
      <TermTable game={game} tally={tally} />
    </Fit>,
  ];
}

export function photoFigure(happy: Solver, photo: Photo, colors: readonly string[]): VNode {
  const reply =
    isPainted(photo) && unwrap(happy.solveCompact(compactRequestOf(pixelGraphOf(photo))));
  const canvas = figureOf(photo, colors, reply ? new Uint16Array(reply.colors) : undefined);
  return <img src={canvas.toDataURL()} width={400} alt="The step's strokes and regions" />;
}

function tellerFor({ happy, scene, listing }: Drawn): (table: Table) => Telling<TableState> {
  const { step: _, ...request } = programRequest(happy, scene);
  const chip = colorChips(scene.colors);
  const steps = unwrap(happy.solve({ ...request, trace: true })).trace?.steps ?? [];
  // The type of the table's state depends on the algorithm, so each has its own function.
  const tellers = {
    "clique-width": (table: never) =>
      tellCliqueWidth(vocabularyOf(scene, steps as ExpressionStep[]), table),
    interval: (table: never) => tellInterval(steps as IntervalStep[], table, chip, scene.notation),
    treewidth: (table: never) => tellTreewidth(scene, listing.edges, table, chip),
  };
  return tellers[request.algorithm] as (table: Table) => Telling<TableState>;
}

/**
 * A step's dynamic programming table and its drawing. A question about a row's value also gets the
 * earlier tables that it needs, since a reader of paper cannot step back.
 */
export function tableFigures(drawn: Drawn, veil: Veil | undefined, first = 0): Child[] {
  const asked = veil?.table;
  const { happy, scene } = drawn;
  const request = { ...programRequest(happy, scene), maxLines: MOST_ASKED_LINES };
  const tell = tellerFor(drawn);
  const whole = unwrap(happy.table(request));
  const pairsRows = isUnion(request, whole);
  const { table, telling } = asked
    ? veiled(whole, tell(whole), asked, pairsRows)
    : { table: whole, telling: tell(whole) };
  const reads = asked?.row === undefined && !pairsRows ? [] : (whole.path[whole.step]?.reads ?? []);
  const sources = reads.map((step) => unwrap(happy.table({ ...request, step, removed: false })));
  const printed = ({ lines, step }: Table, words: Telling<TableState>, rule: boolean): VNode => (
    <div class="printed-table">
      {paragraph("", <strong>Step {step + 1}.</strong>, words.sentence, rule && words.rule)}
      <Fit>
        <LineTable lines={lines} telling={words} hidesSources={pairsRows && !!asked} />
      </Fit>
    </div>
  );
  const line =
    table.lines.find((each) => telling.isAsked?.(each)) ??
    table.lines.find((each) => each.fate === "kept" && each.row === first - 1) ??
    table.lines.find(({ optimal }) => optimal) ??
    table.lines[0];
  const row = line?.fate === "kept" ? line.row + 1 : 1;
  return [
    paragraph("muted", `The drawing shows row ${row} of step ${table.step + 1}.`),
    line && figure(drawn, telling.overlay(line), undefined, veil?.hides === "moods"),
    ...sources.map((source) => printed(source, tell(source), false)),
    printed(table, telling, true),
  ];
}

const caseCount = (argument: Argument): number =>
  argument.kind === "cases" ? argument.cases.reduce((sum, each) => sum + caseCount(each), 0) : 1;

function printedArgument(
  drawn: Drawn,
  explanation: Explanation,
  argument: Argument,
  supposed: ReadonlyMap<string, string>,
): Child[] {
  if (argument.kind === "cases")
    return argument.cases.flatMap((each) =>
      printedArgument(drawn, explanation, each, new Map(supposed).set(argument.vertex, each.color)),
    );
  const subject = subjectOf(drawn.scene, drawn.listing, explanation, supposed);
  const isShares = argument.kind === "shares";
  const overlay = isShares
    ? sharesOverlay(subject, argument, undefined)
    : obstaclesOverlay(subject, argument, undefined);
  const sum = isShares ? describeSharesSum(argument) : describeSum(subject, argument);
  return [
    figure(drawn, { ...overlay, supposed }, subject.coloring),
    <h3>
      {supposing(subject) || "Why not more"}: {sumInWords(sum)}.
    </h3>,
    isShares ? (
      <Fit>
        <SharesTable subject={subject} shares={argument} />
      </Fit>
    ) : (
      <ObstacleList subject={subject} packing={argument} />
    ),
  ];
}

/** An optimal coloring, and why none is better. */
export function argumentFigures(drawn: Drawn): Child[] {
  // The solver explains the optimum only for MHV and MHE, not for soft happiness.
  if (!STRICT_PROBLEMS.includes(drawn.scene.problem))
    return [figure(drawn, {}, coloringOf(optimumOf(drawn.happy, drawn.scene)))];
  const explanation = unwrap(drawn.happy.explain({ ...solveRequest(drawn.scene), ...QUICK }));
  const { complete, argument, value, total } = explanation;
  const coloring = figure(drawn, {}, coloringOf(explanation));
  if (value === total) return [coloring];
  const isPrintable = argument && caseCount(argument) <= MOST_PRINTED_CASES;
  if (isPrintable) return [coloring, ...printedArgument(drawn, explanation, argument, new Map())];
  return [
    ...printedArgument(drawn, explanation, { ...explanation, kind: "obstacles" }, new Map()),
    !complete &&
      paragraph(
        "",
        "The rest of the argument is too long to print. The page shows it under “Why not more?”.",
      ),
  ];
}
