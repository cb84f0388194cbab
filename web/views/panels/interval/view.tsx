import type { App } from "../../../app/app.js";
import { generate } from "../../../app/generators.js";
import { inOrderOfStart, requestGraph, solveRequest } from "../../../scene/request.js";
import type { Scene } from "../../../scene/scene.js";
import type { Client } from "../../../solver/client.js";
import { unwrap } from "../../../solver/request.js";
import type { IntervalState } from "../../../solver/table-types.js";
import type { IntervalStep } from "../../../solver/trace-types.js";
import { button, byId, type Child, fill, h } from "../../dom.js";
import { colorChips } from "../prose.js";
import { Stepper } from "../tables/stepper.js";
import type { Run } from "../tables/telling.js";
import type { OpenView } from "../view.js";
import type { Model } from "./bars.js";
import { intervalChart } from "./chart.js";
import { intervalPrimer } from "./primer.js";
import { tellInterval } from "./telling.js";

async function modelOf(
  { graph }: Scene,
  client: Client,
  signal: AbortSignal,
): Promise<Model | undefined> {
  if (graph.form === "intervals") return graph.intervals;
  const { intervals } = unwrap(
    await client.analyze({ graph: requestGraph(graph), search: false }, { signal }),
  );
  return intervals && new Map(inOrderOfStart(intervals));
}

function noModelMessage(app: App): Child[] {
  const loadExample = (): void =>
    app.load({
      ...generate("Interval", { vertices: 8, degree: 3, colors: 2, share: 0.25, seed: 1 }),
      view: app.scene.view,
    });
  return [
    h(
      "p",
      {},
      "This graph cannot be drawn as overlapping intervals. The Structure view shows why.",
    ),
    app.may("edit") &&
      h("div", { class: "buttons" }, button("Start from random intervals", loadExample)),
  ];
}

const edgesMessage = (app: App): Child[] => [
  h(
    "p",
    {},
    "This algorithm counts happy vertices. Happy edges are NP-hard even on intervals, as the Reduction view shows.",
  ),
  h(
    "div",
    { class: "buttons" },
    button("Count happy vertices", () => app.store.edit({ ...app.scene, problem: "mhv" })),
  ),
];

export const openInterval: OpenView = (context) => {
  const { app } = context;
  const chart = intervalChart(app, context.closed);
  fill(byId("figure"), chart.element);
  let found: Model | undefined;
  let steps: IntervalStep[] = [];
  let step: IntervalStep | undefined;

  async function prepare(
    client: Client,
    signal: AbortSignal,
  ): Promise<Run<IntervalState> | Child[]> {
    const { scene } = app;
    const model = await modelOf(scene, client, signal);
    if (app.scene.graph === scene.graph) found = model;
    if (!model) return noModelMessage(app);
    if (scene.problem === "mhe") return edgesMessage(app);
    const graph = { intervals: Object.fromEntries(model) };
    const request = { ...solveRequest(scene), graph, algorithm: "interval" } as const;
    const { trace } = unwrap(await client.solve({ ...request, trace: true }, { signal }));
    const own = (trace?.steps ?? []) as IntervalStep[];
    const chip = colorChips(scene.colors);
    return {
      request,
      stepCount: own.length,
      tell(table) {
        steps = own;
        return tellInterval(own, table, chip);
      },
    };
  }

  const stepper = new Stepper(context, {
    title: "Intervals",
    primer: intervalPrimer(),
    prepare,
    onTable(table) {
      step = table && steps[table.step];
    },
  });
  return () => {
    stepper.update();
    const { graph } = app.scene;
    chart.draw(graph.form === "intervals" ? graph.intervals : found, step);
  };
};
