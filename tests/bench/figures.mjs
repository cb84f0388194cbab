// Twelve solved figures on one page, beside Mermaid drawing the same twelve graphs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "../../build/web/app/generators.js";
import { launch, ROOT } from "../support/browser.mjs";
import { serveFiles } from "../support/hosts.mjs";
import { range } from "../support/random.mjs";
import { note, quantile, round, target } from "./measure.mjs";

const RUNS = 7;
const FAMILIES = ["Random", "Grid", "Tree"];
/** All twelve are in sight, so that none is spared by starting late. */
const VIEWPORT = { width: 1600, height: 1400 };

const SCENES = range(12).map((at) =>
  generate(FAMILIES[at % 3], {
    vertices: 6 + 2 * at,
    degree: 3,
    colors: 3,
    share: 0.3,
    seed: at + 1,
  }),
);
const inMermaid = ({ graph }) =>
  [
    "graph LR",
    ...graph.vertices.map((v) => `v${v}((${v}))`),
    ...graph.edges.map(([u, v]) => `v${u} --- v${v}`),
  ].join("\n");
const asFigure = ({ graph, precoloring }) =>
  [
    `precolors: ${Array.from(precoloring, ([v, color]) => `v${v}=${color}`).join(" ")}\n`,
    ...graph.vertices.map((v) => `v${v}`),
    ...graph.edges.map(([u, v]) => `v${u} v${v}`),
  ].join("\n");

/** `work` settles when all is drawn. The clock stops after the next frame. */
const pageOf = (blocks, script, work) => `<!doctype html><meta charset="utf-8">
<body style="display: grid; grid-template-columns: repeat(4, 1fr); gap: 8px">${blocks.join("")}
<script src="${script}"></script>
<script>done = (${work}).then(() => new Promise((end) => requestAnimationFrame(() => setTimeout(() => end(performance.now())))))</script>`;

const ALL_SOLVED = `new Promise((end) => {
  let left = 12;
  addEventListener("result", ({ detail }) => detail.status === "optimal" && --left === 0 && end());
})`;

/** In a new browser. The memory is that of the page's process, with its workers, over that of an empty page. */
async function measure(home, name) {
  const site = await launch();
  const page = await (await site.newContext({ viewport: VIEWPORT })).newPage();
  const session = await site.browser.newBrowserCDPSession();
  async function megabytes() {
    await page.requestGC();
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    const sizes = processInfo
      .filter(({ type }) => type === "renderer")
      .map(({ id }) =>
        Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]),
      );
    return Math.max(...sizes) / 1024;
  }
  await page.goto(`${home}empty.html`);
  const empty = await megabytes();
  await page.goto(`${home}${name}.html`);
  const ms = await page.evaluate("done");
  const drawn = await page.locator(name === "ours" ? ".vertex" : ".node").count();
  if (drawn !== SCENES.reduce((sum, { graph }) => sum + graph.vertices.length, 0))
    throw new Error(`${name} drew ${drawn} vertices.`);
  const mb = (await megabytes()) - empty;
  await site.close();
  return { ms, mb };
}

export async function figures() {
  const home = await serveFiles({
    "empty.html": "<!doctype html><p>Nothing",
    "ours.html": pageOf(
      SCENES.map((scene) => `<pre class="happy">${asFigure(scene)}</pre>`),
      "figures.js",
      ALL_SOLVED,
    ),
    "mermaid.html": pageOf(
      SCENES.map((scene) => `<pre class="mermaid">${inMermaid(scene)}</pre>`),
      "mermaid.js",
      "mermaid.initialize({ startOnLoad: false }), mermaid.run()",
    ),
    "figures.js": readFileSync(join(ROOT, "public/built/figures.js")),
    "mermaid.js": readFileSync(join(ROOT, "node_modules/mermaid/dist/mermaid.min.js")),
  });
  const runs = { ours: [], mermaid: [] };
  for (const _ of range(RUNS))
    for (const name of Object.keys(runs)) runs[name].push(await measure(home, name));
  const [ours, mermaid] = Object.values(runs).map((all) => ({
    ms: quantile(
      all.map(({ ms }) => ms),
      0.5,
    ),
    mb: quantile(
      all.map(({ mb }) => mb),
      0.5,
    ),
  }));
  note(
    `Ours: ${round(ours.ms)} ms and ${round(ours.mb)} MB. Mermaid: ${round(mermaid.ms)} ms and ${round(mermaid.mb)} MB.`,
  );
  target(
    ours.ms <= mermaid.ms,
    `twelve solved figures take ${round(ours.ms / mermaid.ms)} times Mermaid's time (at most 1)`,
  );
  target(
    ours.mb <= 1.5 * mermaid.mb,
    `and ${round(ours.mb / mermaid.mb)} times its memory (at most 1.5)`,
  );
}
