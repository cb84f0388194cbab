// A lesson's text in a form that tests can compare.
import { macrosAt } from "../../build/web/lesson/text/macros.js";
import { proseOf } from "../../build/web/lesson/text/tree.js";
import { pathStep } from "./sessions.mjs";

export const lessonOfTexts = (...texts) => ({
  title: "",
  steps: texts.map((text, at) => ({ ...pathStep(`${at}`, 2, null), text })),
});

const TAGS = {
  emphasis: "em",
  strong: "strong",
  inlineCode: "code",
  code: "pre",
  heading: "h",
  blockquote: "quote",
};
const SEPARATORS = {
  root: "¶",
  blockquote: "¶",
  listItem: "¶",
  list: "•",
  table: "/",
  tableRow: ";",
};

function tagOf(node) {
  if (node.type === "list") return node.ordered ? "ol" : "ul";
  return node.type === "link" ? `a ${node.url}` : (node.style ?? TAGS[node.type]);
}

/** A step's text with `tag⟨…⟩` for each element, ‹ › or « » for a formula, and ✗ if that is refused. */
export function setting(lesson, at = 0) {
  const { root, split, typed } = proseOf(lesson.steps[at].text, macrosAt(lesson, at));
  function shown(piece) {
    if (typeof piece === "string") return piece.replace(/[ \n]+/g, " ");
    if (piece.refusal) return "✗";
    const tex = piece.expanded.replace(/\s+/g, " ").trim();
    return piece.isDisplayed ? `«${tex}»` : `‹${tex}›`;
  }
  function read(node) {
    if (node.type === "text") return split(node.value).map(shown).join("");
    if (node.type === "break") return "↵";
    const inside =
      node.children?.map(read).join(SEPARATORS[node.type] ?? "") ?? typed(node.value ?? "");
    return tagOf(node) ? `${tagOf(node)}⟨${inside}⟩` : inside;
  }
  return read(root);
}

export const set = (text) => setting(lessonOfTexts(text));
