// The files that photos were shrunk from.
import { PHOTO_LIMITS, type Photo, type Raster, type Size } from "../../photo/photo.js";
import { couldBeShrunk } from "../../photo/working-size.js";

export interface Original extends Size {
  file: Blob;
}

export type Originals = WeakMap<Raster, Original>;

/** The file, if it is at hand and larger than the photo. "lost" if there may have been one. */
export function originalOf(originals: Originals, { source }: Photo): Original | "lost" | undefined {
  if (typeof source === "string") return undefined;
  const original = originals.get(source);
  if (original) return original.width > source.width ? original : undefined;
  return couldBeShrunk(source) ? "lost" : undefined;
}

/** The size of its mask and cut-outs. */
export function fullSizeOf({ width, height }: Size): Size {
  const scale = Math.min(1, Math.sqrt(PHOTO_LIMITS.cutOutPixels / (width * height)));
  return { width: Math.floor(scale * width), height: Math.floor(scale * height) };
}
