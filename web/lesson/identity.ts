// Computes the key under which a question's mark is saved. Saved progress contains these keys, so
// the computation must never change.

import { digestOf } from "../scene/ids.js";
import type { Scene } from "../scene/scene.js";
import { KINDS } from "./kinds.js";
import type { Question, Step } from "./lesson.js";

/**
 * A graph in a form for comparing and hashing. Vertices and edges are sorted unless `keepsOrder` is
 * set. A question about a table sets it, since the table's rows depend on the order.
 */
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

/** Everything that a question's answer depends on. Texts, positions and the palette are left out. */
function subjectOf(scene: Scene, { kind, choices, own }: Question, stepId: string): unknown[] {
  const goal = scene.problem + (scene.rho ?? "");
  // The reader draws the graph, so only the step's id tells this question from another.
  if (own) return [stepId, goal];
  const formula = scene.formula.replace(/\s+/g, " ").trim();
  const { about } = KINDS[kind];
  if (about === "formula") return [formula];
  if (about === "graph") return [graphOf(scene, false)];
  const isOnTable = about === "table";
  const colored = [graphOf(scene, isOnTable), [...scene.precoloring].sort(), goal];
  if (isOnTable) return [...colored, scene.view?.name, scene.view?.step];
  if (about === "shown coloring") return [...colored, scene.algorithm];
  // A multiple-choice question's text is not in its key, so the step's id tells it from others.
  return choices ? [...colored, formula, stepId, choices.map(({ right }) => right)] : colored;
}

const keys = new WeakMap<Step, string>();

/**
 * A ten-character hash of a step's question, under which its mark is saved. A step with no question
 * gets "#" and its id.
 */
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
