// Presents a table of the interval dynamic program: each line's cells, explanation and drawing.
import type { Notation } from "../../scene/scene.js";
import type { IntervalState, Table, TableLine } from "../../solver/table-types.js";
import type { IntervalStep } from "../../solver/trace-types.js";
import { counted } from "../../wording/phrases.js";
import { type Chip, named, names, say, small, type Words } from "../prose.js";
import { coloringOfLine } from "../tables/line-words.js";
import type { Telling } from "../tables/telling.js";
import { inPaperNotation } from "./paper.js";

type Line = TableLine<IntervalState>;

function describeEvent({ kind, vertex, open }: IntervalStep): Words {
  const others = open.filter((name) => name !== vertex);
  if (kind === "end") return say`${named(vertex)} ends.`;
  return others.length === 0
    ? say`${named(vertex)} starts, and nothing else is open.`
    : say`${named(vertex)} starts, and meets the open ${others.length > 1 ? "intervals" : "interval"} ${names(others)}.`;
}

function describeRule({ kind, open }: IntervalStep): string {
  if (kind === "end")
    return "It will meet no one else, so if it is happy so far it stays happy. The totals stay as they are, but rows that now remember the same keep only their best.";
  if (open.length === 1) return "In any color it is happy so far, which adds 1.";
  return "Each row is tried with each color that it may take. If that matches all the open ones, it is happy so far: +1. If not, neither it nor any open one can be happy, and the total loses those that were.";
}

function describeGain({ kind, vertex, open }: IntervalStep, line: Line, chip: Chip): Words {
  const [pick] = line.picks;
  if (kind === "end" || !pick || !("gain" in line))
    return say`${named(vertex)} has ended ${line.counted.includes(vertex) ? "happy" : "unhappy"}.`;
  const takes = say`${named(vertex)} takes ${chip(pick.color)}`;
  if (line.gain > 0)
    return say`${takes}${open.length > 1 && ", like all the open ones,"} and is happy so far: +1.`;
  if (line.gain === 0)
    return say`${takes}. It meets another color, and no open one was happy to lose.`;
  const lost = open.slice(line.gain - 1, -1);
  return say`${takes}, unlike the open ones, so ${names(lost)} can no longer be happy: −${-line.gain}.`;
}

function describeState({ open, farthest }: IntervalStep, { state }: Line, chip: Chip): Words {
  if (!state || state.color === null || farthest === null)
    return "Nothing is open, so there is nothing to remember.";
  if (state.other !== null)
    return say`${named(farthest)} ends last and is ${chip(state.color)}. The open ones have mixed colors until ${named(state.other)} ends, so none is happy, and neither is any that starts before then.`;
  const all = say`All that is open is ${chip(state.color)}`;
  if (state.happy === 0) return say`${all}, but each has met another color before.`;
  const latest =
    state.happy === 1 ? "the one that started last" : `the ${state.happy} that started last`;
  return say`${all}, and the count of ${state.happy} happy can only be ${latest}: ${names(open.slice(-state.happy))}.`;
}

const describeTotal = ({ counted: happy }: Line): Words =>
  happy.length === 0 ? "No interval is happy so far." : say`Happy so far: ${names(happy, 12)}.`;

export function tellInterval(
  steps: readonly IntervalStep[],
  table: Table<IntervalState>,
  chip: Chip,
  notation: Notation,
): Telling<IntervalState> {
  const step = steps[table.step] as IntervalStep;
  const next = steps[table.step + 1];
  const { kind, vertex, open, farthest } = step;
  const starts = kind === "start";
  const memory =
    farthest === null
      ? []
      : [say`Last${small("color")}`, say`Other${small("bar")}`, say`Happy${small("count")}`];
  const plain: Telling<IntervalState> = {
    sentence: describeEvent(step),
    rule: describeRule(step),
    next: next && describeEvent(next),
    headings: [...(starts ? [say`Color of${small(vertex)}`] : []), ...memory],
    grayed: starts ? [0] : [],
    valueHeading: "Total",
    before({ from: [source] }) {
      const { happy = 0, color = null } = source?.state ?? {};
      return (
        color !== null &&
        happy > 0 &&
        say`, with ${counted(happy, "open bar")} happy in ${chip(color)}`
      );
    },
    cells: ({ picks, state }) => [
      ...picks.map(({ color }) => chip(color)),
      ...(state?.color
        ? [chip(state.color), state.other === null ? "none" : named(state.other), state.happy]
        : []),
    ],
    story: (line) => [
      describeGain(step, line, chip),
      describeState(step, line, chip),
      describeTotal(line),
    ],
    likeness:
      "remembers the same about the open intervals, so those to come cannot tell the two apart",
    overlay(line) {
      const coloring = coloringOfLine(line);
      return {
        coloring,
        smiling: new Set(line.counted),
        marked: new Set(open),
        showsVertex: (name) => coloring.has(name),
        showsEdge: (u, v) => coloring.has(u) && coloring.has(v),
        legend: [
          ["square", "precolored"],
          ["ring", "open"],
          ["smile", "happy so far"],
          ["faint", "not started"],
        ],
      };
    },
  };
  return notation ? inPaperNotation(plain, step, table, chip) : plain;
}
