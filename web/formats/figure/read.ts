// Parses a figure's text into a scene and the options for showing it.
import { KINDS, QUESTION_KINDS } from "../../lesson/kinds.js";
import type { Question } from "../../lesson/lesson.js";
import { STEP_PARTS } from "../../lesson/parts.js";
import { attempt, FormatError } from "../../scene/errors.js";
import { checkLimit } from "../../scene/limits.js";
import { EMPTY_SCENE } from "../../scene/scene.js";
import { Source } from "../entries.js";
import { type GraphReading, readGraph } from "../graph-reading.js";
import type { ImportOptions } from "../options.js";
import { READERS } from "../readers.js";
import {
  dedented,
  EDITS,
  FIGURE_NAMES,
  FIGURE_VERSION,
  type Figure,
  hasSettings,
  headOf,
  isBlank,
} from "./figure.js";
import { withSettings } from "./read-scene.js";
import { only, type Setting, settingsIn } from "./settings.js";

/** The most characters in a figure. A larger graph belongs in a file of its own. */
export const LONGEST_FIGURE = 2_000_000;

export interface ReadFigure extends Figure {
  settings: Setting[];
  /** The report from reading the figure's graph. Its line numbers refer to the whole text. */
  graph: GraphReading;
  /** The line in which the graph starts. */
  graphLine: number;
}

export interface FigureContext {
  /** The number of the text's first line. */
  firstLine?: number;
  /** Settings from outside the figure's text, such as those under a lesson step's heading. */
  outside?: readonly Setting[];
  options?: ImportOptions;
}

const NO_GRAPH: GraphReading = {
  scene: EMPTY_SCENE,
  attributes: new Map(),
  attributeNotes: new Map(),
  format: "figure",
  entry: "",
  meaning: "as a figure",
  notes: [],
  doubts: [],
  alternatives: [],
};

/** Shifts the line numbers in a message, so that its line 1 becomes line `first`. */
export const fromLine = (first: number, message: string): string =>
  message.replace(/"(?:[^"\\]|\\.)*"|\b([Ll]ine) (\d+)/g, (all, word, line) =>
    word ? `${word} ${Number(line) + first - 1}` : all,
  );

function graphIn(content: string, line: number, options: ImportOptions): GraphReading {
  if (isBlank(content)) return NO_GRAPH;
  const failures: FormatError[] = [];
  const source = new Source({ name: "", content });
  const read = attempt(() => readGraph(source, options).read, failures);
  if (!read) {
    const message = fromLine(line, failures[0]?.message ?? "");
    throw new FormatError(message, message.startsWith("Line ") ? undefined : line);
  }
  const { graph } = read.scene;
  const isPlain = read.format === "edge-list" && (graph.form !== "edges" || graph.edges.length > 0);
  return {
    ...read,
    notes: read.notes.map((note) => fromLine(line, note)),
    // A figure is known to hold a graph, so drop the warning that its edges may be other data.
    doubts: read.doubts.flatMap((doubt) =>
      isPlain && doubt.startsWith("No value") ? [] : fromLine(line, doubt),
    ),
  };
}

/** Parses a `question` setting, such as "build 2" or "prove, own". */
function questionIn(setting: Setting): Question {
  const [typed = "", ...rest] = setting.words;
  const kind = setting.oneOf(QUESTION_KINDS, "The question", typed);
  const typedNumber = /^[-\d]/.test(rest[0] ?? "") ? rest.shift() : undefined;
  if (typedNumber && !KINDS[kind].number && kind !== "choice")
    setting.fail(`The question ${kind} takes no number.`);
  const flags = rest.map((word) =>
    setting.oneOf(["own", "varies"], "After a question, the word", word),
  );
  if (kind === "choice") setting.end(flags);
  return {
    kind,
    ...(typedNumber && {
      number: setting.count(Number.MAX_SAFE_INTEGER, typedNumber, "The question's number"),
    }),
    ...(flags.includes("varies") && { varies: true }),
    ...(flags.includes("own") && { own: true }),
  };
}

function showingIn(settings: readonly Setting[]): Omit<Figure, "scene"> {
  const [question, parts, columns, row, edit] = ["question", "parts", "columns", "row", "edit"].map(
    (name) => only(settings, name),
  );
  const named = parts?.words.map((word) =>
    parts.oneOf([...STEP_PARTS, "none" as const], "The part", word),
  );
  return {
    question: question ? questionIn(question) : null,
    ...(named && { parts: named.filter((part) => part !== "none") }),
    ...(columns && { columns: columns.count(3) }),
    ...(row && { row: row.count(99) }),
    ...(edit && { edit: edit.oneOf(EDITS, "For edit, the value") }),
  };
}

/**
 * Parses a figure. On a mistake it throws a FormatError that names the line, and suggests the
 * nearest valid word for an unknown one.
 */
export function readFigure(text: string, context: FigureContext = {}): ReadFigure {
  const { firstLine = 1, outside = [], options = {} } = context;
  checkLimit(text.length, LONGEST_FIGURE, "characters of a figure");
  const lines = text.replace(/^\ufeff/, "").split(/\r\n?|\n/);
  const head = headOf(lines);
  const end = hasSettings(lines.join("\n"), true) ? head.end : head.start;
  const advice = "Leave a blank line between the settings and the graph.";
  const own = settingsIn(
    lines.slice(head.start, end),
    firstLine + head.start,
    FIGURE_NAMES,
    advice,
  );
  const settings = [...outside, ...own];
  const version = only(settings, "version");
  if (version && version.count(Number.MAX_SAFE_INTEGER) > FIGURE_VERSION)
    version.fail(
      `This figure is of version ${version.value}, from a later release. Open it in an up-to-date page.`,
    );
  const showing = showingIn(settings);
  const format = only(settings, "format")?.oneOf(
    READERS.map(({ name }) => name),
    "The format",
  );
  const start = end + headOf(lines.slice(end)).start;
  const graphLine = firstLine + start;
  const body = dedented(lines.slice(start)).join("\n");
  const read = (chosen?: string): GraphReading =>
    graphIn(body, graphLine, { ...options, format: chosen });
  let graph = read(format ?? options.format);
  // "a 1 4" may be a weighted edge or an interval. If the figure asks for the interval view, it is
  // an interval.
  const formats = [graph.format, ...graph.alternatives.map((each) => each.options.format)];
  if (
    only(settings, "view")?.words[0] === "interval" &&
    formats.length > 1 &&
    formats.includes("intervals")
  )
    graph = read("intervals");
  return { ...showing, scene: withSettings(graph.scene, settings), settings, graph, graphLine };
}
