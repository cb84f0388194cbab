import { importGraph } from "../../formats/import.js";
import { ownNotes } from "../../formats/options.js";
import { edgeListText } from "../../formats/write/edge-list.js";
import { EMPTY_SCENE } from "../../scene/scene.js";
import { fill, h } from "../dom.js";
import { sourceEditor } from "./source-editor.js";
import type { OpenView } from "./view.js";

const firstLine = (text: string): string => text.split("\n", 1)[0] ?? "";

export const openText: OpenView = (context) => {
  const { app, root } = context;
  /** A first line that has been an edge stays one, even if it comes to look like "n m". */
  let firstEdge = "";
  const editor = sourceEditor(context, "Edge list", 16, (text) => {
    if (text.trim() === "") return { graph: EMPTY_SCENE.graph };
    const imported = importGraph(text, {
      format: "edge-list",
      header: firstLine(text) === firstEdge ? false : undefined,
    });
    const [{ scene }, notes] = [imported, ownNotes(imported)];
    if (notes.length === 0) firstEdge = firstLine(text);
    return { graph: scene.graph, notes };
  });
  fill(
    root,
    h("h2", {}, "Edge list"),
    h(
      "p",
      { class: "muted" },
      "One edge a line, with an optional weight for happy edges. A name alone is a vertex. The text and the drawing follow each other.",
    ),
    editor.element,
  );
  return () => {
    editor.area.disabled = !app.listing;
    editor.show(() => {
      const text = app.listing
        ? edgeListText(app.listing)
        : "This graph is too large to show as text.";
      firstEdge = firstLine(text);
      return text;
    });
  };
};
