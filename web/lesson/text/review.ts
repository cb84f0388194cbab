// What in a lesson will not reach the student as the author means it.

import type { Nodes } from "mdast";
import { keyOf } from "../identity.js";
import { type Lesson, textsOf } from "../lesson.js";
import type { Macros } from "./macros.js";
import { type MathSpan, splitTitle } from "./math-spans.js";
import { isAllowedAddress, macrosAt, nodesOf, type Prose, proseOf } from "./tree.js";
import { faultIn } from "./typeset.js";

/** TeX is quoted as it was typed, with no backslash doubled. */
const quoted = (text: string): string => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

function flawsInPiece(piece: string | MathSpan, macros: Macros): string[] {
  if (typeof piece === "string") {
    const [command] = /\\[a-zA-Z]{2,}(\{[^}]{0,20}\})?|\$\$/.exec(piece) ?? [];
    return command ? [`${quoted(command)} is outside any closed formula, and shows as typed.`] : [];
  }
  const fault = faultIn(piece, macros);
  if (fault) return [`The formula ${quoted(piece.tex)} shows as typed. ${fault}`];
  return /\\(eq)?ref\b/.test(piece.tex)
    ? [`${quoted(piece.tex)} shows no number. Use \\tag, and write the number out.`]
    : [];
}

function flawsInNode(node: Nodes, { split, typed }: Prose, macros: Macros): string[] {
  switch (node.type) {
    case "text":
      return split(node.value).flatMap((piece) => flawsInPiece(piece, macros));
    case "html":
      return [
        `The HTML ${quoted(typed(node.value))} shows as typed. Paste the words without their tags.`,
      ];
    case "image":
    case "imageReference":
      return [`The image ${quoted(typed(node.alt ?? ""))} shows only as its description.`];
    case "link":
    case "definition":
      return isAllowedAddress(node.url) || (node.url === "#" && node.title)
        ? []
        : [`The address ${quoted(typed(node.url))} makes no link. Start it with https://.`];
    default:
      return [];
  }
}

export function flawsInText(text: string, macros: Macros): string[] {
  const prose = proseOf(text);
  return nodesOf(prose.root).flatMap((node) => flawsInNode(node, prose, macros));
}

const flawsInTitle = (title: string, macros: Macros): string[] =>
  splitTitle(title).flatMap((piece) => flawsInPiece(piece, macros));

export function flawsIn(lesson: Lesson): string[] {
  const keys = lesson.steps.map(keyOf);
  const ofSteps = lesson.steps.flatMap((step, at) => {
    const macros = macrosAt(lesson, at);
    const twin = step.question ? keys.indexOf(keys[at] ?? "") : at;
    const flaws = [
      ...[step.chapter ?? "", step.title].flatMap((title) => flawsInTitle(title, macros)),
      ...textsOf(step).flatMap((text) => flawsInText(text, macros)),
      ...(twin < at ? [`It asks what step ${twin + 1} asks, so one answer settles both.`] : []),
    ];
    return [...new Set(flaws)].map((flaw) => `Step ${at + 1}: ${flaw}`);
  });
  const ofTitle = flawsInTitle(lesson.title, macrosAt(lesson, 0));
  return [...ofTitle.map((flaw) => `The title: ${flaw}`), ...ofSteps];
}
