// Runs while the rest of the page is still on its way. The HTML draws the sample; this draws a link's graph
// in its place, or nothing where something else is about to open.
import { SLOT_PREFIX } from "../../app/host.js";
import { pictureOf } from "../../drawing/picture.js";
import { readAddress } from "../../formats/address.js";
import { decodeScene } from "../../formats/link.js";
import { firstDrawing } from "../../formats/write/first-drawing.js";

/** A longer link would hold the page up, and a larger graph is drawn on a canvas. */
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
  // Storage may be blocked and the link damaged. The page says so once it has loaded.
}
