// Builds sentences in which vertex names, colors and labels have their own styles. Strings always
// become text, never markup. The results are Preact nodes, which are plain data and need no DOM.

import { type ComponentChildren, h, isValidElement, toChildArray, type VNode } from "preact";
import { labelSymbol, OPERATORS } from "../drawing/label-symbols.js";
import { BLANK, paletteOf } from "../drawing/palette.js";
import type { Notation } from "../scene/scene.js";
import { inFull } from "../wording/summary.js";
import { chipOf } from "./chip.js";

export type Words = VNode | string | number | false | null | undefined | readonly Words[];

const element = (tag: string, props: object, children: ComponentChildren): VNode =>
  h(tag, props, children) as VNode;

function flatten(words: Words): ComponentChildren[] {
  if (Array.isArray(words)) return words.flatMap(flatten);
  return [typeof words === "number" ? inFull(words) : words];
}

/** A template tag that builds a sentence from text and `Words`: say`${named(v)} is happy.` */
export function say(texts: TemplateStringsArray, ...parts: Words[]): VNode {
  return element(
    "span",
    {},
    texts.flatMap((text, at) => [text, ...flatten(parts[at])]),
  );
}

/** The plain text of a sentence, without its styles, such as for a caption. */
export function textOf(words: ComponentChildren): string {
  return toChildArray(words)
    .map((each) => (isValidElement(each) ? textOf(each.props.children) : each))
    .join("");
}

export function separated(items: readonly Words[], separator: string): Words[] {
  return items.flatMap((item, at) => (at === 0 ? [item] : [separator, item]));
}

export const sentences = (...all: Words[]): ComponentChildren[] =>
  flatten(separated(all.filter(Boolean), " "));

export const paragraph = (className: string, ...all: Words[]): VNode =>
  element("p", { class: className }, sentences(...all));

/** "a", "a and b", "a, b and c", "a, b, c and 4 more". */
export function listed(items: readonly Words[], most = 7, last = "and"): Words {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  if (shown.length < 2) return shown;
  return [separated(shown.slice(0, -1), ", "), ` ${last} `, shown.at(-1)];
}

/** Styles a vertex's name, so that a name such as "a" or "3" does not read as a word or a count. */
export const named = (vertex: string): VNode => element("var", { translate: false }, vertex);
export const names = (vertices: readonly string[], most?: number): Words =>
  listed(vertices.map(named), most);
export const namedEdge = ([u, v]: readonly [string, string]): VNode =>
  element("var", { class: "phrase", translate: false }, `${u}–${v}`);

export type Chip = (color: string) => VNode;

/** Returns a function that shows a color as a chip: its full name on a background of its hue. */
export function colorChips(colors: readonly string[]): Chip {
  const palette = paletteOf(colors);
  // If nothing is precolored, the solver invents a color that is not in the
  // palette. It shows as gray.
  return (color) =>
    chipOf(palette.has(color) ? color : "gray", (palette.get(color) ?? BLANK).strong);
}

export const labelTag = (symbol: string): VNode =>
  element("span", { class: "label-tag", translate: false }, symbol);
/** The symbol of the clique-width label with this index, styled as a tag. */
export const nthLabel = (index: number, notation: Notation): VNode =>
  labelTag(labelSymbol(index, notation));

/** Bold text, for a term that the sentence defines or for a lead-in. */
export const term = (word: string): VNode => element("strong", {}, word);
export const sub = (text: string): VNode => element("sub", {}, text);
export const sup = (text: string): VNode => element("sup", {}, text);
/** One of the paper's symbols with its subscript, which a browser must not translate. */
export const indexed = (symbol: string, index: string | number): VNode =>
  element("span", { class: "phrase", translate: false }, [symbol, sub(String(index))]);
/** The paper's η or ρ, with the two labels as its subscript. */
export function operator(kind: keyof typeof OPERATORS, i: number, j: number): VNode {
  const [letter, between] = OPERATORS[kind];
  return indexed(letter, `${i}${between}${j}`);
}
export const highlighted = (words: Words): VNode => element("mark", {}, flatten(words));
/** A second line of smaller text under a heading. */
export const small = (words: Words): VNode => element("small", {}, [" ", ...flatten(words)]);
/** Words that stay on one line. */
export const phrase = (words: Words): VNode => element("span", { class: "phrase" }, flatten(words));
