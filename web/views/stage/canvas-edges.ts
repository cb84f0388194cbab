// Draws a large graph's edges on a canvas. The more edges there are, the fainter each one is.
// Unhappy edges go on top, in their own color.
import { boundsOf } from "../../drawing/bounds.js";
import type { EdgeMark } from "../../drawing/marks.js";
import type { Point } from "../../scene/scene.js";
import { CLOSE, type Frame, outside } from "./canvas-frame.js";

interface Line {
  from: Point;
  to: Point;
  hue: string;
}

/**
 * The layers of edges, bottom first. `darkness` caps a layer's ink as a share of the graph's area.
 */
const LAYERS = {
  faded: { darkness: 0.03, mostOpacity: 0.08, width: 1 },
  plain: { darkness: 0.25, mostOpacity: 0.8, width: 1.25 },
  happy: { darkness: 0.25, mostOpacity: 0.75, width: 2 },
  unhappy: { darkness: 0.05, mostOpacity: 1, width: 1.25 },
  marked: { darkness: 0.5, mostOpacity: 1, width: 2.5 },
} as const;
type Layer = keyof typeof LAYERS;

/** Lines with less opacity would vanish when colors are rounded to 8 bits. */
const LEAST_OPACITY = 0.02;
/** A layer with more lines than this uses solid one-pixel lines, which browsers draw fastest. */
const MOST_STYLED = 3000;

const layerOf = ({ mood, marked, faded }: EdgeMark): Layer =>
  marked ? "marked" : faded ? "faded" : mood;

function linesInSight(frame: Frame): Map<Layer, Line[]> {
  const { transform, picture, marks, theme } = frame;
  const layers = new Map(Object.keys(LAYERS).map((name) => [name as Layer, [] as Line[]]));
  const hues = {
    unhappy: theme("--bad"),
    marked: theme("--accent"),
    plain: theme("--line"),
    faded: theme("--line"),
  };
  for (const stroke of picture.strokes) {
    const from = transform.apply([...stroke.from.at]);
    const to = transform.apply([...stroke.to.at]);
    if (outside(frame, ...from) & outside(frame, ...to)) continue;
    const layer = layerOf(marks.edge(stroke));
    layers
      .get(layer)
      ?.push({ from, to, hue: layer === "happy" ? stroke.from.swatch.strong : hues[layer] });
  }
  return layers;
}

/** Estimates the area of the canvas that the graph covers, in square screen pixels. */
function areaInSight({ transform, picture, width, height }: Frame): number {
  const box = boundsOf(picture.dots.map(({ at }) => at));
  return Math.max(
    1,
    Math.min(width, transform.k * box.width) * Math.min(height, transform.k * box.height),
  );
}

export function drawEdges(frame: Frame): void {
  const { pen, transform, width, height } = frame;
  const area = areaInSight(frame);
  // Count a line's length as at most half the canvas's diagonal. Only about that much of a longer
  // line is visible.
  const longest = Math.hypot(width, height) / 2;
  const lengthOf = ({ from, to }: Line): number =>
    Math.min(longest, Math.hypot(to[0] - from[0], to[1] - from[1]));
  for (const [name, lines] of linesInSight(frame)) {
    const { darkness, mostOpacity, width: widest } = LAYERS[name];
    const isStyled =
      lines.length <= MOST_STYLED &&
      (transform.k >= CLOSE || name === "unhappy" || name === "marked");
    pen.lineWidth = isStyled ? widest : 1 / devicePixelRatio;
    const ink = pen.lineWidth * lines.reduce((sum, line) => sum + lengthOf(line), 0);
    const opacity = Math.min(mostOpacity, (darkness * area) / ink);
    pen.globalAlpha = Math.max(LEAST_OPACITY, opacity);
    // If faded edges would be too dark even at the least opacity, draw only some of them.
    const stride = name === "faded" ? Math.ceil(LEAST_OPACITY / opacity) : 1;
    pen.setLineDash(isStyled && name === "unhappy" && transform.k >= CLOSE ? [5, 5] : []);
    for (const { from, to, hue } of lines.filter((_, at) => at % stride === 0)) {
      pen.strokeStyle = hue;
      pen.beginPath();
      pen.moveTo(...from);
      pen.lineTo(...to);
      pen.stroke();
    }
  }
  pen.setLineDash([]);
}
