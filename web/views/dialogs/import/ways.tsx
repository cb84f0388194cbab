// Shows the possible interpretations of a file side by side, each with its counts and a thumbnail.

import { useMemo } from "preact/hooks";
import type { Preview, Reading } from "../../../app/preview.js";
import { FormatError } from "../../../scene/errors.js";
import { extentOf, MOST_DRAWN } from "../../../scene/extent.js";
import { hasWeights, type Labels } from "../../../scene/scene.js";
import { sumOf } from "../../../scene/weights.js";
import { counted } from "../../../wording/phrases.js";
import { describeSize, inFull } from "../../../wording/summary.js";
import { Button } from "../../widgets/controls.js";
import { useApp } from "../../widgets/hooks.js";
import { MOST_IN_THUMBNAIL, Thumbnail } from "./thumbnail.js";

const describeColors = (labels: Labels): string =>
  `${counted(labels.size, "precolor")} in ${counted(new Set(labels.values()).size, "color")}`;

function Outcome({ reading: { graph, labels } }: { reading: Reading }) {
  const { happy } = useApp();
  const scene =
    graph?.format === "cnf" || graph?.scene.graph.form === "picture" ? undefined : graph?.scene;
  const extent = useMemo(
    () => scene && extentOf(happy, scene.graph, MOST_DRAWN.edges),
    [happy, scene],
  );
  if (!scene || !extent) return <span>{labels && describeColors(labels.labels)}</span>;
  const weights = hasWeights(scene.graph)
    ? extent.edges?.map(([, , weight = 1]) => weight)
    : undefined;
  return (
    <>
      <Thumbnail extent={extent} precoloring={scene.precoloring} colors={scene.colors} />
      <span>
        {describeSize(extent.vertices.length, extent.edgeCount)}
        {weights && ` of weight ${inFull(sumOf(weights))}`}
        {scene.precoloring.size > 0 && `, with ${describeColors(scene.precoloring)}`}
        {extent.vertices.length > MOST_IN_THUMBNAIL && " (a part is drawn)"}
      </span>
    </>
  );
}

const MOST_SHOWN = 6;

export function Ways({ preview, choose }: { preview: Preview; choose(at: number): void }) {
  const { ways, chosen, reading } = preview;
  if (!reading) return null;
  const hasRivals = ways.slice(1).some(({ isUnlikely }) => !isUnlikely);
  if (ways.length === 1)
    return (
      <div class="reading">
        <Outcome reading={reading} />
      </div>
    );
  return (
    <>
      <p>It can be read in more than one way. Choose the one that you mean.</p>
      <div class="readings">
        {ways.slice(0, MOST_SHOWN).map(({ meaning, choice, isUnlikely }, at) => {
          if (isUnlikely && hasRivals) return null;
          const result = preview.resultOf(choice);
          return (
            !(result instanceof FormatError) && (
              <Button class="reading" aria-pressed={at === chosen} onClick={() => choose(at)}>
                <strong>{meaning.charAt(0).toUpperCase() + meaning.slice(1)}</strong>
                <Outcome reading={result} />
              </Button>
            )
          );
        })}
      </div>
    </>
  );
}
