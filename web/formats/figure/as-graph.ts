// Reads a figure (a text of settings and a graph) where a graph is expected, as in Open,
// `importGraph` and the command line.
import { TABLE_VIEWS } from "../../lesson/parts.js";
import { FormatError } from "../../scene/errors.js";
import { withViewState } from "../../scene/view-state.js";
import { inWords } from "../../wording/phrases.js";
import type { Source } from "../entries.js";
import { readGraph } from "../graph-reading.js";
import { isLessonText } from "../lesson-file.js";
import { isMarkdownLesson } from "../markdown/marks.js";
import type { ImportOptions } from "../options.js";
import { hasSettings, SHOWING_NAMES } from "./figure.js";
import { readFigure } from "./read.js";

/**
 * Reads a graph or a figure. For a figure, `options.format` applies to the graph below its
 * settings.
 */
export function readGraphOrFigure(
  source: Source,
  options: ImportOptions,
): ReturnType<typeof readGraph> {
  const { text, name } = source;
  if (isLessonText(text) || isMarkdownLesson(text, name))
    throw new FormatError(
      "This is a lesson, not one graph. Open it alone on the page, or make a link or a package of it (--help says how).",
    );
  if (options.format !== "figure" && !hasSettings(text)) return readGraph(source, options);
  const format = options.format === "figure" ? undefined : options.format;
  const { scene, row, parts, settings, graph } = readFigure(text, {
    options: { ...options, format },
  });
  const view = TABLE_VIEWS.find((each) => each === scene.view?.name);
  const unused = settings.map((each) => each.name).filter((each) => SHOWING_NAMES.includes(each));
  const note = `Only a live figure or a lesson uses ${inWords(unused)}.`;
  const read = {
    ...graph,
    scene: row && view ? withViewState(scene, view, { row: row - 1 }) : scene,
    parts,
    format: "figure",
    entry: name,
    notes: [...source.notes, ...graph.notes, ...(unused.length > 0 ? [note] : [])],
  };
  return { read, merit: 3, isOnlyGraph: true };
}
