// The passes over a full-size picture, against their definitions pixel by pixel.
import assert from "node:assert/strict";
import { test } from "node:test";
import { bandOf } from "../../build/web/photo/full-size/band.js";
import { enlarged, halved } from "../../build/web/photo/full-size/scaling.js";
import { range, seeded } from "../support/random.mjs";

const random = seeded(1);
const sizes = range(30).map(() => ({ width: random.int(1, 12), height: random.int(1, 12) }));
const placesIn = ({ width, height }) =>
  range(width * height).map((p) => [p % width, Math.floor(p / width)]);
const coloringOf = (size) => ({
  ...size,
  colors: Uint16Array.from(placesIn(size), () => (random.next() < 0.1 ? 2 : 1)),
});

test("a halved picture has the rounded mean of four pixels in each channel", () => {
  for (const { width, height } of sizes) {
    const rgba = Uint8Array.from(range(4 * width * height), () =>
      random.pick([0, 255, random.int(0, 255)]),
    );
    const at = (x, y, channel) =>
      rgba[4 * (Math.min(y, height - 1) * width + Math.min(x, width - 1)) + channel];
    const mean = (x, y, channel) =>
      range(4).reduce((sum, i) => sum + at(2 * x + (i % 2), 2 * y + (i >> 1), channel), 0) / 4;
    const half = halved({ width, height, rgba });
    assert.deepEqual(
      [...half.rgba],
      placesIn(half).flatMap(([x, y]) => range(4).map((each) => Math.round(mean(x, y, each)))),
    );
  }
});

test("an enlarged pixel has the color of the small one under its middle", () => {
  for (const size of sizes) {
    const small = coloringOf(size);
    const large = { width: random.int(12, 30), height: random.int(12, 30) };
    const scale = [large.width / size.width, large.height / size.height];
    const under = (place) => place.map((each, axis) => Math.floor((each + 0.5) / scale[axis]));
    assert.deepEqual(
      [...enlarged(small, scale, large).colors],
      placesIn(large)
        .map(under)
        .map(([x, y]) => small.colors[y * size.width + x]),
    );
  }
});

test("a band has the pixels within reach of another color", () => {
  for (const size of sizes) {
    const coloring = coloringOf(size);
    const [places, reach] = [placesIn(size), random.int(1, 3)];
    const isNear = ([x, y], p) =>
      places.some(
        ([u, v], q) =>
          coloring.colors[q] !== coloring.colors[p] && Math.abs(x - u) + Math.abs(y - v) <= reach,
      );
    assert.deepEqual(
      [...bandOf(coloring, reach).pixels],
      range(places.length).filter((p) => isNear(places[p], p)),
    );
  }
});
