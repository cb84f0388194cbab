import type { VNode } from "preact";
import { setGoal, showView } from "../../../app/actions.js";
import type { App } from "../../../app/app.js";
import type { Turn } from "../../../app/channel.js";
import { countsWeights } from "../../../scene/scene.js";
import { type CliqueWidthRun, runCliqueWidth } from "../../../telling/clique-width/run.js";
import { Button, Buttons, Muted } from "../../widgets/controls.js";
import { useApp } from "../../widgets/hooks.js";
import { useRunIn } from "../notation/use-run.js";
import { explainers, Part } from "../parts.js";
import { Stepper, usePrepared } from "../tables/stepper.js";
import { Expression } from "./expression.js";
import { paperWords, plainWords } from "./primer.js";

function WeightsMessage() {
  const app = useApp();
  const { problemSwitch, detours } = app.offers;
  return (
    <>
      <p>
        This graph has edge weights. A join adds all its edges alike, so this algorithm cannot count
        them.
      </p>
      <Buttons>
        {problemSwitch && (
          <Button onClick={() => setGoal(app, { problem: "mhv" })}>
            Count happy vertices instead
          </Button>
        )}
        {detours && (
          <Button onClick={() => showView(app, "treewidth")}>
            See Treewidth, which takes weights
          </Button>
        )}
      </Buttons>
    </>
  );
}

type Found = CliqueWidthRun | { instead: VNode };

const prepare = async ({ scene }: App, turn: Turn): Promise<Found> =>
  countsWeights(scene) ? { instead: <WeightsMessage /> } : runCliqueWidth(scene, turn);

export function CliqueWidth() {
  const app = useApp();
  const { problem, notation } = app.scene;
  const work = usePrepared(prepare);
  const prepared = useRunIn(notation, work);
  // The last expression stays while the next is solved, so that typing does not move the layout.
  const held = work.isWorking ? work.latest : work.result;
  const found = held && "runIn" in held ? held : undefined;
  return (
    <>
      <Part name="expression">
        <Expression found={found} />
      </Part>
      <Stepper prepared={prepared}>
        {explainers(
          ["What a row remembers, and why that is enough", plainWords(problem, notation)],
          ["How this compares with the paper", paperWords(problem)],
        )}
        {found?.cutShort && (
          <Muted>
            These steps use {found.labels.length} labels.{" "}
            <Button class="link" onClick={() => showView(app, "structure")}>
              Look for a way with fewer
            </Button>
          </Muted>
        )}
      </Stepper>
    </>
  );
}
