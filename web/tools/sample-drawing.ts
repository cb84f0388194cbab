import { OPENING_SCENE } from "../app/opening-scene.js";
import { pictureOf } from "../drawing/picture.js";
import { firstDrawing } from "../formats/write/first-drawing.js";
import { coloringOf, solveRequest } from "../scene/request.js";
import type { Listing } from "../scene/scene.js";
import { load } from "../solver/load.js";
import { unwrap } from "../solver/request.js";

/** The graph of a first visit with its optimal coloring, for the page's HTML. */
export async function sampleDrawing(): Promise<string> {
  const coloring = coloringOf(unwrap((await load()).solve(solveRequest(OPENING_SCENE))));
  const picture = pictureOf(OPENING_SCENE, OPENING_SCENE.graph as Listing, coloring);
  // Blank the vertex names, since the page's first screen does not show them.
  for (const dot of picture.dots) dot.name = "";
  return firstDrawing(picture);
}
