// Decodes and shrinks an image file into the pixels that the page works on. The browser does the
// decoding, and rotates a phone's photo upright.

import { PICTURE_MAGIC } from "../../formats/decode.js";
import type { Entry } from "../../formats/entries.js";
import { sceneOfPhoto } from "../../photo/examples.js";
import {
  describePixels,
  PHOTO_LIMITS,
  PHOTO_NOTE,
  type Raster,
  type Size,
} from "../../photo/photo.js";
import { workingSize } from "../../photo/working-size.js";
import { FormatError } from "../../scene/errors.js";
import type { Scene } from "../../scene/scene.js";
import { pngOf } from "../sharing/download-png.js";
import { blankCanvas, canvasOf } from "./layers.js";
import type { Originals } from "./originals.js";

const PICTURE_NAME = /\.(png|jpe?g|jfif|gif|webp|avif|bmp|ico|hei[cf]|tiff?)$/i;

interface Input {
  name: string;
  content: Uint8Array;
}

export const isPicture = (entry: Entry): entry is Input =>
  entry.content instanceof Uint8Array &&
  !entry.isInner &&
  (PICTURE_NAME.test(entry.name) ||
    PICTURE_MAGIC.test(String.fromCharCode(...entry.content.subarray(0, 16))));

const undecodable = (): FormatError =>
  new FormatError(
    "This picture cannot be decoded: it is damaged, or of a kind that this browser does not read. Save it as JPEG or PNG, and try again.",
  );

/**
 * Loads an image without decoding it, so that a huge one can be refused before it uses much memory.
 */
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

/** Whether the file is a PNG with 16 bits per sample. Byte 24 of a PNG is its bit depth. */
const has16Bits = (bytes: Uint8Array): boolean =>
  String.fromCharCode(...bytes.subarray(1, 4)) === "PNG" && bytes[24] === 16;

async function brightened(bytes: Uint8Array): Promise<{ file: Blob; note: string } | undefined> {
  const { stretched } = await import("../../photo/stretch.js");
  let raster: ReturnType<typeof stretched>;
  try {
    raster = stretched(bytes);
  } catch {
    // If stretching fails, fall back on the browser's decoder, which shows the
    // picture or rejects it.
  }
  if (!raster) return undefined;
  const note = `This 16-bit picture was too dark to see, so its values from ${raster.low} to ${raster.high} were stretched from black to white.`;
  return { file: await pngOf(canvasOf(raster)), note };
}

async function read(bytes: Uint8Array) {
  const given = new Blob([bytes as BlobPart]);
  const { naturalWidth: width, naturalHeight: height } = await loadImage(given);
  if (width * height > PHOTO_LIMITS.originalPixels)
    throw new FormatError(
      `This picture has ${describePixels({ width, height })}, more than the limit of ${PHOTO_LIMITS.originalPixels / 1e6} megapixels. Make it smaller, and try again.`,
    );
  const size = workingSize({ width, height });
  const brighter = has16Bits(bytes) ? await brightened(bytes) : undefined;
  const file = brighter?.file ?? given;
  // Unlike an image element, createImageBitmap rejects a truncated file.
  const image = await createImageBitmap(file).catch(() => Promise.reject(undecodable()));
  try {
    const raster = shrink(image, size);
    const shrinking = `Shrunk from ${width} × ${height} to ${describePixels(size)}.`;
    const notes = [
      ...(brighter ? [brighter.note] : []),
      ...(size.width < width ? [shrinking] : []),
    ];
    return { raster, notes, original: { file, width, height } };
  } finally {
    image.close();
  }
}

/** Makes a scene from an image file. Throws a FormatError that says why if it cannot. */
export async function sceneOfPicture(
  { name, content }: Input,
  originals: Originals,
): Promise<Scene> {
  const { raster, notes, original } = await read(content);
  originals.set(raster, original);
  const note = notes.length > 0 ? [...notes, PHOTO_NOTE].join(" ") : "";
  return { ...sceneOfPhoto(raster, name), note };
}

/**
 * Browsers shrink images slightly differently, so two copies may differ by this much per
 * byte on average.
 */
const MOST_MEAN_DIFFERENCE = 3;

/**
 * Records `file` as the original of a saved photo. Throws if it does not shrink to the same pixels.
 */
export async function adoptOriginal(
  originals: Originals,
  source: Raster,
  file: File,
): Promise<void> {
  const { raster, original } = await read(new Uint8Array(await file.arrayBuffer()));
  const { rgba } = source;
  const difference = raster.rgba.reduce(
    (sum, byte, at) => sum + Math.abs(byte - (rgba[at] ?? 0)),
    0,
  );
  const fits = raster.width === source.width && raster.height === source.height;
  if (!fits || difference > MOST_MEAN_DIFFERENCE * rgba.length)
    throw new FormatError(`${file.name} is not the picture that these strokes were painted on.`);
  originals.set(source, original);
}
