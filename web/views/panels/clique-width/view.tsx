import { setGoal, showView } from "../../../app/actions.js";
import type { App } from "../../../app/app.js";
import type { Turn } from "../../../app/channel.js";
import { countsWeights } from "../../../scene/scene.js";
import type { LabelsState } from "../../../solver/table-types.js";
import { runCliqueWidth } from "../../../telling/clique-width/run.js";
import { Button, Buttons, Muted } from "../../widgets/controls.js";
import { useApp } from "../../widgets/hooks.js";
import { explainers } from "../parts.js";
import { SourceEditor } from "../source-editor.js";
import { type Prepared, Stepper, usePrepared } from "../tables/stepper.js";
import { labelKey, paperWords, plainWords } from "./primer.js";

const LONGEST_TEXT = 200_000;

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

type Found = Prepared<LabelsState> & { text?: string; cutShort?: boolean; labels?: number[] };

const prepare = async ({ scene }: App, turn: Turn): Promise<Found> =>
  countsWeights(scene) ? { instead: <WeightsMessage /> } : runCliqueWidth(scene, turn);

export function CliqueWidth() {
  const app = useApp();
  const { graph, problem } = app.scene;
  const prepared = usePrepared(prepare);
  const { labels = [], cutShort, text: found = "" } = prepared.result ?? {};
  const text = graph.form === "expression" ? graph.expression : found;
  return (
    <Stepper prepared={prepared}>
      {explainers(
        ["What a row remembers, and why that is enough", plainWords(problem)],
        ["In the paper's notation", paperWords(problem)],
        [
          "The steps as an expression",
          labelKey(labels),
          <SourceEditor
            label="Expression"
            rows={3}
            placeholder="join(1,2, union(1(a), 2(b)))"
            text={text.length > LONGEST_TEXT ? "" : text}
            read={(expression) => ({ graph: { form: "expression", expression } })}
          />,
        ],
      )}
      {cutShort && (
        <Muted>
          These steps use {labels.length} labels.{" "}
          <Button class="link" onClick={() => showView(app, "structure")}>
            Look for a way with fewer
          </Button>
        </Muted>
      )}
    </Stepper>
  );
}
