// Finds the problems in a lesson's texts: whatever students will not see as the author meant it.

import type { Nodes } from "mdast";
import { keyOf } from "../identity.js";
import { type Lesson, textsOf } from "../lesson.js";
import { type Uncommented, uncommented } from "./comments.js";
import type { Formula } from "./expansion.js";
import { type Macros, macrosOf, NO_MACROS } from "./macros.js";
import { nodesOf } from "./markdown-tree.js";
import { isAllowedAddress, type Prose, piecesOfTitle, proseOf } from "./tree.js";
import { faultIn } from "./typeset.js";

/**
 * How many unsupported commands are reported for one piece of text. A pasted drawing or program has
 * many, and the first few are enough.
 */
const MOST_COMMANDS = 3;

/** Quotes TeX for a message, shortened and without escaping its backslashes. */
const quoted = (text: string): string => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

function flawOfCommand(command: string): string {
  if (/^\\((eq|page|auto|[cC])?ref|cite[a-z]*)\b/.test(command))
    return `${quoted(command)} shows as typed. Write out what it refers to.`;
  return `${quoted(command)} is outside any closed formula, and shows as typed.`;
}

const flawOfDoubt = ({ words, isShown }: Uncommented["doubts"][number]): string => {
  if (!words.startsWith("%"))
    return `${quoted(words)} is never closed, and hides all that follows.`;
  return isShown
    ? `${quoted(words)} shows to students. Put a comment on a line of its own, and write \\% for the sign.`
    : `${quoted(words)} is taken for a comment, and does not show. Write \\% for the sign.`;
};

function flawsInPiece(piece: string | Formula): string[] {
  if (typeof piece === "string")
    return (piece.match(/\\[a-zA-Z]+(\{[^}]{0,20}\})?|\$\$/g) ?? [])
      .slice(0, MOST_COMMANDS)
      .map(flawOfCommand);
  const fault = faultIn(piece);
  if (fault) return [`The formula ${quoted(piece.tex)} shows as typed. ${fault}`];
  return /\\(eq)?ref\b/.test(piece.expanded)
    ? [`${quoted(piece.tex)} shows no number. Use \\tag, and write the number out.`]
    : [];
}

function flawsInNode(node: Nodes, { split, typed }: Prose): string[] {
  switch (node.type) {
    case "text":
      return split(node.value).flatMap(flawsInPiece);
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
  const prose = proseOf(text, macros);
  const ofNodes = nodesOf(prose.root).flatMap((node) => flawsInNode(node, prose));
  return [...new Set([...prose.doubts.map(flawOfDoubt), ...ofNodes])];
}

const flawsInTitle = (title: string, macros: Macros): string[] => [
  ...(uncommented(title).text === title
    ? []
    : [`${quoted(title)} shows whole, since a title has no comments.`]),
  ...piecesOfTitle(title, macros).flatMap(flawsInPiece),
];

export function flawsIn(lesson: Lesson): string[] {
  const keys = lesson.steps.map(keyOf);
  const macrosOfSteps = macrosOf(lesson);
  const ofSteps = lesson.steps.flatMap((step, at) => {
    const macros = macrosOfSteps[at] ?? NO_MACROS;
    const twin = step.question ? keys.indexOf(keys[at] ?? "") : at;
    const flaws = [
      ...[step.chapter ?? "", step.title].flatMap((title) => flawsInTitle(title, macros)),
      ...textsOf(step).flatMap((text) => flawsInText(text, macros)),
      ...(twin < at ? [`It asks what step ${twin + 1} asks, so one answer settles both.`] : []),
    ];
    return [...new Set(flaws)].map((flaw) => `Step ${at + 1}: ${flaw}`);
  });
  const ofTitle = flawsInTitle(lesson.title, macrosOfSteps[0] ?? NO_MACROS);
  return [...ofTitle.map((flaw) => `The title: ${flaw}`), ...ofSteps];
}
