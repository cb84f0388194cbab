// Halves images and enlarges colorings, for the image pyramid in refine.ts.
import type { Raster, Size } from "../photo.js";
import type { PixelColors } from "../strokes.js";

export interface Coloring extends Size {
  colors: PixelColors;
}

/**
 * How many pixels of the larger image correspond to one of the smaller, horizontally and
 * vertically.
 */
export type Scale = readonly [number, number];

/** Masks the first and third bytes of a packed pixel. The zero bytes hold the carries of a sum. */
const ALTERNATE = 0x00ff00ff;

/** Averages the first and third channels of four packed pixels at once, rounding to the nearest. */
const meansOf = (a: number, b: number, c: number, d: number): number =>
  (((a & ALTERNATE) + (b & ALTERNATE) + (c & ALTERNATE) + (d & ALTERNATE) + 0x00020002) >> 2) &
  ALTERNATE;

/**
 * The image at half its size, each pixel the mean of four. An odd last column or row counts twice.
 */
export function halved({ width, height, rgba }: Raster): Raster {
  const half = { width: (width + 1) >> 1, height: (height + 1) >> 1 };
  const words = new Int32Array(rgba.buffer, rgba.byteOffset, width * height);
  const means = new Int32Array(half.width * half.height);
  let to = 0;
  for (let y = 0; y < height; y += 2) {
    const down = y + 1 < height ? width : 0;
    for (let x = 0; x < width; x += 2) {
      const right = x + 1 < width ? 1 : 0;
      const p = y * width + x;
      const a = words[p] ?? 0;
      const b = words[p + right] ?? 0;
      const c = words[p + down] ?? 0;
      const d = words[p + down + right] ?? 0;
      means[to++] = meansOf(a, b, c, d) | (meansOf(a >> 8, b >> 8, c >> 8, d >> 8) << 8);
    }
  }
  return { ...half, rgba: new Uint8Array(means.buffer) };
}

/**
 * The color of the enlarged coloring at (x, y), by a vote with bilinear weights among the four
 * nearest pixels of `small`.
 */
export function colorUnder(small: Coloring, scale: Scale, x: number, y: number): number {
  const { width, height, colors } = small;
  const across = Math.min(Math.max((x + 0.5) / scale[0] - 0.5, 0), width - 1);
  const down = Math.min(Math.max((y + 0.5) / scale[1] - 0.5, 0), height - 1);
  const [left, right] = [Math.floor(across), Math.ceil(across)];
  const [top, bottom] = [Math.floor(down) * width, Math.ceil(down) * width];
  const corners = [top + left, top + right, bottom + left, bottom + right];
  const first = colors[top + left] ?? 0;
  if (corners.every((p) => colors[p] === first)) return first;
  const [u, v] = [across % 1, down % 1];
  const shares = [(1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v];
  const votes = corners.map((p) =>
    shares.reduce(
      (sum, share, at) => sum + (colors[corners[at] ?? 0] === colors[p] ? share : 0),
      0,
    ),
  );
  return colors[corners[votes.indexOf(Math.max(...votes))] ?? 0] ?? 0;
}

/** Enlarges a coloring by nearest-neighbor sampling. */
export function enlarged(small: Coloring, scale: Scale, { width, height }: Size): Coloring {
  const colors = new Uint16Array(width * height);
  const columns = Int32Array.from({ length: width }, (_, x) =>
    Math.min(Math.floor((x + 0.5) / scale[0]), small.width - 1),
  );
  const rowAt = (y: number): number => Math.min(Math.floor((y + 0.5) / scale[1]), small.height - 1);
  for (let y = 0; y < height; y++) {
    const [from, to] = [small.width * rowAt(y), y * width];
    if (y > 0 && rowAt(y) === rowAt(y - 1)) colors.copyWithin(to, to - width, to);
    else
      for (let x = 0; x < width; x++) colors[to + x] = small.colors[from + (columns[x] ?? 0)] ?? 0;
  }
  return { width, height, colors };
}
