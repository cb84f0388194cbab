// Writes a scene as a figure's text, leaving out the settings that have their default value.
import { attempt } from "../../scene/errors.js";
import { EMPTY_SCENE, type Labels, type Scene, type SceneGraph } from "../../scene/scene.js";
import { sceneToJson } from "../scene-file.js";
import { edgeListText } from "../write/edge-list.js";
import { asLines, quoteWord } from "../write/writer.js";
import type { Figure } from "./figure.js";
import { readFigure } from "./read.js";
import { usualColors, WORK_FIELDS } from "./read-scene.js";
import { asQuoted, asText, asWord, listLines } from "./settings.js";

/** JSON with sorted keys, so that equal values give equal text. */
export const canonical = (value: unknown): string =>
  JSON.stringify(value, (_, part) =>
    part && typeof part === "object" && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );

const colorLines = (name: string, colors: Labels): string[] =>
  listLines(
    name,
    Array.from(colors, (pair) => pair.map(asWord).join("=")),
  );

function showingLines({
  question,
  parts,
  columns,
  row,
  edit,
}: Omit<Figure, "scene">): (string | false)[] {
  const asked = question && [
    [question.kind, question.number].filter(Boolean).join(" "),
    question.own && "own",
    question.varies && "varies",
  ];
  return [
    !!parts && `parts: ${parts.join(", ") || "none"}`,
    !!columns && `columns: ${columns}`,
    !!row && `row: ${row}`,
    !!edit && `edit: ${edit}`,
    !!asked && `question: ${asked.filter(Boolean).join(", ")}`,
  ];
}

/** The setting lines that turn `given`, the scene read from the graph's text alone, into `scene`. */
function sceneLines(scene: Scene, given: Scene): (string | false)[] {
  const { graph, view, puzzle, precoloring, labels, colors } = scene;
  const saved = sceneToJson(scene);
  const work = WORK_FIELDS.flatMap((field) => (saved[field] ? [[field, saved[field]]] : []));
  const isInOrder = graph.form !== "edges" || canonical(graph) === canonical(given.graph);
  const hasUsualColors =
    canonical(colors) === canonical(usualColors(given.colors, [precoloring, labels, puzzle]));
  const isUsualPuzzle = !!puzzle === (view?.name === "puzzle");
  const textLine = (name: "title" | "note" | "formula") =>
    scene[name] !== "" && `${name}: ${asText(scene[name])}`;
  return [
    textLine("title"),
    textLine("note"),
    scene.problem !== "mhv" && `problem: ${[scene.problem, scene.rho].filter(Boolean).join(" ")}`,
    scene.algorithm !== "auto" && `algorithm: ${scene.algorithm}`,
    textLine("formula"),
    ...colorLines("precolors", precoloring),
    ...(hasUsualColors ? [] : listLines("colors", colors.map(asWord))),
    ...colorLines("labels", labels ?? new Map()),
    !!view && `view: ${view.name}${view.step > 0 ? ` ${view.step + 1}` : ""}`,
    !!scene.notation && `notation: ${scene.notation}`,
    ...(puzzle?.size
      ? colorLines("puzzle", puzzle)
      : [!isUsualPuzzle && `puzzle: ${puzzle ? "yes" : "no"}`]),
    work.length > 0 && `work: ${asQuoted(Object.fromEntries(work))}`,
    ...(isInOrder ? [] : listLines("order", graph.vertices.map(asWord))),
    ...listLines(
      "places",
      Array.from(scene.positions, ([name, at]) => `${asWord(name)}=${at}`),
    ),
  ];
}

/**
 * Yields ways to write a graph, the most readable first. Some need a `format` setting to be read
 * back.
 */
function* textsOf(
  graph: SceneGraph,
  colors: Scene["colors"],
): Generator<[text: string, format?: string]> {
  if (graph.form === "expression") yield [`${graph.expression}\n`];
  if (graph.form === "edges") {
    yield [edgeListText(graph)];
    yield [edgeListText(graph), "edge-list"];
  }
  if (graph.form === "intervals") {
    const word = (name: string): string =>
      /^\p{L}[\p{L}\d_]*$/u.test(name) ? name : quoteWord(name);
    yield [asLines(Array.from(graph.intervals, ([name, [l, r]]) => `${name}: [${l}, ${r}]`))];
    const rows = Array.from(graph.intervals, ([name, span]) => `${word(name)} ${span.join(" ")}`);
    yield [asLines(["name start end", ...rows])];
  }
  const isPhoto = graph.form === "picture";
  const alone: Scene = { ...EMPTY_SCENE, graph, ...(isPhoto && { colors, problem: "mhe" }) };
  const { format, version, graph: saved, ...rest } = sceneToJson(alone);
  const needed = isPhoto ? { colors: rest.colors, problem: rest.problem } : {};
  yield [`${asQuoted({ format, version, graph: saved, ...needed })}\n`];
}

function joined(settings: readonly (string | false)[], graph: string): string {
  const lines = settings.filter(Boolean);
  return [lines.length > 0 && asLines(lines), graph].filter(Boolean).join("\n");
}

/** Writes a figure in the first form that reads back unambiguously as the same scene. */
export function figureText({ scene, ...showing }: Figure): string {
  const wanted = canonical(sceneToJson(scene));
  // Make sure that there is a setting which identifies the text as a figure, by adding `problem`.
  const mark = (lines: (string | false)[]) =>
    lines.some((line) => /^(problem|precolors|view|question|formula|places)/.test(line || ""))
      ? lines
      : [`problem: ${scene.problem}`, ...lines];
  for (const [graph, format] of textsOf(scene.graph, scene.colors)) {
    const formatLine = !!format && `format: ${format}`;
    const given = attempt(() => readFigure(joined(["version: 1", formatLine], graph)));
    if (!given) continue;
    const { notes, doubts, alternatives } = given.graph;
    const isClear =
      notes.length + doubts.length === 0 && alternatives.every(({ isUnlikely }) => isUnlikely);
    const text = joined(
      mark([...showingLines(showing), ...sceneLines(scene, given.scene), formatLine]),
      graph,
    );
    const read = (isClear || format) && attempt(() => readFigure(text).scene);
    if (read && canonical(sceneToJson(read)) === wanted) return text;
  }
  return joined(showingLines(showing), `${asQuoted(sceneToJson(scene))}\n`);
}

export const sceneText = (scene: Scene): string => figureText({ scene, question: null });
