// Mouse and touch input on a graph. Vertices and edges are hit-tested by distance, which gives
// generous targets on both SVG and canvas.
import { connect, moveCursor, moveVertex, tapAt } from "../../app/actions.js";
import type { App, Selection } from "../../app/app.js";
import { distanceToSegment } from "../../drawing/bounds.js";
import { type Picture, VERTEX_RADIUS } from "../../drawing/picture.js";
import type { Point } from "../../scene/scene.js";
import type { Listen } from "./layer.js";
import type { Viewport } from "./viewport.js";

const TAP_SLACK_PX = 7;
const EDGE_REACH_PX = 13;

function nearest<Item>(
  items: readonly Item[],
  distanceOf: (item: Item) => number,
  reach: number,
): Item | undefined {
  let [best, least]: [Item | undefined, number] = [undefined, reach];
  for (const item of items) {
    const distance = distanceOf(item);
    if (distance <= least) [best, least] = [item, distance];
  }
  return best;
}

export function vertexAt(
  picture: Picture | undefined,
  [x, y]: Point,
  scale: number,
  except?: string,
): string | undefined {
  const reach = Math.max(VERTEX_RADIUS + 5, Math.min(20 / scale, 30), 6 / scale);
  return nearest(
    picture?.dots ?? [],
    ({ name, at }) => (name === except ? Infinity : Math.hypot(at[0] - x, at[1] - y)),
    reach,
  )?.name;
}

function targetAt(
  picture: Picture | undefined,
  point: Point,
  scale: number,
): Selection | undefined {
  const vertex = vertexAt(picture, point, scale);
  if (vertex !== undefined) return [vertex];
  const edge = nearest(
    picture?.strokes ?? [],
    ({ from, to }) => distanceToSegment(point, from.at, to.at),
    EDGE_REACH_PX / scale,
  );
  return edge && [edge.from.name, edge.to.name];
}

/**
 * What a drag would do if it ended now: move the vertex `name` to `to`, or add an edge to `onto`.
 */
export type Drag = { name: string; to: Point; onto: string | undefined };

/**
 * Whether vertices can be dragged. When zoomed far out they cover everything, so a
 * drag pans instead.
 */
export const canDrag = (app: App, viewport: Viewport): boolean =>
  (app.offers.tapEdits || !!(app.taps?.pass ?? app.taps?.drop)) && viewport.transform.k > 0.2;

export function listenToPointer(
  listen: Listen,
  app: App,
  viewport: Viewport,
  preview: (drag: Drag | undefined) => void,
): void {
  let press:
    | {
        id: number;
        x: number;
        y: number;
        vertex: string | undefined;
        moved: boolean;
        drag?: Drag;
        passed?: string;
      }
    | undefined;
  const abandon = (): void => {
    if (press?.drag) preview(undefined);
    press = undefined;
  };

  function tap(point: Point): void {
    const { k } = viewport.transform;
    const target = targetAt(app.picture, point, k);
    // After zooming, a tap on empty space centers the view there, so that one can pan
    // without dragging.
    const pans = viewport.isCustom && app.tool === "move" && !target && !app.selection;
    if (pans) viewport.lookAt(point, k);
    else tapAt(app, target, point);
  }

  listen("pointerdown", (event) => {
    abandon();
    if (!event.isPrimary || event.button !== 0) return;
    const vertex = canDrag(app, viewport)
      ? vertexAt(app.picture, viewport.toWorld(event), viewport.transform.k)
      : undefined;
    press = { id: event.pointerId, x: event.clientX, y: event.clientY, vertex, moved: false };
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
  });
  // While a vertex is pressed, stop the finger from also scrolling the page, as it
  // does in an embed.
  listen(
    "touchmove",
    (event) => press?.vertex !== undefined && event.cancelable && event.preventDefault(),
  );

  listen("pointermove", (event) => {
    if (press?.id !== event.pointerId) return;
    press.moved ||= Math.hypot(event.clientX - press.x, event.clientY - press.y) > TAP_SLACK_PX;
    if (!press.moved || press.vertex === undefined) return;
    const to = viewport.toWorld(event);
    if (app.taps) {
      // On a drag's first move, report the vertex where it began. After that, the one
      // under the pointer.
      const at =
        press.passed === undefined ? press.vertex : vertexAt(app.picture, to, viewport.transform.k);
      if (at !== undefined && at !== press.passed) app.taps.pass?.(at);
      press.passed = at ?? press.passed;
      return;
    }
    const onto =
      app.tool === "draw"
        ? vertexAt(app.picture, to, viewport.transform.k, press.vertex)
        : undefined;
    press.drag = { name: press.vertex, to, onto };
    preview(press.drag);
  });

  listen("pointerup", (event) => {
    if (press?.id !== event.pointerId) return;
    const { moved, drag, vertex, passed } = press;
    abandon();
    moveCursor(app, undefined);
    const point = viewport.toWorld(event);
    const end = vertexAt(app.picture, point, viewport.transform.k);
    if (passed !== undefined && vertex !== undefined && end !== undefined) {
      if (end !== passed) app.taps?.pass?.(end);
      app.taps?.drop?.(vertex, end);
    } else if (drag?.onto !== undefined) connect(app, drag.name, drag.onto);
    else if (drag) moveVertex(app, drag.name, drag.to);
    else if (!moved) tap(point);
  });
  listen("pointercancel", abandon);
}
