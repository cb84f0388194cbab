// Reads the files of `keptTables`, and says whether the graph and its precolors came back.
import { importGraph, importLabels } from "happy-coloring";

const graphKey = ({ vertices = [], edges = [] }) =>
  JSON.stringify([
    vertices.toSorted(),
    edges.map(([u, v, weight = 1]) => [...[u, v].sort(), weight]).sort(),
  ]);
const labelKey = (labels) => JSON.stringify([...labels].sort());

/**
 * "right" with no option, "named" if the options of its notes lead to the right reading, "refused", or
 * "misread". Each note settles one point, so one may lead to another.
 */
function verdictOf(read, isRight) {
  const attempt = (options) => {
    try {
      return read(options);
    } catch (error) {
      if (error.name !== "FormatError") throw error;
      return undefined;
    }
  };
  const first = attempt({});
  if (!first) return "refused";
  if (isRight(first)) return "right";
  const next = (readings) =>
    readings.flatMap(({ alternatives }) =>
      alternatives.flatMap(({ options }) => attempt(options) ?? []),
    );
  const named = next([first]);
  return named.some(isRight) || next(named).some(isRight) ? "named" : "misread";
}

const WORST_FIRST = ["misread", "refused", "named", "right"];

export function readBack({ files: [file, labelFile], precoloring, ...graph }) {
  const hasLabels = (labels) => labelKey(labels) === labelKey(precoloring);
  const verdicts = [
    verdictOf(
      (options) => importGraph(file, options),
      ({ scene }) =>
        graphKey(scene.graph) === graphKey(graph) && (!!labelFile || hasLabels(scene.precoloring)),
    ),
    labelFile &&
      verdictOf(
        (options) => importLabels(labelFile, graph.vertices, options),
        ({ labels }) => hasLabels(labels),
      ),
  ];
  return WORST_FIRST.find((verdict) => verdicts.includes(verdict));
}
