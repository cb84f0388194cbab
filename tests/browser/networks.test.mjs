import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import Papa from "papaparse";
import { generate } from "../../build/web/app/generators.js";
import {
  click,
  downloadOf,
  drawnColors,
  expectStatus,
  explore,
  fragmentOf,
  launchForTests,
  openFile,
  ROOT,
  sceneOf,
  waitForText,
} from "../support/browser.mjs";
import { range, seeded } from "../support/random.mjs";

const site = await launchForTests();
const cwd = mkdtempSync(join(tmpdir(), "happy-batch-"));
after(() => rmSync(cwd, { recursive: true }));

const rowsOf = (csv) => Papa.parse(String(csv).trim(), { header: true }).data;
const cellsOf = (table) =>
  table
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
const group = (page, name) => page.getByRole("group", { name, exact: true });

async function openTogether(page, files) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  if (!(await page.locator("dialog").isVisible())) await click(page, "Open");
  await page
    .getByLabel("Choose a graph file")
    .setInputFiles(Object.keys(files).map((name) => join(cwd, name)));
}

test("a network with true labels: the summary agrees with the CSV, and the labels are kept", async () => {
  const { edges } = generate("Planted communities", {
    vertices: 450,
    degree: 5,
    colors: 3,
    share: 0,
    seed: 1,
  }).graph;
  const page = await site.open();
  await openTogether(page, {
    "edges.txt": edges.map(([u, v]) => `v${u} v${v}`).join("\n"),
    "labels.csv": `vertex,color\n${range(450)
      .map((v) => `v${v + 1},${["x", "y", "z"][v % 3]}`)
      .join("\n")}`,
  });
  await click(page, "Precolor");
  await expectStatus(page, "proven optimal");
  await waitForText(page, /approximation\d/);
  const rows = rowsOf(await downloadOf(page, "Download the coloring as CSV"));
  const count = (isCounted) => String(rows.filter(isCounted).length);
  for (const [color, ...counts] of await cellsOf(group(page, "Colors"))) {
    const isOwn = (row) => row.color === color;
    assert.deepEqual(counts, [
      count(isOwn),
      ...["precolored", "happy"].map((column) =>
        count((row) => isOwn(row) && row[column] === "yes"),
      ),
    ]);
  }
  const isScored = (row) => row.precolored === "no" && row.evidence !== "no";
  const confusion = await cellsOf(group(page, "Recovered against true labels"));
  for (const [label, , ...counts] of confusion) {
    const expected = confusion.map(([color]) =>
      count((row) => isScored(row) && row.true_label === label && row.color === color),
    );
    assert.deepEqual(
      counts.map((text) => text || "0"),
      expected,
    );
  }
  const [ours, greedy, commonest] = (await cellsOf(page.locator(".accuracy"))).map(
    ([, right]) => right,
  );
  const hiddenOf = ["x", "y", "z"].map((label) =>
    count((row) => isScored(row) && row.true_label === label),
  );
  assert.equal(
    ours,
    count((row) => isScored(row) && row.true_label === row.color),
  );
  assert.equal(Number(commonest), Math.max(...hiddenOf));
  assert.ok(hiddenOf.includes(greedy));
  await page.locator("#legend").getByText("not its true label").waitFor();

  await page.getByLabel("Find a vertex").fill("V17");
  await page.keyboard.press("Enter");
  const neighbors = edges
    .filter((edge) => edge.includes("17"))
    .map((edge) => `v${edge.find((end) => end !== "17")}`);
  await waitForText(page, "Vertex v17 is");
  assert.deepEqual(
    (await page.locator(".card .vertex-buttons button").allTextContents())
      .map((text) => text.slice(1))
      .sort(),
    neighbors.sort(),
  );
  await group(page, "Colors").getByRole("button", { name: "y" }).click();
  await waitForText(page, `y has ${count((row) => row.color === "y")} vertices`);

  await page.locator("#panel").getByRole("button", { name: "Group by color" }).click();
  const scene = await sceneOf(page);
  assert.equal(scene.labels.size, 450);
  await page.reload();
  await waitForText(page, "Against the true labels");
  assert.deepEqual(await sceneOf(page), scene);
});

test("on a canvas, the few unhappy edges are drawn in full, and many edges fade", async () => {
  const random = seeded(1);
  const vertices = range(500).map(String);
  const side = (v) => (v < 250 ? "A" : "B");
  async function darkestBetween(bridges) {
    const edges = range(bridges).map((at) => [
      String(at % 250),
      String(250 + ((at + Math.floor(at / 250)) % 250)),
    ]);
    const page = await site.open(
      fragmentOf({
        ...generate("Random", { vertices: 2, degree: 0, colors: 2, share: 0, seed: 1 }),
        graph: { form: "edges", vertices, edges },
        positions: new Map(
          vertices.map((v) => [
            v,
            [random.int(0, 900) + (v < 250 ? 0 : 3000), random.int(0, 2000)],
          ]),
        ),
        precoloring: new Map(vertices.map((v) => [v, side(v)])),
      }),
    );
    await expectStatus(page, "proven optimal");
    // The strongest pixel of the middle column, which only edges cross.
    const found = await page.waitForFunction(() => {
      const canvas = document.querySelector("#surface canvas");
      if (!canvas) return false;
      const { data } = canvas.getContext("2d").getImageData(canvas.width / 2, 0, 1, canvas.height);
      const pixels = Array.from({ length: canvas.height }, (_, y) => [
        ...data.subarray(4 * y, 4 * y + 4),
      ]);
      const [red, green, , opacity] = pixels.sort((a, b) => b[3] - a[3])[0];
      return red > 2 * green && opacity;
    });
    return found.jsonValue();
  }
  assert.ok((await darkestBetween(3)) > 150);
  assert.ok((await darkestBetween(1500)) < 100);
});

test("past the drawing limit the summary still counts and finds", async () => {
  const page = await site.open();
  const path = range(20_999).map((v) => `e ${v + 1} ${v + 2}`);
  await openFile(
    page,
    "path.col",
    `p edge 21000 20999 2\n${path.join("\n")}\nn 1 1\nn 20000 1\nn 20001 2\n`,
  );
  await click(page, "Read the summary");
  await waitForText(page, "Edges between colors");
  assert.deepEqual(await cellsOf(group(page, "Colors")), [
    ["1", "20,000", "2", "19,999"],
    ["2", "1000", "1", "999"],
  ]);
  assert.deepEqual(await cellsOf(group(page, "Edges between colors")), [
    ["1", "100%", "19,999", "1"],
    ["2", "100%", "1", "999"],
  ]);
  await page.getByLabel("Find a vertex").fill("20001");
  await click(page, "Vertex 20001, color 2");
  await waitForText(page, "It is unhappy, with another color on 1 of its 2 neighbors");
});

const PATH = "p edge 5 4 2\ne 1 2\ne 2 3\ne 3 4\ne 4 5\nn 1 1\nn 4 2\n";

test("several files give a table and the command's CSV, and a bad file is one row", async () => {
  const page = await site.open();
  const files = {
    "path.col": PATH,
    "=bad, <b>.col": "p edge 2 1\ne 1 7\n",
    "plain.txt": "a b\nb c\nc d\n",
    "sat.cnf": "p cnf 2 2\n1 2 0\n-1 0\n",
  };
  await openTogether(page, files);
  await page.getByText("4 files: 3 proven optimal, 1 error.").waitFor();
  const [good, bad] = await cellsOf(page.locator(".batch table"));
  assert.deepEqual(good.slice(0, 4), [
    "path.col5 vertices and 4 edges.",
    "3",
    "3",
    "proven optimal",
  ]);
  assert.match(bad.join("|"), /^=bad, <b>.colLine 2: .*\|error\|$/);
  const command = spawnSync(join(ROOT, "dist/cli.js"), ["solve", ...Object.keys(files), "--csv"], {
    cwd,
    encoding: "utf8",
  });
  const timeless = (csv) => String(csv).replace(/,\d+\.\d{3},/g, ",,");
  assert.equal(timeless(await downloadOf(page, "Download as CSV")), timeless(command.stdout));
  assert.equal(command.status, 1);
  assert.deepEqual(
    rowsOf(command.stdout)
      .slice(0, 2)
      .map(({ file, value, bound, status }) => [file, value, bound, status]),
    [
      ["path.col", "3", "3", "optimal"],
      ["'=bad, <b>.col", "", "", "error"],
    ],
  );

  await page.getByLabel("Maximize").last().selectOption("mhe");
  await page.locator(".batch tbody tr").nth(2).getByText("3", { exact: true }).first().waitFor();
  await click(page, "path.col");
  await expectStatus(page, "3 of 4 edges happy");
});

test("two graphs are not taken for a graph and its colors, and cancel keeps what is done", async () => {
  const page = await site.open();
  for (const files of [
    { "a.txt": "1 2\n2 3\n3 4\n4 1\n1 3\n", "b.txt": "1 2\n2 3\n3 4\n" },
    { "c.csv": "source,target\na,b\nb,c\nc,a\n", "d.csv": "source,target\na,b\nc,b\n" },
    { "e.col": PATH, "f.col": PATH },
  ]) {
    await openTogether(page, files);
    await page.getByRole("button", { name: Object.keys(files)[1], exact: true }).waitFor();
    await page.getByText("2 files: 2 proven optimal.").waitFor();
  }
  await openTogether(page, { "empty.txt": "", "e.col": PATH });
  await page.getByText("2 files: 1 proven optimal, 1 error.").waitFor();
  await openTogether(page, { "g.txt": "1 2\n2 3\n3 4\n4 5\n", "h.txt": "1 1\n4 2\n" });
  await click(page, "Use this graph");
  await expectStatus(page, "3 of 5 vertices happy");
  await click(page, "Options");
  await click(page, "Solve them as two graphs instead");
  await page.getByText("2 files: 2 proven optimal.").waitFor();
  await page
    .getByRole("button", { name: "Read them as a graph and its precolors instead" })
    .waitFor();
  const random = seeded(1);
  const edges = range(400).flatMap((u) =>
    range(u)
      .filter(() => random.next() < 0.03)
      .map((v) => `e ${u + 1} ${v + 1}`),
  );
  // Each edge of a random graph forbids one of its ends to be happy, which makes a hard independent set.
  const links = edges.flatMap((edge, at) =>
    edge
      .split(" ")
      .slice(1)
      .map((end) => `e ${end} ${401 + at}`),
  );
  const pins = range(400).map((v) => `n ${v + 1} ${v + 1}`);
  const hard = `p edge ${400 + edges.length} ${links.length} 400\n${[...links, ...pins].join("\n")}\n`;
  await openTogether(page, { "first.col": PATH, "hard.col": hard, "last.col": PATH });
  await page.getByLabel("Time for each file").selectOption("600000");
  await page
    .locator("[data-status=solving]")
    .filter({ hasText: /hard.col.*\.\d/ })
    .waitFor();
  await click(page, "Cancel");
  const rows = rowsOf(await downloadOf(page, "Download as CSV"));
  assert.deepEqual(
    rows.map(({ status, value }) => [status, value !== ""]),
    [
      ["optimal", true],
      ["canceled", true],
      ["canceled", false],
    ],
  );
  await page.keyboard.press("Escape");
  await expectStatus(page, "3 of 5 vertices happy");
});

test("vertices that no precolor reaches are marked in the drawing, the summary and the CSV", async () => {
  const page = await site.open();
  await openFile(page, "apart.col", "p edge 6 3\ne 1 2\ne 2 3\ne 4 5\nn 1 1\nn 3 2\n");
  await expectStatus(page, "proven optimal");
  await page.locator("#legend").getByText("no evidence").waitFor();
  const letters = Object.entries(await drawnColors(page));
  assert.deepEqual(
    letters.flatMap(([name, letter]) => (letter === "?" ? [name] : [])),
    ["4", "5", "6"],
  );
  await explore(page, "Summary");
  await waitForText(page, "No evidence for 3 of the vertices");
  const rows = rowsOf(await downloadOf(page, "Download the coloring as CSV"));
  assert.equal(rows.map(({ evidence }) => evidence).join(), "yes,yes,yes,no,no,no");
});
