// From a picture's file to the pixels that the page works on. The browser does the decoding, and
// turns a phone's photo the right way up.

import { PICTURE_MAGIC } from "../../formats/decode.js";
import type { Input } from "../../formats/options.js";
import { PHOTO_NOTE, sceneOfPhoto } from "../../photo/examples.js";
import { describePixels, PHOTO_LIMITS, type Raster, type Size } from "../../photo/photo.js";
import { workingSize } from "../../photo/working-size.js";
import { FormatError } from "../../scene/errors.js";
import type { Scene } from "../../scene/scene.js";
import { blankCanvas } from "./layers.js";

const PICTURE_NAME = /\.(png|jpe?g|jfif|gif|webp|avif|bmp|ico|hei[cf]|tiff?)$/i;

export const isPicture = ({ name, content }: Input): boolean =>
  typeof content !== "string" &&
  (PICTURE_NAME.test(name) || PICTURE_MAGIC.test(String.fromCharCode(...content.subarray(0, 16))));

const undecodable = (): FormatError =>
  new FormatError(
    "This picture cannot be decoded: it is damaged, or of a kind that this browser does not read. Save it as JPEG or PNG, and try again.",
  );

/** Loading reads only the size, so that a huge picture is refused before it takes any memory. */
function loadImage(file: Blob): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  return new Promise<HTMLImageElement>((resolve, reject) => {
    image.onload = () => resolve(image);
    image.onerror = () => reject(undecodable());
  }).finally(() => URL.revokeObjectURL(image.src));
}

/** Shrinks by halves, since in one step some browsers skip pixels where they should average them. */
function shrink(image: ImageBitmap, { width, height }: Size): Raster {
  let source: CanvasImageSource = image;
  const halve = (factor: number): CanvasRenderingContext2D => {
    const pen = blankCanvas({ width: factor * width, height: factor * height });
    pen.imageSmoothingQuality = "high";
    pen.drawImage(source, 0, 0, factor * width, factor * height);
    source = pen.canvas;
    return pen;
  };
  for (const factor of [4, 2]) if (factor * width < image.width) halve(factor);
  return { width, height, rgba: new Uint8Array(halve(1).getImageData(0, 0, width, height).data) };
}

/** Throws a FormatError that names the cause. */
export async function sceneOfPicture({ name, content }: Input): Promise<Scene> {
  const file = new Blob([content as BlobPart]);
  const { naturalWidth: width, naturalHeight: height } = await loadImage(file);
  const original = { width, height };
  if (width * height > PHOTO_LIMITS.originalPixels)
    throw new FormatError(
      `This picture has ${describePixels(original)}, more than the limit of ${PHOTO_LIMITS.originalPixels / 1e6} megapixels. Make it smaller, and try again.`,
    );
  const size = workingSize(original);
  // Unlike an image element, this refuses a file that is cut short.
  const image = await createImageBitmap(file).catch(() => Promise.reject(undecodable()));
  try {
    const shrinking = `Shrunk from ${width} × ${height} to ${describePixels(size)}.`;
    const note = size.width < width ? `${shrinking} ${PHOTO_NOTE}` : "";
    return { ...sceneOfPhoto(shrink(image, size), name), note };
  } finally {
    image.close();
  }
}
