// A color chip: a name on a colored background. It is kept out of prose.ts, so that the page's
// first load need not include that module.
import { h, type VNode } from "preact";

export const chipOf = (text: string, hue: string, title?: string): VNode =>
  h("span", { class: "chip", translate: false, title, style: { background: hue } }, text) as VNode;
