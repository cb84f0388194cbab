// What each choice of the selected vertex would cost.
import type { VNode } from "preact";
import type { Overlay } from "../../../drawing/overlay.js";
import { coloringOf } from "../../../scene/request.js";
import type { Choice, WhatIf } from "../../../solver/explain-types.js";
import { inFull } from "../../../wording/summary.js";
import { Button } from "../../widgets/controls.js";
import { type Chip, named, paragraph, say, textOf } from "../../widgets/prose.js";

export interface Question {
  vertex: string;
  reply: WhatIf;
  chip: Chip;
  isPrecolored: boolean;
}

function titleOf({ vertex, reply, chip }: Question, choice: Choice): VNode {
  const color = chip(String(choice.color));
  return choice === reply.happy
    ? say`${named(vertex)} is made happy, in ${color}`
    : say`${named(vertex)} is ${color}`;
}

function verdictOf({ reply }: Question, { value, upperBound, price }: Choice): string {
  if (value < upperBound || reply.value < reply.upperBound)
    return `best found; at most ${inFull(upperBound)}`;
  return price === 0 ? "optimal" : `costs ${inFull(price)}`;
}

interface Props {
  question: Question;
  previewed: Choice | undefined;
  preview(choice: Choice | undefined): void;
}

export function ChoiceList({ question, previewed, preview }: Props) {
  const { vertex, reply, isPrecolored } = question;
  return (
    <>
      {paragraph(
        "muted",
        isPrecolored && say`${named(vertex)} is precolored, so it has one color.`,
        "Each total is the best that the other vertices can then do. Tap one to see its coloring.",
      )}
      <div class="choices">
        {[...reply.choices, ...(reply.happy ? [reply.happy] : [])].map((choice) => (
          <Button
            class="supposition"
            aria-pressed={choice === previewed}
            onClick={() => preview(choice === previewed ? undefined : choice)}
          >
            {say`If ${titleOf(question, choice)}`}
            <strong>{`${inFull(choice.value)} of ${inFull(reply.total)}`}</strong>
            <span class={choice.price === 0 ? "cost good" : "cost"}>
              {verdictOf(question, choice)}
            </span>
          </Button>
        ))}
      </div>
      {reply.happy === null &&
        paragraph(
          "",
          say`${named(vertex)} cannot be happy at any price: among it and its neighbors are two different precolors.`,
        )}
      {reply.warnings.map((warning) => paragraph("muted", warning))}
    </>
  );
}

export function previewOverlay(
  question: Question,
  choice: Choice,
  answer: ReadonlyMap<string, string> | undefined,
): Overlay {
  const coloring = coloringOf(choice);
  const caption = textOf(
    say`If ${titleOf(question, choice)}: ${choice.value} of ${question.reply.total}, ${verdictOf(question, choice)}.`,
  );
  return {
    coloring,
    marked: new Set(
      [...coloring.keys()].filter((vertex) => coloring.get(vertex) !== answer?.get(vertex)),
    ),
    legend: [
      ["square", "precolored"],
      ["ring", "differs from the answer"],
      ["dashed", "ends differ"],
    ],
    caption,
    hint: `A preview. ${caption}`,
  };
}
