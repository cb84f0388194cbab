import { withGraph } from "../../app/edits.js";
import type { Scene, SceneGraph } from "../../scene/scene.js";
import { messageOf } from "../../solver/request.js";
import { fill, h } from "../dom.js";
import { problemText, type ViewContext } from "./view.js";

export interface SourceEditor {
  element: HTMLElement;
  area: HTMLTextAreaElement;
  /** Shows the text of the scene's graph, unless that graph was typed here. */
  show(text: () => string): void;
}

/** A text area whose every valid state becomes the scene's graph. */
export function sourceEditor(
  { app }: ViewContext,
  label: string,
  rows: number,
  read: (text: string) => { graph: SceneGraph; notes?: string[] },
): SourceEditor {
  const area = h("textarea", {
    rows,
    class: "code",
    spellcheck: "false",
    autocapitalize: "off",
    "aria-label": label,
  });
  const message = h("div", { "aria-live": "polite" });
  let typed: SceneGraph | undefined;
  /** A name that is half retyped must not lose its place and color, so they come from here. */
  let before: Scene = app.scene;

  area.addEventListener("focus", () => {
    before = app.scene;
  });
  area.addEventListener("blur", () => app.store.endGesture());
  area.addEventListener("input", () => {
    try {
      const { graph, notes = [] } = read(area.value);
      const { scene } = app;
      const remembered = {
        ...scene,
        positions: new Map([...before.positions, ...scene.positions]),
        precoloring: before.precoloring,
      };
      const next = withGraph(remembered, graph, app.extentOf(graph).vertices);
      typed = graph;
      app.store.edit(next, label);
      fill(message, notes.length > 0 && h("p", { class: "muted" }, notes.join(" ")));
    } catch (error) {
      fill(
        message,
        problemText(
          `${messageOf(error).replace("graph.expression, line", "Line")} The drawing shows the last valid text.`,
        ),
      );
    }
  });
  return {
    element: h("div", {}, area, message),
    area,
    show(text) {
      area.readOnly = !app.may("edit");
      if (app.scene.graph === typed) return;
      [typed, before, area.value] = [app.scene.graph, app.scene, text()];
      fill(message);
    },
  };
}
