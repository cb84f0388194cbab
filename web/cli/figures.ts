// The figures of a scene, as the page would show them.

import { finalLayout } from "../layout/packing.js";
import { positionsOf, taskOf } from "../layout/positions.js";
import { toDrawingScale } from "../layout/scale.js";
import { MOST_DRAWN } from "../scene/extent.js";
import type { Labels, Listing, Scene } from "../scene/scene.js";
import type { Solver } from "../solver/load.js";
import type { Stage } from "../telling/showing.js";
import type { Instance } from "./instance.js";
import type { Options } from "./options.js";
import { limitsOf } from "./running.js";

/** The page's first limit. */
const TIME_LIMIT_MS = 10_000;

/** With a place for every vertex, as when the page has opened the file. */
function laidOut({ scene, format }: Instance, listing: Listing): Scene {
  const isForeign = format !== "scene" && scene.graph.form === "edges";
  const pinned = isForeign ? toDrawingScale(scene.positions, listing) : scene.positions;
  const isPlaced = listing.vertices.every((name) => pinned.has(name));
  return {
    ...scene,
    positions: isPlaced
      ? pinned
      : positionsOf(listing, pinned, finalLayout(taskOf(listing, pinned))),
  };
}

/** A graph that the page would not draw is a picture's pixels or very large. It gets no view and no layout. */
export function stageOf(
  instance: Instance,
  listing: Listing,
  solve: () => Labels,
  options: Options,
  happy: Solver,
): Stage {
  const isDrawn =
    !instance.withPhoto &&
    listing.vertices.length <= MOST_DRAWN.vertices &&
    listing.edges.length <= MOST_DRAWN.edges;
  let answer: Labels | undefined;
  return {
    happy,
    client: happy,
    scene: isDrawn ? laidOut(instance, listing) : { ...instance.scene, view: null },
    listing,
    answer() {
      answer ??= solve();
      return answer;
    },
    timeLimitMs: limitsOf(options).timeLimitMs ?? TIME_LIMIT_MS,
  };
}
