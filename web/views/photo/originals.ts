// The files that photos were shrunk from.
import { PHOTO_LIMITS, type Photo, type Raster, type Size } from "../../photo/photo.js";
import { couldBeShrunk } from "../../photo/working-size.js";

export interface Original extends Size {
  file: Blob;
}

export type Originals = WeakMap<Raster, Original>;

/**
 * The file that a photo was shrunk from. Returns "lost" if the photo may have been shrunk but the
 * file is gone, and undefined if it was not shrunk.
 */
export function originalOf(originals: Originals, { source }: Photo): Original | "lost" | undefined {
  if (typeof source === "string") return undefined;
  const original = originals.get(source);
  if (original) return original.width > source.width ? original : undefined;
  return couldBeShrunk(source) ? "lost" : undefined;
}

/**
 * The size of masks and cut-outs for an original of this size: the same, up to a limit on pixels.
 */
export function fullSizeOf({ width, height }: Size): Size {
  const scale = Math.min(1, Math.sqrt(PHOTO_LIMITS.cutOutPixels / (width * height)));
  return { width: Math.floor(scale * width), height: Math.floor(scale * height) };
}
