// Clique-width by the SAT encoding of Heule and Szeider, "A SAT approach to clique-width", under
// CaDiCaL. It follows the definition of a derivation, and shares no rule with the product's search.
import { spawnSync } from "node:child_process";
import { range } from "./random.mjs";

/** Satisfiable exactly if k labels build the graph, whose vertices are 0 to n - 1. */
function encode({ vertices, edges }, k) {
  const n = vertices.length;
  const last = n - k + 1;
  const joined = new Set(edges.flatMap(([u, v]) => [u * n + v, v * n + u]));
  const has = (u, v) => joined.has(u * n + v);
  const pair = (kind) => (u, v, i) =>
    1 + ((4 * i + kind) * n + Math.min(u, v)) * n + Math.max(u, v);
  // At stage i: u and v are in one piece; they have one label; v is the first with its label; more
  // than `a` labels of its piece come before that.
  const [piece, label] = [pair(0), pair(1)];
  const first = (v, i) => pair(2)(v, v, i);
  const past = (v, a, i) => 1 + ((4 * i + 3) * n + v) * n + a;
  const clauses = [];
  const add = (...literals) => clauses.push(`${literals.join(" ")} 0`);
  const pairs = range(n).flatMap((v) => range(v).map((u) => [u, v]));
  for (const [u, v] of pairs) {
    add(-piece(u, v, 0));
    add(piece(u, v, last));
  }
  for (const i of range(last + 1)) {
    for (const v of range(n)) add(first(v, i), ...range(v).map((u) => label(u, v, i)));
    for (const [u, v] of pairs) {
      add(piece(u, v, i), -label(u, v, i));
      add(-first(v, i), -label(u, v, i));
      const unless = [-piece(u, v, i), -first(u, i), -first(v, i)];
      add(...unless, -past(u, k - 2, i));
      add(...unless, past(v, 0, i));
      for (const a of range(k - 2)) add(...unless, -past(u, a, i), past(v, a + 1, i));
      const others = range(n).filter((w) => w !== u && w !== v);
      for (const same of [piece, label]) {
        if (i > 0) add(-same(u, v, i - 1), same(u, v, i));
        for (const w of others) add(-same(u, w, i), -same(w, v, i), same(u, v, i));
      }
      if (i === 0 || !has(u, v)) continue;
      const before = piece(u, v, i - 1);
      add(before, -label(u, v, i));
      for (const w of others) {
        if (!has(u, w)) add(before, -label(v, w, i));
        if (!has(v, w)) add(before, -label(u, w, i));
        for (const x of others)
          if (has(u, w) && has(v, x) && !has(w, x)) add(before, -label(u, x, i), -label(v, w, i));
      }
    }
  }
  return `p cnf ${4 * (last + 1) * n * n} ${clauses.length}\n${clauses.join("\n")}\n`;
}

/** `isPossible` is undefined if CaDiCaL ran out of time. `ms` leaves the encoding out. */
export function decideBySat(graph, k, limitMs = 600_000) {
  if (k >= graph.vertices.length) return { isPossible: true, ms: 0 };
  if (k < 2) return { isPossible: k === 1 && graph.edges.length === 0, ms: 0 };
  const input = encode(graph, k);
  const started = performance.now();
  const { status, error } = spawnSync("cadical", ["-q", "-n"], { input, timeout: limitMs });
  if (error?.code !== "ETIMEDOUT" && status !== 10 && status !== 20)
    throw error ?? new Error(`cadical ended with status ${status}`);
  return { isPossible: error ? undefined : status === 10, ms: performance.now() - started };
}
