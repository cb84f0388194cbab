// Lays out a large graph's components separately, and packs the smaller ones beside the largest. In
// a single simulation the small ones would drift far away, and the largest would be drawn tiny.
import { type Box, boundsOf } from "../drawing/bounds.js";
import type { Point } from "../scene/scene.js";
import { applyForces, EDGE_LENGTH, type LayoutTask } from "./forces.js";

/** Graphs of up to this many vertices are not packed: a weak centering force is enough. */
const MOST_UNPACKED = 80;
const MARGIN = 40;
/** The side of the square area that one vertex takes up in a compact drawing. */
const VERTEX_ROOM = 70;
/** The target ratio of width to height, when small components make up much of the drawing. */
const ASPECT = 1.6;

interface Component extends LayoutTask {
  vertices: number[];
}

/** The graph's connected components, largest first. */
function componentsOf({ pinned, edges }: LayoutTask): Component[] {
  const parent = pinned.map((_, v) => v);
  const rootOf = (start: number): number => {
    let v = start;
    while (parent[v] !== v) {
      parent[v] = parent[parent[v] ?? v] ?? v;
      v = parent[v] ?? v;
    }
    return v;
  };
  for (const [u, v] of edges) parent[rootOf(u)] = rootOf(v);
  const byRoot = new Map<number, Component>();
  const placeOf = pinned.map((_, v) => {
    const component = byRoot.get(rootOf(v)) ?? { vertices: [], pinned: [], edges: [] };
    byRoot.set(rootOf(v), component);
    component.pinned.push(null);
    return component.vertices.push(v) - 1;
  });
  for (const [u, v] of edges) byRoot.get(rootOf(u))?.edges.push([placeOf[u] ?? 0, placeOf[v] ?? 0]);
  return [...byRoot.values()].sort((a, b) => b.vertices.length - a.vertices.length);
}

/**
 * Packs the boxes in rows to the right of `main`, in a block about as high as `main`. Returns the
 * top left corner of each box.
 */
function shelve(main: Box, boxes: readonly Box[]): Point[] {
  const area = boxes.reduce((sum, { width, height }) => sum + width * height, 0);
  const height = Math.max(main.height, Math.sqrt((area + main.width * main.height) / ASPECT));
  const width = boxes.reduce((widest, box) => Math.max(widest, box.width), (1.2 * area) / height);
  let [x, y, rowHeight] = [0, 0, 0];
  const corners = boxes.map((box): Point => {
    if (x + box.width > width) [x, y, rowHeight] = [0, y + rowHeight, 0];
    rowHeight = Math.max(rowHeight, box.height);
    x += box.width;
    return [x - box.width, y];
  });
  const left = main.x + 1.04 * main.width;
  const top = main.y + (main.height - y - rowHeight) / 2;
  return corners.map(([cornerX, cornerY]) => [left + cornerX, top + cornerY]);
}

const TINY: readonly Point[] = [
  [0, 0],
  [0.7 * EDGE_LENGTH, 0],
  [0.35 * EDGE_LENGTH, 0.6 * EDGE_LENGTH],
];

function smallLayout(component: Component): Point[] {
  const { length } = component.vertices;
  if (length <= TINY.length) return TINY.slice(0, length);
  return [...applyForces(component, 20 + 4 * length)].at(-1)?.() ?? [];
}

/**
 * Rotates a drawing so that its longest axis is horizontal, and mirrors it if needed so that the
 * first vertex is in the left half.
 */
function lying(points: readonly Point[]): Point[] {
  const mean = (of: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [middleX, middleY] = [mean(([x]) => x), mean(([, y]) => y)];
  const skew = mean(([x, y]) => 2 * (x - middleX) * (y - middleY));
  const angle =
    Math.atan2(
      skew,
      mean(([x, y]) => (x - middleX) ** 2 - (y - middleY) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const along = ([x, y]: Point): number => (x - middleX) * cos + (y - middleY) * sin;
  const way = along(points[0] ?? [0, 0]) > 0 ? -1 : 1;
  // Adding 0 turns −0 into 0, so that positions are unchanged by a round trip through JSON.
  return points.map(([x, y]) => [
    Math.round(way * along([x, y])) + 0,
    Math.round((y - middleY) * cos - (x - middleX) * sin) + 0,
  ]);
}

/** Lays out the graph. After each tick, yields a function that returns the current positions. */
export function* layOut(task: LayoutTask): Generator<() => Point[]> {
  const isFree = task.pinned.every((point) => !point);
  const [main, ...rest] = isFree && task.pinned.length > MOST_UNPACKED ? componentsOf(task) : [];
  if (!main) {
    for (const points of applyForces(task)) yield isFree ? () => lying(points()) : points;
    return;
  }
  const layouts = rest.map(smallLayout);
  for (const mainPoints of applyForces(main)) {
    yield () => {
      const points = new Array<Point>(task.pinned.length);
      const put = (
        { vertices }: Component,
        own: readonly Point[],
        dx: number,
        dy: number,
      ): void => {
        for (const [at, [x, y]] of own.entries())
          points[vertices[at] ?? 0] = [Math.round(x + dx) + 0, Math.round(y + dy) + 0];
      };
      const own = mainPoints();
      const mainBox = boundsOf(own, MARGIN);
      // A sprawling largest component makes the view zoom far out. The small components are then
      // enlarged, so that their vertices do not run together.
      const spread = Math.max(
        1,
        Math.min(3, mainBox.height / (VERTEX_ROOM * Math.sqrt(points.length))),
      );
      const spreadOut = layouts.map((layout) =>
        layout.map(([x, y]): Point => [spread * x, spread * y]),
      );
      const boxes = spreadOut.map((layout) => boundsOf(layout, spread * MARGIN));
      put(main, own, 0, 0);
      for (const [at, [x, y]] of shelve(mainBox, boxes).entries()) {
        const box = boxes[at] as Box;
        put(rest[at] as Component, spreadOut[at] ?? [], x - box.x, y - box.y);
      }
      return points;
    };
  }
}

export function finalLayout(task: LayoutTask): Point[] {
  return [...layOut(task)].at(-1)?.() ?? [];
}
