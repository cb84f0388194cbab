// Open's preview: what waits in it, and the roles that it lets a person set.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  click,
  downloadOf,
  expectStatus,
  launchForTests,
  openFile,
  sceneOf,
} from "../support/browser.mjs";
import { workbookOf } from "../support/shapes.mjs";

const site = await launchForTests();
const rows = (text) => text.split(";").map((row) => row.split(","));
const file = (name, content) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
const precolorsOf = async (page) => Object.fromEntries((await sceneOf(page)).precoloring);

const PATH = rows("Source,Target;Ann,Bob;Bob,Cy;Cy,Dee;Dee,Eve");
const LABELS = rows("ID,Name,Group;1,Ann,x;2,Bob,;3,Cy,;4,Dee,;5,Eve,y");
const BOOK = workbookOf({ People: LABELS, Edges: PATH });

async function openTogether(page, ...files) {
  await click(page, "Open");
  await page.getByLabel("Choose a graph file").setInputFiles(files);
}

test("a doubtful text waits, and Cancel or Escape leaves the graph and the saved work alone", async () => {
  const page = await site.open();
  const saved = () => page.evaluate(() => Object.keys(localStorage).length);
  const [before, slots] = [await sceneOf(page), await saved()];
  for (const leave of [() => click(page, "Cancel"), () => page.keyboard.press("Escape")]) {
    await openFile(page, "hello.txt", "hello");
    await page.getByRole("alert").getByText("No edges were found").waitFor();
    await leave();
    assert.deepEqual([await sceneOf(page), await saved()], [before, slots]);
  }
  await openFile(page, "hello.txt", "hello");
  await click(page, "Use this graph");
  await expectStatus(page, "1 of 1");
});

test("a workbook opens at once with its labels, and its sheets can be given other roles", async () => {
  const page = await site.open();
  await openFile(page, "book.xlsx", BOOK);
  await expectStatus(page, "3 of 5");
  assert.doesNotMatch(await page.locator(".notice").innerText(), /--/);
  await click(page, "Options");
  await page.getByLabel("What People is").selectOption("Do not use");
  await expectStatus(page, "5 of 5");
  await page.getByLabel("What People is").selectOption("Use as its precolors");
  await page.getByLabel("Column ID of People").selectOption("Color");
  await expectStatus(page, "0 of 5");
  await click(page, "Done");
  assert.equal((await precolorsOf(page)).Cy, "3");
  await page.keyboard.press("Control+z");
  await expectStatus(page, "8 of 11");
});

test("a change of the reading waits once the graph has been edited", async () => {
  const page = await site.open();
  await openFile(page, "book.xlsx", BOOK);
  await expectStatus(page, "3 of 5");
  await page.locator("#surface").press("n");
  await expectStatus(page, "4 of 6");
  await click(page, "Options");
  await page.getByLabel("What People is").selectOption("Do not use");
  await click(page, "Cancel");
  await expectStatus(page, "4 of 6");
});

test("two whole workbooks are two rows with their own labels, and the table names no flag", async () => {
  const page = await site.open();
  const other = workbookOf({ Edges: PATH, People: rows("Name,Group;Ann,x;Cy,y;Eve,x") });
  await openTogether(page, file("a.xlsx", BOOK), file("b.xlsx", other));
  await page.getByText("2 files: 2 proven optimal.").waitFor();
  const table = String(await downloadOf(page, "Download as CSV"));
  assert.match(
    table,
    /a\.xlsx,mhv,5,4,3,.*Took 2 precolors.*b\.xlsx,mhv,5,4,2,.*Took 3 precolors/s,
  );
  assert.doesNotMatch(table, /--/);
});

test("labels in any language go on the open graph, and a file with none changes nothing", async () => {
  const page = await site.open();
  await openFile(page, "path.csv", PATH.join("\n"));
  await expectStatus(page, "5 of 5");
  await openFile(page, "teams.csv", "Wer;Team\nAnn;x\nBob;\nCy;\nDee;\nEve;y");
  await click(page, "Use these precolors");
  await expectStatus(page, "3 of 5");
  await click(page, "Open");
  await page
    .getByLabel("Choose a vertex,color file")
    .setInputFiles(file("none.csv", "vertex,color\n"));
  await page.getByRole("alert").getByText("precolors no vertex").waitFor();
  await click(page, "Cancel");
  assert.deepEqual(await precolorsOf(page), { Ann: "x", Eve: "y" });
});

test("a file's labels are not offered to saved work that is opened after it", async () => {
  const page = await site.open();
  await openFile(page, "mine.txt", "a b\nb c\nc d");
  await expectStatus(page, "4 of 4");
  await openFile(page, "clubs.gv", "graph { a [club=x] b [club=x] c [club=y] a -- b -- c }");
  await page.getByRole("button", { name: "Precolor", exact: true }).waitFor();
  await page
    .locator("#saved-work")
    .getByRole("button", { name: /^mine\.txt/ })
    .click();
  await expectStatus(page, "4 of 4");
  await click(page, "Open");
  assert.equal(await page.getByRole("button", { name: "Precolor", exact: true }).count(), 0);
});

test("a workbook is read in a worker, which Cancel ends", async () => {
  // The worker never gets its file, as if it took for ever.
  const before = (page) =>
    page.addInitScript(() => {
      const { postMessage, terminate } = Worker.prototype;
      Worker.prototype.postMessage = function (message, ...rest) {
        if (message?.name !== "slow.xlsx") return postMessage.call(this, message, ...rest);
        this.terminate = () => {
          window.wasEnded = true;
          terminate.call(this);
        };
      };
    });
  const page = await site.open("", { before });
  await openFile(page, "slow.xlsx", BOOK);
  await page.getByText("Reading slow.xlsx").waitFor();
  await click(page, "Cancel");
  await page.waitForFunction(() => window.wasEnded);
  await expectStatus(page, "8 of 11");
  await page.getByLabel("Choose a graph file").setInputFiles(file("book.xlsx", BOOK));
  await expectStatus(page, "3 of 5");
});
