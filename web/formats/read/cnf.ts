import { EMPTY_SCENE } from "../../scene/scene.js";
import { hasProblemLine } from "./dimacs.js";
import type { Reader } from "./reader.js";

/**
 * A CNF file holds a formula and not a graph. It opens in the Reduction view, where the solver
 * parses it.
 */
export const cnf: Reader = {
  name: "cnf",
  label: "DIMACS CNF formula",
  isMarked: (text) => hasProblemLine(text, "cnf"),
  read: (formula) => ({
    scene: { ...EMPTY_SCENE, formula, view: { name: "reduction", step: 0 } },
    attributes: new Map(),
  }),
};
