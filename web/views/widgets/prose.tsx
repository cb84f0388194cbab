// Sentences that mix words with vertices, colors and labels, each set apart from the words. Strings
// always become text, never markup.
import { type ComponentChildren, isValidElement, toChildArray, type VNode } from "preact";
import { labelSymbol } from "../../drawing/label-symbols.js";
import { BLANK, paletteOf } from "../../drawing/palette.js";
import { inFull } from "../../wording/summary.js";

export type Words = VNode | string | number | false | null | undefined | readonly Words[];

function flatten(words: Words): ComponentChildren[] {
  if (Array.isArray(words)) return words.flatMap(flatten);
  return [typeof words === "number" ? inFull(words) : words];
}

/** A template tag. */
export function say(texts: TemplateStringsArray, ...parts: Words[]): VNode {
  return <span>{texts.flatMap((text, at) => [text, ...flatten(parts[at])])}</span>;
}

/** The words without their looks, as for a caption. */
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

export const paragraph = (className: string, ...all: Words[]): VNode => (
  <p class={className}>{sentences(...all)}</p>
);

/** "a", "a and b", "a, b and c", "a, b, c and 4 more". */
export function listed(items: readonly Words[], most = 7, last = "and"): Words {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  if (shown.length < 2) return shown;
  return [separated(shown.slice(0, -1), ", "), ` ${last} `, shown.at(-1)];
}

/** A vertex may be named "a" or "3", which must not read as a word or a count. */
export const named = (vertex: string): VNode => <var translate={false}>{vertex}</var>;
export const names = (vertices: readonly string[], most?: number): Words =>
  listed(vertices.map(named), most);
export const namedEdge = ([u, v]: readonly [string, string]): VNode => (
  <var class="phrase" translate={false}>{`${u}–${v}`}</var>
);

/** A sentence whose names are marked by `verbatim`. */
export const untranslated = (text: string): ComponentChildren[] =>
  text
    .split("\0")
    .map((piece, at) => (at % 2 ? <span translate={false}>{piece}</span> : piece || null));

export const chipOf = (text: string, hue: string, title?: string): VNode => (
  <span class="chip" translate={false} title={title} style={{ background: hue }}>
    {text}
  </span>
);

export type Chip = (color: string) => VNode;

/** Makes chips of a list of colors, in their hues and with their whole names. */
export function colorChips(colors: readonly string[]): Chip {
  const palette = paletteOf(colors);
  // With no precolor, the solver makes one color up.
  return (color) =>
    chipOf(palette.has(color) ? color : "gray", (palette.get(color) ?? BLANK).strong);
}

export const labelTag = (symbol: string): VNode => (
  <span class="label-tag" translate={false}>
    {symbol}
  </span>
);
/** The tag of an expression's first, second, ... label. */
export const nthLabel = (index: number): VNode => labelTag(labelSymbol(index));

/** A word that the sentence defines. */
export const term = (word: string): VNode => <strong>{word}</strong>;
export const sub = (text: string): VNode => <sub>{text}</sub>;
export const sup = (text: string): VNode => <sup>{text}</sup>;
/** A lesser line under a heading. */
export const small = (words: Words): VNode => <small> {flatten(words)}</small>;
/** Words that stay on one line. */
export const phrase = (words: Words): VNode => <span class="phrase">{flatten(words)}</span>;
