// Graphs in nauty's graph6 format, read without the product's importer.
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { range } from "./random.mjs";

export function fromGraph6(line) {
  const codes = Array.from(line, (char) => char.charCodeAt(0) - 63);
  const n = codes[0] < 63 ? codes[0] : (codes[1] << 12) | (codes[2] << 6) | codes[3];
  const start = codes[0] < 63 ? 1 : 4;
  const pairs = range(n).flatMap((v) => range(v).map((u) => [u, v]));
  const has = (i) => (codes[start + Math.floor(i / 6)] >> (5 - (i % 6))) & 1;
  return { vertices: range(n), edges: pairs.filter((_, i) => has(i)) };
}

/** A line for every graph on n vertices up to isomorphism. */
export function allGraph6(n, flags = "") {
  const command = `"$(command -v nauty-geng || command -v geng)" -q ${flags} ${n}`;
  return execSync(command, { encoding: "utf8", maxBuffer: 1e8 }).trim().split("\n");
}

export const allGraphs = (n, flags) => allGraph6(n, flags).map(fromGraph6);

/** The rows of a tab-separated file, keyed by its header. */
export function readTable(path) {
  const [header, ...rows] = readFileSync(path, "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => line.split("\t"));
  return rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
}
