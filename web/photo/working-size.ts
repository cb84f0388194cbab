import { FormatError } from "../scene/errors.js";
import { describePixels, PHOTO_LIMITS, type Size } from "./photo.js";

const LEAST = { width: 400, height: 200 } as const;

/**
 * The reduced size at which a photo is solved: 400 pixels wide or, for a panorama, 200 high. A
 * smaller photo is not enlarged.
 */
export function workingSize(original: Size): Size {
  const scale = Math.min(1, Math.max(LEAST.width / original.width, LEAST.height / original.height));
  const size = {
    width: Math.round(scale * original.width),
    height: Math.round(scale * original.height),
  };
  if (size.width * size.height > PHOTO_LIMITS.pixels)
    throw new FormatError(
      `This picture is too long and narrow. It would be worked on at ${describePixels(size)}, more than the limit of ${PHOTO_LIMITS.pixels.toLocaleString("en-US")} pixels. Crop it, and try again.`,
    );
  return size;
}

export const couldBeShrunk = ({ width, height }: Size): boolean =>
  Math.min(width - LEAST.width, height - LEAST.height) === 0;
