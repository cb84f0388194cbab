// The What if view's two solver queries: the cost of each color for one vertex, and the optimal
// colors of every vertex.

import { solveRequest } from "../../scene/request.js";
import type { Scene } from "../../scene/scene.js";
import { stateOfView } from "../../scene/view-state.js";
import type { Choice, OptimalColors, WhatIf } from "../../solver/explain-types.js";
import { unwrap } from "../../solver/request.js";
import { colorChips } from "../prose.js";
import type { Asking, Showing, Stage } from "../showing.js";
import type { Question } from "./choices.js";
import { previewOverlay } from "./choices.js";
import { leewayOverlay } from "./leeway.js";

const TIME_LIMIT_MS = 5000;

const requestOn = (instance: Scene) =>
  ({ ...solveRequest(instance), algorithm: "auto", timeLimitMs: TIME_LIMIT_MS }) as const;

export async function askAbout(
  scene: Scene,
  vertex: string,
  { client, signal }: Asking,
): Promise<Omit<Question, "chip">> {
  const reply = unwrap(await client.whatIf({ ...requestOn(scene), vertex }, { signal }));
  return { vertex, reply, isPrecolored: scene.precoloring.has(vertex) };
}

export const surveyOf = async (scene: Scene, { client, signal }: Asking): Promise<OptimalColors> =>
  unwrap(await client.optimalColors(requestOn(scene), { signal }));

/**
 * A choice's name is its color. The choice "make the vertex happy" is named "", which no color is.
 */
export const nameOfChoice = ({ happy }: WhatIf, choice: Choice): string =>
  choice === happy ? "" : String(choice.color);

export const choiceNamed = (reply: WhatIf, name: string | undefined): Choice | undefined =>
  [...reply.choices, reply.happy ?? []]
    .flat()
    .find((choice) => nameOfChoice(reply, choice) === name);

export async function showWhatIf(stage: Stage): Promise<Showing> {
  const { scene, listing } = stage;
  const { vertex, choice } = stateOfView(scene, "what-if");
  const isAsked = vertex !== undefined && choice !== undefined && listing.vertices.includes(vertex);
  const asked = isAsked ? await askAbout(scene, vertex, stage) : undefined;
  const chosen = asked && choiceNamed(asked.reply, choice);
  return {
    overlay: chosen
      ? previewOverlay({ ...asked, chip: colorChips(scene.colors) }, chosen, stage.answer())
      : leewayOverlay(await surveyOf(scene, stage), scene.colors),
  };
}
