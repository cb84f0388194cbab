// Canvases and paths for drawing a photo, its regions and their borders, at one unit per pixel.
import { channelsOf, paletteOf } from "../../drawing/palette.js";
import type { Raster, Size } from "../../photo/photo.js";
import type { PixelColors } from "../../photo/strokes.js";
import { FormatError } from "../../scene/errors.js";
import { createElement } from "../widgets/elements.js";

export function blankCanvas({ width, height }: Size): CanvasRenderingContext2D {
  const pen = createElement("canvas", { width, height }).getContext("2d");
  if (!pen) throw new FormatError("The browser has no memory left for a picture.");
  return pen;
}

export function canvasOf({ width, height, rgba }: Raster): HTMLCanvasElement {
  const pen = blankCanvas({ width, height });
  pen.putImageData(new ImageData(new Uint8ClampedArray(rgba), width, height), 0, 0);
  return pen.canvas;
}

/** The hues by color number. Colors are numbered from 1, and 0 means no color and has no hue. */
export const huesOf = (colors: readonly string[]): string[] => [
  "",
  ...Array.from(paletteOf(colors).values(), ({ strong }) => strong),
];

/** Each pixel in its color's hue, and transparent where it has none. */
export function rasterIn(
  hues: readonly string[],
  colors: PixelColors,
  { width, height }: Size,
): Raster {
  const bytes = hues.flatMap((hue) => (hue ? [...channelsOf(hue), 255] : [0, 0, 0, 0]));
  const wordOf = new Uint32Array(new Uint8Array(bytes).buffer);
  const words = new Uint32Array(colors.length);
  for (let p = 0; p < colors.length; p++) words[p] = wordOf[colors[p] ?? 0] ?? 0;
  return { width, height, rgba: new Uint8Array(words.buffer) };
}

/**
 * The borders between regions, as a path through the midpoint of every cut edge. In each 2 × 2
 * block of pixels, two cut edges are joined by a straight line, which smooths a slanted border.
 * Three or four are joined at the block's center.
 */
export function bordersOf(colors: PixelColors, { width, height }: Size): Path2D {
  const path = new Path2D();
  for (let y = 1; y < height; y++) {
    for (let x = 1; x < width; x++) {
      const southEast = colors[y * width + x];
      const southWest = colors[y * width + x - 1];
      const northEast = colors[(y - 1) * width + x];
      const northWest = colors[(y - 1) * width + x - 1];
      if (southEast === southWest && southEast === northEast && southEast === northWest) continue;
      const cuts: [number, number][] = [];
      if (northWest !== northEast) cuts.push([x, y - 0.5]);
      if (southWest !== southEast) cuts.push([x, y + 0.5]);
      if (northWest !== southWest) cuts.push([x - 0.5, y]);
      if (northEast !== southEast) cuts.push([x + 0.5, y]);
      const hub = (cuts.length === 2 && cuts.pop()) || ([x, y] as [number, number]);
      for (const cut of cuts) {
        path.moveTo(...cut);
        path.lineTo(...hub);
      }
    }
  }
  return path;
}

/** A photo's regions or strokes, as a fill and borders that are ready to draw. */
export interface ColorLayer {
  fill: HTMLCanvasElement;
  borders: Path2D;
}

export const layerOf = (hues: readonly string[], colors: PixelColors, size: Size): ColorLayer => ({
  fill: canvasOf(rasterIn(hues, colors, size)),
  borders: bordersOf(colors, size),
});
