// Which column of a table names the vertices, and which gives their colors. Headings only break ties.

import { isNumber } from "../read/numbers.js";
import {
  columnNamed,
  filledColumns,
  isDistinct,
  isMeasure,
  isNumeric,
  valuesIn,
} from "../tables/columns.js";
import { countsRows, plainName } from "../tables/header.js";
import type { Sheet } from "../tables/sheet.js";
import type { Vertices } from "./assignment.js";
import { meansNone } from "./colors.js";

export const VERTEX = /^(vertex|node|name|id)(id|name)?$/;
export const COLOR =
  /^((pre)?colou?r|(modularity)?class|group|community|department|category|cluster|partition)(id|name|label)?$/;
const LABEL = /^labels?(id)?$/;
/**
 * The headings of layout and statistics columns that Gephi and Cytoscape add. They are not colors.
 */
const NO_COLOR =
  /^(x|y|z|size|timeset|suid|selected|happy|precolored|.*degree|.*centrality|pageranks?)$/;
/** With fewer rows than this, it is still plausible that every vertex has a color of its own. */
const MANY_VERTICES = 20;
const MOST_RIVALS = 3;

export const isColorHeading = (cell: string): boolean =>
  [COLOR, LABEL].some((pattern) => pattern.test(plainName(cell)));

/**
 * Finds the column that names the most vertices, and a second if it is nearly as good. Row numbers
 * and repeated values score less, since they can match numbered vertices by chance.
 */
export function findVertexColumns(
  sheet: Sheet,
  vertices: Vertices,
  color: number | undefined,
): number[] {
  const filled = filledColumns(sheet).length + Number(sheet.hasIndex);
  const scoreOf = (at: number): number => {
    const [name = "", values] = [sheet.names[at], valuesIn(sheet, at)];
    const found = new Set(values.flatMap((cell) => vertices.find(cell) ?? [])).size;
    if (found === 0 || at === color || COLOR.test(name)) return 0;
    if (sheet.hasIndex && at === 0 && filled < 3) return Infinity;
    const byChance =
      (filled > 2 && countsRows(sheet.rows, at) ? 0.8 : 1) * (isDistinct(values) ? 1 : 0.7);
    return found * byChance * (VERTEX.test(name) ? 1.3 : 1);
  };
  const scores = Array.from({ length: Math.min(sheet.width, 20) }, (_, at) => scoreOf(at));
  const best = Math.max(...scores);
  const near = [...scores.keys()].filter((at) => best > 0 && (scores[at] ?? 0) >= 0.76 * best);
  return near
    .sort((a, b) => (scores[b] ?? 0) - (scores[a] ?? 0))
    .slice(0, sheet.hasIndex && sheet.header ? 1 : 2);
}

/**
 * Tests whether a column holds colors. The results are joined into strings of 0s and 1s, the most
 * important test first, so that sorting the strings ranks the columns. Columns with equal `firm`
 * strings are offered as alternatives to each other.
 */
function traitsOf(sheet: Sheet, at: number, vertices: Vertices) {
  const name = sheet.names[at] ?? "";
  const values = valuesIn(sheet, at).filter((cell) => !meansNone(cell));
  const kinds = [...new Set(values)];
  const hasBlanks = values.length < sheet.rows.length;
  const isAllOwn = values.length > 2 && kinds.length >= 0.9 * values.length;
  const coversMost = values.length > Math.max(4, 0.8 * vertices.all.length);
  const isOtherData = (cell: string): boolean => isMeasure(cell) || /@|:\/\//.test(cell);
  const isRemark = (cell: string): boolean => /^\p{Ll}.* |( \S+){4}/u.test(cell);
  const isLarge = (cell: string): boolean =>
    isNumber(cell) && Math.abs(Number(cell)) > 2 * kinds.length + 5;
  const firm = {
    isPossible: COLOR.test(name) || !(isAllOwn && coversMost),
    isCalledColor: /^(pre)?colou?r$/.test(name) && values.length > 0,
    isNoName: !isAllOwn || hasBlanks || values.length < (COLOR.test(name) ? MANY_VERTICES : 6),
    isCalledGroup: isColorHeading(name),
    isCategory: !NO_COLOR.test(name) && !VERTEX.test(name) && !kinds.some(isOtherData),
    varies: kinds.length > (hasBlanks || values.length < 5 ? 0 : 1),
  };
  const fair = {
    isNoVertex: !kinds.every((cell) => vertices.findExactly(cell) && !isNumber(cell)),
    // A "label" column with all different values holds names, as in Gephi, and not colors.
    isNoCaption: !isAllOwn || !LABEL.test(name),
    hasFewValues: kinds.length <= Math.max(6, values.length / 3),
  };
  const slight = {
    isShort: !kinds.some((cell) => isRemark(cell) || isLarge(cell)) && !countsRows(sheet.rows, at),
    hasSeveralValues: kinds.length > 1,
    hasBlanks,
    // In a wide table, numeric columns are probably features, and the class is another column.
    isNoFeature: sheet.width < 8 || !isNumeric(sheet, at),
  };
  const digits = (...groups: object[]): string =>
    groups.flatMap(Object.values).map(Number).join("");
  return {
    at,
    ...firm,
    firm: digits(firm),
    fair: digits(firm, fair),
    all: digits(firm, fair, slight),
  };
}

/**
 * The likeliest column for the color, and the alternatives. A tie goes to the first column after
 * the vertices.
 */
export function findColorColumns(sheet: Sheet, vertex: number, vertices: Vertices) {
  const open = [...new Set([...filledColumns(sheet), columnNamed(sheet, COLOR)])];
  const [best, ...others] = [
    ...open.filter((at) => at > vertex),
    ...open.filter((at) => at >= 0 && at < vertex),
  ]
    .map((at) => traitsOf(sheet, at, vertices))
    .sort((a, b) => b.all.localeCompare(a.all));
  // In a short table, any column may hold the colors, unless it has no heading and just repeats one
  // number.
  const isOpen = !best?.isCalledGroup && sheet.rows.length < MANY_VERTICES;
  const rivals = others
    .filter(
      ({ at, firm, varies }) =>
        (isOpen && (varies || sheet.header || !isNumeric(sheet, at))) || firm === best?.firm,
    )
    .slice(0, MOST_RIVALS)
    .map(({ at, fair }) => ({ at, isUnlikely: fair !== best?.fair }));
  return { best, rivals };
}
