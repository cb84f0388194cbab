// The views' sentences as plain data, for the exports.

import { type ComponentChildren, isValidElement, toChildArray } from "preact";
import type { Passage, Snippet } from "../drawing/exhibit.js";
import type { Words } from "./prose.js";
import { say, sentences } from "./prose.js";

const LOOKS: Record<string, Snippet["look"]> = {
  var: "name",
  strong: "strong",
  small: "small",
  sub: "sub",
};

function snippetsIn(children: ComponentChildren, outer: Omit<Snippet, "text">): Snippet[] {
  return toChildArray(children).flatMap((child) => {
    if (!isValidElement(child)) return child === "" ? [] : [{ ...outer, text: String(child) }];
    const { style } = child.props as { style?: { background: string } };
    const look = LOOKS[String(child.type)] ?? outer.look;
    const isMarked = child.type === "mark" || outer.isMarked;
    const inner = { look, hue: style?.background, ...(isMarked && { isMarked }) };
    return snippetsIn(child.props.children, inner);
  });
}

/**
 * Flattens nodes into snippets. Adjacent snippets of the same style are merged, so that the result
 * does not depend on how the text was split into nodes.
 */
function passageOf(children: ComponentChildren): Passage {
  const passage: Snippet[] = [];
  for (const snippet of snippetsIn(children, {})) {
    const last = passage.at(-1);
    const isAlike = last?.look === snippet.look && last?.isMarked === snippet.isMarked;
    if (last && isAlike && !last.hue && !snippet.hue) last.text += snippet.text;
    else passage.push(snippet);
  }
  return passage;
}

export const snippetsOf = (words: Words): Passage => passageOf(say`${words}`);

/** Makes a paragraph from each argument, a list of sentences. Empty paragraphs are dropped. */
export const paragraphsOf = (...all: (readonly Words[])[]): Passage[] =>
  all.map((each) => passageOf(sentences(...each))).filter(({ length }) => length > 0);
