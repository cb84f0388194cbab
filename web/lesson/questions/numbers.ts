// Questions whose answer is a number: a count, an optimum or a clique-width.

import { requestGraph, solveRequest } from "../../scene/request.js";
import { hasDecimals } from "../../scene/scene.js";
import { minus } from "../../scene/weights.js";
import { scoreOf } from "../../scoring/score.js";
import { countsEdges } from "../../solver/problems.js";
import { unwrap } from "../../solver/request.js";
import { counted, inWords } from "../../wording/phrases.js";
import {
  demand,
  nameOfEdge,
  optimumOf,
  type PosedAs,
  type Poser,
  QUICK,
  type Setting,
  shownPicture,
  unitOf,
  withoutView,
} from "./posed.js";

type Base = Pick<PosedAs<"number">, "prompt" | "scene" | "veil" | "solution">;

interface NumberQuestion extends Base {
  right: number;
  tooLow(answer: number): string;
  tooHigh(answer: number): string;
  hint: string;
}

export function numberQuestion({
  right,
  tooLow,
  tooHigh,
  hint,
  ...base
}: NumberQuestion): PosedAs<"number"> {
  return {
    ...base,
    form: "number",
    judge(answer) {
      if (!Number.isInteger(answer) && !hasDecimals(base.scene.graph))
        return "The answer is a whole number.";
      if (answer === right) return undefined;
      return answer < right ? tooLow(answer) : tooHigh(answer);
    },
    hint: () => hint,
  };
}

/** Shows the scene as a puzzle, so that the reader can try colorings before answering. */
const toTryOn = ({ scene }: Setting): Pick<Base, "scene" | "veil"> => ({
  scene: { ...withoutView(scene), puzzle: new Map() },
  veil: {},
});

const howMany = (setting: Setting): string =>
  `How ${unitOf(setting) === "edge weight" ? "much" : "many"} ${unitOf(setting)}`;

export const poseCount: Poser = (setting) => {
  const picture = shownPicture(setting);
  const { value, total } = scoreOf(picture);
  const items = !countsEdges(setting.scene.problem)
    ? picture.dots
    : picture.strokes.map(({ from, to, happy }) => ({
        name: nameOfEdge([from.name, to.name]),
        happy,
      }));
  const [happy, unhappy] = [true, false].map((mood) =>
    items.filter((item) => item.happy === mood).map(({ name }) => name),
  ) as [string[], string[]];
  return numberQuestion({
    prompt: `${howMany(setting)} ${unitOf(setting) === "edge weight" ? "is" : "are"} happy in this coloring?`,
    scene: withoutView(setting.scene),
    veil: { hides: "moods" },
    right: value,
    tooLow: () => `There are more. Did you count ${happy.at(-1) ?? "at all"}?`,
    tooHigh: () =>
      unhappy.length > 0
        ? `There are fewer. For one, ${unhappy[0]} is unhappy.`
        : `There are only ${total} in all.`,
    hint: `It may be quicker to count the unhappy ones, and subtract from ${total}.`,
    solution: `${value}: ${inWords(happy, 30) || "none"}.`,
  });
};

function chainHint({ happy, scene }: Setting): string {
  if (scene.rho !== undefined)
    return "Work out how many of its neighbors each vertex needs. Then put the borders where vertices have some to spare.";
  const { obstacles } = unwrap(happy.explain({ ...solveRequest(scene), ...QUICK }));
  const { items = [], loses = 0 } = obstacles[0] ?? {};
  const names = items.map((item) => (typeof item === "string" ? item : nameOfEdge(item)));
  if (names.length === 0) return "Do two different precolors reach each other at all?";
  const claim =
    names.length === 1
      ? `${names[0]} is always unhappy`
      : `at least ${loses} of ${inWords(names, 12)} must be unhappy`;
  return `To begin with, ${claim}. Look for more such sets, with nothing in common.`;
}

export const poseBest: Poser = (setting) => {
  const { value, total } = optimumOf(setting.happy, setting.scene);
  return numberQuestion({
    prompt: `${howMany(setting)} can be happy at once, at best?`,
    ...toTryOn(setting),
    right: value,
    tooLow: (answer) => `Some coloring has more than ${answer}.`,
    tooHigh: (answer) =>
      `No coloring reaches ${answer}: the precolors must be kept apart somewhere.`,
    hint: chainHint(setting),
    solution: `${value} of ${total}.`,
  });
};

export const poseLoss: Poser = (setting) => {
  const { value, total } = optimumOf(setting.happy, setting.scene);
  return numberQuestion({
    prompt: `${howMany(setting)} must be unhappy, even in the best coloring?`,
    ...toTryOn(setting),
    right: minus(total, value),
    tooLow: (answer) =>
      `No coloring gives up only ${answer}. Try for one in the drawing, and see where a color still gets through.`,
    tooHigh: (answer) => `Some coloring gives up less than ${answer}.`,
    hint: chainHint(setting),
    solution: `${minus(total, value)}, which leaves ${value} of ${total} happy.`,
  });
};

export const poseGreedy: Poser = (setting) => {
  const { happy, scene, listing } = setting;
  const colors = [...new Set(scene.precoloring.values())];
  demand(colors.length > 1, "This question needs two precolors.");
  const scores = colors.map((color) => {
    const precoloring = new Map(
      listing.vertices.map((vertex) => [vertex, scene.precoloring.get(vertex) ?? color]),
    );
    return optimumOf(happy, { ...scene, precoloring }).value;
  });
  const right = Math.max(...scores);
  return numberQuestion({
    prompt: `Give all the round vertices one and the same color, the best one. ${howMany(setting)} does that make happy?`,
    ...toTryOn(setting),
    right,
    tooLow: (answer) => `One of the colors makes more than ${answer} happy.`,
    tooHigh: (answer) =>
      `No single color reaches ${answer}: ${scene.rho === undefined ? "around each square of another color, something stays unhappy" : "look at the squares of the other colors"}.`,
    hint: `With ${colors[0]} it is ${scores[0]}. Try the others.`,
    solution: `${right}: ${inWords(
      colors.map((color, at) => `${color} gives ${scores[at]}`),
      12,
    )}.`,
  });
};

export const poseWidth: Poser = ({ happy, scene }) => {
  const { expression, witnesses } = unwrap(
    happy.analyze({ graph: requestGraph(scene.graph), timeLimitMs: QUICK.timeLimitMs }),
  );
  demand(expression.minimal, "The solver could not prove this graph's clique-width.");
  const path = witnesses.cograph;
  const reasons: Record<number, string> = {
    2: "No four vertices form a path with no shortcut.",
    3: `Two are too few, since ${inWords(path ?? [])} form a path with no shortcut.`,
  };
  return numberQuestion({
    prompt: "What is the fewest labels that can build this graph?",
    scene: withoutView(scene),
    veil: { hides: "coloring" },
    right: expression.width,
    tooLow(answer) {
      if (answer < 2) return "An edge comes from joining two different labels.";
      return answer === 2 && path
        ? `Vertices ${inWords(path)} form a path with no shortcut, and that alone needs three labels.`
        : `The solver has tried every way with ${counted(answer, "label")}, and none works.`;
    },
    tooHigh: (answer) => `It can be done with fewer than ${answer}.`,
    hint: "Vertices that have the same neighbors outside a piece can share a label in it.",
    solution: `${expression.width}. ${reasons[expression.width] ?? ""}`.trim(),
  });
};
