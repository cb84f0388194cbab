import { withoutPhoto } from "../photo/instance.js";
import type { Solver } from "../solver/load.js";
import { unwrap } from "../solver/request.js";
import type { SolveRequest } from "../solver/types.js";
import { type Goal, goalOf } from "./goal.js";
import { solveRequest } from "./request.js";
import type { Scene } from "./scene.js";

/** One file's entry in a table of results: the request to solve, and the facts and notes to show. */
export interface FileQuestion {
  request: SolveRequest;
  instance: Goal & { vertices: number; edges: number };
  notes: string[];
}

/**
 * Builds the solver request for a file's scene. A CNF file is first turned into a graph by the SAT
 * reduction, as it is when it is solved on its own.
 */
export function questionOf(happy: Solver, given: Scene, format: string): FileQuestion {
  const scene = withoutPhoto(given);
  const reduction = format === "cnf" ? unwrap(happy.reduceSat({ cnf: scene.formula })) : undefined;
  const request = reduction?.request ?? solveRequest(scene);
  const { graph } = request;
  const { vertices, edgeCount } =
    !reduction && scene.graph.form === "edges"
      ? { vertices: scene.graph.vertices, edgeCount: scene.graph.edges.length }
      : unwrap(happy.listGraph({ graph, maxEdges: 0 }));
  const notes = [
    reduction && `The formula is satisfiable if the value is at least ${reduction.k}.`,
    !reduction &&
      scene.precoloring.size === 0 &&
      "Nothing is precolored, so one color makes all happy.",
  ];
  return {
    request,
    instance: { ...goalOf(request), vertices: vertices.length, edges: edgeCount },
    notes: notes.filter((note) => typeof note === "string"),
  };
}
