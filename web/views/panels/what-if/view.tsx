import { useMemo } from "preact/hooks";
import { solveRequest } from "../../../scene/request.js";
import type { Scene } from "../../../scene/scene.js";
import type { Choice } from "../../../solver/explain-types.js";
import { unwrap } from "../../../solver/request.js";
import { Field, Menu, Muted, Pending } from "../../widgets/controls.js";
import { useApp, useInstance, useOverlay, useStateFor, useWork } from "../../widgets/hooks.js";
import { colorChips } from "../../widgets/prose.js";
import { ChoiceList, previewOverlay, type Question } from "./choices.js";
import { leewayOverlay, leewayWords } from "./leeway.js";

const MOST_IN_MENU = 500;
const TIME_LIMIT_MS = 5000;

const requestOn = (instance: Scene) =>
  ({ ...solveRequest(instance), algorithm: "auto", timeLimitMs: TIME_LIMIT_MS }) as const;

export function WhatIf() {
  const app = useApp();
  const instance = useInstance();
  const { graph, colors } = app.scene;
  const { coloring } = app.solving.outcome;
  const { selection } = app.controls;
  const vertex = selection?.length === 1 ? selection[0] : undefined;
  // Each has a worker of its own, so that one vertex's answer need not wait for the survey of all.
  const { result: answer, error } = useWork(
    async ({ client, signal }) => {
      const request = { ...requestOn(instance), vertex: vertex ?? "" };
      const reply = unwrap(await client.whatIf(request, { signal }));
      return {
        vertex: request.vertex,
        reply,
        isPrecolored: instance.precoloring.has(request.vertex),
      };
    },
    [instance, vertex],
    vertex !== undefined,
  );
  const survey = useWork(
    async ({ client, signal }) =>
      unwrap(await client.optimalColors(requestOn(instance), { signal })),
    [instance],
  );
  const question = useMemo(
    (): Question | undefined => answer && { ...answer, chip: colorChips(colors) },
    [answer, colors],
  );
  const [previewed, preview] = useStateFor<Choice | undefined>(undefined, [answer]);
  const ofPreview = useMemo(
    () => question && previewed && previewOverlay(question, previewed, coloring),
    [question, previewed, coloring],
  );
  const ofSurvey = useMemo(
    () => survey.result && leewayOverlay(survey.result, colors),
    [survey.result, colors],
  );
  useOverlay(ofPreview ?? ofSurvey);
  const { vertices } = app.extentOf(graph);
  return (
    <>
      {vertices.length <= MOST_IN_MENU && (
        <Field label="Vertex">
          <Menu
            value={vertex ?? ""}
            options={[["", "Choose one"], ...vertices.map((name) => [name, name] as const)]}
            onChoose={(name) => app.set({ selection: name === "" ? undefined : [name] })}
          />
        </Field>
      )}
      {vertex === undefined && (
        <Muted>Tap a vertex to see the best total for each color that it could take.</Muted>
      )}
      {vertex !== undefined && !question && <Pending error={error} />}
      {question && <ChoiceList question={question} previewed={previewed} preview={preview} />}
      <h3>Which vertices have a choice?</h3>
      {survey.result ? (
        leewayWords(survey.result, colorChips(colors))
      ) : (
        <Pending error={survey.error} />
      )}
    </>
  );
}
