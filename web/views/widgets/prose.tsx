// Sentences that mix words with vertices, colors and labels, each set apart from the words.
import { BLANK, paletteOf } from "../../drawing/palette.js";
import { inFull } from "../../wording/summary.js";
import { byId, type Child, h } from "../dom.js";
import type { ViewContext } from "./view.js";

export type Words = Child | number | readonly Words[];

function flatten(words: Words): Child[] {
  if (Array.isArray(words)) return words.flatMap(flatten);
  return [typeof words === "number" ? inFull(words) : (words as Child)];
}

/** A template tag. What is put into it stays text, or the elements that it is. */
export function say(texts: TemplateStringsArray, ...parts: Words[]): HTMLElement {
  return h("span", {}, ...texts.flatMap((text, at) => [text, ...flatten(parts[at])]));
}

export const paragraph = (className: string, ...sentences: Words[]): HTMLElement =>
  h("p", { class: className }, ...flatten(separated(sentences.filter(Boolean), " ")));

export function separated(items: readonly Words[], separator: string): Words[] {
  return items.flatMap((item, at) => (at === 0 ? [item] : [separator, item]));
}

/** "a", "a and b", "a, b and c", "a, b, c and 4 more". */
export function listed(items: readonly Words[], most = 7, last = "and"): Words {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  if (shown.length < 2) return shown;
  return [separated(shown.slice(0, -1), ", "), ` ${last} `, shown.at(-1)];
}

/** A vertex may be named "a" or "3", which must not read as a word or a count. */
export const named = (vertex: string): HTMLElement => h("var", {}, vertex);
export const names = (vertices: readonly string[], most?: number): Words =>
  listed(vertices.map(named), most);
export const namedEdge = ([u, v]: readonly [string, string]): HTMLElement =>
  h("var", { class: "phrase" }, `${u}–${v}`);

export type Chip = (color: string) => HTMLElement;

/** Makes chips of a list of colors, in their hues and with their whole names. */
export function colorChips(colors: readonly string[]): Chip {
  const palette = paletteOf(colors);
  return (color) => {
    // With no precolor, the solver makes one color up.
    const chip = h("span", { class: "chip" }, palette.has(color) ? color : "gray");
    chip.style.background = (palette.get(color) ?? BLANK).strong;
    return chip;
  };
}

export function disclosure(summary: string, ...content: Child[]): HTMLDetailsElement {
  return h("details", { class: "explainer" }, h("summary", {}, summary), ...content);
}

/** As in staged.css. */
const HAS_ROOM_FOR_PRIMER = "(min-width: 761px) and (min-height: 620px)";

/**
 * Puts a view's standing explanation under the drawing where there is room, and else into `home`.
 * There it starts folded, so that the drawing and the table still fit together.
 */
export function placePrimer(
  { app, closed }: ViewContext,
  primer: HTMLElement,
  home: HTMLElement,
): void {
  const room = matchMedia(HAS_ROOM_FOR_PRIMER);
  const place = (): void => {
    // A lesson has words of its own, and an embed's room goes to the drawing.
    const hasRoom = room.matches && !app.lesson && !document.documentElement.dataset.embed;
    (hasRoom ? byId("primer") : home).append(primer);
    primer.querySelector("details")?.toggleAttribute("open", hasRoom);
  };
  room.addEventListener("change", place, { signal: closed });
  place();
}

/** Parts of a primer, of which one is open at a time, so that the drawing keeps its room. */
export function primerOf(...parts: HTMLDetailsElement[]): HTMLElement {
  for (const part of parts) {
    part.addEventListener("toggle", () => {
      if (part.open) for (const other of parts) other.open = other === part;
    });
  }
  return h(
    "div",
    { class: "primer", tabindex: 0, role: "group", "aria-label": "How it works" },
    ...parts,
  );
}

export const labelTag = (symbol: string): HTMLElement => h("span", { class: "label-tag" }, symbol);

/** A word that the sentence defines. */
export const term = (word: string): HTMLElement => h("strong", {}, word);
export const sub = (text: string): HTMLElement => h("sub", {}, text);
export const sup = (text: string): HTMLElement => h("sup", {}, text);

/** Words that stay on one line. */
export const phrase = (words: Words): HTMLElement =>
  h("span", { class: "phrase" }, ...flatten(words));
