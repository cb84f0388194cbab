// One part of an argument.
import type { Argument, Cases, Explanation } from "../../solver/explain-types.js";

/** The case chosen at each depth. Undefined is the first part: the obstacles on the graph itself. */
export type Path = readonly number[] | undefined;

export interface Place {
  argument: Exclude<Argument, Cases>;
  supposed: Map<string, string>;
  /** The splits on the way there, and the case taken at each. */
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
