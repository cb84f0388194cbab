// The author's own multiple-choice question. It is the one kind that holds its answer.
import type { Scene } from "../../scene/scene.js";
import type { Question } from "../lesson.js";
import { demand, type Posed } from "./posed.js";

/** With no precolor every vertex is happy, and the smiles would only distract from the question. */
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
