// Soft happiness: against HiGHS on drawn graphs, on public block models and networks, and at scale.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { importGraph, solveRequest } from "happy-coloring";
import { FAMILIES, generate } from "../../build/web/app/generators.js";
import { sampleLabels } from "../../build/web/scoring/sampling.js";
import { DENSE_DRAWN } from "../support/dense-soft.mjs";
import { grid, randomGraph, scaleFree } from "../support/families.mjs";
import { startHighs } from "../support/highs.mjs";
import { drawnSoftInstance } from "../support/instances.mjs";
import { range, seeded } from "../support/random.mjs";
import {
  firstCall,
  generated,
  geometricMean,
  happy,
  inTurn,
  mustAgree,
  note,
  quantile,
  round,
  target,
  timed,
} from "./measure.mjs";
import { labeledNetworks } from "./scale.mjs";

const isProven = ({ result }) => result.status === "optimal";
const gapOf = ({ value, upperBound }) => (100 * (upperBound - value)) / upperBound;
const describeRange = (reply) => `${reply.value}..${reply.upperBound}, gap ${round(gapOf(reply))}%`;

/** Where HiGHS reaches its cap, the cap counts as its time. */
export async function softDrawn({ cap }) {
  const random = seeded(11);
  const instances = range(300).map(() => drawnSoftInstance(random));
  const runs = await inTurn(instances, (each) => firstCall({ ...each, timeLimitMs: 1000 }));
  const times = runs.map(({ ms }) => ms);
  const proven = runs.filter(isProven).length;
  target(
    proven >= 0.98 * runs.length && quantile(times, 0.5) < 30,
    `${proven} of ${runs.length} proven within 1 s; median ${round(quantile(times, 0.5))} ms, 98th percentile ${round(quantile(times, 0.98))} ms (targets 98% and 30 ms)`,
  );
  const highs = startHighs();
  const peers = await inTurn(instances.slice(0, 100), (each) => highs.solve(each, 1000 * cap));
  highs.close();
  for (const [at, peer] of peers.entries())
    if (peer) mustAgree(`drawn graph ${at}`, runs[at].result, peer.value);
  const ratio = geometricMean(peers.map((peer, at) => (peer?.timeMs ?? 1000 * cap) / times[at]));
  target(
    ratio >= 10,
    `${round(ratio)} times as fast as HiGHS, which proved ${peers.filter(Boolean).length} of ${peers.length} within ${cap} s (target 10)`,
  );
  const later = peers.map(
    (peer, at) => (peer?.timeMs ?? 1000 * cap) / timed(() => happy.solve(instances[at])).ms,
  );
  note(`on later calls, which is how HiGHS is timed: ${round(geometricMean(later))} times`);
}

/** Graphs on which clause learning alone stays open. HiGHS gets each for `cap` seconds. */
export async function softDense({ cap }) {
  const highs = startHighs();
  const runs = await inTurn(DENSE_DRAWN, async ({ name, known, instance }) => {
    const run = await firstCall({ ...instance, timeLimitMs: 1000 });
    if (run.result.upperBound < known) throw new Error(`${name}: ${known} was reached.`);
    const peer = await highs.solve(instance, 1000 * cap);
    const atCap =
      peer && !isProven(run) ? await firstCall({ ...instance, timeLimitMs: 1000 * cap }) : run;
    if (peer) mustAgree(name, atCap.result, peer.value);
    return { ...run, name, peer, atCap, size: instance.graph.vertices.length };
  });
  highs.close();
  const open = runs.filter((run) => !isProven(run));
  target(
    runs.length - open.length >= 55,
    `${runs.length - open.length} of ${runs.length} proven within 1 s (target 55)`,
  );
  note(`open: ${open.map(({ name, result }) => `${name} ${describeRange(result)}`).join("; ")}`);
  const small = runs.filter(({ size }) => size <= 23);
  const slowest = Math.max(...small.map(({ ms }) => ms));
  target(
    small.every(isProven) && slowest <= 100,
    `the slowest of the ${small.length} with up to 23 vertices takes ${round(slowest)} ms (target 100)`,
  );
  const both = runs.filter(({ peer }) => peer).map(({ peer, atCap }) => ({ ...atCap, peer }));
  const ratio = geometricMean(both.map(({ peer, ms }) => peer.timeMs / ms));
  target(
    both.every(isProven) && ratio >= 20,
    `HiGHS proves ${both.length} within ${cap} s; we prove ${both.filter(isProven).length} of those in that time, ${round(ratio)} times as fast (targets all, and 20)`,
  );
  for (const { name, peer, atCap } of open.filter(({ peer }) => peer))
    note(`${name}: HiGHS takes ${round(peer.timeMs)} ms, and we stop after ${round(atCap.ms)} ms`);
}

/** What the page's Generate and its slider can make below 45 vertices. */
export async function softGenerated() {
  const random = seeded(12);
  const cases = range(3000).map((seed) => {
    const family = random.pick([...FAMILIES.keys()]);
    const recipe = {
      vertices: random.int(15, 44),
      degree: random.int(3, 30),
      width: random.int(3, 12),
      colors: random.int(2, 10),
      share: random.int(5, 50) / 100,
      seed,
    };
    const rho = random.int(1, 19) / 20;
    const request = { ...solveRequest(generate(family, recipe)), problem: "soft", rho };
    return { family, recipe, rho, result: happy.solve(request) };
  });
  const isQuick = (each) => isProven(each) && each.result.stats.timeMs <= 1000;
  note(
    `of ${round(cases.length)}, on later calls: ${round(cases.filter(isQuick).length)} proven in 1 s, and ${round(cases.filter(isProven).length)} in 10 s`,
  );
  for (const { family, recipe, rho, result } of cases.filter((each) => !isProven(each)))
    note(`open: ${family} ${JSON.stringify(recipe)}, ρ = ${rho}: ${describeRange(result)}`);
}

/** best.tsv has a row for each case: a file, ρ, greedy's value and the best known. ρ = 1 is MHV. */
export async function softBlocks({ soft }) {
  if (!soft) return note("No folder with block models was given; see --soft.");
  const rows = readFileSync(join(soft, "best.tsv"), "utf8").trim().split("\n").slice(1);
  const runs = [];
  for (const file of new Set(rows.map((row) => row.split("\t")[0]))) {
    const request = solveRequest(importGraph(readFileSync(join(soft, file))).scene);
    const own = rows
      .map((row) => row.split("\t"))
      .filter(([name, rho]) => name === file && rho < 1);
    const done = await inTurn(own, async ([, rho, , known]) => {
      const { result } = await firstCall({ ...request, problem: "soft", rho, timeLimitMs: 2000 });
      if (result.upperBound < known) throw new Error(`${file} at ${rho}: ${known} was reached.`);
      return { result, lead: result.value - known };
    });
    note(`${file}: ${done.map(({ result }) => result.upperBound - result.value).join(" ")} open`);
    runs.push(...done);
  }
  const count = (test) => runs.filter(test).length;
  const reached = count(({ lead }) => lead >= 0);
  target(
    reached >= (77 / 81) * runs.length,
    `${reached} of ${runs.length} reach the best known value, and ${count(({ lead }) => lead > 0)} beat it (target 77 of 81)`,
  );
  target(
    count(isProven) >= (55 / 81) * runs.length,
    `${count(isProven)} of ${runs.length} proven in 2 s; widest gap ${round(Math.max(...runs.map(({ result }) => gapOf(result))))}% (target 55 of 81)`,
  );
}

export async function softNetworks({ graphs }) {
  for (const [name, scene, labels] of labeledNetworks(graphs)) {
    const request = solveRequest({ ...scene, precoloring: sampleLabels(labels, 0.2, 1) });
    for (const rho of [0.5, 0.7]) {
      const { result } = await firstCall({ ...request, problem: "soft", rho });
      const text = `${name}, 20% precolored, ρ = ${rho}, 10 s: ${describeRange(result)}`;
      if (name === "Cora") target(gapOf(result) < 1, `${text} (target 1%)`);
      else note(text);
    }
  }
}

export async function softScale() {
  const timeLimitMs = 5000;
  const families = {
    random: randomGraph,
    "scale-free": scaleFree,
    grid: (_, n) => grid(Math.round(Math.sqrt(n))),
  };
  for (const [family, make] of Object.entries(families)) {
    for (const n of [10_000, 100_000]) {
      const instance = generated(1, "soft", (random) => make(random, n, 6), 0.1, 5);
      const { ms, result } = await firstCall({ ...instance, rho: 0.6, timeLimitMs });
      const { timeMs, peakBytes } = result.stats;
      target(
        timeMs <= 1.05 * timeLimitMs,
        `${family}, ${round(n)} vertices: ${describeRange(result)}, ${round(peakBytes / 2 ** 20)} MB, ${round(timeMs / timeLimitMs)} of the 5 s limit (target 1.05), ${round(ms)} ms with JSON`,
      );
    }
  }
}
