// Runs before the main script has loaded. The HTML shows the sample graph. This replaces it with
// the graph in the link, or clears it if something else is about to open.
import { SLOT_PREFIX } from "../../app/host.js";
import { pictureOf } from "../../drawing/picture.js";
import { readAddress } from "../../formats/address.js";
import { decodeScene } from "../../formats/link.js";
import { firstDrawing } from "../../formats/write/first-drawing.js";

/**
 * Limits for the early drawing. A longer link is slow to decode, and a larger graph
 * needs the canvas.
 */
const LONGEST_LINK = 20_000;
const MOST_DRAWN = { vertices: 400, edges: 2000 };

function linkDrawing(): string {
  const address = readAddress(location.hash);
  if (address?.kind !== "scene" || address.fragment.length > LONGEST_LINK) return "";
  const scene = decodeScene(address.fragment);
  const { graph } = scene;
  const isSmall =
    graph.form === "edges" &&
    graph.vertices.length <= MOST_DRAWN.vertices &&
    graph.edges.length <= MOST_DRAWN.edges;
  return isSmall ? firstDrawing(pictureOf(scene, graph, undefined)) : "";
}

const opensSample = (): boolean =>
  location.hash.length < 2 &&
  !document.querySelector("script[type='application/json']") &&
  !Object.keys(localStorage).some((key) => key.startsWith(SLOT_PREFIX));

const drawing = document.getElementById("first-drawing");
if (new URLSearchParams(location.search).has("embed")) drawing?.previousElementSibling?.remove();
try {
  if (drawing && !opensSample()) {
    drawing.replaceChildren();
    drawing.innerHTML = linkDrawing();
  }
} catch {
  // Storage may be blocked, or the link damaged. The main script reports that once it has loaded.
}
