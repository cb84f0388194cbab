// Draws an interval model for export: one bar for each interval, and the sweep line.

import { scaleLinear } from "d3-scale";
import { clipped } from "../wording/clipped.js";
import type { BarChart, Frame } from "./exhibit.js";
import { PRINT } from "./glyphs.js";
import { BLANK, INK } from "./palette.js";
import type { Mark, Sketch } from "./sketch.js";
import { FAINT_LINE, textWidth } from "./sketch.js";

const [AXIS, ROW, PAD] = [20, 20, 6];
const LONGEST_NAME = 14;

export function barsSketch(
  { model, sweep }: BarChart,
  { picture, overlay }: Frame,
  width: number,
): Sketch {
  const dots = new Map(picture.dots.map((dot) => [dot.name, dot]));
  const gutter = Math.max(
    0,
    ...Array.from(model.keys(), (name) => textWidth(clipped(name, LONGEST_NAME))),
  );
  const ends = model.size > 0 ? [...model.values()].flat() : [0];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const x = scaleLinear([low, high], [gutter + 2 * PAD + 4, width - 2 * PAD - 6]);
  const height = AXIS + ROW * model.size + 3;
  const upright = (at: number, hue: string, thickness: number): Mark => ({
    kind: "line",
    points: [
      [x(at), AXIS - 4],
      [x(at), height],
    ],
    hue,
    width: thickness,
  });
  const tickCount = Math.min(7, (width - gutter) / (30 + textWidth(String(Math.round(high)))));
  const ticks = x
    .ticks(tickCount)
    .filter((tick) => Number.isInteger(tick) || !ends.every(Number.isInteger));
  const axis = ticks.flatMap((tick): Mark[] => [
    upright(tick, FAINT_LINE, 1),
    { kind: "words", at: [x(tick), 8], text: String(tick), anchor: "middle" },
  ]);
  const rows = [...model].map(([name, [start, end]], at) => {
    const { swatch = BLANK, precolored = false } = dots.get(name) ?? {};
    const isOpen = !!sweep?.open.includes(name);
    const [left, right, y] = [x(start) - PAD, x(end) + PAD, AXIS + ROW * (at + 0.5)];
    const bar: Mark = {
      kind: "box",
      box: { x: left, y: y - 8, width: right - left, height: 16 },
      radius: precolored ? 2 : PAD,
      fill: precolored ? swatch.strong : swatch.soft,
      hue: isOpen ? PRINT.accent : precolored ? INK : PRINT.line,
      width: isOpen ? 2.5 : 1,
    };
    const labels: Mark[] = [
      { kind: "words", at: [gutter, y], text: clipped(name, LONGEST_NAME), anchor: "end" },
      { kind: "words", at: [(left + right) / 2, y], text: swatch.letter, anchor: "middle" },
    ];
    if (overlay.smiling?.has(name)) labels.push({ kind: "smile", at: [right + 3, y] });
    return { bar, labels };
  });
  const line = sweep ? [upright(sweep.at, PRINT.accent, 2)] : [];
  return {
    width,
    height,
    marks: [
      ...axis,
      ...rows.map(({ bar }) => bar),
      ...line,
      ...rows.flatMap(({ labels }) => labels),
    ],
  };
}
