// Finds one part of the Why view's proof of an upper bound, which may split into nested cases.
import type { Argument, Cases, Explanation } from "../../solver/explain-types.js";

/**
 * The index of the case chosen at each level of a proof by cases. Undefined selects the proof's
 * opening part, which shows the obstacles before any split.
 */
export type Path = readonly number[] | undefined;

export interface Place {
  argument: Exclude<Argument, Cases>;
  supposed: Map<string, string>;
  /** The case splits that lead to this part of the proof, and the case taken at each. */
  forks: { split: Cases; taken: number }[];
}

export function placeAt(explanation: Explanation, path: Path): Place {
  const place: Place = {
    argument: { ...explanation, kind: "obstacles" },
    supposed: new Map(),
    forks: [],
  };
  let argument: Argument | undefined = path && explanation.argument;
  while (argument?.kind === "cases") {
    const taken: number = Math.min(path?.[place.forks.length] ?? 0, argument.cases.length - 1);
    place.forks.push({ split: argument, taken });
    place.supposed.set(argument.vertex, argument.cases[taken]?.color ?? "");
    argument = argument.cases[taken];
  }
  return argument ? { ...place, argument } : place;
}
