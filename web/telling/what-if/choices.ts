// Describes and previews one choice in the What if view: a color for a vertex, or making it happy.

import type { VNode } from "preact";
import type { Overlay } from "../../drawing/overlay.js";
import { coloringOf } from "../../scene/request.js";
import type { Choice, WhatIf } from "../../solver/explain-types.js";
import { inFull } from "../../wording/summary.js";
import type { Chip } from "../prose.js";
import { named, say, textOf } from "../prose.js";

export interface Question {
  vertex: string;
  reply: WhatIf;
  chip: Chip;
  isPrecolored: boolean;
}

export function titleOf({ vertex, reply, chip }: Question, choice: Choice): VNode {
  const color = chip(String(choice.color));
  return choice === reply.happy
    ? say`${named(vertex)} is made happy, in ${color}`
    : say`${named(vertex)} is ${color}`;
}

export function verdictOf({ reply }: Question, { value, upperBound, price }: Choice): string {
  if (value < upperBound || reply.value < reply.upperBound)
    return `best found; at most ${inFull(upperBound)}`;
  return price === 0 ? "optimal" : `costs ${inFull(price)}`;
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
