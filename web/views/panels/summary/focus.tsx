// Shows one color class or one vertex with its neighbors, both in the drawing and as text.

import type { VNode } from "preact";
import type { Overlay } from "../../../drawing/overlay.js";
import { needsUnder } from "../../../scene/goal.js";
import type { Labels, Scene, SceneEdge } from "../../../scene/scene.js";
import type { Census } from "../../../scoring/census.js";
import { listed, named, paragraph, say } from "../../../telling/prose.js";
import { membersOf, neighborsOf, overlayOn } from "../../../telling/summary.js";
import { counted } from "../../../wording/phrases.js";
import { describeTally } from "../../../wording/summary.js";
import { Button } from "../../widgets/controls.js";
import type { ColorNames } from "./tables.js";

const MOST_LISTED = 24;

export interface Network {
  scene: Scene;
  coloring: Labels;
  /** The graph's edges, or undefined if there are too many to list. */
  edges: readonly SceneEdge[] | undefined;
  names: ColorNames;
  choose(vertex: string): void;
}

export interface Focus {
  overlay: Overlay;
  words: VNode[];
}

export function vertexButtons(
  vertices: readonly string[],
  { coloring, names, choose }: Network,
): VNode {
  const more = vertices.length - MOST_LISTED;
  return (
    <div class="vertex-buttons">
      {vertices.slice(0, MOST_LISTED).map((vertex) => (
        <Button
          title={vertex}
          aria-label={`Vertex ${vertex}, color ${coloring.get(vertex)}`}
          onClick={() => choose(vertex)}
        >
          {names.letter(coloring.get(vertex) ?? "")}
          {vertex}
        </Button>
      ))}
      {more > 0 && <span class="muted">and {counted(more, "more", "more")}</span>}
    </div>
  );
}

export function focusOnColor(color: string, { edges: between }: Census, network: Network): Focus {
  const { coloring, edges, names } = network;
  const members = membersOf(color, coloring);
  const neighbors = neighborsOf(members, edges);
  const borders = (between?.inRow(color) ?? [])
    .filter(([other]) => other !== color)
    .map(([other, count]) => say`${count} to ${names.full(other)}`);
  return {
    overlay: overlayOn(members, neighbors),
    words: [
      paragraph(
        "",
        say`${names.full(color)} has ${counted(members.size, "vertex", "vertices")}${edges && `, with ${counted(neighbors.length, "neighbor")} in other colors`}.`,
        borders.length > 0 && say`Edges that leave it: ${listed(borders, 5)}.`,
      ),
      vertexButtons([...members], network),
    ],
  };
}

function describeMood({ rho }: Scene, degree: number, differing: number): string {
  if (degree === 0) return "It has no neighbors, so it is happy.";
  const [matching, needed] = [degree - differing, needsUnder(rho)(degree)];
  if (rho !== undefined)
    return `It is ${matching < needed ? "unhappy" : "happy"}: ${describeTally(matching, degree, needed)}.`;
  return differing === 0
    ? `It is happy, with ${counted(degree, "neighbor")}:`
    : `It is unhappy, with another color on ${differing} of its ${counted(degree, "neighbor")}:`;
}

export function focusOnVertex(vertex: string, network: Network): Focus {
  const { scene, coloring, edges, names } = network;
  const color = coloring.get(vertex) ?? "";
  const differs = (other: string): number => Number(coloring.get(other) !== color);
  const neighbors = neighborsOf(new Set([vertex]), edges).sort((a, b) => differs(b) - differs(a));
  const differing = neighbors.filter(differs).length;
  const label = scene.labels?.get(vertex);
  return {
    overlay: overlayOn(new Set([vertex]), neighbors),
    words: [
      paragraph(
        "",
        say`Vertex ${named(vertex)} is ${scene.precoloring.has(vertex) ? "precolored" : "colored"} ${names.full(color)}.`,
        label !== undefined &&
          (label === color
            ? "That is its true label."
            : say`Its true label is ${names.full(label)}.`),
        edges && describeMood(scene, neighbors.length, differing),
      ),
      vertexButtons(neighbors, network),
    ],
  };
}

/**
 * The vertices whose names contain `text`, ignoring case: exact matches, then
 * prefixes, then the rest.
 */
export function verticesLike(text: string, vertices: Iterable<string>): string[] {
  const wanted = text.toLowerCase();
  const ranks: string[][] = [[], [], [], []];
  for (const vertex of vertices) {
    const name = vertex.toLowerCase();
    const at = name.indexOf(wanted);
    if (at >= 0) ranks[vertex === text ? 0 : name === wanted ? 1 : at === 0 ? 2 : 3]?.push(vertex);
  }
  return ranks.flat();
}
