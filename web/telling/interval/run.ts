// Runs the dynamic program for interval graphs on a scene, for the view that steps
// through its tables.

import type { BarChart } from "../../drawing/exhibit.js";
import { inOrderOfStart, requestGraph, solveRequest } from "../../scene/request.js";
import type { Notation, Scene } from "../../scene/scene.js";
import { unwrap } from "../../solver/request.js";
import type { IntervalState } from "../../solver/table-types.js";
import type { IntervalStep } from "../../solver/trace-types.js";
import { colorChips } from "../prose.js";
import type { Asking, Showing, Stage } from "../showing.js";
import { withoutSteps } from "../showing.js";
import { showRun } from "../tables/step.js";
import type { Run } from "../tables/telling.js";
import { tellInterval } from "./telling.js";

export type Span = readonly [start: number, end: number];

export type Model = ReadonlyMap<string, Span>;

export const MOST_BARS = 200;

export async function modelOf(
  { graph }: Scene,
  { client, signal }: Asking,
): Promise<Model | undefined> {
  if (graph.form === "intervals") return graph.intervals;
  const { intervals } = unwrap(
    await client.analyze({ graph: requestGraph(graph), search: false }, { signal }),
  );
  return intervals && new Map(inOrderOfStart(intervals));
}

/** Where the sweep line is at a step. */
export const sweepAt = (model: Model, { kind, vertex, open }: IntervalStep) => ({
  at: model.get(vertex)?.[kind === "start" ? 0 : 1] ?? 0,
  open,
});

export const barsOf = (model: Model, step?: IntervalStep): BarChart | undefined =>
  model.size <= MOST_BARS ? { model, sweep: step && sweepAt(model, step) } : undefined;

export async function runIntervals(
  scene: Scene,
  model: Model,
  { client, signal }: Asking,
): Promise<{ runIn(notation: Notation): Run<IntervalState>; steps: IntervalStep[] }> {
  const graph = { intervals: Object.fromEntries(model) };
  const request = { ...solveRequest(scene), graph, algorithm: "interval" } as const;
  const { trace } = unwrap(await client.solve({ ...request, trace: true }, { signal }));
  const steps = (trace?.steps ?? []) as IntervalStep[];
  const chip = colorChips(scene.colors);
  return {
    steps,
    runIn: (notation) => ({
      title: "Intervals",
      request,
      stepCount: steps.length,
      tell: (table) => tellInterval(steps, table, chip, notation),
      barsAt: (step) => barsOf(model, steps[step]),
    }),
  };
}

export async function showIntervals(stage: Stage): Promise<Showing> {
  const model = await modelOf(stage.scene, stage);
  if (!model) return withoutSteps("This graph cannot be drawn as overlapping intervals.");
  if (stage.scene.problem === "mhe")
    return withoutSteps("The interval algorithm counts happy vertices, not edges.", {
      bars: barsOf(model),
    });
  const { runIn } = await runIntervals(stage.scene, model, stage);
  return showRun(runIn(stage.scene.notation), stage);
}
