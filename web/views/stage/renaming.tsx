// Renaming a vertex where it stands: by a double click, or by F2.
import type { App } from "../../app/app.js";
import { nameEditor } from "../editors.js";
import { vertexAt } from "./pointer.js";
import type { Viewport } from "./viewport.js";

export function listenToRenaming(surface: HTMLElement, app: App, viewport: Viewport): void {
  function rename(vertex: string | undefined): void {
    const at = app.scene.positions.get(vertex ?? "");
    if (vertex === undefined || !at || !app.mayTouch("edit")) return;
    const input = nameEditor(app, vertex);
    const [x, y] = viewport.transform.apply([...at]);
    input.className = "in-place";
    input.setAttribute("aria-label", `New name of ${vertex}`);
    input.style.setProperty("--x", `${x}px`);
    input.style.setProperty("--y", `${y}px`);
    input.addEventListener("blur", () => input.remove());
    input.addEventListener("keydown", ({ key }) => {
      if (key === "Escape") input.value = vertex;
      if (key === "Escape" || key === "Enter") surface.focus();
    });
    surface.after(input);
    app.set({ selection: undefined });
    input.focus();
    input.select();
  }

  // Drawing a path takes two quick clicks on each vertex: one ends an edge, and one starts the next.
  const edgeCount = (): number => app.extentOf(app.scene.graph).edgeCount;
  let edgesAtPresses: number[] = [];
  surface.addEventListener(
    "pointerdown",
    () => {
      edgesAtPresses = [...edgesAtPresses.slice(-1), edgeCount()];
    },
    { capture: true },
  );
  // With Draw, the first click of a double click on an empty spot makes the vertex to name.
  surface.addEventListener("dblclick", (event) => {
    if ((app.tool === "move" || app.tool === "draw") && edgesAtPresses[0] === edgeCount())
      rename(vertexAt(app.picture, viewport.toWorld(event), viewport.transform.k));
  });
  surface.addEventListener("keydown", ({ key }) => {
    if (key === "F2") rename(app.controls.cursor ?? app.controls.selection?.[0]);
  });
}
