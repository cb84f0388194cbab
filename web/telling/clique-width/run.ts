// Runs the clique-width dynamic program on a scene, for the view that steps through its tables.

import { requestGraph, solveRequest } from "../../scene/request.js";
import type { Notation, Scene } from "../../scene/scene.js";
import { countsWeights } from "../../scene/scene.js";
import { unwrap } from "../../solver/request.js";
import type { LabelsState } from "../../solver/table-types.js";
import type { ExpressionStep } from "../../solver/trace-types.js";
import type { Asking, Showing, Stage } from "../showing.js";
import { withoutSteps } from "../showing.js";
import { showRun } from "../tables/step.js";
import type { Run } from "../tables/telling.js";
import { labelsIn } from "./parts.js";
import { titleOfStep, type Vocabulary, vocabularyOf } from "./step-words.js";
import { tellCliqueWidth } from "./telling.js";

const SEARCH_MS = 3000;

/**
 * The clique-width expression to show. Saved links and lessons refer to steps of the expression
 * that is found without a search, so a search runs only if that expression's tables are too large.
 */
async function expressionOf(
  scene: Scene,
  { client, signal }: Asking,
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

export interface CliqueWidthRun {
  /** The run in either notation, so that a change of notation needs no solving. */
  runIn(notation: Notation): Run<LabelsState>;
  vocabularyIn(notation: Notation): Vocabulary;
  text: string;
  cutShort?: boolean;
  labels: number[];
}

export async function runCliqueWidth(scene: Scene, asking: Asking): Promise<CliqueWidthRun> {
  const { client, signal } = asking;
  const expression = await expressionOf(scene, asking);
  const request = requestOn(scene, expression.text);
  // Ask for a table first: that fails at once if the tables are too large, while
  // solving may be slow.
  unwrap(await client.table({ ...request, maxLines: 0 }, { signal }));
  const { trace } = unwrap(await client.solve({ ...request, trace: true }, { signal }));
  const steps = (trace?.steps ?? []) as ExpressionStep[];
  const vocabularyIn = (notation: Notation): Vocabulary =>
    vocabularyOf({ ...scene, notation }, steps, trace?.truncated);
  function runIn(notation: Notation): Run<LabelsState> {
    const vocabulary = vocabularyIn(notation);
    return {
      title: "Clique-width",
      tree: steps.map((step) => ({ text: titleOfStep(step, vocabulary), reads: step.children })),
      request,
      stepCount: steps.length,
      tell: (table) => tellCliqueWidth(vocabulary, table),
    };
  }
  return { ...expression, labels: labelsIn(steps), vocabularyIn, runIn };
}

export const showCliqueWidth = async (stage: Stage): Promise<Showing> =>
  countsWeights(stage.scene)
    ? withoutSteps("Clique-width cannot count edge weights.")
    : showRun((await runCliqueWidth(stage.scene, stage)).runIn(stage.scene.notation), stage);
