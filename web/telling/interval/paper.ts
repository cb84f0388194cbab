// Rewrites a table of the interval dynamic program in the paper's notation, OPT(i, h, a, u).

import type { IntervalState, Table } from "../../solver/table-types.js";
import type { IntervalStep } from "../../solver/trace-types.js";
import { type Chip, indexed, named, say, separated, small } from "../prose.js";
import type { Telling } from "../tables/telling.js";

/** The paper's value for a color or a vertex that does not exist. */
const ABSENT = "−1";
const MOST_LISTED = 8;

export function inPaperNotation(
  plain: Telling<IntervalState>,
  { kind, vertex, open }: IntervalStep,
  table: Table<IntervalState>,
  chip: Chip,
): Telling<IntervalState> {
  // The paper's table for i = 0 comes before the first endpoint, and is not shown.
  const i = table.step + 1;
  const members = [
    ...open.slice(0, MOST_LISTED).map(named),
    ...(open.length > MOST_LISTED ? ["…"] : []),
  ];
  return {
    ...plain,
    sentence: say`i = ${i}: ${plain.sentence} ${indexed("S", i)} = {${separated(members, ", ")}}.`,
    headings: [
      ...(kind === "start" ? [say`c(${named(vertex)})${small("new")}`] : []),
      say`h${small("happy")}`,
      say`a${small("color")}`,
      say`u${small("other")}`,
    ],
    valueHeading: "OPT(i, h, a, u)",
    cells({ picks, state }) {
      const { happy = 0, color = null, other = null } = state ?? {};
      return [
        ...picks.map((pick) => chip(pick.color)),
        happy,
        color === null ? ABSENT : chip(color),
        other === null ? ABSENT : named(other),
      ];
    },
    key: say`${indexed("S", "i")} holds the intervals that are open after i endpoints, and h of them are happy. a is the color of the one that ends last. u is the last to end of those in other colors. Either is −1 if there is none. OPT counts the happy vertices in ${indexed("G", "i")}, the graph of the intervals that have started.`,
  };
}
