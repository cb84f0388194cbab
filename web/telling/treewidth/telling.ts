// Presents a table of the treewidth dynamic program: each line's cells, explanation and drawing.
import type { LegendEntry } from "../../drawing/legend.js";
import { edgeTest, type Overlay, type Pair } from "../../drawing/overlay.js";
import type { Scene, SceneEdge } from "../../scene/scene.js";
import type { BagState, Table, TableLine } from "../../solver/table-types.js";
import { type Chip, listed, namedEdge, names, phrase, say, type Words } from "../prose.js";
import {
  BROKEN,
  CLAIMS,
  coloringOfLine,
  describeClaims,
  describePicks,
} from "../tables/line-words.js";
import type { Telling } from "../tables/telling.js";

type Line = TableLine<BagState>;

interface Moment {
  scene: Scene;
  chip: Chip;
  isLast: boolean;
  /** The vertex that this step eliminates ("settles"), with its twins (same neighbors). */
  going: readonly string[];
  /** The edges that this step counts or checks. */
  newEdges: readonly SceneEdge[];
}

export const settledAt = ({ path }: Table<BagState>, step: number): string[] =>
  path[step]?.picks.map(({ vertex }) => vertex) ?? [];

/**
 * The edges that this table's step handles. An edge belongs to the first step that eliminates one
 * of its ends. If one step eliminates both ends (twins), the edge belongs to the final step.
 */
function edgesAt(table: Table<BagState>, edges: readonly SceneEdge[]): SceneEdge[] {
  const stepOf = new Map(
    table.path.flatMap(({ step, picks }) => picks.map(({ vertex }) => [vertex, step])),
  );
  return edges.filter(([u, v]) => {
    const [a = 0, b = 0] = [stepOf.get(u), stepOf.get(v)];
    return table.step === (a === b ? table.path.length - 1 : Math.min(a, b));
  });
}

function describeStep({ going, isLast }: Moment, staying: readonly string[]): Words {
  if (isLast) return "Every vertex that had a choice is settled.";
  const twins =
    going.length > 1 && " They are twins, with the same neighbors, and so choose alike.";
  const dependence =
    staying.length === 0 ? "no unsettled vertex" : [names(staying), ", still unsettled"];
  return say`Settle ${names(going)}.${twins} The best choice depends on ${dependence}.`;
}

function describeRule({ scene, isLast }: Moment, staying: readonly string[]): string {
  if (isLast) {
    const rest = ", with the edges that are happy in any case: between equal precolors, or twins";
    return `What is left is to add up the tables that no step has read${scene.problem === "mhe" ? rest : ""}.`;
  }
  const choice = scene.problem === "mhv" ? "color, with and without a claim" : "color";
  if (staying.length === 0) return `Try each ${choice}, and keep the best.`;
  return `For each supposed choice in the “If” ${staying.length > 1 ? "columns" : "column"}, try each ${choice}, and keep the best.`;
}

function describeEarnings({ scene, newEdges }: Moment, line: Line): Words {
  if (scene.problem === "mhv") return "value" in line && describeClaims(line, "settled here");
  const coloring = new Map([...scene.precoloring, ...coloringOfLine(line)]);
  const happy = newEdges.filter(([u, v]) => coloring.get(u) === coloring.get(v));
  if (happy.length === 0 || !("gain" in line)) return "No edge that this step counts is happy.";
  const items = happy.map(([u, v, weight = 1]) => [
    namedEdge([u, v]),
    weight !== 1 && ` (weight ${weight})`,
  ]);
  return say`That makes ${listed(items)} happy: +${line.gain}.`;
}

function storyOf(moment: Moment, line: Line): Words[] {
  const { chip, isLast } = moment;
  const supposed = (line.state ?? []).flatMap(({ vertices, color, claims }) =>
    vertices.map((vertex) => ({ vertex, color, claims })),
  );
  return [
    supposed.length > 0 && say`Suppose that ${describePicks(supposed, chip)}.`,
    !isLast && say`${supposed.length > 0 ? "Then" : "Here"} ${describePicks(line.picks, chip)}.`,
    describeEarnings(moment, line),
  ];
}

function overlayFor({ scene, newEdges, isLast }: Moment, line: Line): Overlay {
  const coloring = coloringOfLine(line);
  const state = line.state ?? [];
  const staying = new Set(state.flatMap(({ vertices }) => vertices));
  const isSettled = (name: string): boolean => coloring.has(name) && !staying.has(name);
  const broken: Pair[] = line.fate === "broken" ? [line.conflict] : [];
  const legend: (LegendEntry | false)[] = [
    !isLast && ["ring", "supposed"],
    scene.problem === "mhv" ? CLAIMS : ["solid", "happy edge"],
    !isLast && ["halo", scene.problem === "mhv" ? "checked now" : "counted now"],
    broken.length > 0 && BROKEN,
    !isLast && ["faint", "not in this table"],
  ];
  return {
    coloring,
    smiling: new Set([
      ...line.counted,
      ...state.flatMap(({ vertices, claims }) => (claims ? vertices : [])),
    ]),
    marked: staying,
    showsVertex: (name) => coloring.has(name) || scene.precoloring.has(name),
    showsEdge: (u, v) => isSettled(u) || isSettled(v),
    marksEdge: isLast ? undefined : edgeTest(newEdges),
    crossedEdges: broken,
    legend: legend.filter((entry) => !!entry),
  };
}

export function tellTreewidth(
  scene: Scene,
  edges: readonly SceneEdge[],
  table: Table<BagState>,
  chip: Chip,
): Telling<BagState> {
  const isLast = table.step === table.path.length - 1;
  const going = settledAt(table, table.step);
  const moment: Moment = { scene, chip, isLast, going, newEdges: edgesAt(table, edges) };
  const bag = table.lines[0]?.state ?? [];
  const cell = ({ color, claims }: { color: string; claims: boolean }): Words =>
    phrase([chip(color), claims && " claims"]);
  const staying = bag.flatMap(({ vertices }) => vertices);
  const isNextLast = table.step === table.path.length - 2;
  return {
    sentence: describeStep(moment, staying),
    rule: describeRule(moment, staying),
    next:
      !isLast && (isNextLast ? "Add up." : say`Settle ${names(settledAt(table, table.step + 1))}.`),
    headings: isLast
      ? []
      : [...bag.map(({ vertices }) => say`If ${names(vertices, 3)}`), say`Try ${names(going, 3)}`],
    valueHeading: scene.problem === "mhv" ? "Claims" : "Happy edges",
    cells: ({ state, picks }) => (isLast ? [] : [...(state ?? []), ...picks.slice(0, 1)].map(cell)),
    story: (line) => storyOf(moment, line),
    likeness:
      "supposes the same of the unsettled vertices, so the rest of the graph cannot tell the two apart",
    overlay: (line) => overlayFor(moment, line),
  };
}
