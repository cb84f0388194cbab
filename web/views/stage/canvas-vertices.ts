// Draws a large graph's vertices on a canvas. Faces would be too small to see when zoomed out, so
// an unhappy vertex gets a rim in the color of unhappy edges.
import { clustersOf } from "../../drawing/clusters.js";
import { SMILE } from "../../drawing/glyphs.js";
import type { VertexMark } from "../../drawing/marks.js";
import { INK } from "../../drawing/palette.js";
import { type Dot, VERTEX_RADIUS } from "../../drawing/picture.js";
import { CLOSE, type Frame, outside } from "./canvas-frame.js";

/**
 * If at most this many visible vertices are not faded, their names are drawn even when zoomed out.
 */
const MOST_NAMED = 30;

interface Shown {
  dot: Dot;
  mark: VertexMark;
  x: number;
  y: number;
}

/**
 * A vertex's radius on screen. It follows the zoom down to a minimum, which is
 * lower in large graphs.
 */
export function dotRadius({ transform, picture, width, height }: Frame): number {
  const room = Math.min(width, height) / Math.sqrt(picture.dots.length);
  return Math.max(VERTEX_RADIUS * transform.k, Math.max(1.1, Math.min(3, room / 5.5)));
}

function drawDetails({ pen, transform, theme }: Frame, { dot, mark, x, y }: Shown): void {
  pen.save();
  pen.transform(transform.k, 0, 0, transform.k, x, y);
  pen.fillStyle = INK;
  pen.fillText(mark.text, 0, 4.5);
  pen.fillStyle = theme("--muted");
  pen.fillText(dot.name.slice(0, 18), 0, VERTEX_RADIUS + 15);
  if (mark.mood === "happy") {
    pen.translate(VERTEX_RADIUS - 2, 2 - VERTEX_RADIUS);
    pen.beginPath();
    pen.arc(0, 0, 7.5, 0, 2 * Math.PI);
    pen.fillStyle = "#fff";
    pen.strokeStyle = INK;
    pen.lineWidth = 1.2;
    pen.fill();
    pen.stroke();
    pen.stroke(new Path2D(SMILE));
  }
  pen.restore();
}

function drawDot(
  { pen, transform, theme }: Frame,
  { dot, mark, x, y }: Shown,
  radius: number,
): void {
  const isClose = transform.k >= CLOSE;
  const isUnhappy = mark.mood === "unhappy";
  const half = 0.9 * radius;
  pen.beginPath();
  if (mark.square) pen.rect(x - half, y - half, 2 * half, 2 * half);
  else pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fillStyle = isClose ? mark.fill : dot.swatch.strong;
  pen.fill();
  if (isUnhappy || mark.square || isClose) {
    pen.strokeStyle = theme(isUnhappy ? "--bad" : "--outline");
    pen.lineWidth = isUnhappy
      ? Math.min(2.5, 0.42 * radius)
      : Math.min(mark.square ? 2 : 1, 0.22 * radius);
    pen.stroke();
  }
  if (mark.ring) {
    pen.strokeStyle = theme("--accent");
    pen.lineWidth = mark.ring === "marked" && !isClose ? 1 : 2.5;
    pen.beginPath();
    pen.arc(x, y, radius + 2.4 * pen.lineWidth, 0, 2 * Math.PI);
    pen.stroke();
  }
}

/** Draws names in order, skipping any that would overlap one already drawn. */
function drawNames(
  { pen, theme }: Frame,
  named: readonly { name: string; x: number; y: number }[],
  radius: number,
): void {
  const written: { x: number; y: number; half: number }[] = [];
  pen.globalAlpha = 1;
  pen.lineJoin = "round";
  pen.lineWidth = 3;
  pen.strokeStyle = theme("--paper");
  pen.fillStyle = theme("--text");
  for (const { name, x, y } of named) {
    const text = name.length > 24 ? `${name.slice(0, 23)}…` : name;
    const half = pen.measureText(text).width / 2 + 2;
    if (
      written.some(
        (other) => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < 13,
      )
    )
      continue;
    written.push({ x, y, half });
    pen.strokeText(text, x, y - radius - 6);
    pen.fillText(text, x, y - radius - 6);
  }
}

/** The drawing order of a vertex. More important vertices rank higher, and are drawn on top. */
const rankOf = ({ faded, ring, mood }: VertexMark): number =>
  faded ? 0 : ring === "selected" ? 4 : ring ? 3 : mood === "unhappy" ? 2 : 1;

export function drawVertices(frame: Frame): void {
  const { pen, transform, picture, marks } = frame;
  const inSight = picture.dots
    .map((dot): Shown => {
      const [x, y] = transform.apply([...dot.at]);
      return { dot, mark: marks.vertex(dot), x, y };
    })
    .filter(({ x, y }) => !outside(frame, x, y))
    .sort((a, b) => rankOf(a.mark) - rankOf(b.mark));
  const radius = dotRadius(frame);
  for (const shown of inSight) {
    pen.globalAlpha = shown.mark.faded ? 0.12 : 1;
    drawDot(frame, shown, radius);
    if (transform.k >= CLOSE) drawDetails(frame, shown);
  }
  if (transform.k >= CLOSE) return;
  const plain = inSight.filter(({ mark }) => !mark.faded);
  const named =
    plain.length <= MOST_NAMED ? plain : plain.filter(({ mark }) => mark.ring === "selected");
  const colorNames = (plain.length <= MOST_NAMED ? [] : clustersOf(picture)).map(
    ({ color, top }) => {
      const [x, y] = transform.apply([...top]);
      return { name: color, x, y: Math.max(y + 2, radius + 17) };
    },
  );
  const vertexNames = named.toReversed().map(({ dot, x, y }) => ({ name: dot.name, x, y }));
  drawNames(frame, [...vertexNames, ...colorNames], radius);
}
