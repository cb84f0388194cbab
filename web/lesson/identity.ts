// What a mark is tied to. Saved progress holds these keys, so how one is made must never change.

import { digestOf } from "../scene/ids.js";
import type { Scene } from "../scene/scene.js";
import { KINDS } from "./kinds.js";
import type { Question, Step } from "./lesson.js";

/** A table follows the order in which the graph is listed. Nothing else does. */
export function graphOf({ graph }: Scene, keepsOrder: boolean): unknown {
  const listed = (rows: readonly unknown[]): string[] => {
    const texts = rows.map((row) => JSON.stringify(row));
    return keepsOrder ? texts : texts.sort();
  };
  if (graph.form === "picture") return "picture";
  if (graph.form === "expression") return graph.expression.replace(/\s/g, "");
  if (graph.form === "intervals") return listed([...graph.intervals]);
  const edges = graph.edges.map(([u, v, weight = 1]) => [...[u, v].sort(), weight]);
  return [listed(graph.vertices), listed(edges)];
}

/** All that the answer depends on. Words, positions and the palette are not among it. */
function subjectOf(scene: Scene, { kind, choices, own }: Question, stepId: string): unknown[] {
  const goal = scene.problem + (scene.rho ?? "");
  // The reader brings the graph, so only the step tells this question from another.
  if (own) return [stepId, goal];
  const formula = scene.formula.replace(/\s+/g, " ").trim();
  const { about } = KINDS[kind];
  if (about === "formula") return [formula];
  if (about === "graph") return [graphOf(scene, false)];
  const isOnTable = about === "table";
  const colored = [graphOf(scene, isOnTable), [...scene.precoloring].sort(), goal];
  if (isOnTable) return [...colored, scene.view?.name, scene.view?.step];
  if (about === "shown coloring") return [...colored, scene.algorithm];
  // The author's own question is all words, so its step tells it from another on the same scene.
  return choices ? [...colored, formula, stepId, choices.map(({ right }) => right)] : colored;
}

const keys = new WeakMap<Step, string>();

/** The question as it is asked, in ten characters. A step with no question goes by its id. */
export function keyOf(step: Step): string {
  const { id, scene, question } = step;
  if (!question) return `#${id}`;
  let key = keys.get(step);
  if (!key) {
    const { kind, number = 0, varies = false } = question;
    const text = JSON.stringify([kind, number, varies, ...subjectOf(scene, question, id)]);
    key = digestOf(text);
    keys.set(step, key);
  }
  return key;
}
