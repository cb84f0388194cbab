import { showView } from "../../../app/actions.js";
import type { App } from "../../../app/app.js";
import { labelSymbol } from "../../../drawing/label-symbols.js";
import { requestGraph, solveRequest } from "../../../scene/request.js";
import { hasWeights, type Scene } from "../../../scene/scene.js";
import type { Client } from "../../../solver/client.js";
import { unwrap } from "../../../solver/request.js";
import type { LabelsState } from "../../../solver/table-types.js";
import type { ExpressionStep } from "../../../solver/trace-types.js";
import { button, byId, type Child, fill, h, whenChanged } from "../../dom.js";
import { colorChips, disclosure, paragraph, primerOf } from "../prose.js";
import { sourceEditor } from "../source-editor.js";
import { MOST_TREE_STEPS, type StepTree, stepTree } from "../tables/step-tree.js";
import { Stepper } from "../tables/stepper.js";
import type { Run } from "../tables/telling.js";
import type { OpenView } from "../view.js";
import { labelsIn } from "./parts.js";
import { labelKey, paperWords, plainWords } from "./primer.js";
import { titleOfStep } from "./step-words.js";
import { tellCliqueWidth } from "./telling.js";

const LONGEST_TEXT = 200_000;

const weightsMessage = (app: App): Child[] => [
  h(
    "p",
    {},
    "This graph has edge weights. A join adds all its edges alike, so this algorithm cannot count them.",
  ),
  h(
    "div",
    { class: "buttons" },
    button("Count happy vertices instead", () => app.store.edit({ ...app.scene, problem: "mhv" })),
    button("See Treewidth, which takes weights", () => showView(app, "treewidth")),
  ),
];

const offerFewer = (app: App, labels: number): HTMLElement =>
  paragraph(
    "muted",
    `These steps use ${labels} labels.`,
    button("Look for a way with fewer", () => showView(app, "structure"), "link"),
  );

const SEARCH_MS = 3000;

/**
 * Saved links and lessons name steps of the first expression, which is found without a search. So
 * that one is shown if its tables can be.
 */
async function expressionOf(
  scene: Scene,
  client: Client,
  signal: AbortSignal,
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

export const openCliqueWidth: OpenView = (context) => {
  const { app } = context;
  const editor = sourceEditor(context, "Expression", 3, (expression) => ({
    graph: { form: "expression", expression },
  }));
  editor.area.placeholder = "join(1,2, union(1(a), 2(b)))";
  const [plain, paper, key, fewer] = [h("div"), h("div"), h("div"), h("div")];
  let tree: StepTree | undefined;

  async function prepare(client: Client, signal: AbortSignal): Promise<Run<LabelsState> | Child[]> {
    const { scene } = app;
    const { text: expression, cutShort } = await expressionOf(scene, client, signal);
    if (app.scene.graph === scene.graph)
      editor.show(() => (expression.length > LONGEST_TEXT ? "" : expression));
    if (scene.problem === "mhe" && hasWeights(scene.graph)) return weightsMessage(app);
    const request = requestOn(scene, expression);
    // Tables that are too large to show are refused at once, while solving might take long.
    unwrap(await client.table({ ...request, maxLines: 0 }, { signal }));
    const { trace } = unwrap(await client.solve({ ...request, trace: true }, { signal }));
    const steps = (trace?.steps ?? []) as ExpressionStep[];
    const labels = labelsIn(steps);
    const symbol = (label: number): string => labelSymbol(labels.indexOf(label));
    if (app.scene.graph === scene.graph) {
      const nodes = steps.map((step) => ({
        text: titleOfStep(step, symbol),
        reads: step.children,
      }));
      tree = steps.length <= MOST_TREE_STEPS ? stepTree(nodes, stepper.player.seek) : undefined;
      fill(key, labelKey(labels));
      fill(fewer, cutShort && !app.lesson && offerFewer(app, labels.length));
    }
    const vocabulary = { problem: scene.problem, steps, symbol, chip: colorChips(scene.colors) };
    return {
      request,
      stepCount: steps.length,
      tell: (table) => tellCliqueWidth(vocabulary, table),
    };
  }

  const showingTree = whenChanged();
  const stepper: Stepper<LabelsState> = new Stepper(context, {
    title: "Clique-width",
    primer: primerOf(
      disclosure("What a row remembers, and why that is enough", plain),
      disclosure("In the paper's notation", paper),
      disclosure("The steps as an expression", key, editor.element),
    ),
    prepare,
    footnote: fewer,
    onTable(table) {
      const element = table && tree?.element;
      showingTree([element], () => fill(byId("figure"), element));
      if (table) tree?.select(table.step);
    },
  });
  const explaining = whenChanged();
  return () => {
    const { problem } = app.scene;
    explaining([problem], () => {
      fill(plain, ...plainWords(problem));
      fill(paper, ...paperWords(problem));
    });
    editor.area.readOnly = !app.may("edit");
    stepper.update();
  };
};
