import { useMemo } from "preact/hooks";
import { openExample, setGoal } from "../../../app/actions.js";
import type { App } from "../../../app/app.js";
import type { Turn } from "../../../app/channel.js";
import { generate } from "../../../app/generators.js";
import type { Scene } from "../../../scene/scene.js";
import { withViewWork } from "../../../scene/view-state.js";
import type { IntervalState } from "../../../solver/table-types.js";
import type { IntervalStep } from "../../../solver/trace-types.js";
import type { Model } from "../../../telling/interval/run.js";
import { barsOf, MOST_BARS, modelOf, runIntervals } from "../../../telling/interval/run.js";
import { useStageFigure } from "../../stage/layer.js";
import { Button } from "../../widgets/controls.js";
import { useApp, useOverlay } from "../../widgets/hooks.js";
import { NotationSwitch } from "../notation/switch.js";
import { type Tellable, useRunIn } from "../notation/use-run.js";
import { Part } from "../parts.js";
import { Stepper, usePrepared, useStep } from "../tables/stepper.js";
import { IntervalChart } from "./chart.js";
import { INTERVAL_PRIMER } from "./primer.js";

function NoModelMessage() {
  const app = useApp();
  const loadExample = (): void => {
    const { view, notation } = app.scene;
    const example = generate("Interval", {
      vertices: 8,
      degree: 3,
      colors: 2,
      share: 0.25,
      seed: 1,
    });
    openExample(app, withViewWork({ ...example, view }, { notation }));
  };
  return (
    <>
      <p>This graph cannot be drawn as overlapping intervals. The Structure view shows why.</p>
      {app.offers.editing && <Button onClick={loadExample}>Start from random intervals</Button>}
    </>
  );
}

function EdgesMessage() {
  const app = useApp();
  return (
    <Part name="table">
      <p>
        This algorithm counts happy vertices. Happy edges are NP-hard even on intervals, as the
        Reduction view shows.
      </p>
      {app.offers.problemSwitch && (
        <Button onClick={() => setGoal(app, { problem: "mhv" })}>Count happy vertices</Button>
      )}
    </Part>
  );
}

type Found = Tellable<IntervalState> & {
  graph?: Scene["graph"];
  model?: Model;
  steps?: IntervalStep[];
};

async function prepare({ scene }: App, turn: Turn): Promise<Found> {
  const model = await modelOf(scene, turn);
  if (!model) return { instead: <NoModelMessage /> };
  if (scene.problem === "mhe") return { graph: scene.graph, model, instead: <EdgesMessage /> };
  return { graph: scene.graph, model, ...(await runIntervals(scene, model, turn)) };
}

export function Intervals() {
  const { scene, veil } = useApp();
  const { graph } = scene;
  const prepared = usePrepared(prepare);
  // A question that asks for a row one cell at a time refers to the columns by their names and
  // order in the plain notation. So use that notation during such a question, even if the scene has
  // the paper's.
  const told = useRunIn(veil?.table?.cells === undefined ? scene.notation : undefined, prepared);
  const steps = prepared.result?.steps;
  const { step } = useStep(steps?.length);
  const event = steps?.[step];
  // While tables are recomputed, keep showing the last intervals, but only if they are for this
  // graph. Editing another graph's bars would overwrite this one.
  const held = prepared.latest?.graph === graph ? prepared.latest.model : undefined;
  const model = graph.form === "intervals" ? graph.intervals : held;
  useStageFigure(
    useMemo(
      () =>
        model && model.size <= MOST_BARS ? (
          <IntervalChart model={model} event={event} />
        ) : undefined,
      [model, event],
    ),
  );
  // If there are no tables to show, set an overlay anyway so that exports include the bars.
  const alone = prepared.result && !steps ? model : undefined;
  useOverlay(useMemo(() => alone && { exhibit: { bars: barsOf(alone) } }, [alone]));
  return (
    <>
      <NotationSwitch />
      <Stepper prepared={told}>{INTERVAL_PRIMER}</Stepper>
    </>
  );
}
