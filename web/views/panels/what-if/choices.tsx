// What each choice of the selected vertex would cost.
import type { Overlay } from "../../../drawing/overlay.js";
import { coloringOf } from "../../../scene/request.js";
import type { Choice, WhatIf } from "../../../solver/explain-types.js";
import { inFull } from "../../../wording/summary.js";
import { type Child, h, toggleButton } from "../../dom.js";
import { type Chip, named, paragraph, say } from "../prose.js";

export interface Question {
  vertex: string;
  reply: WhatIf;
  chip: Chip;
  isPrecolored: boolean;
}

function titleOf({ vertex, reply, chip }: Question, choice: Choice): HTMLElement {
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

export function choiceList(
  question: Question,
  previewed: Choice | undefined,
  preview: (choice: Choice | undefined) => void,
): Child[] {
  const { vertex, reply, isPrecolored } = question;
  const entries = [...reply.choices, ...(reply.happy ? [reply.happy] : [])].map((choice, at) =>
    toggleButton(
      `choice ${at}`,
      choice === previewed,
      () => preview(choice === previewed ? undefined : choice),
      "supposition",
      say`If ${titleOf(question, choice)}`,
      h("strong", {}, `${inFull(choice.value)} of ${inFull(reply.total)}`),
      h("span", { class: choice.price === 0 ? "cost free" : "cost" }, verdictOf(question, choice)),
    ),
  );
  return [
    paragraph(
      "muted",
      isPrecolored && say`${named(vertex)} is precolored, so it has one color.`,
      "Each total is the best that the other vertices can then do. Tap one to see its coloring.",
    ),
    h("div", { class: "choices" }, ...entries),
    reply.happy === null &&
      paragraph(
        "sentence",
        say`${named(vertex)} cannot be happy at any price: among it and its neighbors are two different precolors.`,
      ),
    ...reply.warnings.map((warning) => paragraph("muted", warning)),
  ];
}

export function previewOverlay(
  question: Question,
  choice: Choice,
  answer: ReadonlyMap<string, string> | undefined,
): Overlay {
  const coloring = coloringOf(choice);
  const caption =
    say`If ${titleOf(question, choice)}: ${choice.value} of ${question.reply.total}, ${verdictOf(question, choice)}.`
      .textContent;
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
