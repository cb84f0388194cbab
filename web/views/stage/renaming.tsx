// Renames a vertex in a text field placed over it, opened by a double click or F2.

import { useLayoutEffect, useRef } from "preact/hooks";
import { select } from "../../app/actions.js";
import { useApp, useListener, useStateFor } from "../widgets/hooks.js";
import { NameEditor } from "./editors.js";
import type { LayerProps } from "./layer.js";
import { vertexAt } from "./pointer.js";

export function Renaming({ surface, viewport }: LayerProps) {
  const app = useApp();
  // Close the field when the document changes, or it would rename a vertex of the new document.
  const [renamed, setRenamed] = useStateFor<{ vertex: string; x: number; y: number } | undefined>(
    undefined,
    [app.documentId],
  );
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, [renamed]);

  function rename(vertex: string | undefined): void {
    const at = app.scene.positions.get(vertex ?? "");
    if (vertex === undefined || !at || !app.offers.tapEdits) return;
    const [x, y] = viewport.transform.apply([...at]);
    select(app, undefined);
    setRenamed({ vertex, x, y });
  }

  // Drawing a path also takes two quick clicks on a vertex, to end one edge and start the next. So
  // a double click renames only if the number of edges has not changed since its first click.
  const edgeCount = (): number => app.extentOf(app.scene.graph).edgeCount;
  const edgesAtPresses = useRef<number[]>([]);
  useListener(surface, "pointerdown", () => {
    edgesAtPresses.current = [...edgesAtPresses.current.slice(-1), edgeCount()];
  });
  // With the Draw tool, a double click on empty space adds a vertex (first click) and renames it.
  useListener(surface, "dblclick", (event: MouseEvent) => {
    if ((app.tool === "move" || app.tool === "draw") && edgesAtPresses.current[0] === edgeCount())
      rename(vertexAt(app.picture, viewport.toWorld(event), viewport.transform.k));
  });
  useListener(surface, "keydown", ({ key }: KeyboardEvent) => {
    if (key === "F2") rename(app.cursor ?? app.selection?.[0]);
  });

  if (!renamed) return null;
  const { vertex, x, y } = renamed;
  return (
    <NameEditor
      ref={input}
      vertex={vertex}
      class="in-place"
      aria-label={`New name of ${vertex}`}
      style={{ "--x": `${x}px`, "--y": `${y}px` }}
      onBlur={() => setRenamed(undefined)}
      onKeyDown={({ key, currentTarget }) => {
        if (key === "Escape") currentTarget.value = vertex;
        if (key === "Escape" || key === "Enter") surface.focus();
      }}
    />
  );
}
