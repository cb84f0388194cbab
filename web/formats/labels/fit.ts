// Decides whether a table that names vertices gives their labels, or is something else, such as
// edges.
import type { Labels } from "../../scene/scene.js";
import { isWhole } from "../read/numbers.js";
import type { Assignment, Vertices } from "./assignment.js";

/**
 * Scores a table as labels, from 0 to 1; fewer colors score higher. 0 means possible but unlikely,
 * and -1 impossible.
 */
export function fitOf(
  { entries, heading, table }: Assignment,
  labels: Labels,
  vertices: Vertices,
  hasConflicts: boolean,
): { fit: number; doubts: string[] } {
  const known = new Set(entries.map(({ name }) => vertices.find(name)).filter(Boolean)).size;
  const colors = [...new Set(labels.values())];
  const hasBlanks = entries.some(({ value }) => value === "");
  const fewness = 1 - colors.length / entries.length;
  const merit =
    0.15 + (0.3 * known) / entries.length + 0.25 * fewness + (heading === "color" ? 0.25 : 0);
  const fit = hasConflicts ? merit / 2 : merit;
  if (
    heading === "ends" ||
    2 * known < Math.min(entries.length, vertices.all.length) ||
    known === 0
  )
    return { fit: -1, doubts: [] };
  // A list of vertices without labels still gets a low score, since it may add isolated vertices.
  if (colors.length === 0) return { fit: 0.1, doubts: [] };
  if (
    heading === "color" ||
    2 * colors.filter((color) => vertices.findExactly(color)).length <= colors.length
  )
    return { fit, doubts: [] };
  // The colors are spelled like vertices, so each row may be an edge.
  if (hasConflicts) return { fit: -1, doubts: [] };
  const areFirstNumbers = colors.every((color) => isWhole(color) && Number(color) <= colors.length);
  const areFew =
    hasBlanks || (colors.length > 1 && (areFirstNumbers || 2 * colors.length <= labels.size));
  const isPlain = hasBlanks || (areFirstNumbers && table?.header);
  return {
    fit: areFew ? fit : 0,
    doubts: isPlain ? [] : ["The colors are spelled like vertices, so these rows may be edges."],
  };
}
