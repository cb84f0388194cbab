// A stream of graphs through the command, beside a loop over the API on the same lines.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { round, target } from "./measure.mjs";

const LOOP = `
import { readFileSync } from "node:fs";
import { importGraph, load, solveRequest } from "happy-coloring";
const happy = await load();
for (const line of readFileSync(0, "utf8").trim().split("\\n"))
  happy.analyze({ graph: solveRequest(importGraph(line, { format: "graph6" }).scene).graph });`;

/** The time for all lines, start included, and the resident megabytes after each copy of them. */
async function streamed(lines, count, copies) {
  const started = performance.now();
  const child = spawn(process.execPath, ["dist/cli.js", "analyze", "--each", "--json"]);
  child.stdin.write(lines.repeat(copies));
  const sizes = [];
  let done = 0;
  for await (const _ of createInterface(child.stdout)) {
    if (++done % count > 0) continue;
    sizes.push(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))[1] / 1024);
    if (sizes.length === copies) break;
  }
  const ms = performance.now() - started;
  if (done < count * copies) throw new Error(`The command gave only ${done} replies.`);
  child.stdin.end();
  await once(child, "exit");
  return { ms, sizes };
}

export async function each() {
  const lines = execFileSync("sh", ["-c", "$(command -v nauty-geng || echo geng) -q -c 8"], {
    encoding: "utf8",
  });
  const count = lines.trim().split("\n").length;
  const started = performance.now();
  execFileSync(process.execPath, ["--input-type=module", "-e", LOOP], { input: lines });
  const loopMs = performance.now() - started;
  const { ms } = await streamed(lines, count, 1);
  target(
    ms <= 2 * loopMs,
    `${count} graphs in ${round(ms)} ms, ${round(ms / loopMs)} times a script that reads and analyzes them, and prints nothing (at most 2)`,
  );
  const { sizes } = await streamed(lines, count, 20);
  target(
    sizes.at(-1) <= 1.1 * sizes[4],
    `${round(sizes[4])} MB after 5 copies of them, and ${round(sizes.at(-1))} MB after 20 (at most a tenth more)`,
  );
}
