// Draws a zoomed-in photo as a graph: each pixel as a vertex, and each edge with its weight.
import type { Box } from "../../drawing/bounds.js";
import type { Raster } from "../../photo/photo.js";
import { HEAVIEST, type PixelGraph } from "../../photo/pixel-graph.js";
import type { PixelColors } from "../../photo/strokes.js";

/**
 * The screen pixels per photo pixel at which the graph appears, and at which its weights appear.
 */
export const GRAPH_SCALE = 26;
export const WEIGHTS_SCALE = 50;

export interface CloseUp {
  raster: Raster;
  graph: PixelGraph;
  regions: PixelColors | undefined;
  hues: readonly string[];
  theme(name: string): string;
}

interface Edge {
  from: [number, number];
  to: [number, number];
  weight: number;
  /** The hue that both ends share, or undefined if the edge is cut. */
  hue: string | undefined;
}

function drawEdge(pen: CanvasRenderingContext2D, scale: number, edge: Edge, bad: string): void {
  pen.strokeStyle = edge.hue ?? bad;
  pen.lineWidth = (edge.hue ? 1 : 2) + (0.08 * scale * edge.weight) / HEAVIEST;
  pen.setLineDash(edge.hue ? [] : [4, 3]);
  pen.beginPath();
  pen.moveTo(...edge.from);
  pen.lineTo(...edge.to);
  pen.stroke();
}

function drawWeight(
  pen: CanvasRenderingContext2D,
  { from, to, weight, hue }: Edge,
  theme: CloseUp["theme"],
): void {
  const [x, y] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  const width = 6 + 6 * String(weight).length;
  pen.fillStyle = theme(hue ? "--paper" : "--bad");
  pen.beginPath();
  pen.roundRect(x - width / 2, y - 7, width, 14, 5);
  pen.fill();
  pen.fillStyle = theme(hue ? "--text" : "--paper");
  pen.fillText(String(weight), x, y + 3.75);
}

/**
 * Draws the visible pixels as a graph. `pen` uses screen pixels from the photo's corner, and
 * `sight` is the visible box in photo pixels.
 */
export function drawCloseUp(
  pen: CanvasRenderingContext2D,
  scale: number,
  sight: Box,
  { raster: { width, height, rgba }, graph, regions, hues, theme }: CloseUp,
): void {
  const pixels: number[] = [];
  const [left, top] = [Math.max(0, Math.floor(sight.x) - 1), Math.max(0, Math.floor(sight.y) - 1)];
  for (let y = top; y < Math.min(height, sight.y + sight.height + 1); y++)
    for (let x = left; x < Math.min(width, sight.x + sight.width + 1); x++)
      pixels.push(y * width + x);
  const centerOf = (p: number): [number, number] => [
    scale * ((p % width) + 0.5),
    scale * (Math.floor(p / width) + 0.5),
  ];
  const hueOf = (p: number): string =>
    hues[graph.marks[p] || (regions?.[p] ?? 0)] || theme("--line");
  const edgeOf = (p: number, q: number, weight = 0): Edge => ({
    from: centerOf(p),
    to: centerOf(q),
    weight,
    hue: regions?.[p] === regions?.[q] ? hueOf(p) : undefined,
  });
  const edges = pixels
    .flatMap((p) => [edgeOf(p, p + 1, graph.right[p]), edgeOf(p, p + width, graph.down[p])])
    .filter(({ weight }) => weight > 0);
  for (const edge of edges) drawEdge(pen, scale, edge, theme("--bad"));
  pen.setLineDash([]);

  // Fill each vertex with its pixel's RGB value, and ring it with the hue of its region.
  const radius = Math.min(0.23 * scale, 10 + 0.05 * scale);
  pen.lineWidth = 0.2 * radius;
  for (const p of pixels) {
    const [x, y] = centerOf(p);
    const [red, green, blue, opacity = 0] = rgba.subarray(4 * p, 4 * p + 4);
    const fillShape = (size: number, fill: string): void => {
      pen.beginPath();
      if (graph.marks[p]) pen.rect(x - size, y - size, 2 * size, 2 * size);
      else pen.arc(x, y, size, 0, 2 * Math.PI);
      pen.fillStyle = fill;
      pen.fill();
    };
    fillShape(radius, theme("--paper"));
    pen.strokeStyle = hueOf(p);
    pen.stroke();
    fillShape(0.72 * radius, `rgb(${red} ${green} ${blue} / ${opacity / 255})`);
  }
  if (scale >= WEIGHTS_SCALE) for (const edge of edges) drawWeight(pen, edge, theme);
}

/**
 * Chooses a point on a region border to zoom in on. It takes the pixel corners where the most
 * regions meet, and returns the one nearest to the given point.
 */
export function borderNear(
  regions: PixelColors,
  { width, height }: Raster,
  [nearX, nearY]: readonly [number, number],
): [number, number] {
  let best = { at: [nearX, nearY] as [number, number], count: 1, distance: 0 };
  for (let y = 1; y < height; y++) {
    for (let x = 1; x < width; x++) {
      const p = y * width + x;
      if (regions[p] === regions[p - 1] && regions[p] === regions[p - width]) continue;
      const count = new Set([0, 1, width, width + 1].map((back) => regions[p - back])).size;
      const distance = Math.hypot(x - nearX, y - nearY);
      if (count > best.count || (count === best.count && distance < best.distance))
        best = { at: [x, y], count, distance };
    }
  }
  return best.at;
}
