// Checks that refuse a table as an edge list. They apply when no headings identify the edges' ends.

import { FormatError } from "../../../scene/errors.js";
import { isVertexTable } from "../../labels/table.js";
import { ColorsNotGraph } from "../../refusals.js";
import {
  filledColumns,
  isDistinct,
  isMeasure,
  isNumeric,
  titleOf,
  valuesIn,
} from "../../tables/columns.js";
import type { Table } from "../../tables/rows.js";
import type { Sheet } from "../../tables/sheet.js";
import type { EdgeColumns } from "./columns.js";

/** A row with more numbers than this is not an edge. Two ends, a weight and a time make only four. */
const MOST_NUMBERS_IN_AN_EDGE = 6;
const CHOOSE_ENDS = "If it is a table of edges, choose their columns (--source and --target).";

function objectToNumbers({ rows, width }: Sheet): void {
  const lengths = new Set(rows.map(({ cells }) => cells.length).filter((length) => length > 1));
  if (lengths.size > 1 && width > 3)
    throw new FormatError(
      `The rows have from ${Math.min(...lengths)} to ${width} numbers, as in METIS or an adjacency list, but they fit neither. Choose one of those formats to see why (--format metis or adjacency-list).`,
    );
  if (width > MOST_NUMBERS_IN_AN_EDGE)
    throw new FormatError(
      `This seems to be a matrix of ${rows.length} by ${width}, but an adjacency matrix is square. ${CHOOSE_ENDS}`,
    );
}

/**
 * Throws for a cross table: one with names down the side and along the top, and counts of which
 * many are 0.
 */
function objectToCrossTable(sheet: Sheet, filled: readonly number[]): void {
  const [side = 0, ...rest] = filled;
  if (rest.length < 2 || isNumeric(sheet, side) || !rest.every((at) => isNumeric(sheet, at)))
    return;
  const counts = rest.flatMap((at) => valuesIn(sheet, at));
  if (
    isDistinct(valuesIn(sheet, side)) &&
    3 * counts.filter((cell) => cell === "0").length > counts.length
  )
    throw new FormatError(
      `This seems to be a cross table, but an adjacency matrix has the same names along both sides. List its cells that are not 0, one a row. ${CHOOSE_ENDS}`,
    );
}

export function objectToVertexTable(table: Table): void {
  if (isVertexTable(table)) throw new ColorsNotGraph("a table of vertices", CHOOSE_ENDS);
}

/**
 * Throws if the table does not make sense as an edge list, such as when it has no shared vertices
 * or mostly loops.
 */
export function objectToLeftovers(sheet: Sheet, { source, target, weight }: EdgeColumns): void {
  const { rows, width, header } = sheet;
  if (width === 1 && !isDistinct(valuesIn(sheet, 0))) throw new ColorsNotGraph("one label a line");
  const ends = [source, target].flatMap((at) => valuesIn(sheet, at));
  const isNoName = (cell: string): boolean => isMeasure(cell) || cell.split(" ").length > 3;
  if (
    rows.length > 1 &&
    ((header && !sheet.isNamed && width > 2) || ends.some(isNoName)) &&
    isDistinct(ends)
  )
    throw new FormatError(
      `No two rows have a vertex in common, so this seems to be other data or prose, and no graph. ${CHOOSE_ENDS}`,
    );
  const filled = filledColumns(sheet);
  if (!header && filled.slice(2).every((at) => isNumeric(sheet, at))) objectToNumbers(sheet);
  if (header && rows.length > 1) objectToCrossTable(sheet, filled);
  const loops = rows.filter(({ cells }) => cells[source] === cells[target]).length;
  if (rows.length > 3 && width > 2 && loops > rows.length / 3)
    throw new FormatError(
      `Read as edges, ${loops} of the ${rows.length} rows would be loops. ${CHOOSE_ENDS}`,
    );
  // Look only up to the first empty column, since anything beyond it is another table.
  const nearby = filled.slice(0, 20).filter((at, place) => at - (filled[0] ?? 0) === place);
  const further = nearby.find((at) => {
    if ([source, target, weight].includes(at) || isNumeric(sheet, at)) return false;
    const [own, known] = [[...new Set(valuesIn(sheet, at))], new Set(ends)];
    return 2 * own.filter((value) => known.has(value)).length >= own.length;
  });
  if (further !== undefined)
    throw new FormatError(
      `The ${titleOf(sheet, further)} holds vertices too, so a row is more than one edge. If each row is a vertex and its neighbors, choose the format of an adjacency list (--format adjacency-list). ${CHOOSE_ENDS}`,
    );
}
