// The search for the clique-width: on graphs of known width, beside SAT, and on planted expressions.
import { join } from "node:path";
import { isPrime } from "../support/definitions.mjs";
import { grid, precolor, randomGraph, scaleFree } from "../support/families.mjs";
import { allGraph6, fromGraph6, readTable } from "../support/graph6.mjs";
import { disguised, PLANTED_KINDS, planted } from "../support/planted.mjs";
import { range, seeded } from "../support/random.mjs";
import { decideBySat } from "../support/width-sat.mjs";
import {
  firstCall,
  geometricMean,
  happy,
  inTurn,
  note,
  quantile,
  round,
  target,
} from "./measure.mjs";

async function analyzed(graph, more = {}) {
  const { ms, result } = await firstCall({ graph, ...more }, { call: "analyze" });
  if (!result.ok) throw new Error(result.error.message);
  return { ms, ...result.expression };
}

const rangeOf = ({ lowerBound, width }) =>
  lowerBound === width ? `${width}` : `${lowerBound} to ${width}`;

function knownGraphs(folder) {
  if (!folder) note("Skipped: give --widths a folder with graphs.tsv.");
  return (folder ? readTable(join(folder, "graphs.tsv")) : []).map((row) => ({
    name: row.name,
    graph: fromGraph6(row.graph6),
    best: Number(row["best width"]),
    isKnown: row.proven === "yes",
  }));
}

export async function widths(options) {
  const runs = await inTurn(knownGraphs(options.widths), async (known) => {
    const found = await analyzed(known.graph);
    if (found.lowerBound > known.best || (known.isKnown && found.width < known.best))
      throw new Error(`${known.name}: ${rangeOf(found)}, against the known ${known.best}`);
    note(`${known.name}: ${rangeOf(found)} in ${round(found.ms)} ms`);
    return { ...known, ...found };
  });
  if (runs.length === 0) return;
  const reached = runs.filter(({ width, best }) => width <= best).length;
  const proven = runs.filter(({ minimal }) => minimal);
  const again = proven.filter(({ isKnown }) => isKnown).length;
  const small = runs.filter(({ graph }) => graph.vertices.length <= 24);
  const slowest = Math.max(...small.map(({ ms, minimal }) => (minimal ? ms : Infinity)));
  target(reached >= 58, `the best known width on ${reached} of ${runs.length} (target 58)`);
  target(
    again >= 45,
    `${again} known widths proven (target 45), and ${proven.length - again} more`,
  );
  target(slowest <= 1000, `up to 24 vertices: all proven within ${round(slowest)} ms (target 1 s)`);
}

/** SAT is told the width, and has only to find an expression and refute one label fewer. */
export async function widthsBySat({ widths: folder, cap }) {
  const ratios = [];
  for (const { name, graph, best } of knownGraphs(folder)) {
    if (graph.vertices.length > 25) continue;
    const [below, at] = [best - 1, best].map((k) => () => decideBySat(graph, k, 1000 * cap));
    const refuted = below();
    const built = refuted.isPossible === undefined ? refuted : at();
    if (built.isPossible === undefined) continue;
    const found = await analyzed(graph);
    if (refuted.isPossible || !built.isPossible || rangeOf(found) !== String(best))
      throw new Error(`${name}: SAT and the search disagree`);
    ratios.push((refuted.ms + built.ms) / found.ms);
    note(`${name}: ${round(refuted.ms + built.ms)} ms against our ${round(found.ms)} ms`);
  }
  if (ratios.length === 0) return;
  const ratio = geometricMean(ratios);
  target(
    ratio >= 100,
    `${round(ratio)} times faster on the ${ratios.length} that SAT finishes (target 100)`,
  );
}

export function primeCounts() {
  const counts = {};
  for (const line of allGraph6(9, "-c")) {
    const graph = fromGraph6(line);
    const width = isPrime(graph) && rangeOf(happy.analyze({ graph }).expression);
    if (width) counts[width] = (counts[width] ?? 0) + 1;
  }
  const text = JSON.stringify(counts);
  target(
    text === '{"3":16348,"4":125364,"5":4158}',
    `prime graphs on 9 vertices, by width: ${text}`,
  );
}

export async function plantedWidths() {
  const random = seeded(1);
  for (const [name, kind] of Object.entries(PLANTED_KINDS)) {
    const cases = [120, 200].flatMap((n) => range(8).map((at) => [n, 3 + (at % 4)]));
    const runs = await inTurn(cases, async ([n, plantedWidth]) => {
      const graph = planted(random, n, plantedWidth, kind);
      const precoloring = precolor(random, graph.vertices, 0.1, 3);
      const found = await analyzed(graph);
      const solved = await firstCall({
        problem: "mhv",
        graph,
        precoloring,
        algorithm: "clique-width",
      });
      return { ...found, excess: found.width - plantedWidth, solved };
    });
    const times = (pick) =>
      [0.5, 1].map((part) => round(quantile(runs.map(pick), part))).join(" and ");
    const excess = Math.max(...runs.map((run) => run.excess));
    const proven = runs.filter(({ minimal }) => minimal).length;
    const solved = runs.filter((run) => run.solved.result.status === "optimal").length;
    target(
      excess <= 1,
      `${name}: at most ${excess} above the planted width (target 1), ${proven} of ${runs.length} proven; median and worst ${times(({ ms }) => ms)} ms`,
    );
    target(
      solved === runs.length,
      `${name}: clique-width proves MHV on ${solved} of ${runs.length}; median and worst ${times((run) => run.solved.ms)} ms`,
    );
  }
}

/** `analyze` has no statistics, so its memory is the least power of two that it is content with. */
function megabytesFor(graph) {
  for (let memoryLimitMb = 4; ; memoryLimitMb *= 2) {
    const reply = happy.analyze({ graph, memoryLimitMb, timeLimitMs: 10_000 });
    if (reply.ok && reply.warnings.length === 0) return memoryLimitMb;
  }
}

export async function largeWidths() {
  const random = seeded(2);
  const families = {
    "planted with 5": (n) => planted(random, n, 5, { isSparse: true }),
    grid: (n) => disguised(random, grid(Math.round(Math.sqrt(n)))),
    random: (n) => randomGraph(random, n, 3),
    "scale-free": (n) => scaleFree(random, n, 4),
  };
  for (const [name, make] of Object.entries(families)) {
    for (const n of [2000, 20_000]) {
      const graph = make(n);
      const [first, found] = await inTurn([{ search: false }, {}], (more) => analyzed(graph, more));
      const hurried = await analyzed(graph, { timeLimitMs: 1000 });
      target(
        found.width <= first.width,
        `${name}, ${n} vertices: ${first.width} in ${round(first.ms)} ms without a search; ${rangeOf(found)} in ${round(found.ms)} ms, under ${megabytesFor(graph)} MB; a 1 s limit takes ${round(hurried.ms)} ms`,
      );
    }
  }
}
