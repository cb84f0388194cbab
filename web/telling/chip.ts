// Apart from the other words, since the page's first load needs only this.
import { h, type VNode } from "preact";

export const chipOf = (text: string, hue: string, title?: string): VNode =>
  h("span", { class: "chip", translate: false, title, style: { background: hue } }, text) as VNode;
