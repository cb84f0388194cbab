// Applies a figure's settings to the scene that was read from its graph.
import { readGoal, withGoal } from "../../scene/goal.js";
import { checkName } from "../../scene/limits.js";
import type { Labels, Point, Scene } from "../../scene/scene.js";
import { VIEW_NAMES } from "../../scene/view-names.js";
import { ALGORITHM_NAMES } from "../../solver/algorithm-names.js";
import { PROBLEM_NAMES } from "../../solver/problems.js";
import { quoted } from "../../wording/phrases.js";
import { sceneFromJson, sceneToJson } from "../scene-file.js";
import { only, type Setting } from "./settings.js";
import { suggestion } from "./spelling.js";

type Settings = readonly Setting[];
/** Throws unless the graph has the vertex. */
type VertexCheck = (setting: Setting, name: string) => void;

/** A word in parentheses, where the closing one may have LaTeX's \right or \big before it. */
const BRACKETED_NAME = /\(\s*([^\s(),]+?)\s*(?:\\(?:right|[bB]igr?)\s*)?\)/g;

/**
 * Returns a function that checks whether a name is a vertex. Only the solver can parse an
 * expression, so there any name that appears in parentheses is accepted.
 */
function vertexCheckFor({ graph }: Scene): VertexCheck {
  const names =
    graph.form === "expression"
      ? Array.from(graph.expression.matchAll(BRACKETED_NAME), ([, name = ""]) => name)
      : graph.form === "intervals"
        ? [...graph.intervals.keys()]
        : graph.form === "edges"
          ? graph.vertices
          : [];
  const known = new Set(names);
  const isQuotedIn = (name: string): boolean =>
    graph.form === "expression" && (/\W/.test(name) || graph.expression.includes(`"${name}"`));
  return (setting, name) => {
    if (!known.has(name) && !isQuotedIn(name))
      setting.fail(`${quoted(name)} is not a vertex.${suggestion(name, names)}`);
  };
}

/**
 * Collects a setting's value for each vertex, from all lines of that setting. Undefined if it has
 * no line.
 */
function byVertex<Value>(
  lines: Settings,
  check: VertexCheck,
  read: (setting: Setting) => [string, Value][],
): Map<string, Value> | undefined {
  const values = new Map<string, Value>();
  for (const setting of lines) {
    for (const [name, value] of read(setting)) {
      check(setting, name);
      if (values.has(name)) setting.fail(`${quoted(name)} is in ${setting.name} twice.`);
      values.set(name, value);
    }
  }
  return lines.length > 0 ? values : undefined;
}

const colorsIn = (setting: Setting): [string, string][] =>
  setting
    .entries("a=A b=B")
    .map(([name, color = ""]) => [
      name,
      color ? setting.blaming(() => checkName(color)) : setting.fail("A color needs a name."),
    ]);

const placesIn = (setting: Setting): [string, Point][] =>
  setting.entries("a=0,0 b=90,40", 2).map(([name, ...typed]) => {
    const [x = 0, y = 0] = typed.map((each) => (each.trim() ? Number(each) : Number.NaN));
    if (!(Math.abs(x) < 1e9 && Math.abs(y) < 1e9))
      setting.fail(`The place of ${quoted(name)} must be two numbers, such as 90,40.`);
    return [name, [x, y]];
  });

function distinctWords(lines: Settings, check: VertexCheck): string[] | undefined {
  const words = byVertex(lines, check, ({ words }) => words.map((word) => [word, true]));
  return words && [...words.keys()];
}

/** The default palette of a figure: its graph's colors, and then all other colors in use, sorted. */
export function usualColors(
  given: readonly string[],
  used: readonly (Labels | null | undefined)[],
): string[] {
  const all = new Set(used.flatMap((labels) => [...(labels?.values() ?? [])]));
  return [
    ...new Set([...given, ...[...all].sort(new Intl.Collator("en", { numeric: true }).compare)]),
  ];
}

function withVertexSettings(scene: Scene, settings: Settings): Scene {
  const named = (name: string): Setting[] => settings.filter((each) => each.name === name);
  const check = vertexCheckFor(scene);
  const isSwitch = ({ value }: Setting): boolean => /^(yes|no)$/.test(value);
  const precoloring = new Map([
    ...scene.precoloring,
    ...(byVertex(named("precolors"), check, colorsIn) ?? []),
  ]);
  const labels = byVertex(named("labels"), check, colorsIn) ?? scene.labels;
  const played = byVertex(named("puzzle"), check, (each) => (isSwitch(each) ? [] : colorsIn(each)));
  const isPuzzle = !named("puzzle").some(({ value }) => value === "no");
  const usualPuzzle = scene.puzzle ?? (scene.view?.name === "puzzle" ? new Map() : null);
  const puzzle = isPuzzle ? (played ?? usualPuzzle) : null;
  const palette = distinctWords(named("colors"), (each, color) =>
    each.blaming(() => checkName(color)),
  );
  const colors = usualColors(palette ?? scene.colors, [precoloring, labels, puzzle]);
  if (palette && colors.length > palette.length) {
    const stranger = colors[palette.length] ?? "";
    named("colors")[0]?.fail(
      `The color ${quoted(stranger)} is used, and not listed here.${suggestion(stranger, palette)}`,
    );
  }
  const places = byVertex(named("places"), check, placesIn);
  const positions = places ? new Map([...scene.positions, ...places]) : scene.positions;
  let { graph } = scene;
  const order = distinctWords(named("order"), check);
  if (order && graph.form === "edges")
    graph = { ...graph, vertices: [...new Set([...order, ...graph.vertices])] };
  else if (order)
    named("order")[0]?.fail("Only a graph that is given by its edges takes an order.");
  return { ...scene, graph, positions, precoloring, ...(labels && { labels }), puzzle, colors };
}

function withProblem(scene: Scene, setting: Setting): Scene {
  const [typed = "", ...rest] = setting.words;
  const problem = setting.oneOf(PROBLEM_NAMES, "The problem", typed);
  const rho = problem === "soft" ? rest.shift() : undefined;
  setting.end(rest);
  const percent = /^(\d+)%$/.exec(rho ?? "")?.[1];
  const share = percent
    ? Number(percent) / 100
    : /^\d(\.\d+)?e-\d+$/.test(rho ?? "")
      ? Number(rho)
      : rho;
  return withGoal(
    scene,
    setting.blaming(() => readGoal(problem, share)),
  );
}

function viewIn(setting: Setting): Scene["view"] {
  const [typed = "", step = "1", ...rest] = setting.words;
  const name = setting.oneOf(VIEW_NAMES, "The view", typed);
  setting.end(rest);
  return { name, step: setting.count(Number.MAX_SAFE_INTEGER, step, "The view's step") - 1 };
}

export const WORK_FIELDS = ["moves", "play", "viewStates"] as const;

function workIn(setting: Setting | undefined): object {
  const work = Object(setting?.json());
  return Object.fromEntries(
    Object.entries(work).map(([field, value]) => [
      setting?.oneOf(WORK_FIELDS, "In work, the field", field),
      value,
    ]),
  );
}

/** Applies a figure's settings to a scene. Throws a FormatError that names the line of a mistake. */
export function withSettings(given: Scene, settings: Settings): Scene {
  const [problem, algorithm, view, work] = ["problem", "algorithm", "view", "work"].map((name) =>
    only(settings, name),
  );
  const textOf = (name: "title" | "note" | "formula"): string =>
    only(settings, name)?.text ?? given[name];
  const scene = withVertexSettings(
    {
      ...(problem ? withProblem(given, problem) : given),
      algorithm: algorithm?.oneOf(ALGORITHM_NAMES, "The algorithm") ?? given.algorithm,
      view: view ? viewIn(view) : given.view,
      title: textOf("title"),
      note: textOf("note"),
      formula: textOf("formula"),
    },
    settings,
  );
  const notation = only(settings, "notation")?.oneOf(["paper", "plain"], "The notation");
  const fields = {
    ...workIn(work),
    ...(notation && { notation: notation === "paper" ? notation : undefined }),
  };
  const checked = (): Scene => sceneFromJson({ ...sceneToJson(scene), ...fields });
  return (work ?? settings[0])?.blaming(checked) ?? scene;
}
