// Reads edge lists and CSV or TSV edge tables. Each row is an edge, or a single vertex.

import { FormatError } from "../../../scene/errors.js";
import { counted, inWords, quoted } from "../../../wording/phrases.js";
import { notesOnNearNames } from "../../near-names.js";
import {
  columnNamed,
  isMeasure,
  NO_COLUMN,
  noteUnused,
  previewOf,
  valuesIn,
} from "../../tables/columns.js";
import { type Row, SPREADSHEET_ERRORS } from "../../tables/rows.js";
import { findSheet, noteLayout, type Sheet } from "../../tables/sheet.js";
import { GraphBuilder } from "../builder.js";
import { isNumber } from "../numbers.js";
import type { Claim, Contents, ReadContext, Reader, ReadOptions } from "../reader.js";
import { filledDown, missingEndIn, spellerFor, splitterFor, weightIn } from "./cells.js";
import { type EdgeLayout, findEdgeColumns } from "./columns.js";
import { type Counts, findCounts } from "./counts.js";
import { doubtsOnEdges } from "./doubts.js";
import { EDGE_TABLE, linkedEnds } from "./ends.js";
import { withoutLinks } from "./links.js";
import { objectToLeftovers, objectToVertexTable } from "./objections.js";

const SNAP_COUNTS = /^# Nodes: \d+\s+Edges: (\d+)/m;

interface Layout extends EdgeLayout {
  sheet: Sheet;
  separator: string;
  isDirected: boolean;
  /**
   * The first row parsed as vertex and edge counts, if that is possible. `isCounted` says whether
   * the row is actually taken as counts.
   */
  counts: Counts | undefined;
  isCounted: boolean;
}

function findLayout(text: string, options: ReadOptions): Layout {
  const { header } = options;
  const { table, isDirected } = withoutLinks(options.cells(), text.includes('"'));
  const { separator } = table;
  const atTop = header === false ? undefined : findCounts(table.rows);
  const isTaken = (counts: Counts | undefined): boolean =>
    !!counts && (counts.isLikely || !!header);
  const whole = findSheet(table, isTaken(atTop) ? false : header, EDGE_TABLE);
  const isUnderTitle =
    header === undefined && !whole.isNamed && (whole.titles.length > 0 || whole.header);
  const counts = isUnderTitle ? findCounts(whole.rows) : whole.header ? undefined : atTop;
  const isCounted = isTaken(counts);
  const rows = counts && isCounted ? counts.rows : whole.rows;
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const sheet = isCounted ? { ...whole, rows, width, names: [], hasIndex: false } : whole;
  return {
    sheet,
    separator,
    isDirected,
    counts,
    isCounted,
    ...findEdgeColumns(sheet, options, separator === " "),
  };
}

/**
 * How the first row is read (as counts, a header or an edge), followed by the alternative if that
 * is uncertain.
 */
function firstRowClaims({ sheet, counts, isCounted }: Layout): Omit<Claim, "fit">[] {
  const line = counts?.line ?? sheet.header?.line ?? sheet.rows[0]?.line;
  const asEdge = { meaning: `with line ${line} as an edge` };
  if (counts?.isInDoubt) {
    const asCounts = {
      meaning: `with line ${line} as the counts${counts.precolors.length > 0 ? ", and the last rows as precolors" : ""}`,
    };
    return isCounted
      ? [
          asCounts,
          {
            ...asEdge,
            isUnlikely: counts.isUsual,
            options: { header: !!sheet.header || sheet.titles.length > 0 },
          },
        ]
      : [asEdge, { ...asCounts, options: { header: true } }];
  }
  if (!sheet.isInDoubt || isCounted) return [{}];
  const asHeader = { meaning: `with line ${line} as a header` };
  if (sheet.header)
    return [asHeader, { ...asEdge, isUnlikely: sheet.isNearlySure, options: { header: false } }];
  const note = `Line ${line}, ${quoted(sheet.rows[0]?.cells.slice(0, 2).join(", ") ?? "")}, was read as part of the graph.`;
  return [
    { ...asEdge, note },
    { ...asHeader, options: { header: true } },
  ];
}

function claimsOf(text: string, options: ReadOptions): Claim[] {
  const layout = findLayout(text, options);
  const { sheet, columns, isNamed, isCounted, meaning, others } = layout;
  if (!isNamed && !options.format) {
    objectToVertexTable(options.cells());
    objectToLeftovers(sheet, columns);
  }
  // Headings "start" and "end" do not make the fit sure, since a table of intervals has them too.
  const fit = (isNamed && !sheet.names.includes("start")) || isCounted ? "sure" : "fair";
  const [taken, other] = options.header === undefined ? firstRowClaims(layout) : [];
  const first = taken?.meaning ?? (isCounted && "under a line of counts");
  const words = [first, meaning].filter(Boolean).join(", ");
  return [
    { ...taken, meaning: `as edges${words && ` ${words}`}` },
    ...(other ? [other] : []),
    ...others,
  ].map((claim) => ({ ...claim, fit, fitsAnyWords: fit === "fair" || sheet.rows.length === 0 }));
}

function checkRow(
  { cells, line }: Row,
  { sheet, columns, separator }: Layout,
  isSettled: boolean,
): void {
  const [u, v] = [cells[columns.source], cells[columns.target]];
  if (!u) throw new FormatError("The first end of the edge is missing.", line);
  if (!v && cells.length > columns.source + 1 && sheet.isNamed)
    throw new FormatError("The second end of the edge is missing.", line);
  const third = sheet.isNamed ? cells[columns.weight] : cells[2 + Number(sheet.hasIndex)];
  const isNameInTwo =
    separator === " " &&
    !isSettled &&
    (sheet.header?.cells.length !== cells.length || columns.weight >= 0);
  if (isNameInTwo && weightIn(third) && !isNumber(weightIn(third))) {
    throw new FormatError(
      `Expected two vertices and perhaps a weight, but found ${quoted(cells.join(" "))}. Put a name with spaces in quotes.`,
      line,
    );
  }
  // In a text file, an extra cell means that a name has the separator in it. In a sheet it is just
  // a remark.
  if (sheet.isNamed && cells.length > sheet.names.length && separator)
    throw new FormatError(
      `There are ${cells.length} cells, but the header has ${sheet.names.length}.`,
      line,
    );
}

function declareCounts(
  builder: GraphBuilder,
  { line, vertices, edges, first, rows, precolors }: Counts,
  notes: string[],
): void {
  if (first !== undefined) builder.declare(vertices, line, first);
  notes.push(
    `Line ${line} was read as the counts${first === undefined ? "" : `, with vertices numbered from ${first}`}.`,
  );
  for (const { cells, line: own } of precolors)
    builder.attribute(builder.numbered(cells[0], own), "precolor", cells[1] ?? "");
  if (precolors.length > 0) notes.push(`The last ${precolors.length} rows were read as precolors.`);
  builder.listsBothWays = rows.length === 2 * edges;
  builder.checkEdgeCount(edges, rows.length);
}

function read(text: string, context: ReadContext): Contents {
  const layout = findLayout(text, context);
  const { sheet, columns, counts } = layout;
  const builder = new GraphBuilder(context);
  builder.directed = layout.isDirected;
  noteLayout(sheet, context.notes);
  if (counts && layout.isCounted) declareCounts(builder, counts, context.notes);
  const blank = missingEndIn(text, sheet.rows, columns);
  const failed = new Set<string>();
  function isBlank(end = ""): boolean {
    if (
      (end[0] === "#" && SPREADSHEET_ERRORS.includes(end)) ||
      (sheet.header && /^[-–—?]$/.test(end))
    )
      return !!failed.add(end);
    return !!blank?.isMissing && end === blank.word;
  }
  const targetsIn = splitterFor(sheet.rows, columns, context.notes);
  if (blank)
    context.notes.push(
      blank.isMissing
        ? `A row with ${blank.word} for an end is a vertex alone.`
        : `${blank.word} was taken for the name of a vertex. If it means none, delete those rows.`,
    );
  const spell = spellerFor(sheet.rows, columns, isBlank);
  const isChosen = Object.values(context.columns ?? {}).some((choice) => choice !== undefined);
  // Whether a third word is surely not part of a two-word name: every row has one, and either it is
  // a date or decimal, or the first two columns share values.
  const isSettled =
    isChosen ||
    (layout.separator === " " &&
      sheet.width > 2 &&
      sheet.rows.every(({ cells }) => cells.length === sheet.width) &&
      (linkedEnds(sheet, [columns.source, columns.target]) || valuesIn(sheet, 2).every(isMeasure)));
  // Neo4j writes nodes and edges in one table. A node's row has an id and no ends.
  const id = columnNamed(sheet, /^id$/);
  let [unweighted, skipped] = [0, 0];
  const alone: string[] = [];
  for (const row of filledDown(sheet.rows, columns, context.doubts)) {
    const { cells, line } = row;
    const [u, v] = [cells[columns.source], cells[columns.target]];
    if (!u && !v) {
      if (cells[id]) builder.vertex(cells[id], line);
      else skipped++;
      continue;
    }
    if (isBlank(u) || isBlank(v)) {
      for (const end of [u, v]) if (end && !isBlank(end)) builder.vertex(spell(end), line);
      continue;
    }
    checkRow(row, layout, isSettled);
    if (u && v)
      for (const end of targetsIn(v))
        builder.edge(spell(u), spell(end), weightIn(cells[columns.weight]), line);
    else if (u && !builder.has(spell(u))) {
      builder.vertex(spell(u), line);
      alone.push(u);
    }
    if (v && sheet.header && columns.weight !== NO_COLUMN && !cells[columns.weight]) unweighted++;
    builder.directed ||= sheet.isNamed && cells.some((cell) => cell.toLowerCase() === "directed");
  }
  if (failed.size > 0)
    context.notes.push(`A row with ${inWords([...failed])} for an end is a vertex alone.`);
  if (skipped > 0) context.notes.push(`Skipped ${counted(skipped, "row")} with neither end.`);
  if (unweighted > 0)
    context.notes.push(`${counted(unweighted, "edge has", "edges have")} no weight, and got 1.`);
  context.notes.push(...notesOnNearNames(builder.names, "two vertices"));
  const stated = SNAP_COUNTS.exec(text.slice(0, 1000))?.[1];
  if (stated) builder.checkEdgeCount(Number(stated), sheet.rows.length);
  if (layout.separator !== " ") context.doubts.push(...doubtsOnEdges(sheet, layout, text));
  if (alone.length > 0 && layout.separator !== " ")
    context.notes.push(
      `A row with one end is a vertex alone: ${inWords(alone.slice(0, 1000).map(quoted), 4)}.`,
    );
  noteUnused(sheet, columns, context.notes);
  context.table = previewOf(sheet, columns);
  return builder.finish();
}

/**
 * The CSV and edge list readers share their code. Each claims only the tables with its kind of
 * separator.
 */
function claimsIf(isSpaced: boolean): Reader["claims"] {
  return (text, options) =>
    options.format || (options.cells().separator === " ") === isSpaced
      ? claimsOf(text, options)
      : [];
}

export const csv: Reader = {
  name: "csv",
  label: "CSV or TSV edge table",
  takesSheets: true,
  claims: claimsIf(false),
  read,
};
export const edgeList: Reader = {
  name: "edge-list",
  label: "Edge list",
  fileNames: /\.(edges|edgelist|el|ncol)$|(^|[/\\])out\./i,
  takesSheets: true,
  claims: claimsIf(true),
  read,
};
