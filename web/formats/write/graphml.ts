import { hasDecimals, hasWeights } from "../../scene/scene.js";
import { asLines, escapeMarkup, type Writer } from "./writer.js";

const KEYS = [
  ["precolor", "node", "string"],
  ["coloring", "node", "string"],
  ["x", "node", "double"],
  ["y", "node", "double"],
];

const data = (key: string, value: string | number | undefined): string =>
  value === undefined ? "" : `<data key="${key}">${escapeMarkup(String(value))}</data>`;

export const graphml: Writer = {
  name: "graphml",
  label: "GraphML",
  extension: "graphml",
  mediaType: "application/graphml+xml",
  needsEdges: true,
  write({ scene, dots, strokes }) {
    // Write a weight for every edge or for none, since igraph reads an omitted weight as a missing
    // value.
    const isWeighted = hasWeights(scene.graph);
    const weightKey = ["weight", "edge", hasDecimals(scene.graph) ? "double" : "int"];
    return asLines([
      '<?xml version="1.0" encoding="UTF-8"?>',
      '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
      ...[...KEYS, ...(isWeighted ? [weightKey] : [])].map(
        ([id, domain, type]) =>
          `  <key id="${id}" for="${domain}" attr.name="${id}" attr.type="${type}"/>`,
      ),
      '  <graph edgedefault="undirected">',
      ...dots.map(({ name, at, color, precolored }) => {
        const fields =
          data("precolor", precolored ? color : undefined) +
          data("coloring", color) +
          data("x", at[0]) +
          data("y", at[1]);
        return `    <node id="${escapeMarkup(name)}">${fields}</node>`;
      }),
      ...strokes.map(
        ({ from, to, weight }) =>
          `    <edge source="${escapeMarkup(from.name)}" target="${escapeMarkup(to.name)}">${data("weight", isWeighted ? weight : undefined)}</edge>`,
      ),
      "  </graph>",
      "</graphml>",
    ]);
  },
};
