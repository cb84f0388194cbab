// Large graphs, real networks, and the builds against one another.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { importGraph, solveRequest } from "happy-coloring";
import { importLabels } from "../../build/web/formats/import.js";
import { countRecovered, hiddenLabels } from "../../build/web/scoring/recovery.js";
import { sampleLabels } from "../../build/web/scoring/sampling.js";
import { runNative } from "../support/native.mjs";
import { range } from "../support/random.mjs";
import {
  firstCall,
  generated,
  geometricMean,
  happy,
  inTurn,
  note,
  PROBLEMS,
  round,
  target,
} from "./measure.mjs";
import { FAMILIES, generatedSet } from "./peer.mjs";

export async function scale() {
  for (const family of ["random", "scale-free", "grid"]) {
    for (const problem of PROBLEMS) {
      const [small, large] = await inTurn([10_000, 100_000], async (n) => {
        const runs = await inTurn(family === "grid" ? [1] : [1, 2, 3], (seed) => {
          const request = {
            ...generated(seed, problem, (random) => FAMILIES[family](random, n, 6), 0.05, 10),
            timeLimitMs: 30_000,
          };
          return firstCall(request);
        });
        const mean = (of) => geometricMean(runs.map(of));
        const gap = Math.max(...runs.map(({ result }) => result.upperBound - result.value));
        return {
          gap,
          ms: mean(({ ms }) => ms),
          megabytes: mean(({ result }) => result.stats.peakBytes / 1e6),
          steps: mean(({ result }) => result.stats.iterations),
        };
      });
      const name = `${family} ${problem}, 100,000 vertices`;
      const summary = `${name}: ${large.gap ? `gap ${large.gap}` : "proven"} in ${round(large.ms)} ms and ${round(large.megabytes)} MB`;
      const growth = (key) => large[key] / small[key];
      if (family === "grid") {
        note(`${summary}; ${round(growth("ms"))} times the time of 10,000`);
        continue;
      }
      target(large.gap === 0 && large.megabytes < 1000, summary);
      target(
        growth("ms") <= 15,
        `${name}: ${round(growth("ms"))} times the time of 10,000 (target 15), with ${round(growth("steps"))} times the steps`,
      );
      target(
        growth("megabytes") <= 12,
        `${name}: ${round(growth("megabytes"))} times the memory (target 12)`,
      );
    }
  }
}

/** Each with its scene and its true labels. */
export function labeledNetworks(folder) {
  if (!folder) note("No folder with Cora and email-Eu-core was given; see --graphs.");
  if (!folder) return [];
  const read = (file) => readFileSync(join(folder, file));
  const [cora, email] = ["large-cora.gml", "large-email-eu-core.txt"].map((file) =>
    importGraph(read(file)),
  );
  const departments = importLabels(
    read("large-email-eu-core-departments.txt"),
    email.scene.graph.vertices,
  ).labels;
  return [
    ["Cora", cora.scene, cora.attributes.get("gt")],
    ["email-Eu-core", email.scene, departments],
  ];
}

/** The share of the hidden labels that each way recovers, as the mean and range of ten samples. */
export function labelRecovery({ graphs }) {
  const ways = {
    MHV: { problem: "mhv" },
    MHE: { problem: "mhe" },
    harmonic: { algorithm: "harmonic" },
    greedy: { algorithm: "greedy" },
  };
  for (const [name, scene, labels] of labeledNetworks(graphs)) {
    for (const share of [0.05, 0.2]) {
      const samples = range(10).map((at) => sampleLabels(labels, share, at + 1));
      const figures = Object.entries(ways).map(([title, way]) => {
        const percents = samples.map((precoloring) => {
          const { coloring } = happy.solve({ ...solveRequest({ ...scene, precoloring }), ...way });
          const hidden = hiddenLabels(labels, precoloring, scene.graph);
          return (100 * countRecovered(hidden, new Map(Object.entries(coloring)))) / hidden.size;
        });
        const mean = percents.reduce((sum, each) => sum + each) / percents.length;
        const [low, high] = [Math.min(...percents), Math.max(...percents)].map(Math.round);
        return `${title} ${mean.toFixed(1)}% (${low} to ${high})`;
      });
      note(`${name}, ${100 * share}% precolored: ${figures.join(", ")}`);
    }
  }
}

export async function networks({ graphs }) {
  for (const [name, scene, labels] of labeledNetworks(graphs)) {
    for (const share of [0.05, 0.2]) {
      const precoloring = sampleLabels(labels, share, 1);
      const runs = await inTurn(PROBLEMS, (problem) =>
        firstCall(solveRequest({ ...scene, problem, precoloring })),
      );
      target(
        runs.every(({ result }) => result.status === "optimal"),
        `${name}, ${100 * share}% precolored: ${runs.map(({ ms, result }, at) => `${PROBLEMS[at]} ${result.status} in ${round(ms)} ms`).join(", ")}`,
      );
    }
  }
}

/** By the solver's own clock, which leaves JSON out. */
export async function builds() {
  const requests = generatedSet().map(({ request }) => ({
    ...request,
    algorithm: "branch-and-bound",
  }));
  const scalar = readFileSync(new URL("../../build/solver-scalar.wasm", import.meta.url));
  const meanOf = (replies) => geometricMean(replies.map(({ stats }) => stats.timeMs));
  const [simdMs, scalarMs] = await inTurn([undefined, scalar], async (wasm) =>
    meanOf(await inTurn(requests, async (request) => (await firstCall(request, { wasm })).result)),
  );
  const nativeMs = meanOf(
    requests.flatMap((request) => runNative([["solve", request]], { build: "native" })),
  );
  note(`SIMD is ${round(scalarMs / simdMs)} times as fast as scalar WebAssembly`);
  target(
    simdMs <= 2 * nativeMs,
    `WebAssembly takes ${round(simdMs / nativeMs)} times the time of the native build (target 2)`,
  );
}
