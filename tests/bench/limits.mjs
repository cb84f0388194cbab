// Time limits are kept, and the work around the solvers grows no faster than it must.
import { generate } from "../../build/web/app/generators.js";
import { pictureOf } from "../../build/web/drawing/picture.js";
import { WRITERS } from "../../build/web/formats/export.js";
import { importGraph } from "../../build/web/formats/import.js";
import { decodeScene, encodeScene } from "../../build/web/formats/link.js";
import { edgeListText } from "../../build/web/formats/write/edge-list.js";
import { endless } from "../support/instances.mjs";
import { range } from "../support/random.mjs";
import { firstCall, inTurn, round, target, timed } from "./measure.mjs";
import { requestFor } from "./paper.mjs";

const LIMIT_MS = 500;

export async function deadlines() {
  const ring = {
    edges: range(400_000).flatMap((v) => [1, 2].map((step) => [v, (v + step) % 400_000])),
  };
  const [large, grid] = [requestFor("Random", 100_000), requestFor("Grid", 250_000, { colors: 2 })];
  const cases = [
    ["a deep search", "solve", { ...endless(), algorithm: "branch-and-bound" }],
    ["a large relaxation", "solve", large],
    ["a certificate", "solve", { ...large, problem: "mhe", certificate: true }],
    ["a maximum flow", "solve", grid],
    [
      "brute-force",
      "solve",
      { ...requestFor("Random", 26, { colors: 2, degree: 20 }), algorithm: "brute-force" },
    ],
    [
      "treewidth's tables",
      "solve",
      { ...requestFor("Grid", 225, { colors: 3 }), problem: "mhe", algorithm: "treewidth" },
    ],
    ["treewidth's order", "solve", { ...grid, algorithm: "treewidth" }],
    [
      "clique-width's tables",
      "solve",
      { ...requestFor("Threshold", 400, { colors: 5 }), problem: "mhe", algorithm: "clique-width" },
    ],
    ["finding an expression", "solve", { ...large, algorithm: "clique-width" }],
    [
      "interval",
      "solve",
      { ...requestFor("Interval", 6000, { degree: 1500 }), algorithm: "interval" },
    ],
    [
      "interval-sweep",
      "solve",
      {
        ...requestFor("Interval", 400_000, { colors: 200, share: 0.001 }),
        algorithm: "interval-sweep",
      },
    ],
    ["recognition", "analyze", { graph: ring }],
    ["the search for the width", "analyze", { graph: requestFor("Random", 20_000).graph }],
    ["the exact search", "analyze", { graph: requestFor("Grid", 64).graph }],
    ["the reduction", "reduceSat", { cnf: range(30).map(() => [1, 2, 3]) }, LIMIT_MS / 5],
  ];
  for (const [name, call, request, limit = LIMIT_MS] of cases) {
    // An invalid time limit is found only once all else is read, so that call is the parsing.
    const parsing = (await firstCall({ ...request, timeLimitMs: -1 }, { call })).ms;
    const { ms, result } = await firstCall({ ...request, timeLimitMs: limit }, { call });
    const spent = (result.stats?.timeMs ?? ms - parsing) / limit;
    target(
      spent <= 1.2,
      `${name}: ${round(spent)} of the time limit (target 1.2), ${result.status ?? result.error?.code ?? "finished"}`,
    );
  }
}

/** The readers keep the last table that they split, which would flatter a repeated run. */
function importAfresh(text) {
  importGraph("a b");
  return importGraph(text);
}

export async function growth() {
  const works = await inTurn([10_000, 100_000], async (vertices) => {
    const scene = generate("Random", { vertices, degree: 6, colors: 10, share: 0.05, seed: 1 });
    const picture = pictureOf(
      scene,
      scene.graph,
      new Map(scene.graph.vertices.map((name) => [name, "A"])),
    );
    const { edges } = scene.graph;
    const texts = {
      "edge list": edgeListText(scene.graph),
      CSV: `from,to\n${edges.join("\n")}`,
      JSON: JSON.stringify({ links: edges.map(([source, target]) => ({ source, target })) }),
      GML: `graph [\n${scene.graph.vertices.map((v) => `node [ id ${v} ]\n`).join("")}${edges.map(([u, v]) => `edge [ source ${u} target ${v} ]\n`).join("")}]`,
      ...Object.fromEntries(
        WRITERS.filter(({ name }) => /dot|graphml|dimacs|scene/.test(name)).map((writer) => [
          writer.name,
          writer.write(picture),
        ]),
      ),
    };
    const inScript = [
      ...Object.entries(texts).map(([name, text]) => [`import ${name}`, () => importAfresh(text)]),
      ...WRITERS.map((writer) => [`export ${writer.name}`, () => writer.write(picture)]),
      ["link", () => decodeScene(encodeScene(scene))],
    ].map(([name, work]) => [name, timed(work, 3, 2000).ms]);
    const analyses = await inTurn(["Random", "Tree", "Interval", "Grid"], async (family) => {
      const request = { graph: requestFor(family, vertices).graph, timeLimitMs: 60_000 };
      return [
        `analyze ${family}`,
        (await firstCall({ ...request, search: false }, { call: "analyze" })).ms,
      ];
    });
    return [...inScript, ...analyses];
  });
  // Linear work gives 10, and more once it outgrows the caches; quadratic work gives 100.
  for (const [at, [name, ms]] of works[1].entries())
    target(
      ms / works[0][at][1] <= 30,
      `${name}: ${round(ms)} ms at 100,000 vertices, ${round(ms / works[0][at][1])} times 10,000 (target 30)`,
    );
}
