// Makes a mask or cut-out PNG at the original photo's size. It uses no DOM, so it can
// run in a worker.
import { cutOut } from "../../../photo/full-size/cut-out.js";
import { refine, type Solved } from "../../../photo/full-size/refine.js";
import type { Coloring } from "../../../photo/full-size/scaling.js";
import type { Raster, Size } from "../../../photo/photo.js";
import { FormatError } from "../../../scene/errors.js";
import { instantiate } from "../../../solver/module.js";
import { pack } from "../../../solver/request.js";
import { rasterIn } from "../layers.js";

/** What to make: a mask in these hues, or the cut-out of the region with this color number. */
export type Wanted = { hues: readonly string[] } | { color: number };

export interface Job {
  wasm: BufferSource;
  file: Blob;
  size: Size;
  solved: Solved;
  /**
   * The full-size regions from an earlier job, if there was one, which saves refining them again.
   */
  refined?: Coloring;
  wanted: Wanted;
}

export interface Made {
  png: Blob;
  refined: Coloring;
}

export type JobReport = { stage: string } | { made: Made } | { error: string };

function penFor({ width, height }: Size): OffscreenCanvasRenderingContext2D {
  const pen = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  if (!pen) throw new FormatError("The browser has no memory left for a picture of this size.");
  return pen;
}

/**
 * Whether a canvas of this size works. Past a browser's limit it has no context, or draws nothing.
 */
function isAllowed(size: Size): boolean {
  try {
    const pen = penFor(size);
    pen.fillRect(size.width - 1, size.height - 1, 1, 1);
    const draws = !!pen.getImageData(size.width - 1, size.height - 1, 1, 1).data[3];
    pen.canvas.width = 0;
    return draws;
  } catch {
    return false;
  }
}

/** The largest canvas area in iOS 17, in pixels. */
const USUAL_CAP = 4096 ** 2;

/**
 * `wanted` if this browser allows a canvas that large, or else a smaller size of the same shape.
 */
function allowedSize(wanted: Size, least: Size): Size {
  let size = wanted;
  while (!isAllowed(size)) {
    const scale = Math.sqrt(USUAL_CAP / (size.width * size.height));
    const shrunk = (side: number): number => Math.floor(side * (scale < 1 ? scale : 0.8));
    size = { width: shrunk(size.width), height: shrunk(size.height) };
    if (size.width < least.width) return least;
  }
  return size;
}

async function decoded(file: Blob, { width, height }: Size): Promise<Raster> {
  const image = await createImageBitmap(file);
  const pen = penFor({ width, height });
  pen.drawImage(image, 0, 0, width, height);
  image.close();
  return { width, height, rgba: new Uint8Array(pen.getImageData(0, 0, width, height).data.buffer) };
}

function encoded({ width, height, rgba }: Raster): Promise<Blob> {
  const pen = penFor({ width, height });
  const bytes = new Uint8ClampedArray(rgba.buffer as ArrayBuffer);
  pen.putImageData(new ImageData(bytes, width, height), 0, 0);
  return pen.canvas.convertToBlob();
}

export async function runJob(job: Job, onStage: (stage: string) => void): Promise<Made> {
  const { wanted } = job;
  const size = job.refined ?? allowedSize(job.size, job.solved.regions);
  const [original, call] = await Promise.all([decoded(job.file, size), instantiate(job.wasm)]);
  const refined =
    job.refined ??
    refine(original, job.solved, {
      solve(request) {
        const packed = pack("solveCompact", request);
        return "ok" in packed ? packed : JSON.parse(call("solveCompact", packed));
      },
      onLevel: (level, count) => onStage(`Refining the borders, level ${level + 1} of ${count}`),
    });
  onStage("Writing the picture");
  const raster =
    "hues" in wanted
      ? rasterIn(wanted.hues, refined.colors, refined)
      : cutOut(original, refined, wanted.color);
  return { png: await encoded(raster), refined };
}
