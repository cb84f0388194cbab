// Draws the Why view's obstacles (chains and trees that force a loss) over the graph.

import type { LegendEntry } from "../../drawing/legend.js";
import type { Band, Overlay, Pair } from "../../drawing/overlay.js";
import { edgeKey, edgeTest } from "../../drawing/overlay.js";
import { spareHues } from "../../drawing/palette.js";
import type { Obstacle, Packing } from "../../solver/explain-types.js";
import { say, textOf } from "../prose.js";
import { describeSum, obstacleSentence } from "./obstacle-words.js";
import type { Subject } from "./subject.js";
import { isEdge, isVertex, sumInWords, thingOf } from "./subject.js";

/** The most obstacles that the Why view lists. */
export const MOST_LISTED = 60;

const MOST_NUMBERED = 25;

const MOST_DRAWN_TOGETHER = 2000;

export const isFlow = ({ explanation, supposed }: Subject): boolean =>
  explanation.colors.length === 2 && explanation.complete && supposed.size === 0;

export function hueFinder({ scene }: Subject): (number: number) => string {
  const hues = spareHues(scene.colors);
  return (number) => hues[number % hues.length] ?? "";
}

function edgesOf({ route, items }: Obstacle): Pair[] {
  return route
    ? route.slice(1).map((vertex, at) => [route[at] as string, vertex])
    : items.filter(isEdge);
}

/**
 * Whether two obstacles share an edge or a tagged vertex, so that their marks would
 * hide each other.
 */
function overlap({ obstacles }: Packing): boolean {
  const marks = obstacles.flatMap((obstacle) => [
    ...new Set([
      ...obstacle.items.filter(isVertex),
      ...edgesOf(obstacle).map(([u, v]) => edgeKey(u, v)),
    ]),
  ]);
  return new Set(marks).size < marks.length;
}

/** Whether obstacles are drawn one at a time: they overlap, and are few enough to step through. */
export const areShownSingly = (packing: Packing): boolean =>
  packing.obstacles.length <= MOST_LISTED && overlap(packing);

/** Draws the obstacle at index `chosen`, or all obstacles if `chosen` is undefined. */
export function obstaclesOverlay(
  subject: Subject,
  packing: Packing,
  chosen: number | undefined,
): Overlay {
  const hueOf = hueFinder(subject);
  const shown = [...packing.obstacles.entries()]
    .filter(([number]) => chosen === undefined || number === chosen)
    .slice(0, MOST_DRAWN_TOGETHER);
  const bands: Band[] = shown.map(([number, each]) => ({
    hue: hueOf(number),
    edges: edgesOf(each),
    arrows: isFlow(subject),
  }));
  const items = shown.flatMap(([, each]) => each.items);
  const unhappy = items.filter((item) => subject.isUnhappy(item));
  // Several obstacles on a weighted graph get no edge tags, which would crowd out the weights.
  const isCrowded = subject.isWeighted && shown.length > 1;
  const isNumbered = shown.length === 1 || (shown.length <= MOST_NUMBERED && !overlap(packing));
  const tags = new Map<string, string>();
  const edgeTags: [Pair, string][] = [];
  for (const [number, obstacle] of isNumbered ? shown : []) {
    for (const vertex of obstacle.items.filter(isVertex)) tags.set(vertex, `#${number + 1}`);
    // Put the obstacle's number on one of its edges that has no tag yet. A flow gets no edge tags,
    // since its arrows are drawn where the tags would go.
    const isTagged = edgeTest(edgeTags.map(([edge]) => edge));
    const edge = obstacle.items.filter(isEdge).find(([u, v]) => !isTagged(u, v));
    if (edge && !isFlow(subject) && !isCrowded) edgeTags.push([edge, `#${number + 1}`]);
  }
  const touched = new Set(bands.flatMap(({ edges }) => edges.flat()));
  const hasTree = packing.obstacles.some(({ route }) => !route);
  const legend: (LegendEntry | false)[] = [
    ["square", subject.supposed.size > 0 ? "precolored or supposed" : "precolored"],
    [
      "halo",
      subject.scene.problem === "mhv" ? "a chain's path" : `a chain${hasTree ? " or tree" : ""}`,
    ],
    tags.size > 0 && ["tag", "part of chain"],
    unhappy.length > 0 && ["cross", `unhappy ${thingOf(subject)}`],
  ];
  const obstacle = packing.obstacles[chosen ?? -1];
  return {
    bands,
    tags,
    edgeTags,
    crossedVertices: [...new Set(unhappy.filter(isVertex))],
    crossedEdges: unhappy.filter(isEdge),
    showsVertex: obstacle && ((name) => touched.has(name)),
    showsEdge: obstacle && edgeTest(edgesOf(obstacle)),
    legend: legend.filter((entry) => !!entry),
    caption: obstacle
      ? textOf(say`${obstacleSentence(subject, obstacle)}`)
      : `${sumInWords(describeSum(subject, packing))}.`,
  };
}
