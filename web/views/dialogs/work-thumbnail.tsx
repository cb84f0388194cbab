// A thumbnail of a saved scene: its graph with the precolors, or its photo.
import { useMemo } from "preact/hooks";
import { boundsOf } from "../../drawing/bounds.js";
import { paletteOf } from "../../drawing/palette.js";
import type { Photo } from "../../photo/photo.js";
import { rasterOf } from "../../photo/samples.js";
import type { Scene } from "../../scene/scene.js";
import { canvasOf } from "../photo/layers.js";
import { useApp, useDrawn } from "../widgets/hooks.js";

/** The most vertices and edges to draw. A larger graph is sampled at regular intervals. */
const MOST = { vertices: 300, edges: 400 } as const;

function some<Item>(items: readonly Item[], most: number): Item[] {
  const every = Math.ceil(items.length / most);
  return items.filter((_, at) => at % every === 0);
}

function OfPhoto({ source }: Pick<Photo, "source">) {
  const canvas = useMemo(() => canvasOf(rasterOf(source)), [source]);
  return <span class="thumbnail" ref={useDrawn<HTMLSpanElement>(canvas)} />;
}

function OfGraph({ scene: { graph, positions, precoloring, colors } }: { scene: Scene }) {
  const { edges = [] } = useApp().extentOf(graph);
  const palette = paletteOf(colors);
  const box = boundsOf(positions.values(), 0);
  const size = Math.max(box.width, 1.4 * box.height, 100);
  const radius = size / Math.max(18, Math.min(60, 4 * Math.sqrt(positions.size)));
  const lines = some(edges, MOST.edges).flatMap(([u, v]) =>
    positions.has(u) && positions.has(v) ? `M${positions.get(u)}L${positions.get(v)}` : [],
  );
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  return (
    <svg
      class="thumbnail"
      viewBox={`${x - 0.6 * size} ${y - 0.45 * size} ${1.2 * size} ${0.9 * size}`}
      aria-hidden="true"
    >
      <path d={lines.join("")} vector-effect="non-scaling-stroke" />
      {some([...positions], MOST.vertices).map(([name, [cx, cy]]) => (
        <circle
          {...{ cx, cy }}
          r={precoloring.has(name) ? 1.4 * radius : radius}
          style={{ fill: palette.get(precoloring.get(name) ?? "")?.strong }}
        />
      ))}
    </svg>
  );
}

export const WorkThumbnail = ({ scene }: { scene: Scene }) =>
  scene.graph.form === "picture" ? (
    <OfPhoto source={scene.graph.source} />
  ) : (
    <OfGraph scene={scene} />
  );
