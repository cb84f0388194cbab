import { showStep } from "../../../app/actions.js";
import { solveRequest } from "../../../scene/request.js";
import type { Explanation } from "../../../solver/explain-types.js";
import { unwrap } from "../../../solver/request.js";
import { inFull } from "../../../wording/summary.js";
import {
  byId,
  type Child,
  fill,
  fillKeepingFocus,
  h,
  revealWithin,
  setText,
  whenChanged,
} from "../../dom.js";
import { paragraph, phrase, say, term } from "../prose.js";
import { listenToStepKeys } from "../step-keys.js";
import { liveResult, type OpenView } from "../view.js";
import { describeSum } from "./obstacle-words.js";
import { MOST_LISTED, obstacleList, obstaclesOverlay } from "./obstacles.js";
import { outline, type Path, type Place, placeAt } from "./outline.js";
import { describeSharesSum, sharesOverlay, sharesTable } from "./shares.js";
import { type Subject, subjectOf } from "./subject.js";

function definitions({ scene, explanation }: Subject): Child {
  if (scene.problem === "mhv") {
    return paragraph(
      "muted",
      "A happy vertex has the same color as all its neighbors.",
      say`A ${term("chain")} is some vertices that, if all were happy, would pass one precolor along to a different one. So every coloring leaves one of them unhappy.`,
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

/** How many obstacles, or cells of the shares' table, can be chosen. */
function choiceCount({ colors }: Explanation, { argument }: Place): number {
  return argument.kind === "shares"
    ? argument.loads.length * colors.length
    : Math.min(argument.obstacles.length, MOST_LISTED);
}

export const openWhy: OpenView = (context) => {
  const { app, root } = context;
  const [heading, body] = [h("h2"), h("div")];
  fill(root, heading, body);
  let explanation: Explanation | undefined;
  let path: Path;

  // The view's step is 0 for all together, and else the chosen obstacle or cell, from 1.
  const choose = (choice: number | undefined): void => showStep(app, (choice ?? -1) + 1);
  const go = (next: Path): void => {
    path = next;
    choose(undefined);
    update();
  };
  listenToStepKeys((change) => {
    if (!explanation) return false;
    const next = (app.scene.view?.step ?? 0) + change;
    const exists = next >= 0 && next <= choiceCount(explanation, placeAt(explanation, path));
    if (exists) showStep(app, next);
    return exists;
  }, context.closed);

  function show(shown: Explanation, step: number): void {
    const place = placeAt(shown, path);
    const { argument, supposed } = place;
    const subject = subjectOf(app.scene, app.listing, shown, supposed);
    const chosen = step > 0 && step <= choiceCount(shown, place) ? step - 1 : undefined;
    const isShares = argument.kind === "shares";
    const overlay = isShares
      ? sharesOverlay(subject, argument, chosen)
      : obstaclesOverlay(subject, argument, chosen);
    const supposing = Array.from(supposed, ([vertex, color]) => `${vertex} is ${color}`).join(
      " and ",
    );
    const caption = supposing ? `If ${supposing}: ${overlay.caption}` : overlay.caption;
    app.set({
      overlay: { ...overlay, caption, supposed, coloring: subject.coloring ?? new Map() },
    });
    if (shown.value === shown.total) {
      fill(body, h("p", {}, "Everything is happy already, so there is no more to have."));
      return;
    }
    const headline = isShares ? describeSharesSum(argument) : describeSum(subject, argument);
    const [cause, bound] = headline.split(" so at most ");
    const sum = paragraph(
      "figure",
      cause,
      "so at most",
      phrase(bound),
      argument.bound > shown.value && `(not yet ${inFull(shown.value)})`,
    );
    const ending = outline(shown, path, subject.chip, go);
    fillKeepingFocus(
      body,
      definitions(subject),
      ...(shown.complete ? [sum, ...ending] : [...ending, sum]),
      ...(isShares
        ? sharesTable(subject, argument, chosen, choose)
        : obstacleList(subject, argument, chosen, choose)),
      ...shown.warnings.map((warning) => paragraph("muted", warning)),
    );
    const entry = body.querySelector<HTMLElement>(".obstacle[aria-pressed=true]");
    if (entry) revealWithin(byId("panel-body"), entry);
  }

  const refresh = liveResult(
    context,
    body,
    async (client, signal) => {
      const { timeLimitMs } = app.solving.outcome;
      return unwrap(
        await client.explain(
          { ...solveRequest(app.scene), algorithm: "auto", timeLimitMs },
          { signal },
        ),
      );
    },
    (reply) => {
      explanation = reply;
      path = undefined;
      setText(heading, reply ? `Why not more than ${inFull(reply.value)}?` : "Why not more?");
      if (reply) update();
      else app.set({ overlay: {} });
    },
  );
  const showing = whenChanged();
  function update(): void {
    const step = app.scene.view?.step ?? 0;
    showing([explanation, path, step], () => explanation && show(explanation, step));
  }
  return () => {
    const { graph, precoloring, problem } = app.scene;
    refresh([graph, precoloring, problem, app.solving.outcome.timeLimitMs]);
    update();
  };
};
