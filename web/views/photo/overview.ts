// Draws a zoomed-out photo: the image, its regions as tints with borders, and the strokes on top.
import { INK } from "../../drawing/palette.js";
import type { ColorLayer } from "./layers.js";

const TINT = 0.33;
/** At this many screen pixels per photo pixel or more, pixels are drawn as sharp squares. */
const SHARP_SCALE = 6;
const CHECKER = { side: 8, light: "#ffffff", dark: "#d9dbe0" } as const;

export interface Overview {
  image: HTMLCanvasElement;
  regions: ColorLayer | undefined;
  strokes: ColorLayer;
}

/** Draws the checkerboard that shows through transparent parts of the photo. */
function drawChecker(pen: CanvasRenderingContext2D, { width, height }: HTMLCanvasElement): void {
  const { side, light, dark } = CHECKER;
  pen.fillStyle = light;
  pen.fillRect(0, 0, width, height);
  pen.fillStyle = dark;
  for (let y = 0; y < height; y += side)
    for (let x = y % (2 * side); x < width; x += 2 * side)
      pen.fillRect(x, y, Math.min(side, width - x), Math.min(side, height - y));
}

/** Draws the photo. One unit of `pen` must be one photo pixel, which is `scale` screen pixels. */
export function drawOverview(
  pen: CanvasRenderingContext2D,
  scale: number,
  { image, regions, strokes }: Overview,
): void {
  const trace = (path: Path2D, hue: string, width: number): void => {
    pen.strokeStyle = hue;
    pen.lineWidth = (width * Math.min(1, 0.4 + scale / 4)) / scale;
    pen.stroke(path);
  };
  pen.imageSmoothingEnabled = scale < SHARP_SCALE;
  pen.lineCap = "square";
  drawChecker(pen, image);
  pen.drawImage(image, 0, 0);
  if (regions) {
    pen.globalAlpha = TINT;
    pen.drawImage(regions.fill, 0, 0);
    pen.globalAlpha = 1;
    trace(regions.borders, INK, 4.5);
    trace(regions.borders, "#ffffff", 2.5);
  }
  pen.drawImage(strokes.fill, 0, 0);
  trace(strokes.borders, INK, 1.5);
}
