import type { Photo } from "../../photo/photo.js";
import { pixelGraphOf } from "../../photo/pixel-graph.js";
import { rasterOf } from "../../photo/samples.js";
import type { PixelColors } from "../../photo/strokes.js";
import { blankCanvas, canvasOf, huesOf, layerOf } from "./layers.js";
import { drawOverview } from "./overview.js";

const SCALE = 3;

/** Draws the whole photo with its regions and strokes, for a download or a printed sheet. */
export function figureOf(
  photo: Photo,
  colors: readonly string[],
  regions: PixelColors | undefined,
): HTMLCanvasElement {
  const [raster, hues] = [rasterOf(photo.source), huesOf(colors)];
  const pen = blankCanvas({ width: SCALE * raster.width, height: SCALE * raster.height });
  pen.scale(SCALE, SCALE);
  drawOverview(pen, SCALE, {
    image: canvasOf(raster),
    regions: regions && layerOf(hues, regions, raster),
    strokes: layerOf(hues, pixelGraphOf(photo).marks, raster),
  });
  return pen.canvas;
}
