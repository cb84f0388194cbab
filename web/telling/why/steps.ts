// The steps of the Why view. Step 0 shows the whole argument, and each later step shows one
// obstacle or one cell of the table of shares.

import type { Exhibit } from "../../drawing/exhibit.js";
import type { Overlay } from "../../drawing/overlay.js";
import { solveRequest } from "../../scene/request.js";
import type { Scene } from "../../scene/scene.js";
import { stateOfView } from "../../scene/view-state.js";
import type { Explanation } from "../../solver/explain-types.js";
import { unwrap } from "../../solver/request.js";
import { inFull } from "../../wording/summary.js";
import { term } from "../prose.js";
import type { Asking, Showing, Stage } from "../showing.js";
import { paragraphsOf } from "../snippets.js";
import {
  describeAdding,
  describeSum,
  kindOf,
  obstacleSentence,
  obstacleStory,
} from "./obstacle-words.js";
import { areShownSingly, MOST_LISTED, obstaclesOverlay } from "./obstacles.js";
import type { Place } from "./place.js";
import { placeAt } from "./place.js";
import { sharesOverlay } from "./shares.js";
import type { Subject } from "./subject.js";
import { subjectOf, sumInWords, supposing } from "./subject.js";

/** How many things the user can step through: obstacles, or cells of the table of shares. */
function choiceCount({ colors }: Explanation, { argument }: Place): number {
  return argument.kind === "shares"
    ? argument.loads.length * colors.length
    : Math.min(argument.obstacles.length, MOST_LISTED);
}

export function stepsAt(explanation: Explanation, place: Place): { first: number; last: number } {
  const { argument } = place;
  const first = argument.kind !== "shares" && areShownSingly(argument) ? 1 : 0;
  return { first, last: choiceCount(explanation, place) };
}

export const stepWithin = (
  wanted: number,
  { first, last }: { first: number; last: number },
): number => (wanted > last ? first : Math.max(wanted, first));

export function argumentOverlay(
  subject: Subject,
  { argument, supposed }: Place,
  step: number,
): Overlay {
  const chosen = step > 0 ? step - 1 : undefined;
  const overlay =
    argument.kind === "shares"
      ? sharesOverlay(subject, argument, chosen)
      : obstaclesOverlay(subject, argument, chosen);
  const caption = [supposing(subject), overlay.caption].filter(Boolean).join(": ");
  return { ...overlay, caption, supposed, coloring: subject.coloring ?? new Map() };
}

/**
 * The text of one step's slide: the obstacle, why it forces a loss, and the bound
 * from all obstacles.
 */
function exhibitAt(subject: Subject, { argument }: Place, step: number): Exhibit {
  const { value, total } = subject.explanation;
  const heading = `Why not more than ${inFull(value)}?`;
  if (value === total)
    return { heading, paragraphs: paragraphsOf(["Everything is happy already."]) };
  if (argument.kind === "shares") return { heading };
  const obstacle = argument.obstacles[step - 1];
  const supposition = supposing(subject) && `${supposing(subject)}:`;
  const sum = [
    supposition,
    `${sumInWords(describeSum(subject, argument))}.`,
    argument.bound > value && `That is not yet ${inFull(value)}.`,
  ];
  if (!obstacle)
    return { heading, paragraphs: paragraphsOf(sum, [describeAdding(subject, argument)]) };
  return {
    heading: `${heading} ${kindOf(obstacle)} ${step} of ${argument.obstacles.length}`,
    paragraphs: paragraphsOf(
      [term(`${kindOf(obstacle)} #${step}:`), obstacleSentence(subject, obstacle)],
      obstacleStory(subject, obstacle, argument),
      sum,
    ),
  };
}

export async function explain(
  scene: Scene,
  timeLimitMs: number,
  { client, signal }: Asking,
): Promise<Explanation> {
  const request = { ...solveRequest(scene), algorithm: "auto", timeLimitMs } as const;
  return unwrap(await client.explain(request, { signal }));
}

export async function showWhy(stage: Stage): Promise<Showing> {
  const { scene, listing } = stage;
  const explanation = await explain(scene, stage.timeLimitMs, stage);
  const place = placeAt(explanation, stateOfView(scene, "why").cases);
  const subject = subjectOf(scene, listing, explanation, place.supposed);
  const { first, last } = stepsAt(explanation, place);
  return {
    overlay: argumentOverlay(subject, place, stepWithin(scene.view?.step ?? 0, { first, last })),
    steps: {
      count: last - first + 1,
      at: (at) => ({
        ...argumentOverlay(subject, place, first + at),
        exhibit: exhibitAt(subject, place, first + at),
      }),
    },
  };
}
