// Finds the two columns of a table that are its edges' ends, mainly by which columns share values.
// Headings break ties.
import { isDistinct, isMeasure, isNumeric, isOfYears, valuesIn } from "../../tables/columns.js";
import { countsRows, plainName, shapeOf, type TableKind } from "../../tables/header.js";
import type { Row } from "../../tables/rows.js";
import type { Sheet } from "../../tables/sheet.js";
import { isNumber, isWhole } from "../numbers.js";

const END = "(node|vertex|id|character|person|name|user|end|endpoint)";
const SOURCE = new RegExp(
  `^((source|from|src|origin|tail|start)${END}?(id)?|${END}(1|a|from)(id)?)$`,
);
const TARGET = new RegExp(
  `^((target|to|dst|dest|destination|head|end)${END}?(id)?|${END}(2|b|to)(id)?)$`,
);
const PAIRS = [
  "u v",
  "i j",
  "row col",
  "row column",
  "subject object",
  "parent child",
  "sender receiver",
  "sender recipient",
  "follower followee",
  "citing cited",
  "node neighbor",
  "node neighbour",
  "ego alter",
].map((pair) => pair.split(" "));
/**
 * Splits a heading such as gene1 or from_city into the part that says which end it is, and the
 * rest.
 */
const MARKED_END =
  /^(?:(?<before>\D{2,})(?<mark>[12ab])(?<after>\D*)|(?<side>from|to|source|target|src|dst)(?<rest>.+))$/;
export const WEIGHT = /^((edge)?weights?|w)$/;
/** Only this many rows and columns are examined when comparing pairs of columns. */
const SAMPLE = { rows: 5000, columns: 20 };
/** A pair of columns that scores within this of the best pair counts as equally plausible. */
const NEAR = 0.4;
/**
 * Bonuses that a pair of columns gets for its position or headings. Each is below 2, the base score
 * for two columns that share words.
 */
const BONUS = { named: 1.75, customary: 1.15, first: 0.75, implausible: 0.55, adjacent: 0.25 };

export type Ends = [source: number, target: number];

export function namedEnds(names: readonly string[]): Ends | undefined {
  const [source = -1, target = -1] = [SOURCE, TARGET].map((pattern) =>
    names.findIndex((name) => pattern.test(name)),
  );
  return source >= 0 && target >= 0 ? [source, target] : undefined;
}

function pairedEnds(names: readonly string[]): Ends | undefined {
  for (const [first = "", second = ""] of PAIRS)
    if (names.includes(first) && names.includes(second))
      return [names.indexOf(first), names.indexOf(second)];
  const other: Record<string, string> = {
    1: "2",
    a: "b",
    from: "to",
    source: "target",
    src: "dst",
  };
  for (const [at, name] of names.slice(0, 50).entries()) {
    const { before, mark = "", after, side = "", rest } = MARKED_END.exec(name)?.groups ?? {};
    const partner = names.indexOf(
      side ? `${other[side]}${rest}` : `${before}${other[mark]}${after}`,
    );
    if (partner >= 0) return [at, partner];
  }
  return undefined;
}

/**
 * Whether a row that looks like a header, such as "node1,node2" or "start,end", is really an edge,
 * because later rows have those or similar vertices.
 */
function isEdgeAfterAll({ cells: [u = "", v = "", ...more] }: Row, below: readonly Row[]): boolean {
  const stem = /^(\D+)\d+$/.exec(u)?.[1];
  const isAlike = (cell: string): boolean =>
    !!stem && cell.startsWith(stem) && isWhole(cell.slice(stem.length));
  return (
    v !== "" &&
    more.every(isNumber) &&
    below.some(({ cells }) => {
      const ends = cells.slice(0, 2);
      return ends.includes(u) !== ends.includes(v) || (ends.every(isAlike) && !ends.includes(u));
    })
  );
}

/**
 * Whether apparent headings such as "u v" or "gene1 gene2" are really vertices, because other cells
 * have the same pattern.
 */
function isPairOfVertices({ cells }: Row, [first, second]: Ends, below: readonly Row[]): boolean {
  const shapes = [first, second].map((at) => shapeOf(cells[at]));
  const rest = cells.filter((_, at) => at !== first && at !== second);
  return [{ cells: rest }, ...below].some((row) =>
    row.cells.some((cell) => shapes.includes(shapeOf(cell))),
  );
}

export const EDGE_TABLE: TableKind = {
  isHeader: (names) => !!(namedEnds(names) ?? pairedEnds(names)),
  isData(row, below) {
    const names = row.cells.map(plainName);
    const paired =
      !namedEnds(names) && !names.some((name) => WEIGHT.test(name)) && pairedEnds(names);
    return paired ? isPairOfVertices(row, paired, below) : isEdgeAfterAll(row, below);
  },
};

/**
 * Scores from 0 to 3 how much two columns look like the ends of edges, by the values that they
 * share. Shared words are strong evidence. Small numbers also coincide by chance, so for them loops
 * and repeated pairs lower the score more.
 */
function evidenceOf(sheet: Sheet, [a, b]: Ends): number {
  const [firsts, seconds, pairs] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let loops = 0;
  for (const { cells } of sheet.rows) {
    const [u, v] = [cells[a], cells[b]];
    if (u && u === v) loops++;
    if (!u || !v || u === v) continue;
    firsts.add(u);
    seconds.add(v);
    pairs.add(`${u}\0${v}`);
  }
  const shared = [...firsts].filter((value) => seconds.has(value));
  if (3 * loops > sheet.rows.length || 2 * shared.filter(isMeasure).length >= shared.length)
    return 0;
  const names = firsts.size + seconds.size - shared.length;
  // Two columns of "yes" and "no" also share values, so require at least three distinct ones.
  if (names < 3) return 0;
  const overlap = shared.length / names;
  const simple = pairs.size / sheet.rows.length;
  return shared.every(isNumber) ? (0.5 + overlap) * simple ** 4 : (2 + overlap) * Math.sqrt(simple);
}

const sampleOf = (sheet: Sheet): Sheet => ({ ...sheet, rows: sheet.rows.slice(0, SAMPLE.rows) });

function pairsAmong(sheet: Sheet, open: readonly number[]): { ends: Ends; merit: number }[] {
  const columns = open.slice(0, SAMPLE.columns);
  return columns.flatMap((a, at) =>
    columns.slice(at + 1).map((b) => ({ ends: [a, b] as Ends, merit: evidenceOf(sheet, [a, b]) })),
  );
}

/** Whether some two of these columns share values as the ends of edges do. */
export const linkedEnds = (sheet: Sheet, open: readonly number[]): boolean =>
  pairsAmong(sampleOf(sheet), open).some(({ merit }) => merit > 0.5);

/**
 * The default columns for the ends: the first two that are not ids, dates or remarks. A relation
 * such as "knows" between them is skipped.
 */
function usualEnds(sheet: Sheet, open: readonly number[]): Ends[] {
  const isAside = (at: number): boolean =>
    (/^(edge|link|row)?(id|no|nr|key)$/.test(sheet.names[at] ?? "") &&
      isDistinct(valuesIn(sheet, at))) ||
    isOfYears(sheet, at) ||
    2 * valuesIn(sheet, at).length < sheet.rows.length ||
    valuesIn(sheet, at).every(isMeasure);
  const kept = sheet.header ? open.slice(0, SAMPLE.columns).filter((at) => !isAside(at)) : [];
  if (kept.length > 2 && countsRows(sheet.rows, kept[0])) kept.shift();
  const [a = 0, b = 1, c = -1] = kept.length > 1 ? kept : open;
  const [kinds = 0, ends = 0] = [b, c].map((at) => new Set(valuesIn(sheet, at)).size);
  const isRelation =
    !isNumeric(sheet, b) &&
    areNames(sheet, [a, c]) &&
    kinds < ends &&
    2 * kinds <= sheet.rows.length;
  return isRelation
    ? [
        [a, c],
        [a, b],
      ]
    : [[a, b]];
}

/** Whether both columns could name vertices of one graph. */
const areNames = (sheet: Sheet, ends: Ends): boolean =>
  isNumeric(sheet, ends[0]) === isNumeric(sheet, ends[1]) &&
  ends.every(
    (at) =>
      /^[^{]/.test(sheet.rows[0]?.cells[at] ?? "") && !isMeasure(sheet.rows[0]?.cells[at] ?? ""),
  );

/**
 * The likeliest pair of columns for the edges' ends, followed by any others that are as plausible.
 */
export function rankEnds(whole: Sheet, open: readonly number[], isSpaced: boolean): Ends[] {
  const sheet = sampleOf(whole);
  const named = namedEnds(sheet.names) ?? pairedEnds(sheet.names);
  const [usual = [0, 1], ...otherUsual] = named ? [named] : usualEnds(sheet, open);
  // Numbers with no header are "u v weight" by convention, unless the first column just numbers the
  // rows.
  const isConventional = !sheet.header && usual.every((at) => isNumeric(sheet, at));
  const mayBeNumbered = isConventional && sheet.rows.length > 9 && countsRows(sheet.rows);
  if (open.length < 3 || (isConventional && isSpaced && !mayBeNumbered)) return [usual];
  const own = evidenceOf(sheet, usual);
  const others = pairsAmong(sheet, open)
    .filter(({ ends, merit }) => merit > 0 && !ends.every((at) => usual.includes(at)))
    .map(({ ends, merit }) => ({
      ends,
      merit: ends[1] === ends[0] + 1 ? merit + BONUS.adjacent : merit,
    }));
  if (others.length === 0) return own > 0 ? [usual] : [usual, ...otherUsual];
  const isPlausible = areNames(sheet, usual);
  const isCustom = named || (isConventional && !mayBeNumbered);
  const kind = namedEnds(sheet.names) ? "named" : isCustom ? "customary" : "first";
  const ranked = [
    { ends: usual, merit: own + BONUS[isPlausible ? kind : "implausible"] },
    ...others,
  ];
  const best = Math.max(...ranked.map(({ merit }) => merit));
  // Keep the default pair as a candidate unless another pair shares words, which scores over 2.
  // Columns headed "source" and "target" are always kept.
  const staysUsual = isPlausible && (best < 2 || !!namedEnds(sheet.names));
  return ranked
    .filter(({ ends, merit }) => merit > best - NEAR || (ends === usual && staysUsual))
    .sort((a, b) => b.merit - a.merit)
    .slice(0, 4)
    .map(({ ends }) => ends);
}
