import assert from "node:assert/strict";
import { test } from "node:test";
import {
  click,
  expectStatus,
  launchForTests,
  openFile,
  sceneOf,
  tapVertex,
} from "../support/browser.mjs";
import { workbookOf } from "../support/shapes.mjs";

const site = await launchForTests();
const edgesOf = async (page) => (await sceneOf(page)).graph.edges.map((edge) => edge.join(" "));
const file = (name, content) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) });

test("of two readings both are shown, and choosing one opens it as one step to undo", async () => {
  const page = await site.open();
  await openFile(page, "pandas.csv", "0,1\nann,bob\nbob,cy");
  const readings = page.locator("button.reading");
  await readings
    .filter({ hasText: "line 1 as a header" })
    .filter({ hasText: "3 vertices and 2 edges" })
    .waitFor();
  assert.equal(await page.getByRole("img", { name: "A drawing of the graph" }).count(), 2);
  await readings.filter({ hasText: "line 1 as an edge" }).click();
  await expectStatus(page, "8 of 11");
  await click(page, "Use this graph");
  assert.deepEqual(await edgesOf(page), ["0 1", "ann bob", "bob cy"]);
  await page.keyboard.press("Control+z");
  await expectStatus(page, "8 of 11");
});

test("the preview shows the first rows, and its menus change the columns", async () => {
  const page = await site.open();
  await openFile(page, "roads.csv", "from,to,via,km\na,b,<b>x</b>,0.5\nb,c,y,2");
  await click(page, "Options");
  await page.locator(".columns").getByText("<b>x</b>").waitFor();
  await page.getByLabel("Column km of roads.csv").selectOption("Weight");
  await page.getByLabel("Column via of roads.csv").selectOption("Other end");
  assert.equal(await page.getByLabel("Column to of roads.csv").inputValue(), "");
  await click(page, "Done");
  assert.deepEqual(await edgesOf(page), ["a <b>x</b> 0.5", "b y 2"]);
});

test("a refused table changes nothing, and can be read by choosing its columns", async () => {
  const page = await site.open();
  await openFile(page, "people.csv", "name,age,city\nann,31,Paris\nbob,25,Paris\ncy,40,Rome");
  assert.match(
    await page.getByRole("alert").innerText(),
    /choose their columns\. Your graph is unchanged/,
  );
  await expectStatus(page, "8 of 11");
  await page.getByLabel("Column city of people.csv").selectOption("Other end");
  await click(page, "Use this graph");
  await expectStatus(page, "5 of 5");
});

test("a node table and an edge table open together, as two files or two sheets", async () => {
  const edges = [
    ["Source", "Target"],
    [1, 2],
    [2, 3],
  ];
  const nodes = [
    ["Id", "Label", "group"],
    [1, "ann", "x"],
    [2, "bob", ""],
    [3, "cy", "y"],
    [4, "dee", "y"],
  ];
  for (const files of [
    [file("nodes.csv", nodes.join("\n")), file("edges.csv", edges.join("\n"))],
    [file("book.xlsx", workbookOf({ Nodes: nodes, Edges: edges }))],
  ]) {
    const page = await site.open();
    await click(page, "Open");
    await page.getByLabel("Choose a graph file").setInputFiles(files);
    await expectStatus(page, "2 of 4");
    const { graph, precoloring } = await sceneOf(page);
    assert.deepEqual(
      [graph.vertices.length, Object.fromEntries(precoloring)],
      [4, { 1: "x", 3: "y", 4: "y" }],
    );
  }
});

test("decimal weights are summed exactly, explained, edited and shared", async () => {
  const page = await site.open();
  const graph = {
    edges: [
      ["a", "x", 0.1],
      ["x", "y", 0.2],
      ["y", "b", 0.05],
    ],
  };
  await openFile(
    page,
    "g.json",
    JSON.stringify({ problem: "mhe", graph, precoloring: { a: "A", b: "B" } }),
  );
  await expectStatus(page, "0.3 of 0.35 edge weight happy");
  await click(page, "Why not more?");
  await page.locator("#panel-body").getByText("0.35 − 0.05 = 0.3").waitFor();
  await click(page, "Why not more?");
  await page.locator("#surface").focus();
  await tapVertex(page, "y", "b");
  await page.getByLabel("Weight").fill("0.15");
  await page.keyboard.press("Enter");
  await expectStatus(page, "0.35 of 0.45 edge weight happy");
  assert.equal((await edgesOf(page)).at(-1), "y b 0.15");
});

/** Holds back the reading of each file called slow.*, until the page's `finishReading` is called. */
const withSlowFiles = (page) =>
  page.addInitScript(() => {
    const read = File.prototype.arrayBuffer;
    const finished = new Promise((resolve) => {
      window.finishReading = resolve;
    });
    File.prototype.arrayBuffer = async function () {
      if (this.name.startsWith("slow.")) await finished;
      const bytes = await read.call(this);
      window.filesRead = (window.filesRead ?? 0) + 1;
      return bytes;
    };
  });
const finishReading = (page) => page.evaluate(() => window.finishReading());
const choose = (page, label, ...named) => page.getByLabel(label).setInputFiles(file(...named));

for (const label of ["Choose a graph file", "Choose a vertex,color file"])
  test(`the last file's error goes as soon as the next is chosen: ${label}`, async () => {
    const page = await site.open("", { before: withSlowFiles });
    await openFile(page, "words.jpg", "a b");
    await page.getByRole("alert").filter({ hasText: "cannot be decoded" }).waitFor();
    await choose(page, label, "slow.csv", "");
    await page.getByRole("alert").waitFor({ state: "detached" });
    await finishReading(page);
    await page.getByRole("alert").filter({ hasText: "Your graph is unchanged" }).waitFor();
  });

test("a slow file does not take the place of one chosen after it", async () => {
  const page = await site.open("", { before: withSlowFiles });
  await openFile(page, "slow.txt", "a b\nb c");
  await choose(page, "Choose a graph file", "quick.txt", "x y\ny z");
  await finishReading(page);
  await page.waitForFunction(() => window.filesRead === 2);
  await page.locator("dialog").waitFor({ state: "hidden" });
  assert.deepEqual(await edgesOf(page), ["x y", "y z"]);
});

test("a file that is read late leaves another dialog open", async () => {
  const page = await site.open("", { before: withSlowFiles });
  await openFile(page, "slow.txt", "a b\nb c");
  await page.keyboard.press("Escape");
  await click(page, "Help");
  await finishReading(page);
  await page.getByText("3 vertices and 2 edges").waitFor({ state: "attached" });
  assert.ok(await page.getByRole("dialog", { name: "Help" }).isVisible());
});

test("a reading that was chosen for one file applies to no other, and brings no file back", async () => {
  const page = await site.open();
  await openFile(page, "one.csv", "source,target\na,b\nb,c\n");
  await expectStatus(page, "3 of 3");
  await click(page, "Open");
  await page.getByRole("combobox", { name: /^First row/ }).selectOption("Data");
  await expectStatus(page, "5 of 5");
  await click(page, "Done");
  await openFile(page, "two.csv", "source,target\nx,y\n");
  await expectStatus(page, "2 of 2");
  await click(page, "Open");
  await click(page, "New empty graph");
  await click(page, "Open");
  await page.getByRole("combobox", { name: /^First row/ }).selectOption("Data");
  assert.equal(await page.locator(".previews *").count(), 0);
  await expectStatus(page, "0 of 0");
});
