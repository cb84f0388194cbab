// Navigation within the Why view's proof: first the obstacles, then either shares or nested cases.

import type { VNode } from "preact";
import type { Cases, Explanation } from "../../../solver/explain-types.js";
import { type Chip, named, paragraph, say, term } from "../../../telling/prose.js";
import type { Path } from "../../../telling/why/place.js";
import { placeAt } from "../../../telling/why/place.js";
import { Button, Buttons } from "../../widgets/controls.js";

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

/** Says how the proof reaches its bound, with a button for each of its parts. */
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
