import { extentOf } from "../scene/extent.js";
import { describeRho } from "../scene/goal.js";
import type { Scene } from "../scene/scene.js";
import type { Solver } from "../solver/load.js";
import { PROBLEMS } from "../solver/problems.js";
import { isAbout, KINDS } from "./kinds.js";
import type { Question } from "./lesson.js";
import { poseChoice } from "./questions/choice.js";
import { demand, type Posed } from "./questions/posed.js";

/**
 * The largest graph that a question may have. Some questions solve once for each edge, on the main
 * thread.
 */
const MOST = { vertices: 60, edges: 200 } as const;

/**
 * Computes a question's prompt, judge and solution for a scene. Throws, saying why, if the question
 * cannot be asked about that scene.
 */
export function pose(happy: Solver, scene: Scene, question: Question): Posed {
  if (question.kind === "choice") return poseChoice(scene, question);
  demand(scene.graph.form !== "picture", "A question needs a graph, and this is a picture.");
  demand(
    KINDS[question.kind].takes.includes(scene.problem),
    `This question cannot be asked about ${PROBLEMS[scene.problem].title.toLowerCase()}.`,
  );
  const { vertices, edges = [], edgeCount } = extentOf(happy, scene.graph, MOST.edges);
  if (!isAbout(question, "formula")) {
    demand(vertices.length > 0, "A question needs a graph.");
    demand(
      vertices.length <= MOST.vertices && edgeCount <= MOST.edges,
      `A question's graph has at most ${MOST.vertices} vertices and ${MOST.edges} edges.`,
    );
  }
  const posed = KINDS[question.kind].pose({ happy, scene, listing: { vertices, edges }, question });
  if (scene.rho === undefined || isAbout(question, "formula") || isAbout(question, "graph"))
    return posed;
  const rule = `A happy vertex matches at least ${describeRho(scene.rho)} of its neighbors.`;
  return { ...posed, prompt: `${rule} ${posed.prompt}` };
}
