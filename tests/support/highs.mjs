// HiGHS on the per-color integer program: the oracle for mid-sized cases, and the peer in the
// benchmark. It overruns its own time limit, so it runs in a child process.
import { fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import { isShareMet } from "./oracle.mjs";

const programText = (objective, rows, binaries) =>
  ["Maximize", objective.join("\n + "), "Subject To", ...rows, "Binary", ...binaries, "End"].join(
    "\n",
  );

/** x(v,c) for free vertices, and h(g,c) ≤ x(u,c) for each color that a group can still earn in. */
function integerProgram({ problem, graph, precoloring }) {
  const colors = [...new Set(Object.values(precoloring))];
  const index = new Map(graph.vertices.map((v, i) => [String(v), i]));
  const fixed = graph.vertices.map((v) => colors.indexOf(precoloring[v]));
  const edges = graph.edges.map(([u, v, w = 1]) => [w, index.get(`${u}`), index.get(`${v}`)]);
  const around = graph.vertices.map((_, v) => [1, v]);
  for (const [, u, v] of edges) {
    around[u].push(v);
    around[v].push(u);
  }
  const [objective, rows, binaries] = [[], [], []];
  let constant = 0;
  for (const [g, [weight, ...members]] of (problem === "mhe" ? edges : around).entries()) {
    const held = [...new Set(members.map((v) => fixed[v]).filter((c) => c >= 0))];
    const free = members.filter((v) => fixed[v] < 0);
    if (held.length > 1) continue;
    if (free.length === 0) constant += weight;
    for (const c of free.length === 0 ? [] : held.length ? held : colors.keys()) {
      objective.push(`${weight} h${g}_${c}`);
      for (const v of free) rows.push(`h${g}_${c} - x${v}_${c} <= 0`);
    }
  }
  for (const [v, color] of fixed.entries()) {
    if (color >= 0) continue;
    const own = colors.map((_, c) => `x${v}_${c}`);
    rows.push(`${own.join(" + ")} = 1`);
    binaries.push(...own);
  }
  return { text: objective.length > 0 ? programText(objective, rows, binaries) : null, constant };
}

/** x(v,c) for every vertex, and h(v,c) ≤ x(v,c) only if enough neighbors have the color too. */
function softProgram({ rho, graph, precoloring }) {
  const colors = [...new Set(Object.values(precoloring))];
  const index = new Map(graph.vertices.map((v, i) => [String(v), i]));
  const around = graph.vertices.map(() => []);
  for (const [u, v] of graph.edges.map((edge) => edge.map((end) => index.get(`${end}`)))) {
    around[u].push(v);
    around[v].push(u);
  }
  const [objective, rows, binaries] = [[], [], []];
  for (const [v, name] of graph.vertices.entries()) {
    let need = 0;
    while (!isShareMet(rho, need, around[v].length)) need++;
    rows.push(`${colors.map((_, c) => `x${v}_${c}`).join(" + ")} = 1`);
    for (const [c, color] of colors.entries()) {
      objective.push(`h${v}_${c}`);
      binaries.push(`h${v}_${c}`, `x${v}_${c}`);
      rows.push(`h${v}_${c} - x${v}_${c} <= 0`);
      if (need > 0)
        rows.push(`${need} h${v}_${c}${around[v].map((u) => ` - x${u}_${c}`).join("")} <= 0`);
      if (precoloring[name] === color) rows.push(`x${v}_${c} = 1`);
    }
  }
  return { text: programText(objective, rows, binaries), constant: 0 };
}

/** Keeps one warm child, and replaces it when it has to be killed. */
export function startHighs() {
  let child;
  const spawn = async () => {
    child = fork(fileURLToPath(import.meta.url), ["serve"], { execArgv: [] });
    await new Promise((resolve) => child.once("message", resolve));
  };
  return {
    /** { value, timeMs }, or null if there is no proof within the cap. The time is HiGHS's alone. */
    async solve(instance, capMs = 60_000) {
      if (!child) await spawn();
      const { text, constant } = (instance.problem === "soft" ? softProgram : integerProgram)(
        instance,
      );
      if (!text) return { value: constant, timeMs: 0 };
      let timer;
      const reply = await new Promise((resolve) => {
        timer = setTimeout(() => resolve(null), capMs + 500);
        child.once("message", resolve).send(text);
      });
      clearTimeout(timer);
      if (!reply) this.close();
      if (reply?.status !== "Optimal" || reply.timeMs > capMs) return null;
      return { value: constant + Math.round(reply.objective), timeMs: reply.timeMs };
    },
    close() {
      child?.kill("SIGKILL");
      child = undefined;
    },
  };
}

if (process.argv[2] === "serve" && process.send) {
  const highs = await (await import("highs")).default();
  const run = (text) =>
    highs.solve(text, { mip_rel_gap: 0, mip_abs_gap: 0.99, output_flag: false });
  // The first runs would be charged for compiling HiGHS itself.
  const { frustrated } = await import("./instances.mjs");
  const { seeded } = await import("./random.mjs");
  for (const seed of [1, 2, 3]) run(integerProgram(frustrated(seeded(seed), "mhv", 20, 4)).text);
  process.on("message", (text) => {
    const started = performance.now();
    const result = run(text);
    process.send({
      status: result.Status,
      objective: result.ObjectiveValue,
      timeMs: performance.now() - started,
    });
  });
  process.send("ready");
}
