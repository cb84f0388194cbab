// The way through an argument: the obstacles first, then the shares or a case within cases.
import type { Argument, Cases, Explanation } from "../../../solver/explain-types.js";
import { type Child, h, toggleButton } from "../../dom.js";
import { type Chip, named, paragraph, say } from "../prose.js";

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
    const taken: number = path?.[place.forks.length] ?? 0;
    place.forks.push({ split: argument, taken });
    place.supposed.set(argument.vertex, argument.cases[taken]?.color ?? "");
    argument = argument.cases[taken];
  }
  return argument ? { ...place, argument } : place;
}

function describeRest(
  { value, upperBound, bound, status, argument }: Explanation,
  chip: Chip,
): HTMLElement {
  const gap = `Chains alone leave room for ${bound}`;
  if (status !== "optimal")
    return say`The best coloring found has ${value}, and it is not proven optimal. ${gap}, and the solver's search for ${upperBound}.`;
  if (!argument)
    return say`${gap}. The solver's search closes the rest, in more detail than is drawn for a graph of this size. Share has a proof to download and check.`;
  if (argument.kind === "shares")
    return say`${gap}, so the argument goes on with shares, a finer way to count.`;
  const colors = argument.cases.map(({ color }) => [" ", chip(color)]);
  return say`${gap}, so the argument goes on by cases. Vertex ${named(argument.vertex)} must take one of${colors}. In each case it counts as precolored, and no case allows more than ${value}.`;
}

/** Says how the argument ends, and offers its parts. */
export function outline(
  explanation: Explanation,
  path: Path,
  chip: Chip,
  go: (path: Path) => void,
): Child[] {
  const { complete, argument, value } = explanation;
  if (complete)
    return [
      paragraph(
        "sentence holds",
        say`The coloring shown has ${value}, so ${h("strong", {}, "it is optimal")}.`,
      ),
    ];
  const caseButtons = (
    split: Cases,
    before: readonly number[],
    taken: number | undefined,
  ): HTMLElement[] =>
    split.cases.map(({ color, bound }, at) =>
      toggleButton(
        `case ${[...before, at]}`,
        at === taken,
        () => go([...before, at]),
        "",
        say`${before.length > 0 ? "and" : "If"} ${named(split.vertex)} is ${chip(color)}: ≤ ${bound}`,
      ),
    );
  const { forks } = placeAt(explanation, path);
  const taken = forks.map((fork) => fork.taken);
  const first = toggleButton(
    "obstacles",
    !path,
    () => go(undefined),
    "",
    `Chains: ≤ ${explanation.bound}`,
  );
  const further =
    argument?.kind === "cases"
      ? caseButtons(argument, [], taken[0])
      : [toggleButton("shares", !!path, () => go([]), "", `Shares: ≤ ${value}`)];
  return [
    paragraph("sentence", describeRest(explanation, chip)),
    !!argument && h("div", { class: "buttons parts" }, first, ...further),
    ...forks
      .slice(1)
      .map((fork, depth) =>
        h(
          "div",
          { class: "buttons parts" },
          ...caseButtons(fork.split, taken.slice(0, depth + 1), fork.taken),
        ),
      ),
  ];
}
