import { useMemo, useRef } from "preact/hooks";
import { chooseInView, showStep } from "../../../app/actions.js";
import type { Answer } from "../../../app/found.js";
import type { Explanation } from "../../../solver/explain-types.js";
import { paragraph, phrase, say, term } from "../../../telling/prose.js";
import { describeSum } from "../../../telling/why/obstacle-words.js";
import type { Path } from "../../../telling/why/place.js";
import { placeAt } from "../../../telling/why/place.js";
import { describeSharesSum } from "../../../telling/why/shares.js";
import { argumentOverlay, explain, stepsAt, stepWithin } from "../../../telling/why/steps.js";
import { type Subject, subjectOf } from "../../../telling/why/subject.js";
import { inFull } from "../../../wording/summary.js";
import { Pending } from "../../widgets/controls.js";
import {
  reveal,
  useApp,
  useInstance,
  useOnChange,
  useOverlay,
  useSharedAnswer,
  useWork,
} from "../../widgets/hooks.js";
import { useStepKeys } from "../../widgets/step-keys.js";
import { Part } from "../parts.js";
import { ObstacleList } from "./obstacles.js";
import { Outline } from "./outline.js";
import { SharesTable } from "./shares.js";

function definitions({ scene, explanation }: Subject) {
  if (scene.problem === "mhv") {
    return paragraph(
      "muted",
      "A happy vertex has the same color as all its neighbors.",
      say`A ${term("chain")} is a set of vertices that cannot all be happy, because two different precolors would then have to match. So every coloring leaves one of them unhappy.`,
    );
  }
  return paragraph(
    "muted",
    "A happy edge has the same color at both ends.",
    say`A ${term("chain")} is a path from one precolor to a different one, so every coloring leaves one of its edges unhappy.`,
    explanation.colors.length > 2 &&
      say`A ${term("tree")} connects more precolors. Keeping three colors apart takes at least two unhappy edges of it, four colors three, and so on.`,
  );
}

function Argument({ explanation }: { explanation: Explanation }) {
  const app = useApp();
  const path = app.viewState.cases;
  const place = useMemo(() => placeAt(explanation, path), [explanation, path]);
  const { argument, supposed } = place;
  const instance = useInstance();
  const { listing, scene } = app;
  const subject = useMemo(
    () => subjectOf({ ...instance, colors: scene.colors }, listing, explanation, supposed),
    [instance, scene.colors, listing, explanation, supposed],
  );
  const isShares = argument.kind === "shares";

  const { first, last } = useMemo(() => stepsAt(explanation, place), [explanation, place]);
  const step = stepWithin(scene.view?.step ?? 0, { first, last });
  const chosen = step > 0 ? step - 1 : undefined;
  const choose = (choice: number | undefined): void => showStep(app, (choice ?? -1) + 1);
  const box = useRef<HTMLDivElement>(null);
  useStepKeys(box, (change) => {
    const exists = step + change >= first && step + change <= last;
    if (exists) showStep(app, step + change);
    return exists;
  });
  useOnChange(() => reveal(box.current?.querySelector(".obstacle[aria-pressed=true]")), [step]);
  useOverlay(useMemo(() => argumentOverlay(subject, place, step), [subject, place, step]));

  const { value, total, complete, warnings } = explanation;
  if (value === total) return <p>Everything is happy already, so there is no more to have.</p>;
  const { cause, bound } = isShares ? describeSharesSum(argument) : describeSum(subject, argument);
  const sum = paragraph(
    "figure",
    `${cause}, so at most`,
    phrase(bound),
    argument.bound > value && `(not yet ${inFull(value)})`,
  );
  const baseline = app.solving.isByBaseline ? app.solving.outcome.best : undefined;
  const go = (next: Path): void => {
    chooseInView(app, { cases: next });
    choose(undefined);
  };
  return (
    <div ref={box} class="stack">
      {baseline && baseline.value < value && (
        <p>
          This scene asks for {baseline.algorithm}, which reaches {inFull(baseline.value)}. The
          drawing now shows the solver's better coloring.
        </p>
      )}
      <Part name="introduction">
        <h3>Why not more than {inFull(value)}?</h3>
        {definitions(subject)}
      </Part>
      {complete && sum}
      <Outline explanation={explanation} path={path} chip={subject.chip} go={go} />
      {!complete && sum}
      <Part name="table">
        {isShares ? (
          <SharesTable subject={subject} shares={argument} cell={chosen} choose={choose} />
        ) : (
          <ObstacleList subject={subject} packing={argument} chosen={chosen} choose={choose} />
        )}
      </Part>
      {warnings.map((warning) => paragraph("muted", warning))}
    </div>
  );
}

/** Updates an explanation with a better coloring or bound. Its obstacles hold for any coloring. */
function improvedBy(explanation: Explanation, best: Answer | undefined): Explanation {
  if (!best || !("coloring" in best)) return explanation;
  if (best.value <= explanation.value && best.upperBound >= explanation.upperBound)
    return explanation;
  const { value, coloring } = best.value > explanation.value ? best : explanation;
  const upperBound = Math.min(best.upperBound, explanation.upperBound);
  const status = value === upperBound ? "optimal" : "feasible";
  const warnings = status === "optimal" ? [] : explanation.warnings;
  return {
    ...explanation,
    value,
    coloring,
    upperBound,
    status,
    warnings,
    complete: value === explanation.bound,
  };
}

export function Why() {
  const instance = useInstance();
  const { timeLimitMs, best } = useApp().solving.outcome;
  const { result, error } = useWork(
    (turn) => explain(instance, timeLimitMs, turn),
    [instance, timeLimitMs],
  );
  useSharedAnswer(result);
  const explanation = useMemo(() => result && improvedBy(result, best), [result, best]);
  return explanation ? <Argument explanation={explanation} /> : <Pending error={error} />;
}
