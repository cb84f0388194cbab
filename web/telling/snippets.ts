// The views' sentences as plain data, for the exports.

import { type ComponentChildren, isValidElement, toChildArray } from "preact";
import type { Passage, Snippet } from "../drawing/exhibit.js";
import type { Words } from "./prose.js";
import { say, sentences } from "./prose.js";

const LOOKS: Record<string, Snippet["look"]> = { var: "name", strong: "strong", small: "small" };

function snippetsIn(children: ComponentChildren, outer: Omit<Snippet, "text">): Snippet[] {
  return toChildArray(children).flatMap((child) => {
    if (!isValidElement(child)) return child === "" ? [] : [{ ...outer, text: String(child) }];
    const { style } = child.props as { style?: { background: string } };
    const look = LOOKS[String(child.type)] ?? outer.look;
    return snippetsIn(child.props.children, { look, hue: style?.background });
  });
}

/** Neighbors that look alike become one, since the page joins some of them as it makes its nodes. */
function passageOf(children: ComponentChildren): Passage {
  const passage: Snippet[] = [];
  for (const snippet of snippetsIn(children, {})) {
    const last = passage.at(-1);
    if (last && last.look === snippet.look && !last.hue && !snippet.hue) last.text += snippet.text;
    else passage.push(snippet);
  }
  return passage;
}

export const snippetsOf = (words: Words): Passage => passageOf(say`${words}`);

/** Each entry is a paragraph's sentences. Empty ones are left out. */
export const paragraphsOf = (...all: (readonly Words[])[]): Passage[] =>
  all.map((each) => passageOf(sentences(...each))).filter(({ length }) => length > 0);
