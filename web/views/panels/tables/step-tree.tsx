// Lists a dynamic program's steps, with a line from each step to the one that reads its table.
import { showStep } from "../../../app/actions.js";
import type { TreeStep } from "../../../telling/tables/telling.js";
import { Button } from "../../widgets/controls.js";
import { useApp } from "../../widgets/hooks.js";

export const MOST_TREE_STEPS = 400;

/**
 * Assigns each step a column, as in a commit graph. A step takes the leftmost column of the steps
 * that it reads, and frees their other columns.
 */
function lanesOf(steps: readonly TreeStep[]): number[] {
  const lanes: number[] = [];
  const taken = new Set<number>();
  for (const { reads } of steps) {
    const inherited = reads.map((step) => lanes[step] ?? 0);
    for (const lane of inherited) taken.delete(lane);
    let lane = inherited.length > 0 ? Math.min(...inherited) : 0;
    while (taken.has(lane)) lane++;
    taken.add(lane);
    lanes.push(lane);
  }
  return lanes;
}

export function StepTree({ steps, current }: { steps: readonly TreeStep[]; current: number }) {
  const app = useApp();
  const lanes = lanesOf(steps);
  const links = steps.flatMap(({ reads }, at) =>
    reads.map((source) => `M${lanes[source]} ${source}V${at - 0.4}L${lanes[at]} ${at}`),
  );
  const laneCount = Math.max(5, ...lanes.map((lane) => lane + 1));
  return (
    <div class="step-tree">
      {steps.map(({ text, reads }, at) => (
        <Button class="quiet" aria-pressed={at === current} onClick={() => showStep(app, at)}>
          <span>{at + 1}</span> {text}
          {reads.length > 0 && (
            <i class="for-screen-readers">
              , from step {reads.map((step) => step + 1).join(" and ")}
            </i>
          )}
        </Button>
      ))}
      <svg
        aria-hidden="true"
        viewBox={`-0.5 -0.5 ${laneCount} ${steps.length}`}
        preserveAspectRatio="none"
      >
        <path d={links.join("")} />
        <path class="dots" d={lanes.map((lane, at) => `M${lane} ${at}h0`).join("")} />
      </svg>
    </div>
  );
}
