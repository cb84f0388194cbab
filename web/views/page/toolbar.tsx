import type { App, Tool } from "../app/app.js";
import { colorsOnOffer, withNewColor } from "../app/edits.js";
import { paletteOf } from "../drawing/palette.js";
import { byId, fill, h, isTyping, whenChanged } from "./dom.js";
import { type IconName, icon, iconButton } from "./icons.js";

const TOOLS = [
  ["move", "Select"],
  ["draw", "Draw"],
  ["erase", "Delete"],
] as const;
const MOST_SWATCHES = 200;

function addColor(app: App): void {
  const colors = withNewColor(colorsOnOffer(app.scene));
  app.store.edit({ ...app.scene, colors });
  app.set({ tool: "paint", color: colors.at(-1), selection: undefined });
}

function listenToUndoKeys({ store }: App): void {
  addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || isTyping(event.target) || (key !== "z" && key !== "y"))
      return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) store.redo();
    else store.undo();
  });
}

/** Two of the buttons do other work on a photo. */
function relabel(element: HTMLElement | undefined, picture: IconName, label: string): void {
  element?.querySelector("svg")?.replaceWith(icon(picture));
  element?.querySelector("span")?.replaceChildren(label);
  for (const attribute of ["aria-label", "title"]) element?.setAttribute(attribute, label);
}

export function mountToolbar(app: App): void {
  const choose = (tool: Tool, color = app.controls.color): void =>
    app.set({ tool, color, selection: undefined });
  const tools = TOOLS.map(([tool, label]) =>
    h(
      "button",
      {
        type: "button",
        class: "quiet tool",
        "aria-label": label,
        title: label,
        click: () => choose(tool),
      },
      icon(tool),
      h("span", {}, label),
    ),
  );
  const swatches = h("div", { class: "swatches" });
  const add = iconButton("plus", "Add a color", () => addColor(app));
  const clear = iconButton("clear", "Clear a color", () =>
    app.set({ tool: "paint", color: undefined, selection: undefined }),
  );
  const paints = h(
    "div",
    { class: "paints", role: "group", "aria-label": "Paint" },
    swatches,
    add,
    clear,
  );
  const [undo, redo] = [
    iconButton("undo", "Undo", () => app.store.undo()),
    iconButton("redo", "Redo", () => app.store.redo()),
  ];
  const toolbar = byId("toolbar");
  fill(
    toolbar,
    h("div", { class: "tools", role: "group", "aria-label": "Tools" }, ...tools),
    paints,
    h("div", { class: "history" }, undo, redo),
  );
  listenToUndoKeys(app);

  const [offering, naming] = [whenChanged(), whenChanged()];
  app.subscribe(() => {
    const { tool } = app;
    const { color } = app.controls;
    const offered = colorsOnOffer(app.scene).slice(0, MOST_SWATCHES);
    offering([app.scene.colors, ...offered], () => {
      const palette = paletteOf([...new Set([...app.scene.colors, ...offered])]);
      fill(
        swatches,
        ...offered.map((name) => {
          const chip = h("span", { class: "chip" }, palette.get(name)?.letter);
          chip.style.background = palette.get(name)?.strong ?? "";
          return h(
            "button",
            {
              type: "button",
              class: "quiet square",
              "aria-label": `Paint ${name}`,
              title: `Paint ${name}`,
              click: () => choose("paint", name),
            },
            chip,
          );
        }),
      );
    });
    naming([!app.photo], () => {
      relabel(tools[0], app.photo ? "pan" : "move", app.photo ? "Pan" : "Select");
      relabel(clear, app.photo ? "eraser" : "clear", app.photo ? "Erase" : "Clear a color");
    });
    const press = (element: Element, pressed: boolean): void =>
      element.setAttribute("aria-pressed", String(pressed));
    for (const [at, element] of tools.entries()) {
      press(element, tool === TOOLS[at]?.[0]);
      element.hidden = at > 0 && (!app.mayTouch("edit") || !!app.photo);
    }
    for (const [at, element] of [...swatches.children].entries())
      press(element, tool === "paint" && color === offered[at]);
    press(clear, tool === "paint" && color === undefined);
    add.hidden = !!app.scene.puzzle;
    toolbar.hidden = !app.mayTouch("paint");
    [undo.disabled, redo.disabled] = [!app.store.canUndo, !app.store.canRedo];
  });
}
