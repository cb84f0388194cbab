import { setGoal, showView } from "../../../app/actions.js";
import type { App } from "../../../app/app.js";
import type { Turn } from "../../../app/channel.js";
import { labelSymbol } from "../../../drawing/label-symbols.js";
import { requestGraph, solveRequest } from "../../../scene/request.js";
import { countsWeights, type Scene } from "../../../scene/scene.js";
import { unwrap } from "../../../solver/request.js";
import type { LabelsState } from "../../../solver/table-types.js";
import type { ExpressionStep } from "../../../solver/trace-types.js";
import { labelsIn } from "../../../telling/clique-width/parts.js";
import { titleOfStep } from "../../../telling/clique-width/step-words.js";
import { tellCliqueWidth } from "../../../telling/clique-width/telling.js";
import { colorChips } from "../../../telling/prose.js";
import { Button, Buttons, Muted } from "../../widgets/controls.js";
import { useApp } from "../../widgets/hooks.js";
import { explainers } from "../parts.js";
import { SourceEditor } from "../source-editor.js";
import { type Prepared, Stepper, usePrepared } from "../tables/stepper.js";
import { labelKey, paperWords, plainWords } from "./primer.js";

const LONGEST_TEXT = 200_000;
const SEARCH_MS = 3000;

/**
 * Saved links and lessons name steps of the first expression, which is found without a search. So
 * that one is shown if its tables can be.
 */
async function expressionOf(
  scene: Scene,
  { client, signal }: Turn,
): Promise<{ text: string; cutShort?: boolean }> {
  if (scene.graph.form === "expression") return { text: scene.graph.expression };
  const graph = requestGraph(scene.graph);
  const first = unwrap(await client.analyze({ graph, search: false }, { signal })).expression;
  if (first.minimal) return first;
  const tried = await client.table({ ...requestOn(scene, first.text), maxLines: 0 }, { signal });
  if (tried.ok || tried.error.code !== "limit_exceeded") return first;
  return unwrap(await client.analyze({ graph, timeLimitMs: SEARCH_MS }, { signal })).expression;
}

const requestOn = (scene: Scene, expression: string) =>
  ({ ...solveRequest(scene), graph: { expression }, algorithm: "clique-width" }) as const;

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

async function prepare(app: App, turn: Turn): Promise<Found> {
  const [{ scene }, { client, signal }] = [app, turn];
  if (countsWeights(scene)) return { instead: <WeightsMessage /> };
  const expression = await expressionOf(scene, turn);
  const request = requestOn(scene, expression.text);
  // Tables that are too large to show are refused at once, while solving might take long.
  unwrap(await client.table({ ...request, maxLines: 0 }, { signal }));
  const { trace } = unwrap(await client.solve({ ...request, trace: true }, { signal }));
  const steps = (trace?.steps ?? []) as ExpressionStep[];
  const labels = labelsIn(steps);
  const symbol = (label: number): string => labelSymbol(labels.indexOf(label));
  const vocabulary = { problem: scene.problem, steps, symbol, chip: colorChips(scene.colors) };
  return {
    ...expression,
    labels,
    run: {
      title: "Clique-width",
      tree: steps.map((step) => ({ text: titleOfStep(step, symbol), reads: step.children })),
      request,
      stepCount: steps.length,
      tell: (table) => tellCliqueWidth(vocabulary, table),
    },
  };
}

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
