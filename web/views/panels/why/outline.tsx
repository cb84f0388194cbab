// The way through an argument: the obstacles first, then the shares or a case within cases.
import type { VNode } from "preact";
import type { Argument, Cases, Explanation } from "../../../solver/explain-types.js";
import { Button, Buttons } from "../../widgets/controls.js";
import { type Chip, named, paragraph, say, term } from "../../widgets/prose.js";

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

function describeRest(
  { value, upperBound, bound, status, argument }: Explanation,
  chip: Chip,
): VNode {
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

interface Props {
  explanation: Explanation;
  path: Path;
  chip: Chip;
  go(path: Path): void;
}

/** Says how the argument ends, and offers its parts. */
export function Outline({ explanation, path, chip, go }: Props) {
  const { complete, argument, value } = explanation;
  if (complete)
    return paragraph("holds", say`The coloring shown has ${value}, so ${term("it is optimal")}.`);
  const { forks } = placeAt(explanation, path);
  const taken = forks.map((fork) => fork.taken);
  const caseButtons = (split: Cases, depth: number): VNode[] =>
    split.cases.map(({ color, bound }, at) => (
      <Button aria-pressed={at === taken[depth]} onClick={() => go([...taken.slice(0, depth), at])}>
        {say`${depth > 0 ? "and" : "If"} ${named(split.vertex)} is ${chip(color)}: ≤ ${bound}`}
      </Button>
    ));
  return (
    <>
      {paragraph("", describeRest(explanation, chip))}
      {argument && (
        <Buttons>
          <Button
            aria-pressed={!path}
            onClick={() => go(undefined)}
          >{`Chains: ≤ ${explanation.bound}`}</Button>
          {argument.kind === "cases" ? (
            caseButtons(argument, 0)
          ) : (
            <Button aria-pressed={!!path} onClick={() => go([])}>{`Shares: ≤ ${value}`}</Button>
          )}
        </Buttons>
      )}
      {forks.slice(1).map((fork, depth) => (
        <Buttons>{caseButtons(fork.split, depth + 1)}</Buttons>
      ))}
    </>
  );
}
