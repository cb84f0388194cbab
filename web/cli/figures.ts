// Prepares a scene for export as figures that look as they would on the page.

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

/** The default time limit, which is the same as for the page's first attempt. */
const TIME_LIMIT_MS = 10_000;

/** Returns the scene with a position for every vertex, laid out as the page would on opening it. */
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

/**
 * Gathers what the figure writers need. A graph that is made of an image's pixels, or is too large
 * for the page to draw, gets no layout and no explanatory view.
 */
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
