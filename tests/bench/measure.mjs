// Timing and reporting. Every target is a count, or a ratio of times within one run.
import { readFileSync } from "node:fs";
import { load } from "happy-coloring";
import { instanceOf } from "../support/instances.mjs";
import { seeded } from "../support/random.mjs";

/** For preparing instances; nothing is timed on it. */
export const happy = await load();
export const PROBLEMS = ["mhv", "mhe"];
export const missed = [];

/** The least of a few runs, since other load on the machine only ever adds. Slow work runs once. */
export function timed(work, runs = 5, patienceMs = 4000) {
  let [ms, spent, result] = [Infinity, 0, undefined];
  for (let run = 0; run < runs && spent < patienceMs; run++) {
    const started = performance.now();
    result = work();
    const took = performance.now() - started;
    [ms, spent] = [Math.min(ms, took), spent + took];
  }
  return { ms, result };
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const quantile = (values, part) =>
  values.toSorted((a, b) => a - b)[Math.round(part * (values.length - 1))];
export const round = (value) => Number(value.toPrecision(3)).toLocaleString("en-US");
export const note = (text) => console.log(`        ${text}`);

export function target(isMet, text) {
  console.log(`${isMet ? "met    " : "MISSED "} ${text}`);
  if (!isMet) missed.push(text);
}

/** A wrong answer is no missed target: it fails the run. */
export function mustAgree(name, reply, optimum) {
  if (reply.value > optimum || reply.upperBound < optimum)
    throw new Error(`${name}: ${optimum} is outside ${reply.value}..${reply.upperBound}`);
}

export function generated(seed, problem, makeGraph, share, colors) {
  const random = seeded(seed);
  const { given: _, ...instance } = instanceOf(
    random,
    problem,
    { graph: makeGraph(random) },
    share,
    colors,
  );
  return instance;
}

const OWN_MODULE = readFileSync(new URL("../../build/solver.wasm", import.meta.url));
let modulesLoaded = 0;

/** A custom section makes the bytes new, or V8 would reuse another module's code. */
export function freshSolver(wasm = OWN_MODULE) {
  const name = Buffer.from(String(modulesLoaded++));
  return load({
    wasm: Buffer.concat([wasm, Buffer.from([0, name.length + 1, name.length]), name]),
  });
}

/**
 * Times one call as a user gets it: the first, with code that is not optimized yet and a memory that
 * has never grown.
 * Of several `runs`, each on a module of its own, the least counts; slow work runs once.
 */
export async function firstCall(request, { wasm = OWN_MODULE, call = "solve", runs = 1 } = {}) {
  const done = [];
  do {
    const solver = await freshSolver(wasm);
    done.push(timed(() => solver[call](request), 1));
  } while (done.length < runs && done[0].ms < 1000);
  return done.reduce((least, each) => (each.ms < least.ms ? each : least));
}

/** Like `map`, but waits for each, so that no two measurements overlap. */
export async function inTurn(items, work) {
  const results = [];
  for (const [at, item] of items.entries()) results.push(await work(item, at));
  return results;
}
