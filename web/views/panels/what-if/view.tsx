import { useMemo } from "preact/hooks";
import { chooseInView, select } from "../../../app/actions.js";
import type { Answer } from "../../../app/found.js";
import { solveRequest } from "../../../scene/request.js";
import type { Scene } from "../../../scene/scene.js";
import type { Choice, WhatIf as WhatIfReply } from "../../../solver/explain-types.js";
import { unwrap } from "../../../solver/request.js";
import type { Solution } from "../../../solver/types.js";
import { colorChips } from "../../../telling/prose.js";
import type { Question } from "../../../telling/what-if/choices.js";
import { previewOverlay } from "../../../telling/what-if/choices.js";
import { leewayOverlay, leewayWords } from "../../../telling/what-if/leeway.js";
import { Field, Menu, Muted, Pending } from "../../widgets/controls.js";
import { useApp, useInstance, useOverlay, useSharedAnswer, useWork } from "../../widgets/hooks.js";
import { ChoiceList } from "./choices.js";

const MOST_IN_MENU = 500;
const TIME_LIMIT_MS = 5000;

const requestOn = (instance: Scene) =>
  ({ ...solveRequest(instance), algorithm: "auto", timeLimitMs: TIME_LIMIT_MS }) as const;

/** The best of the choices, as an answer to the whole instance. */
function bestOf({ choices, upperBound }: WhatIfReply, known: Answer): Solution | undefined {
  const [best] = choices.toSorted((a, b) => b.value - a.value);
  if (!best || !("coloring" in known)) return undefined;
  return { ...known, happy: undefined, value: best.value, coloring: best.coloring, upperBound };
}

export function WhatIf() {
  const app = useApp();
  const instance = useInstance();
  const { graph, colors } = app.scene;
  const { coloring, best } = app.solving.outcome;
  const { selection } = app;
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
  const choices = answer ? [...answer.reply.choices, answer.reply.happy ?? []].flat() : [];
  // No color has the empty name, so that stands for making the vertex happy.
  const nameOf = (choice: Choice): string =>
    choice === answer?.reply.happy ? "" : String(choice.color);
  const previewed = choices.find((choice) => nameOf(choice) === app.viewState.choice);
  const preview = (choice: Choice | undefined): void =>
    chooseInView(app, { choice: choice && nameOf(choice) });
  useSharedAnswer(useMemo(() => answer && best && bestOf(answer.reply, best), [answer, best]));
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
            onChoose={(name) => select(app, name === "" ? undefined : [name])}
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
