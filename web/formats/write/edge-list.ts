import type { Listing } from "../../scene/scene.js";
import { quoteWord } from "./writer.js";

const word = (name: string): string =>
  /^[\p{L}\d_][\p{L}\d_.]*$/u.test(name) ? name : quoteWord(name);

/** Writes a graph as the Edge list view shows it: one edge a line, and then the isolated vertices. */
export function edgeListText({ vertices, edges }: Listing): string {
  const linked = new Set(edges.flatMap((edge) => edge.slice(0, 2)));
  const rows = edges.map(([u, v, weight]) => `${word(u)} ${word(v)}${weight ? ` ${weight}` : ""}`);
  return [...rows, ...vertices.filter((name) => !linked.has(name)).map(word)]
    .map((row) => `${row}\n`)
    .join("");
}
