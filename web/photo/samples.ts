// Draws the built-in photos. A link holds only a sample's name, so its pixels must be the same in
// every browser and release. The code therefore avoids sin, exp and the like, which engines round
// differently, and a test checks each sample's checksum.
import type { Photo, Raster, SampleName, Size } from "./photo.js";

type Rgb = readonly [number, number, number];
type Painter = (x: number, y: number) => Rgb;

const SAMPLE_SIZE: Size = { width: 400, height: 270 };

const clamp = (value: number): number => Math.max(0, Math.min(1, value));
const norm = (x: number, y: number): number => Math.sqrt(x * x + y * y);
const lit = ([r, g, b]: Rgb, light: number): Rgb => [r * light, g * light, b * light];

function mix(under: Rgb, over: Rgb, share: number): Rgb {
  const part = (at: 0 | 1 | 2): number => under[at] + (over[at] - under[at]) * clamp(share);
  return [part(0), part(1), part(2)];
}

/** White noise: a pseudo-random value from −0.5 to 0.5 for each integer point. */
function grain(x: number, y: number): number {
  let hash = Math.imul(x, 0x27d4eb2d) ^ Math.imul(y + 0x9e37, 0x165667b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return ((hash ^ (hash >>> 13)) & 0xffff) / 0xffff - 0.5;
}

/** Value noise: `grain`, interpolated smoothly between the integer points. */
function cloud(x: number, y: number): number {
  const [column, row] = [Math.floor(x), Math.floor(y)];
  const ease = (a: number, b: number, t: number): number => a + (b - a) * t * t * (3 - 2 * t);
  const along = (line: number): number =>
    ease(grain(column, line), grain(column + 1, line), x - column);
  return ease(along(row), along(row + 1), y - row);
}

/**
 * The color at offset (dx, dy) from the center of a ball that is lit from the upper left. Outside
 * the ball it is `behind`.
 */
function ball(behind: Rgb, skin: Rgb, dx: number, dy: number, radius: number): Rgb {
  const fromLight = norm(dx / radius + 0.35, dy / radius + 0.4);
  const shaded = mix(lit(skin, 1.12 - 0.36 * fromLight), [255, 250, 235], 0.55 - 1.7 * fromLight);
  return mix(behind, shaded, radius - norm(dx, dy));
}

const fruit: Painter = (x, y) => {
  const wall = lit([196, 214, 222], 1.06 - x / 2200 - y / 1500 + 0.05 * cloud(x / 40, y / 40));
  const wood = lit([132, 92, 62], 0.85 + (y - 160) / 400 + 0.2 * cloud(x / 70, y / 3));
  const shadow = Math.min(...[118, 222, 322].map((at) => norm((x - at) / 66, (y - 224) / 19)));
  let color = mix(wall, lit(wood, 0.6 + 0.4 * clamp(2 * shadow - 1)), y - 160);
  const neck = clamp((165 - y) / 95);
  const pearWidth = 1 - 0.62 * neck * neck * (3 - 2 * neck);
  const pear = lit([176, 196, 72], 1 + 0.12 * cloud(x / 4, y / 4));
  color = ball(color, pear, (x - 204) / pearWidth, (y - 165) * (y < 165 ? 0.5 : 1), 54);
  const apple = mix([204, 40, 44], [232, 120, 60], 0.15 + 0.7 * cloud(x / 7, y / 45));
  const dimple = 9 * clamp(1 - Math.abs(x - 104) / 26) * (y < 176 ? 1 : 0.3);
  color = ball(color, apple, x - 104, 1.06 * (Math.abs(y - 176) + dimple) * Math.sign(y - 176), 58);
  return ball(color, lit([250, 150, 30], 1 + 0.1 * cloud(x / 2, y / 2)), x - 300, y - 184, 49);
};

const CELLS = [
  [112, 104, 66],
  [214, 86, 60],
  [178, 186, 62],
  [290, 164, 68],
] as const;

/** Paints touching cells of one color, which only a thin membrane separates. */
const cells: Painter = (x, y) => {
  const [u, v] = [x + 14 * cloud(x / 45, y / 45), y + 14 * cloud(x / 45 + 9, y / 45)];
  const depths = CELLS.map(([cx, cy, radius]) => radius - norm(u - cx, v - cy));
  const [deepest = 0, second = 0] = depths.toSorted((a, b) => b - a);
  const [cx = 0, cy = 0] = CELLS[depths.indexOf(deepest)] ?? [];
  const slide = lit([240, 232, 238], 1 + 0.05 * cloud(x / 25, y / 25));
  const plasma = lit([222, 164, 200], 1 + 0.14 * cloud(x / 6, y / 6));
  const cell = mix(plasma, [150, 96, 170], (19 - norm(u - cx - 6, v - cy + 4)) / 7);
  const toMembrane = Math.min(deepest, (deepest - second) / 2);
  return mix(slide, mix(cell, [140, 70, 130], 1.7 - toMembrane), deepest + 0.5);
};

const balloon: Painter = (x, y) => {
  const blue = mix([92, 156, 224], [214, 228, 240], y / 210);
  let color = mix(blue, [252, 252, 255], 2.2 * cloud(x / 70, y / 20) + cloud(x / 17, y / 9) - 0.3);
  const ridge = 160 + 85 * cloud(x / 75 + 3, 7) + 14 * cloud(x / 14, 2);
  color = mix(color, lit([96, 104, 138], 1 + 0.3 * cloud(x / 12 + y / 20, y / 22)), y - ridge);
  const meadow = lit([112, 162, 70], 1 + 0.22 * cloud(x / 9, y / 3));
  color = mix(color, meadow, y - 212 - 30 * cloud(x / 130, 4));
  const pond = 1 + 0.3 * cloud(x / 30, y / 12) - norm((x - 120) / 88, (y - 243) / 16);
  color = mix(color, lit([84, 150, 204], 1 + 0.2 * cloud(x / 16, y)), 16 * pond);
  const taper = 1 - 0.55 * clamp((y - 74) / 66) * clamp((y - 74) / 66);
  const [dx, dy] = [(x - 268) / taper, (y - 74) * (y > 74 ? 0.72 : 1)];
  const gore = Math.floor((2.5 * dx) / Math.sqrt(Math.max(1, 50 * 50 - dy * dy)) + 0.5);
  return ball(color, gore % 2 === 0 ? [228, 62, 58] : [246, 150, 52], dx, dy, 50);
};

const PAINTERS: Record<SampleName, Painter> = { fruit, cells, balloon };
const GRAIN = 9;

function draw(painter: Painter): Raster {
  const { width, height } = SAMPLE_SIZE;
  const rgba = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const color = painter(x, y);
      for (const at of [0, 1, 2] as const)
        rgba[4 * (y * width + x) + at] = color[at] + GRAIN * grain(3 * x + at, y);
    }
  }
  return { width, height, rgba: new Uint8Array(rgba.buffer) };
}

const drawn = new Map<SampleName, Raster>();

export function rasterOf(source: Photo["source"]): Raster {
  if (typeof source !== "string") return source;
  const raster = drawn.get(source) ?? draw(PAINTERS[source]);
  drawn.set(source, raster);
  return raster;
}

/** A photo's size. Cheaper than `rasterOf`, since a built-in sample need not be drawn. */
export const sizeOf = ({ source }: Photo): Size =>
  typeof source === "string" ? SAMPLE_SIZE : source;
