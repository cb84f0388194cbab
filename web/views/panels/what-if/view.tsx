import { useMemo } from "preact/hooks";
import { solveRequest } from "../../../scene/request.js";
import type { Choice } from "../../../solver/explain-types.js";
import { unwrap } from "../../../solver/request.js";
import { Field, Menu, Muted, Pending } from "../../widgets/controls.js";
import { useApp, useOverlay, useStateFor, useWork } from "../../widgets/hooks.js";
import { colorChips } from "../../widgets/prose.js";
import { ChoiceList, previewOverlay, type Question } from "./choices.js";
import { leewayOverlay, leewayWords } from "./leeway.js";

const MOST_IN_MENU = 500;
const TIME_LIMIT_MS = 5000;

export function WhatIf() {
  const app = useApp();
  const { graph, precoloring, problem, colors } = app.scene;
  const { selection } = app.controls;
  const vertex = selection?.length === 1 ? selection[0] : undefined;
  const request = () =>
    ({ ...solveRequest(app.scene), algorithm: "auto", timeLimitMs: TIME_LIMIT_MS }) as const;
  // Each has a worker of its own, so that one vertex's answer need not wait for the survey of all.
  const { result: question, error } = useWork<Question>(
    vertex === undefined
      ? undefined
      : async ({ client, signal }) => {
          const reply = unwrap(await client.whatIf({ ...request(), vertex }, { signal }));
          return { vertex, reply, chip: colorChips(colors), isPrecolored: precoloring.has(vertex) };
        },
    [graph, precoloring, problem, vertex],
  );
  const survey = useWork(
    async ({ client, signal }) => unwrap(await client.optimalColors(request(), { signal })),
    [graph, precoloring, problem],
  );
  const [previewed, preview] = useStateFor<Choice | undefined>(undefined, [question]);
  useOverlay(
    useMemo(
      () =>
        question && previewed
          ? previewOverlay(question, previewed, app.solving.outcome.coloring)
          : survey.result && leewayOverlay(survey.result, colors),
      [previewed, survey.result, colors],
    ),
  );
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
