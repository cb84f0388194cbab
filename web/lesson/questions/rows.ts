// Asks the reader to predict the value in one row of a dynamic program's table.

import { inOrderOfStart, requestGraph, solveRequest } from "../../scene/request.js";
import { countsWeights, type Scene } from "../../scene/scene.js";
import { minus } from "../../scene/weights.js";
import type { Solver } from "../../solver/load.js";
import { countsEdges } from "../../solver/problems.js";
import { unwrap } from "../../solver/request.js";
import type { IntervalState, Table, TableLine, TableRequest } from "../../solver/table-types.js";
import type { IntervalStep } from "../../solver/trace-types.js";
import { poseMemory } from "./interval-row.js";
import { numberQuestion } from "./numbers.js";
import { demand, type Poser, QUICK } from "./posed.js";

/** The most rows that a question's table may have. More would not fit beside the question. */
export const MOST_ASKED_LINES = 40;

/** The solver request for the table that the scene's view shows. */
export function programRequest(happy: Solver, scene: Scene): TableRequest {
  const { graph, view } = scene;
  const request = { ...solveRequest(scene), timeLimitMs: QUICK.timeLimitMs, step: view?.step };
  const analysis = () => unwrap(happy.analyze({ graph: requestGraph(graph), search: false }));
  if (view?.name === "treewidth") return { ...request, algorithm: "treewidth" };
  if (view?.name === "clique-width") {
    demand(!countsWeights(scene), "The clique-width table takes no weights.");
    const expression = graph.form === "expression" ? graph.expression : analysis().expression.text;
    return { ...request, graph: { expression }, algorithm: "clique-width" };
  }
  demand(
    view?.name === "interval",
    "This question needs a step of Clique-width, Intervals or Treewidth on screen.",
  );
  const intervals =
    graph.form === "intervals" ? [...graph.intervals] : inOrderOfStart(analysis().intervals ?? {});
  demand(intervals.length > 0, "This is not an interval graph.");
  return { ...request, graph: { intervals: Object.fromEntries(intervals) }, algorithm: "interval" };
}

export function askedTable(happy: Solver, scene: Scene): Table {
  const table = unwrap(happy.table(programRequest(happy, scene)));
  demand(
    table.counts.lines <= MOST_ASKED_LINES,
    `This step tries more than ${MOST_ASKED_LINES} rows, too many for a question.`,
  );
  return table;
}

const PAIRING =
  "Take a row from each part so that their cells merge into this row's, and add their values. The best such pair counts.";

function describeGain({ view, problem }: Scene): string {
  if (view?.name === "interval")
    return "A newcomer that matches all the open intervals adds 1. One that does not takes away the open ones that were happy.";
  if (view?.name === "treewidth")
    return problem === "mhv"
      ? "The settled vertex adds 1 if it claims."
      : "The settled vertex adds its happy edges to those not yet settled.";
  return problem === "mhv"
    ? "Claims come in with a vertex, and add up at a union."
    : "A join adds, for each color, the product of the two labels' counts.";
}

export const poseRowValue: Poser = ({ happy, scene, question }) => {
  const table = askedTable(happy, scene);
  const rows = table.lines.filter(
    (line): line is TableLine & { fate: "kept" } => line.fate === "kept",
  );
  const telling =
    rows.findLast(({ gain }) => gain !== 0) ?? rows.findLast(({ value }) => value > 0) ?? rows[0];
  const line = question.number === undefined ? telling : rows[question.number - 1];
  demand(line, `This step has no row ${question.number}.`);
  const inherited = line.from.map(({ value }) => value);
  const sum = inherited.length > 0 ? inherited.join(" + ") : "0";
  const isUnion = scene.view?.name === "clique-width" && inherited.length === 2;
  const reason = (answer: number): string => {
    if (isUnion) return `It is ${answer < line.value ? "more" : "less"} than ${answer}. ${PAIRING}`;
    if (answer === minus(line.value, line.gain))
      return "That is what the row inherits, but this step changes it.";
    if (answer === line.gain && inherited.length > 0)
      return "That is what this step adds. The row also keeps what it came with.";
    return `It is ${answer < line.value ? "more" : "less"} than ${answer}. ${describeGain(scene)}`;
  };
  const total = numberQuestion({
    prompt: `Which number belongs in row ${line.row + 1}, in place of the question mark?`,
    scene,
    veil: {
      table: { step: table.step, row: line.row },
      // Hide which edges are happy, or the reader could just count them in the drawing.
      ...(countsEdges(scene.problem) && { hides: "moods" }),
    },
    right: line.value,
    tooLow: reason,
    tooHigh: reason,
    hint: isUnion
      ? PAIRING
      : `Add what it comes from to what this step changes. ${describeGain(scene)}`,
    solution: isUnion
      ? `${line.value}: the best pair is row ${line.from.map(({ row }) => row + 1).join(" of the first part with row ")} of the second, worth ${sum}.`
      : `${line.value}: it inherits ${sum}${line.gain === 0 ? "" : `, and this step ${line.gain < 0 ? "takes away" : "adds"} ${Math.abs(line.gain)}`}.`,
  });
  const state = line.state as IntervalState | undefined;
  if (!question.own || scene.view?.name !== "interval" || !state?.color) return total;
  const { step: _, ...request } = programRequest(happy, scene);
  const { trace } = unwrap(happy.solve({ ...request, trace: true }));
  const { open, kind } = (trace?.steps ?? [])[table.step] as IntervalStep;
  const endOf = (bar: string | null): number | undefined =>
    "intervals" in request.graph ? request.graph.intervals[bar ?? ""]?.[1] : undefined;
  const others = open.filter(
    (bar) => endOf(bar) === endOf(state.other) && line.coloring[bar] !== state.color,
  );
  const hasNewcomer = kind === "start";
  const asked = { step: table.step, row: line.row, state, open, others, hasNewcomer };
  return poseMemory(scene, asked, total);
};
