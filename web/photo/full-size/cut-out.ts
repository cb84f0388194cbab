import type { Raster } from "../photo.js";
import { bandOf } from "./band.js";
import type { Coloring } from "./scaling.js";

/**
 * A cut-out's soft edge grows with the image. It extends to either side by the square root of the
 * image's area divided by this number, and by at least one pixel.
 */
const PIXELS_PER_REACH = 2000;

/**
 * Cuts out one color's region, with a soft edge and the rest transparent. If the image is opaque,
 * exactly the region's own pixels end up more than half opaque.
 */
export function cutOut({ rgba }: Raster, regions: Coloring, color: number): Raster {
  const { width, height, colors } = regions;
  const words = new Uint32Array(rgba.buffer, rgba.byteOffset, colors.length);
  const kept = new Uint32Array(colors.length);
  for (let p = 0; p < colors.length; p++) if (colors[p] === color) kept[p] = words[p] ?? 0;
  const bytes = new Uint8Array(kept.buffer);
  const reach = Math.max(1, Math.round(Math.sqrt(colors.length) / PIXELS_PER_REACH));
  for (const p of bandOf(regions, 2 * reach).pixels) {
    const [x, y] = [p % width, Math.floor(p / width)];
    let [all, own, nearest, nearestWeight] = [0, 0, p, 0];
    for (let row = Math.max(0, y - reach); row <= Math.min(height - 1, y + reach); row++) {
      for (
        let column = Math.max(0, x - reach);
        column <= Math.min(width - 1, x + reach);
        column++
      ) {
        const weight = (reach + 1 - Math.abs(row - y)) * (reach + 1 - Math.abs(column - x));
        all += weight;
        if (colors[row * width + column] !== color) continue;
        own += weight;
        if (weight > nearestWeight) [nearest, nearestWeight] = [row * width + column, weight];
      }
    }
    if (own === 0) continue;
    // A pixel outside the region copies the nearest one inside, so the background leaves no halo.
    kept[p] = words[nearest] ?? 0;
    const share = nearest === p ? Math.max(own / all, 0.51) : Math.min(own / all, 0.49);
    bytes[4 * p + 3] = Math.round(share * (rgba[4 * nearest + 3] ?? 0));
  }
  return { width, height, rgba: bytes };
}
