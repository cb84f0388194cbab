// Which two columns of a table are the ends of its edges: those that share values. Headings break ties.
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
/** What stands before and after the mark of the first or the second end, as in gene1 or from_city. */
const MARKED_END =
  /^(?:(?<before>\D{2,})(?<mark>[12ab])(?<after>\D*)|(?<side>from|to|source|target|src|dst)(?<rest>.+))$/;
export const WEIGHT = /^((edge)?weights?|w)$/;
/** Pairs of columns are compared on the first rows and columns only. */
const SAMPLE = { rows: 5000, columns: 20 };
/** A pair whose merit is this near to the best one's is as reasonable. */
const NEAR = 0.4;
/** What a pair's place or headings add to its evidence. Each is less than what shared words give. */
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

/** "node1,node2" and "start,end" are edges, not headers, if other rows have such vertices. */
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

/** Names such as "u v" or "gene1 gene2" are vertices if the rows below have them, or their like. */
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
 * How strongly two columns look like ends: 0 if they share no value, and up to 3. Words hardly recur by
 * chance. Small numbers do, but then they also make loops and repeats, so those count more against them.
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
  // Two columns of "yes" and "no" share their values too.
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

/** Where the values say nothing, the ends come first but for ids, dates and remarks, and perhaps around a relation such as "knows". */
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

/** The likeliest ends, and any others that are as reasonable. */
export function rankEnds(whole: Sheet, open: readonly number[], isSpaced: boolean): Ends[] {
  const sheet = sampleOf(whole);
  const named = namedEnds(sheet.names) ?? pairedEnds(sheet.names);
  const [usual = [0, 1], ...otherUsual] = named ? [named] : usualEnds(sheet, open);
  // Numbers with no header are "u v weight" by convention, unless the first only numbers the rows.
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
  // Only shared words, whose merit is over 2, rule out what usually holds. Nothing rules out "source, target".
  const staysUsual = isPlausible && (best < 2 || !!namedEnds(sheet.names));
  return ranked
    .filter(({ ends, merit }) => merit > best - NEAR || (ends === usual && staysUsual))
    .sort((a, b) => b.merit - a.merit)
    .slice(0, 4)
    .map(({ ends }) => ends);
}
