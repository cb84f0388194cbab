// Writes DIMACS as the benchmark files have it. Names other than 1, 2, 3, … are kept in comments.
import { asLines, quoteWord, type Writer } from "./writer.js";

function nameComments(kind: string, names: readonly string[]): string[] {
  return names.every((name, at) => name === `${at + 1}`)
    ? []
    : names.map((name, at) => `c ${kind} ${at + 1} ${quoteWord(name)}`);
}

export const dimacs: Writer = {
  name: "dimacs",
  label: "DIMACS",
  extension: "col",
  mediaType: "text/plain",
  needsEdges: true,
  write({ scene, dots, strokes }) {
    const used = new Set(scene.precoloring.values());
    const colors = scene.colors.filter((color) => used.has(color));
    const colorNumber = new Map(colors.map((color, at) => [color, at + 1]));
    const number = new Map(dots.map((dot, at) => [dot, at + 1]));
    return asLines([
      ...nameComments(
        "name",
        dots.map((dot) => dot.name),
      ),
      ...nameComments("color", colors),
      `p edge ${dots.length} ${strokes.length}${colors.length > 0 ? ` ${colors.length}` : ""}`,
      ...strokes.map(
        ({ from, to, weight }) =>
          `e ${number.get(from)} ${number.get(to)}${weight === 1 ? "" : ` ${weight}`}`,
      ),
      ...dots.map(
        (dot) => dot.precolored && `n ${number.get(dot)} ${colorNumber.get(dot.color ?? "")}`,
      ),
    ]);
  },
};
