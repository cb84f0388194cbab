// Contrast stretching for dark 16-bit PNGs. A microscope or a depth camera often uses only the low
// bits. A browser keeps the highest 8, and so shows the image as black.
import { decode } from "fast-png";
import type { Raster } from "./photo.js";

const LEVELS = 65_536;
/** An image counts as dark if all its values, apart from outliers, are below this. */
const DARK = LEVELS / 4;
/** The share of values at either end that are outliers, such as hot pixels. */
const OUTLIERS = 0.001;

export interface Stretched extends Raster {
  /** The 16-bit values that were mapped to black and to white. */
  low: number;
  high: number;
}

/**
 * Stretches a dark 16-bit PNG to the full 8-bit range. Returns undefined if the image is bright
 * enough already, or has only one value.
 */
export function stretched(png: Uint8Array): Stretched | undefined {
  const { width, height, data, channels } = decode(png);
  const shades = channels > 2 ? 3 : 1;
  const counts = new Uint32Array(LEVELS);
  for (let at = 0; at < data.length; at++) {
    const value = data[at] ?? 0;
    if (at % channels < shades) counts[value] = (counts[value] ?? 0) + 1;
  }
  const total = width * height * shades;
  const valueAt = (rank: number): number => {
    let below = 0;
    return counts.findIndex((count) => {
      below += count;
      return below > rank;
    });
  };
  const outliers = Math.floor(OUTLIERS * total);
  const [low, usualHigh] = [valueAt(outliers), valueAt(total - 1 - outliers)];
  // If the image is flat but for a few bright spots, the spots are its content, not outliers.
  const high = usualHigh > low ? usualHigh : valueAt(total - 1);
  if (high >= DARK || high === low) return undefined;
  const rgba = new Uint8ClampedArray(4 * width * height);
  for (let p = 0; p < width * height; p++) {
    for (let at = 0; at < 3; at++)
      rgba[4 * p + at] = (255 * ((data[channels * p + (at % shades)] ?? 0) - low)) / (high - low);
    rgba[4 * p + 3] = channels > shades ? (data[channels * p + shades] ?? 0) >> 8 : 255;
  }
  return { width, height, rgba: new Uint8Array(rgba.buffer), low, high };
}
