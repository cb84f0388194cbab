// A small drawing of a graph, to compare the ways in which a file can be read.

import { paletteOf } from "../../../drawing/palette.js";
import { finalLayout } from "../../../layout/packing.js";
import type { Extent } from "../../../scene/extent.js";
import type { Scene } from "../../../scene/scene.js";

export const MOST_IN_THUMBNAIL = 40;
const [WIDTH, HEIGHT, MARGIN] = [150, 96, 12];

/** The subgraph to draw: all of a small graph, or the ends of a large graph's first edges. */
function partOf({ vertices, edges = [] }: Extent): { names: string[]; pairs: [number, number][] } {
  const places = new Map(
    vertices.length <= MOST_IN_THUMBNAIL ? vertices.map((name, at) => [name, at]) : [],
  );
  const placeOf = (name: string): number | undefined =>
    places.has(name) || places.size >= MOST_IN_THUMBNAIL
      ? places.get(name)
      : places.set(name, places.size).size - 1;
  const pairs = edges.flatMap(([u, v]): [number, number][] => {
    const [a, b] = [placeOf(u), placeOf(v)];
    return a === undefined || b === undefined ? [] : [[a, b]];
  });
  return { names: [...places.keys()], pairs };
}

export function Thumbnail({
  extent,
  precoloring,
  colors,
}: { extent: Extent } & Pick<Scene, "precoloring" | "colors">) {
  const { names, pairs } = partOf(extent);
  if (names.length === 0) return null;
  const laidOut = finalLayout({ pinned: names.map(() => null), edges: pairs });
  const [across, down] = [WIDTH, HEIGHT].map((size, axis) => {
    const values = laidOut.map((point) => point[axis] ?? 0);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return values.map((value) =>
      high > low ? MARGIN + ((value - low) * (size - 2 * MARGIN)) / (high - low) : size / 2,
    );
  });
  const [x, y] = [
    (at: number): number => across?.[at] ?? 0,
    (at: number): number => down?.[at] ?? 0,
  ];
  const palette = paletteOf(colors);
  const hueOf = (name: string): string | undefined =>
    palette.get(precoloring.get(name) ?? "")?.strong;
  const isWhole = names.length === extent.vertices.length;
  const hasNames = names.length <= 12;
  return (
    <svg
      class="thumbnail"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={
        isWhole ? "A drawing of the graph" : `A drawing of its first ${names.length} vertices`
      }
    >
      <path d={pairs.map(([u, v]) => `M${x(u)} ${y(u)}L${x(v)} ${y(v)}`).join("")} />
      {names.map((name, at) => [
        <circle
          cx={x(at)}
          cy={y(at)}
          r={(hasNames ? 3 : 2) + (precoloring.has(name) ? 1.5 : 0)}
          style={{ fill: hueOf(name) }}
        />,
        hasNames && (
          <text x={x(at)} y={y(at) - 5}>
            {name.slice(0, 6)}
          </text>
        ),
      ])}
    </svg>
  );
}
