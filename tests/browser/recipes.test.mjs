// The recipes in examples/notes, each built by its real tool with the commands of docs/figures.md.
import assert from "node:assert/strict";
import { execSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { expectStatus, launchForTests, placeOf, ROOT } from "../support/browser.mjs";

const site = await launchForTests();
const MANUAL = readFileSync(join(ROOT, "docs/figures.md"), "utf8");

async function built(t, recipe, start, options) {
  const folder = mkdtempSync(join(tmpdir(), "happy-recipe-"));
  t.after(() => rmSync(folder, { recursive: true }));
  cpSync(join(ROOT, "examples/notes", recipe), folder, { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  const row = MANUAL.split("\n").find((line) => line.includes(`examples/notes/${recipe})`));
  for (const [, command] of row.matchAll(/`([^`]+)`/g)) {
    if (command.startsWith("npm install")) continue;
    execSync(command.replace(/^happy-coloring/, `node ${join(ROOT, "dist/cli.js")}`), {
      cwd: folder,
      stdio: "pipe",
    });
  }
  const page = await site.open(pathToFileURL(join(folder, start)).href, options);
  await expectStatus(page, "3 of 5 vertices happy proven optimal");
  return page;
}

test("Pandoc", (t) => built(t, "pandoc", "notes.html"));
test("MkDocs", (t) => built(t, "mkdocs", "site/index.html"));
test(
  "Quarto",
  { skip: !!spawnSync("quarto", ["--version"]).error && "Quarto is not installed" },
  (t) => built(t, "quarto", "notes.html"),
);

test("reveal.js, whose slides are scaled and dark and which has keys of its own", async (t) => {
  const page = await built(t, "reveal", "slides.html", { viewport: { width: 1600, height: 1000 } });
  const slide = page.locator("section.present");
  assert.equal(await slide.locator(".root").getAttribute("data-theme"), "dark");
  await page.mouse.click(...(await placeOf(slide, "e")));
  await slide.getByText("Vertex e (precolored B) is unhappy").waitFor();
  await page.keyboard.press("PageDown");
  await slide.getByText("1 / 8").waitFor();
  await slide.getByRole("button", { name: "Step forward" }).click();
  // The player takes the clicker until its last step, and then the deck does.
  for (let step = 3; step <= 8; step++) {
    await page.keyboard.press("PageDown");
    await slide.getByText(`${step} / 8`).waitFor();
  }
  await page.keyboard.press("PageDown");
  await slide.getByText("Questions?").waitFor();
});
