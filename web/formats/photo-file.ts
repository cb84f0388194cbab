// The saved form of a photo, inside a scene of version 3. Its pixels are kept without loss, so that
// a saved picture is the same instance in every browser and on the command line.
import { deflateSync, inflateSync } from "fflate";
import {
  type BrushStroke,
  PHOTO_LIMITS,
  type Photo,
  type Raster,
  SAMPLE_NAMES,
  type Size,
} from "../photo/photo.js";
import { sizeOf } from "../photo/samples.js";
import { checkStrokeLength } from "../photo/strokes.js";
import { FormatError } from "../scene/errors.js";
import { checkLimit } from "../scene/limits.js";
import { fromBase64 } from "../solver/base64.js";
import { checksum, toBase64 } from "./envelope.js";

export interface SavedPhoto {
  picture: { sample: string } | (Size & { pixels: string });
  strokes: readonly BrushStroke[];
  contrast: number;
}

/**
 * Caches each image's packed pixels. Autosave runs after every stroke, and packing is its slowest
 * part.
 */
const packed = new WeakMap<Raster, string>();

/**
 * Packs pixels as base64 of a checksum and the deflated data. The data has one channel after
 * another, each delta-encoded.
 */
function packPixels(raster: Raster): string {
  const known = packed.get(raster);
  if (known) return known;
  const { rgba } = raster;
  const count = rgba.length / 4;
  const steps = new Uint8Array(rgba.length);
  for (let at = 0; at < rgba.length; at++)
    steps[(at % 4) * count + (at >> 2)] = (rgba[at] ?? 0) - (at < 4 ? 0 : (rgba[at - 4] ?? 0));
  const text = toBase64(checksum(steps), deflateSync(steps, { level: 4 }));
  packed.set(raster, text);
  return text;
}

function unpackPixels({ width, height }: Size, text: string): Raster | undefined {
  const count = width * height;
  try {
    const bytes = fromBase64(text);
    // The buffer has one spare byte, to detect data that is longer than the image's size allows.
    const steps = inflateSync(bytes.subarray(3), { out: new Uint8Array(4 * count + 1) });
    if (steps.length !== 4 * count || checksum(steps).some((byte, at) => byte !== bytes[at]))
      return undefined;
    const rgba = new Uint8Array(4 * count);
    for (let at = 0; at < rgba.length; at++)
      rgba[at] = (steps[(at % 4) * count + (at >> 2)] ?? 0) + (at < 4 ? 0 : (rgba[at - 4] ?? 0));
    const raster = { width, height, rgba };
    packed.set(raster, text);
    return raster;
  } catch {
    return undefined;
  }
}

export function photoToJson({ source, strokes, contrast }: Photo): SavedPhoto {
  const picture =
    typeof source === "string"
      ? { sample: source }
      : { width: source.width, height: source.height, pixels: packPixels(source) };
  return { picture, strokes, contrast };
}

function demand(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new FormatError(`In the scene's picture, ${problem}.`);
}

const isWhole = (value: unknown, least: number, most: number): value is number =>
  Number.isInteger(value) && Number(value) >= least && Number(value) <= most;

function readSource(value: unknown): Photo["source"] {
  const { sample, width, height, pixels } = (value ?? {}) as Record<string, unknown>;
  if (sample !== undefined) {
    const name = SAMPLE_NAMES.find((each) => each === sample);
    demand(name, `the sample is not one of ${SAMPLE_NAMES.join(", ")}`);
    return name;
  }
  demand(isWhole(width, 1, Infinity) && isWhole(height, 1, Infinity), "the size is not valid");
  checkLimit(width * height, PHOTO_LIMITS.pixels, "pixels");
  const raster = typeof pixels === "string" && unpackPixels({ width, height }, pixels);
  demand(raster, "the pixels are cut short or damaged");
  return raster;
}

export function readStrokes(
  value: unknown,
  { width, height }: Size,
  colorCount: number,
): BrushStroke[] {
  demand(Array.isArray(value), "the strokes are not a list");
  const strokes = value.map((stroke, at): BrushStroke => {
    const { color, radius, path } = (stroke ?? {}) as Record<string, unknown>;
    demand(isWhole(color, 0, colorCount), `stroke ${at + 1} has a color that the scene lacks`);
    demand(
      isWhole(radius, 0, PHOTO_LIMITS.radius),
      `stroke ${at + 1} needs a whole radius from 0 to ${PHOTO_LIMITS.radius}`,
    );
    demand(
      Array.isArray(path) &&
        path.length > 0 &&
        path.length % 2 === 0 &&
        path.every((place, end) => isWhole(place, 0, (end % 2 === 0 ? width : height) - 1)),
      `stroke ${at + 1} needs a path of columns and rows inside the picture`,
    );
    return { color, radius, path };
  });
  checkStrokeLength(strokes);
  return strokes;
}

/** Validates and reads a saved photo. It checks every field, since a scene may come from anywhere. */
export function photoFromJson(value: Record<string, unknown>, colorCount: number): Photo {
  const { contrast } = value;
  demand(
    typeof contrast === "number" && contrast >= 0 && contrast <= PHOTO_LIMITS.contrast,
    `the contrast must be from 0 to ${PHOTO_LIMITS.contrast}`,
  );
  const bare: Photo = { form: "picture", source: readSource(value.picture), strokes: [], contrast };
  return { ...bare, strokes: readStrokes(value.strokes, sizeOf(bare), colorCount) };
}
