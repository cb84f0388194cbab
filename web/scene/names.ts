import { counted } from "../wording/phrases.js";
import type { Scene } from "./scene.js";

/** A display name for a scene: its title, or else a description such as "12 vertices". */
export function nameOfWork({ title, graph }: Scene): string {
  if (title.trim()) return title;
  if (graph.form === "edges") return counted(graph.vertices.length, "vertex", "vertices");
  if (graph.form === "intervals") return counted(graph.intervals.size, "interval");
  return graph.form === "picture" ? "A picture" : "An expression";
}
