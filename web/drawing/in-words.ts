// Describes a picture in words for a screen reader. It uses the same marks as the drawing, so both
// give the same information.
import { counted, verbatim } from "../wording/phrases.js";
import { tagsOn } from "./annotations.js";
import type { LegendGlyph } from "./legend.js";
import { marksFor } from "./marks.js";
import { edgeKey, edgeTest, type Overlay } from "./overlay.js";
import { type Dot, hasNoEvidence, type Picture, type Stroke } from "./picture.js";

export interface PictureInWords {
  /** Describes a vertex and all its edges. */
  vertex(dot: Dot): string;
  /** Describes one edge of a vertex, and the neighbor at its other end. */
  edge(dot: Dot, neighbor: Dot): string;
}

/** For each vertex, a map from its neighbors, in vertex order, to the edges that lead to them. */
export function neighborsIn({ dots, strokes }: Picture): Map<Dot, Map<Dot, Stroke>> {
  const incident = new Map(dots.map((dot): [Dot, Stroke[]] => [dot, []]));
  for (const stroke of strokes)
    for (const end of [stroke.from, stroke.to]) incident.get(end)?.push(stroke);
  const neighbors = new Map(dots.map((dot) => [dot, new Map<Dot, Stroke>()]));
  for (const [dot, own] of incident)
    for (const stroke of own)
      neighbors.get(stroke.from === dot ? stroke.to : stroke.from)?.set(dot, stroke);
  return neighbors;
}

const facts = (...all: (string | false | undefined)[]): string => all.filter(Boolean).join(", ");

const MOST_COLORS_COUNTED = 8;

/** A sentence that counts the vertices of each color. It starts with a space, or is empty. */
export function describeColors({ dots, scene }: Picture): string {
  const counts = scene.colors.slice(0, MOST_COLORS_COUNTED).flatMap((name) => {
    const { length } = dots.filter((dot) => dot.color === name && !hasNoEvidence(dot));
    return length > 0 ? [`${length} ${length > 1 ? "are" : "is"} ${verbatim(name)}`] : [];
  });
  return counts.length > 0 ? ` Of the vertices, ${counts.join(", ")}.` : "";
}

export function pictureInWords(picture: Picture, overlay: Overlay): PictureInWords {
  const { legend, bands = [], crossedEdges = [], edgeTags = [] } = overlay;
  const meaning = (glyph: LegendGlyph, usual: string): string =>
    legend?.find(([each]) => each === glyph)?.[1] ?? usual;
  const marks = marksFor(picture, overlay);
  const tags = tagsOn(picture, overlay);
  const tagMeaning = meaning("tag", overlay.tags ? "tag" : "neighbors that match");
  const isCrossed = edgeTest(crossedEdges);
  const tagOfEdge = new Map(edgeTags.map(([[u, v], text]) => [edgeKey(u, v), text]));
  const bandsOn = new Map<string, string[]>();
  for (const [at, { edges, arrows }] of bands.entries()) {
    for (const [u, v] of edges) {
      const words = facts(
        `${meaning("halo", "chain")}${bands.length > 1 ? ` ${at + 1}` : ""}`,
        arrows && `arrow to ${verbatim(v)}`,
      );
      bandsOn.set(edgeKey(u, v), [...(bandsOn.get(edgeKey(u, v)) ?? []), words]);
    }
  }
  const neighbors = neighborsIn(picture);

  /**
   * The name to speak for a vertex. An unnamed square, as in the Reduction view, is named after its
   * neighbor. A name with punctuation is quoted, so that it reads as one item in a list.
   */
  function nameOf(dot: Dot): string {
    const name = dot.name.replaceAll("\u200b", "");
    const [beside] = neighbors.get(dot)?.keys() ?? [];
    if (name === "" && beside?.name) return `the squares of ${nameOf(beside)}`;
    return verbatim(/[,:;(]/.test(name) ? `“${name}”` : name);
  }
  function colorOf(dot: Dot): string {
    const { color, swatch, precolored } = dot;
    if (hasNoEvidence(dot)) return "gray, no evidence";
    if (color === undefined) return "no color";
    if (swatch.letter === "") return "gray";
    const name = verbatim(picture.scene.colors.includes(color) ? color : swatch.letter);
    return `${precolored ? meaning("square", "precolored") : "color"} ${name}`;
  }
  function stateOf(dot: Dot): string {
    const { mood, ring, faded, crossed } = marks.vertex(dot);
    return facts(
      dot.meaning ?? colorOf(dot),
      mood === "happy" ? meaning("smile", "happy") : mood === "unhappy" && mood,
      tags.has(dot.name) && `${tagMeaning} ${verbatim(tags.get(dot.name) ?? "")}`,
      ring && meaning("ring", "ringed"),
      crossed && `crossed as ${meaning("cross", "unhappy")}`,
      faded && meaning("faint", "faint"),
    );
  }
  function remarksOn(stroke: Stroke): string {
    const [{ mood, marked, faded }, u, v] = [marks.edge(stroke), stroke.from.name, stroke.to.name];
    const tag = tagOfEdge.get(edgeKey(u, v));
    return facts(
      mood !== "plain" && `${mood} edge`,
      stroke.weight !== 1 && `weight ${stroke.weight}`,
      marked && meaning("halo", "marked edge"),
      ...(bandsOn.get(edgeKey(u, v)) ?? []),
      tag && `tag ${verbatim(tag)}`,
      isCrossed(u, v) && `crossed as ${meaning("cross", "unhappy")}`,
      faded && "faint edge",
    );
  }
  const bracketed = (remarks: string): string => remarks && ` (${remarks})`;
  return {
    vertex(dot) {
      const alike = new Map<string, string[]>();
      for (const [neighbor, stroke] of neighbors.get(dot) ?? []) {
        const remarks = remarksOn(stroke);
        if (!alike.get(remarks)?.push(nameOf(neighbor))) alike.set(remarks, [nameOf(neighbor)]);
      }
      const groups = Array.from(alike, ([remarks, names]) => {
        const each = remarks && names.length > 1 ? `each: ${remarks}` : remarks;
        return names.join(", ") + bracketed(each);
      });
      const count = neighbors.get(dot)?.size ?? 0;
      const around = count ? `${counted(count, "neighbor")}: ${groups.join("; ")}` : "No neighbors";
      return `${nameOf(dot)}: ${stateOf(dot)}. ${around}.`;
    },
    edge(dot, neighbor) {
      const all = [...(neighbors.get(dot) ?? [])];
      const at = all.findIndex(([each]) => each === neighbor);
      const remarks = bracketed(remarksOn(all[at]?.[1] as Stroke));
      return `Edge ${at + 1} of ${all.length}${remarks}, to ${nameOf(neighbor)}: ${stateOf(neighbor)}.`;
    },
  };
}
