// Parses a figure's text into a scene and the options for showing it.
import { KINDS, QUESTION_KINDS } from "../../lesson/kinds.js";
import type { Question } from "../../lesson/lesson.js";
import { STEP_PARTS } from "../../lesson/parts.js";
import { attempt, FormatError } from "../../scene/errors.js";
import { checkLimit } from "../../scene/limits.js";
import { EMPTY_SCENE, type Point } from "../../scene/scene.js";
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

/**
 * Throws if the graph's text has a line that looks like a mistyped or misplaced setting. Such a
 * line is a common reason why the graph cannot be read.
 */
function refuseStraySetting(content: string, firstLine: number): void {
  const stray = new RegExp(String.raw`^\s*(${FIGURE_NAMES.join("|")})\b\s*(:?)`);
  for (const [at, text] of content.split("\n", 1000).entries()) {
    const [, name, colon] = stray.exec(text) ?? [];
    if (!name) continue;
    throw new FormatError(
      colon
        ? `The setting ${name} must stand at the top, with no blank line between the settings.`
        : `If ${name} is a setting, write it as "${name}: …".`,
      firstLine + at,
    );
  }
}

function graphIn(content: string, line: number, options: ImportOptions): GraphReading {
  if (isBlank(content)) return NO_GRAPH;
  const failures: FormatError[] = [];
  const source = new Source({ name: "", content });
  const read = attempt(() => readGraph(source, options).read, failures);
  if (!read) {
    refuseStraySetting(content, line);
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

/** Whether all places lie within one vertex's width, as they do when given in TikZ's units. */
const areCrowded = (places: readonly Point[]): boolean =>
  places.length > 1 &&
  places.every(([x, y]) => Math.hypot(x - (places[0]?.[0] ?? 0), y - (places[0]?.[1] ?? 0)) < 20);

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
  let scene = withSettings(graph.scene, settings);
  if (isBlank(body) && scene.formula && !only(settings, "view"))
    scene = { ...scene, view: { name: "reduction", step: 0 } };
  const places = settings.find(({ name }) => name === "places");
  if (places && areCrowded([...scene.positions.values()])) {
    const note = `Line ${places.line}: These places lie almost on one spot. An edge is about 90 long.`;
    graph = { ...graph, notes: [...graph.notes, note] };
  }
  return { ...showing, scene, settings, graph, graphLine };
}
