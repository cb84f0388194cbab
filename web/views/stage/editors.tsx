// Small editors: a vertex's name, an edge's weight and a color's name.
import { remove } from "../app/actions.js";
import type { App, Selection } from "../app/app.js";
import { joins, renameColor, renameVertex, setWeight } from "../app/edits.js";
import { messageOf } from "../solver/request.js";
import { h } from "./dom.js";
import { iconButton } from "./icons.js";
import { notify } from "./notices.js";

/** An input whose value goes back to what it was if `apply` throws. */
function editor(
  attributes: Record<string, string | number>,
  apply: (text: string) => void,
): HTMLInputElement {
  const input = h("input", attributes);
  input.addEventListener("change", () => {
    try {
      apply(input.value.trim());
    } catch (error) {
      input.value = input.defaultValue;
      notify("edit", messageOf(error), { error: true });
    }
  });
  return input;
}

const labeled = (label: string, input: HTMLElement): HTMLElement =>
  h("label", {}, h("span", {}, label), input);

export const nameEditor = (app: App, vertex: string): HTMLInputElement =>
  editor({ value: vertex }, (name) => {
    if (app.listing) app.store.edit(renameVertex(app.scene, app.listing, vertex, name));
  });

function weightEditor(app: App, u: string, v: string): HTMLInputElement {
  const value = app.listing?.edges.find((edge) => joins(edge, u, v))?.[2] ?? 1;
  return editor({ type: "number", min: 0, step: "any", value }, (text) => {
    if (app.listing) app.store.edit(setWeight(app.scene, app.listing, u, v, Number(text)));
  });
}

export function selectionEditor(app: App, selection: Selection): HTMLElement[] {
  const [u, v] = selection;
  return [
    v === undefined
      ? labeled("Name", nameEditor(app, u))
      : labeled("Weight", weightEditor(app, u, v)),
    iconButton("erase", "Delete the selection", () => remove(app, selection)),
  ];
}

export function colorEditor(app: App, color: string): HTMLElement {
  const input = editor({ value: color }, (name) => {
    app.store.edit(renameColor(app.scene, color, name));
    app.set({ color: name });
  });
  return labeled("Color name", input);
}
