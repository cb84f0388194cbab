// Presents a table of the clique-width dynamic programs: each line's cells,
// explanation and drawing.
import type { LegendEntry } from "../../drawing/legend.js";
import type { Overlay } from "../../drawing/overlay.js";
import type { LabelsState, Table, TableLine } from "../../solver/table-types.js";
import type { ExpressionStep, LabelCell } from "../../solver/trace-types.js";
import { counted } from "../../wording/phrases.js";
import {
  type Chip,
  highlighted,
  indexed,
  labelTag,
  listed,
  named,
  names,
  phrase,
  say,
  separated,
  type Words,
} from "../prose.js";
import { BROKEN, CLAIMS, coloringOfLine, describeClaims } from "../tables/line-words.js";
import type { Telling } from "../tables/telling.js";
import { expressionAround } from "./expression.js";
import { type Column, paperColumns, paperTerms } from "./paper-columns.js";
import { type Part, partAt } from "./parts.js";
import {
  describeForgetting,
  describeOperation,
  describeRule,
  type Vocabulary,
} from "./step-words.js";

type Line = TableLine<LabelsState>;
type Join = Extract<ExpressionStep, { kind: "join" }>;

/** An export writes at most this many steps of the expression, which fill two lines of a slide. */
const MOST_EXPORTED_STEPS = { plain: 18, paper: 28 };

interface Moment extends Vocabulary {
  step: ExpressionStep;
  part: Part;
  /**
   * The step itself if it is a join, and undefined if it is a skipped join or another kind of step.
   */
  join: Join | undefined;
  /**
   * The labels that the table shows. For a join, these are the labels in use before the join, since
   * its rule tests those.
   */
  labels: readonly number[];
}

function describeCell(cell: LabelCell, chip: Chip): Words {
  if ("counts" in cell)
    return separated(
      cell.counts.map(([color, count]) => phrase([count, " ", chip(color)])),
      ", ",
    );
  const colors = phrase(cell.color === null ? "mixed" : ["all ", chip(cell.color)]);
  return cell.need === null ? colors : [colors, ", ", phrase(["needs ", chip(cell.need)])];
}

/**
 * The cells of a line in one label's column. A join's line, or an impossible line (which has no
 * state), shows the cells of the rows that it came from.
 */
function cellsFor({ step, join }: Moment, line: Line, label: number): LabelCell[] {
  if (!join && line.state) return line.state.filter((cell) => cell.label === label);
  const becomes = (each: number): number =>
    step.kind === "rename" && each === step.i ? step.j : each;
  const claims = line.picks.map(({ color }) => ({ color, need: color }));
  const inherited = line.from.flatMap(({ state }) =>
    state.filter((cell) => becomes(cell.label) === label),
  );
  return [...claims, ...inherited];
}

/**
 * For each color, how many vertices of that color each of the two joined labels has. `left` is for
 * the smaller label.
 */
function productsAt(join: Join, line: Line): { color: string; left: number; right: number }[] {
  const [left, right] = [join.i, join.j]
    .sort((a, b) => a - b)
    .map((label) => {
      const cell = line.from[0]?.state.find((each) => each.label === label);
      return new Map(cell && "counts" in cell ? cell.counts : []);
    }) as [Map<string, number>, Map<string, number>];
  const colors = [...new Set([...left.keys(), ...right.keys()])].sort();
  return colors.map((color) => ({
    color,
    left: left.get(color) ?? 0,
    right: right.get(color) ?? 0,
  }));
}

function describeProducts(join: Join, line: Line): string {
  const earning = productsAt(join, line).filter(({ left, right }) => left * right > 0);
  return (
    earning.map(({ color, left, right }) => `+ ${left}×${right} (${color})`).join(" ") || "+ 0"
  );
}

function edgeStory({ join, chip }: Moment, line: Line): Words[] {
  if (!("value" in line)) return [];
  const total = `This coloring of the piece has ${counted(line.value, "happy edge")}.`;
  if (!join) return [total];
  const products = productsAt(join, line).map(
    ({ color, left, right }) => say`${left}×${right} in ${chip(color)}`,
  );
  return [
    say`A new edge is happy when its ends match: ${listed(products)}, which is ${line.gain} more.`,
    total,
  ];
}

function labelStory(
  { part, symbol, chip, notation }: Moment,
  line: Line,
  label: number,
  cell: LabelCell,
): Words {
  if ("counts" in cell) return "";
  const tag = labelTag(symbol(label));
  const claimants = part.having(label).filter((vertex) => line.counted.includes(vertex));
  const colors = cell.color === null ? "has mixed colors" : say`is all ${chip(cell.color)}`;
  if (notation) {
    const col = say`${indexed("col", label)} = ${cell.color === null ? 0 : chip(cell.color)}`;
    const out = say`${indexed("out", label)} = ${cell.need === null ? 0 : chip(cell.need)}`;
    const reason =
      cell.need === null
        ? "none of it claims"
        : say`${names(claimants)} ${claimants.length > 1 ? "claim" : "claims"}`;
    return say`${tag} ${colors}, so ${col}; ${reason}, so ${out}.`;
  }
  if (cell.need === null) return say`${tag} ${colors}, and needs nothing.`;
  return say`${tag} ${colors}, and for the ${claimants.length > 1 ? "claims" : "claim"} of ${names(claimants)} its new neighbors must be ${chip(cell.need)}.`;
}

function vertexStory(moment: Moment, line: Line): Words[] {
  const labels = moment.labels.flatMap((label) => {
    const [cell, ...others] = cellsFor(moment, line, label);
    return cell && others.length === 0 ? [labelStory(moment, line, label, cell)] : [];
  });
  return [describeClaims(line, "here"), ...labels];
}

function overlayFor({ part, join, symbol, problem }: Moment, line: Line): Overlay {
  const sides = [new Set(join?.iVertices), new Set(join?.jVertices)] as const;
  const isNew = (u: string, v: string): boolean => sides[0].has(u) && sides[1].has(v);
  const broken = line.fate === "broken" ? [line.conflict] : [];
  const clashing = line.fate === "clash" ? line.conflict : [];
  const legend: (LegendEntry | false)[] = [
    ["tag", "label"],
    problem === "mhv" ? CLAIMS : ["solid", "happy edge"],
    !!join && ["halo", "new edge"],
    broken.length > 0 && BROKEN,
    clashing.length > 0 && ["ring", "clashing claims"],
    ["faint", "not in this piece"],
  ];
  return {
    coloring: coloringOfLine(line),
    smiling: new Set(line.counted),
    tags: new Map(Array.from(part.labels, ([vertex, label]) => [vertex, symbol(label)])),
    showsVertex: (name) => part.labels.has(name) || broken.some((edge) => edge.includes(name)),
    showsEdge: (u, v) =>
      part.hasEdge(u, v) || broken.some((edge) => edge.includes(u) && edge.includes(v)),
    marksEdge: (u, v) => isNew(u, v) || isNew(v, u),
    marked: new Set(clashing),
    crossedEdges: broken,
    legend: legend.filter((entry) => !!entry),
  };
}

/** The labels that get no more edges after the join at step `at`. Empty for other kinds of step. */
function forgottenAt(steps: readonly ExpressionStep[], at: number): number[] {
  const step = steps[at];
  return step?.kind === "join"
    ? (steps[at - 1]?.live ?? []).filter((label) => !step.live.includes(label))
    : [];
}

function columnsOf(moment: Moment, { lines }: Table<LabelsState>): Column[] {
  const { labels, notation, colors, part, symbol, chip } = moment;
  // If nothing is precolored, the solver makes up one color. It is not in the palette, so take its
  // name from the table.
  const used = colors.length > 0 ? colors : Object.values(lines[0]?.coloring ?? {}).slice(0, 1);
  if (notation) return paperColumns(moment, labels, used);
  return labels.map((label) => ({
    label,
    heading: say`${labelTag(symbol(label))} ${names(part.having(label), 4)}`,
    show: (cell) => describeCell(cell, chip),
  }));
}

export function tellCliqueWidth(
  vocabulary: Vocabulary,
  table: Table<LabelsState>,
): Telling<LabelsState> {
  const { steps, chip, problem, notation } = vocabulary;
  const step = steps[table.step] as ExpressionStep;
  const next = steps[table.step + 1];
  const join = step.kind === "join" && !step.skipped ? step : undefined;
  const part = partAt(steps, table.step);
  const labels = (join ? (steps[table.step - 1]?.live ?? []) : step.live).toSorted((a, b) => a - b);
  const moment: Moment = { ...vocabulary, step, part, join, labels };
  const columns = columnsOf(moment, table);
  const forgotten = forgottenAt(steps, table.step);
  // The table keeps no label for an isolated vertex, so its lines show the chosen color instead.
  const showsChoice = step.kind === "vertex" && columns.length === 0;
  const cellAt = (line: Line, { label, show }: Column): Words =>
    separated(cellsFor(moment, line, label).map(show), " with ");
  const most = MOST_EXPORTED_STEPS[notation ?? "plain"];
  const { before, marked, after } = expressionAround(vocabulary, table.step, most);
  return {
    sentence: describeOperation(step, vocabulary),
    rule: [describeRule(step, vocabulary), " ", describeForgetting(forgotten, vocabulary)],
    next: next && [
      describeOperation(next, vocabulary),
      " ",
      describeForgetting(forgottenAt(steps, table.step + 1), vocabulary),
    ],
    sameness: forgotten.length > 0 ? "the same after the forgetting" : undefined,
    headings: showsChoice ? [named(step.vertex)] : columns.map(({ heading }) => heading),
    forgotten: columns.flatMap(({ label }, at) => (forgotten.includes(label) ? [at] : [])),
    valueHeading: problem === "mhv" ? "Claims" : "Happy edges",
    ...(notation && paperTerms(vocabulary)),
    expression: [before, highlighted(marked), after],
    cells: (line) =>
      showsChoice
        ? line.picks.map(({ color, claims }) => [chip(color), claims && ", claims"])
        : columns.map((column) => cellAt(line, column)),
    gain: join && problem === "mhe" ? (line) => describeProducts(join, line) : undefined,
    story: (line) => (problem === "mhv" ? vertexStory : edgeStory)(moment, line),
    likeness:
      step.live.length > 0
        ? "remembers the same of every label that will get more edges, so the future cannot tell the two apart"
        : "will do as well, since no label is left to remember",
    overlay: (line) => overlayFor(moment, line),
  };
}
