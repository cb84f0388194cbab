// Made-up pictures, and painting on the page.
import { encode as encodePng } from "fast-png";
import { click, expectStatus } from "./browser.mjs";
import { range } from "./random.mjs";

export function rasterFrom(width, height, colorAt) {
  const pixels = range(width * height).flatMap((p) => colorAt(p % width, Math.floor(p / width)));
  return { width, height, rgba: new Uint8Array(pixels) };
}

export const randomRaster = (random, width, height) =>
  rasterFrom(width, height, () => [
    ...range(3).map(() => random.int(0, 255)),
    random.pick([255, 255, 90]),
  ]);

export const randomStrokes = (random, { width, height }, count, colors, radius) =>
  range(count).map(() => ({
    color: random.int(0, colors),
    radius: random.int(0, radius),
    path: range(random.int(1, 3)).flatMap(() => [
      random.int(0, width - 1),
      random.int(0, height - 1),
    ]),
  }));

/** The bytes of a picture's file, as the browser writes it. A `scale` enlarges it first. */
export async function encode(page, { width, height, rgba }, type = "image/png", scale = 1) {
  const address = await page.evaluate(
    async ([columns, rows, base64, mediaType, factor]) => {
      const bytes = Uint8ClampedArray.from(atob(base64), (char) => char.charCodeAt(0));
      const size = { width: factor * columns, height: factor * rows };
      const pen = Object.assign(document.createElement("canvas"), size).getContext("2d");
      pen.imageSmoothingEnabled = false;
      pen.drawImage(
        await createImageBitmap(new ImageData(bytes, columns, rows)),
        0,
        0,
        size.width,
        size.height,
      );
      return pen.canvas.toDataURL(mediaType, 0.95);
    },
    [width, height, Buffer.from(rgba).toString("base64"), type, scale],
  );
  return Buffer.from(address.split(",")[1], "base64");
}

export async function decode(page, file) {
  const { width, height, pixels } = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))]),
    );
    const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
    pen.drawImage(image, 0, 0);
    const { data } = pen.getImageData(0, 0, image.width, image.height);
    return { width: image.width, height: image.height, pixels: data.join() };
  }, file.toString("base64"));
  return { width, height, rgba: new Uint8Array(pixels.split(",")) };
}

export const pixelAt = ({ width, rgba }, x, y) => [
  ...rgba.subarray(4 * (y * width + x), 4 * (y * width + x + 1)),
];

/** A JPEG whose EXIF data says to turn it a quarter clockwise, as a phone held upright writes it. */
export function turnedByExif(jpeg) {
  const exif = "ffe10022 457869660000 4d4d002a00000008 0001 011200030000000100060000 00000000";
  return Buffer.concat([
    jpeg.subarray(0, 2),
    Buffer.from(exif.replaceAll(" ", ""), "hex"),
    jpeg.subarray(2),
  ]);
}

/** From shares of the picture's width and height to a point of the window. It reads what is drawn. */
export async function placesOnPhoto(page) {
  await page.locator("canvas.photo").waitFor();
  const handle = await page.waitForFunction(() => {
    const canvas = document.querySelector("canvas.photo");
    const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    let [left, top, right, bottom] = [Infinity, Infinity, -1, -1];
    for (let p = 0; p < data.length / 4; p++) {
      if (data[4 * p + 3] < 255) continue;
      const [x, y] = [p % width, Math.floor(p / width)];
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), y];
    }
    const box = canvas.getBoundingClientRect();
    const inWindow = (x, y) => [box.x + x / devicePixelRatio, box.y + y / devicePixelRatio];
    return right >= 0 && [inWindow(left, top), inWindow(right, bottom)];
  });
  const [[left, top], [right, bottom]] = await handle.jsonValue();
  return ([x, y]) => [left + x * (right - left), top + y * (bottom - top)];
}

export async function paintStroke(page, button, [first, ...rest]) {
  await click(page, button);
  await page.mouse.move(...first);
  await page.mouse.down();
  for (const point of rest) await page.mouse.move(...point, { steps: 3 });
  await page.mouse.up();
}

export const expectProof = (page) => expectStatus(page, /pixels.*proven optimal/);

/** What tests/fixtures/v3 holds. */
export const FROZEN_PHOTO = {
  graph: {
    form: "picture",
    source: rasterFrom(24, 16, (x, y) =>
      x + y < 4 ? [0, 0, 0, 0] : [y < 8 ? 40 : 200, 10 * x, (37 * x * y) % 50, x < 20 ? 255 : 128],
    ),
    strokes: [
      { color: 1, radius: 1, path: [2, 3, 20, 1] },
      { color: 2, radius: 2, path: [3, 13, 12, 11, 23, 15] },
      { color: 0, radius: 0, path: [10, 0, 11, 15] },
    ],
    contrast: 0.5,
  },
  positions: new Map(),
  precoloring: new Map(),
  colors: ["sky", "B", "C"],
  problem: "mhe",
  algorithm: "auto",
  view: null,
  puzzle: null,
  formula: "",
  title: "Version 3",
  note: "A <b>picture</b>",
};

/** Runs in any browser: drops a picture of two halves, 800 × 400, on the page. */
export function dropPicture() {
  const pen = Object.assign(document.createElement("canvas"), {
    width: 800,
    height: 400,
  }).getContext("2d");
  pen.fillRect(0, 0, 400, 400);
  pen.canvas.toBlob((png) => {
    const dataTransfer = { files: [new File([png], "halves.png")], getData: () => "" };
    dispatchEvent(Object.assign(new Event("drop"), { dataTransfer }));
  });
}

/** A ground that a wave divides, with a disk, a five-pointed star and a thin pole on it. */
export function knownRegionAt(x, y) {
  if (Math.hypot(x - 0.72, y - 0.2) < 0.12) return 3;
  const turn = Math.atan2(y - 0.2, x - 0.25) / (0.4 * Math.PI);
  const fromTip = 0.4 * Math.PI * Math.abs(turn - Math.round(turn));
  if (Math.hypot(x - 0.25, y - 0.2) * Math.sin(fromTip + 0.5) < 0.14 * Math.sin(0.5)) return 4;
  const isOnPole = Math.abs(x - 0.48 - 0.1 * y) < 0.004 && y > 0.47;
  return isOnPole || y > 0.5 + 0.05 * Math.sin(14 * x) ? 2 : 1;
}

/** For each of those regions its shade, and a stroke's ends in shares of the width. */
export const KNOWN_REGIONS = [
  { shade: [90, 140, 220], stroke: [0.05, 0.39, 0.4, 0.39] },
  { shade: [60, 150, 70], stroke: [0.1, 0.65, 0.9, 0.65] },
  { shade: [230, 200, 80], stroke: [0.65, 0.2, 0.79, 0.2] },
  { shade: [150, 110, 170], stroke: [0.21, 0.2, 0.31, 0.2] },
];

/** Those regions with grain, 3 high for 4 wide. `regions` is the truth at each pixel's middle. */
export function knownPicture(random, width, grain) {
  const height = Math.round(0.75 * width);
  const [rgba, regions] = [new Uint8Array(4 * width * height), new Uint8Array(width * height)];
  const noise = range(9973).map(() => random.int(-grain, grain));
  for (let p = 0; p < regions.length; p++) {
    regions[p] = knownRegionAt(((p % width) + 0.5) / width, (Math.floor(p / width) + 0.5) / width);
    const { shade } = KNOWN_REGIONS[regions[p] - 1];
    for (let at = 0; at < 3; at++)
      rgba[4 * p + at] = shade[at] + noise[(3 * p + at) % noise.length];
    rgba[4 * p + 3] = 255;
  }
  return { width, height, rgba, regions };
}

/** How far the worst pixel is from one that truly has the color that it got. 0 if all are right. */
export function worstMiss({ width, regions }, colors) {
  let worst = 0;
  const isWithin = (p, reach) =>
    range(2 * reach + 1).some((dy) =>
      range(2 * reach + 1).some(
        (dx) => regions[p + (dy - reach) * width + dx - reach] === colors[p],
      ),
    );
  for (let p = 0; p < regions.length; p++)
    while (colors[p] !== regions[p] && worst < 100 && !isWithin(p, worst)) worst++;
  return worst;
}

export const pngOf = ({ width, height, rgba }) =>
  Buffer.from(encodePng({ width, height, data: rgba }, { zlib: { level: 1 } }));

/** Paints a stroke in each of the known regions. `beforeLast` runs before the last one. */
export async function paintKnownRegions(page, beforeLast) {
  const at = await placesOnPhoto(page);
  for (const [color, { stroke }] of KNOWN_REGIONS.entries()) {
    if (color === KNOWN_REGIONS.length - 1) await beforeLast?.();
    const ends = [0, 2].map((end) => at([stroke[end], stroke[end + 1] / 0.75]));
    await paintStroke(page, `Paint ${"ABCD"[color]}`, ends);
  }
  await expectProof(page);
}

/** A mask's colors, numbered as the known regions are, by the hue under each region's stroke. */
export function colorsInMask({ width, data }) {
  const words = new Uint32Array(Uint8Array.from(data).buffer);
  const hues = KNOWN_REGIONS.map(
    ({ stroke: [x, y] }) => words[Math.round(y * width) * width + Math.round(x * width)],
  );
  return Uint8Array.from(words, (word) => hues.indexOf(word) + 1);
}
