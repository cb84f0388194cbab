// Shows which vertices have the same color in every optimal coloring, and which have a choice.
import type { Overlay } from "../../drawing/overlay.js";
import { paletteOf } from "../../drawing/palette.js";
import type { OptimalColors } from "../../solver/explain-types.js";
import { counted } from "../../wording/phrases.js";
import { type Chip, listed, named, names, paragraph, say, term, type Words } from "../prose.js";

const MOST_NAMED = 30;

export function leewayWords({ vertices, value, upperBound }: OptimalColors, chip: Chip): Words[] {
  if (value < upperBound)
    return [paragraph("muted", "The optimum was not proven in time, so this cannot be said.")];
  if (vertices.length === 0) return [paragraph("muted", "Every vertex is precolored.")];
  const forced = vertices.filter(({ colors, settled }) => settled && colors.length === 1);
  const open = vertices.filter(({ colors }) => colors.length > 1);
  const unknown = vertices.length - forced.length - open.length;
  const choices = open.map(
    ({ vertex, colors }) => say`${named(vertex)} (${listed(colors.map(chip), 6, "or")})`,
  );
  return [
    paragraph(
      "",
      say`${term("Vertices with only one optimal color:")} ${
        forced.length > 0
          ? names(
              forced.map(({ vertex }) => vertex),
              MOST_NAMED,
            )
          : "none"
      }.`,
    ),
    paragraph(
      "",
      say`${term("With more than one:")} ${open.length > 0 ? listed(choices, MOST_NAMED) : unknown > 0 ? "none found" : "none, so the optimal coloring is unique"}.`,
    ),
    unknown > 0 &&
      paragraph("muted", `The time ran out for ${counted(unknown, "vertex", "vertices")}.`),
  ];
}

export function leewayOverlay({ vertices }: OptimalColors, allColors: readonly string[]): Overlay {
  const palette = paletteOf(allColors);
  const tagOf = (colors: readonly string[]): string => {
    if (colors.length < 2) return "?";
    return colors.length > 3
      ? `${colors.length} colors`
      : colors.map((color) => palette.get(color)?.letter).join("/");
  };
  const tagged = vertices.filter(({ colors, settled }) => colors.length > 1 || !settled);
  return {
    tags: new Map(tagged.map(({ vertex, colors }) => [vertex, tagOf(colors)])),
    legend: [
      ["square", "precolored"],
      ["circle", "one optimal color"],
      ["tag", "its optimal colors, if several"],
    ],
    hint: "Tap a vertex to see what each of its colors would cost.",
  };
}
