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

export const snippetsOf = (words: Words): Passage => snippetsIn(say`${words}`, {});

/** Each entry is a paragraph's sentences. Empty ones are left out. */
export const paragraphsOf = (...all: (readonly Words[])[]): Passage[] =>
  all.map((each) => snippetsIn(sentences(...each), {})).filter(({ length }) => length > 0);
