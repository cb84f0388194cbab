// A multiple-choice question written by the author. It is the only kind that stores its answer.
import type { Scene } from "../../scene/scene.js";
import type { Question } from "../lesson.js";
import { demand, type Posed } from "./posed.js";

/**
 * Whether a scene is a bare graph with no precolors. Every vertex is then happy, so showing the
 * coloring would only distract from the question.
 */
export const hasNothingToColor = ({ graph, precoloring, view }: Scene): boolean =>
  graph.form !== "picture" && precoloring.size === 0 && !view;

export function poseChoice(scene: Scene, { prompt = "", choices = [] }: Question): Posed {
  demand(prompt.trim() !== "", "Write the question.");
  demand(
    choices.length > 1 && choices.every(({ text }) => text.trim() !== ""),
    "Give at least two choices, and leave none empty.",
  );
  const right = choices.find((choice) => choice.right);
  demand(right, "Mark the choice that is right.");
  return {
    form: "choice",
    prompt,
    scene,
    veil: hasNothingToColor(scene) ? { hides: "coloring" } : {},
    judge: (at) => (choices[at]?.right ? undefined : choices[at]?.reason || "That is not it."),
    hint: () => "",
    solution: right.reason,
  };
}
