// Draws graphs that are too large for SVG on a canvas. During a pan or zoom the last bitmap is only
// shifted and scaled, and it is redrawn when the movement pauses.

import { zoomIdentity } from "d3-zoom";
import type { Pin } from "../../drawing/annotations.js";
import { BADGE, CROSS } from "../../drawing/glyphs.js";
import { createElement } from "../widgets/elements.js";
import { paintEachFrame } from "./canvas.js";
import { drawEdges } from "./canvas-edges.js";
import { CLOSE, type Frame } from "./canvas-frame.js";
import { dotRadius, drawVertices } from "./canvas-vertices.js";
import type { Drawing, Subject } from "./svg-drawing.js";

const REST_MS = 120;

function drawRibbons({ pen, transform, annotations }: Frame): void {
  pen.globalAlpha = 0.7;
  for (const { from, to, hue, width } of annotations.ribbons) {
    pen.strokeStyle = hue;
    pen.lineWidth = Math.max(3, width * transform.k);
    pen.beginPath();
    pen.moveTo(...transform.apply([...from]));
    pen.lineTo(...transform.apply([...to]));
    pen.stroke();
  }
}

/** Draws crosses when zoomed out: a plain × directly on the vertex or edge, with no badge. */
function drawSmallCrosses(frame: Frame): void {
  const { pen, transform, annotations, theme } = frame;
  const arm = 1.05 * dotRadius(frame);
  pen.globalAlpha = 1;
  pen.lineWidth = Math.min(1.5, 0.45 * arm);
  pen.strokeStyle = theme("--text");
  pen.beginPath();
  for (const { at } of annotations.crosses) {
    const [x, y] = transform.apply([...at]);
    for (const slope of [1, -1]) {
      pen.moveTo(x - arm, y - slope * arm);
      pen.lineTo(x + arm, y + slope * arm);
    }
  }
  pen.stroke();
}

/** Draws crosses and tags when zoomed in. */
function drawPins({ pen, transform, annotations, theme }: Frame): void {
  const drawAt = ({ at, offset }: Pin, draw: () => void): void => {
    pen.save();
    pen.transform(transform.k, 0, 0, transform.k, ...transform.apply([...at]));
    pen.translate(...offset);
    draw();
    pen.restore();
  };
  pen.globalAlpha = 1;
  pen.lineWidth = 1.6;
  pen.strokeStyle = theme("--paper");
  for (const cross of annotations.crosses) {
    drawAt(cross, () => {
      pen.fillStyle = theme("--bad");
      pen.fill(new Path2D(BADGE));
      pen.stroke(new Path2D(CROSS));
    });
  }
  for (const tag of annotations.tags) {
    drawAt(tag, () => {
      pen.fillStyle = theme("--outline");
      pen.fillRect(-tag.width / 2, -8.5, tag.width, 17);
      pen.fillStyle = theme("--paper");
      pen.fillText(tag.text, 0, 4);
    });
  }
}

export function canvasDrawing(surface: HTMLElement): Drawing {
  const canvas = surface.appendChild(createElement("canvas", { hidden: true }));
  let subject: Subject | undefined;
  let [transform, drawnAt] = [zoomIdentity, zoomIdentity];
  let restTimer = 0;

  const schedule = paintEachFrame(canvas, (sheet) => {
    if (!subject) return;
    const frame = { ...subject, ...sheet, transform };
    sheet.pen.font = `600 12px ${sheet.theme("font-family")}`;
    drawRibbons(frame);
    drawEdges(frame);
    drawVertices(frame);
    if (transform.k < CLOSE) drawSmallCrosses(frame);
    else drawPins(frame);
    drawnAt = transform;
    canvas.style.transform = "";
  });

  return {
    draw(next) {
      subject = next;
      canvas.hidden = !subject;
      schedule();
    },
    look(next) {
      transform = next;
      const k = next.k / drawnAt.k;
      canvas.style.transform = `translate(${next.x - k * drawnAt.x}px, ${next.y - k * drawnAt.y}px) scale(${k})`;
      clearTimeout(restTimer);
      restTimer = window.setTimeout(schedule, REST_MS);
    },
  };
}
