import { useMemo } from "preact/hooks";
import { chooseInView, select } from "../../../app/actions.js";
import type { Answer } from "../../../app/found.js";
import type { Choice, WhatIf as WhatIfReply } from "../../../solver/explain-types.js";
import type { Solution } from "../../../solver/types.js";
import { colorChips } from "../../../telling/prose.js";
import { askAbout, choiceNamed, nameOfChoice, surveyOf } from "../../../telling/what-if/asking.js";
import type { Question } from "../../../telling/what-if/choices.js";
import { previewOverlay } from "../../../telling/what-if/choices.js";
import { leewayOverlay, leewayWords } from "../../../telling/what-if/leeway.js";
import { Field, Menu, Muted, Pending } from "../../widgets/controls.js";
import { useApp, useInstance, useOverlay, useSharedAnswer, useWork } from "../../widgets/hooks.js";
import { ChoiceList } from "./choices.js";

const MOST_IN_MENU = 500;

/** The best of a vertex's choices, as a solution to share with the status bar. */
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
  // Each query has its own worker, so that the query about one vertex need not wait for the survey
  // of all vertices.
  const { result: answer, error } = useWork(
    (turn) => askAbout(instance, vertex ?? "", turn),
    [instance, vertex],
    vertex !== undefined,
  );
  const survey = useWork((turn) => surveyOf(instance, turn), [instance]);
  const question = useMemo(
    (): Question | undefined => answer && { ...answer, chip: colorChips(colors) },
    [answer, colors],
  );
  const previewed = answer && choiceNamed(answer.reply, app.viewState.choice);
  const preview = (choice: Choice | undefined): void =>
    chooseInView(app, { choice: choice && answer && nameOfChoice(answer.reply, choice) });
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
