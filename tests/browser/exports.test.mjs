// The page and the command write the same figures.
import assert from "node:assert/strict";
import { test } from "node:test";
import { importGraph } from "../../build/web/formats/import.js";
import {
  click,
  downloadOf,
  expectStatus,
  fragmentOf,
  launchForTests,
  sceneOf,
} from "../support/browser.mjs";
import { exported, SHOWN } from "../support/shown-scenes.mjs";

const site = await launchForTests();

/** A view fills in as its answers come, so the page may need a few tries. */
async function settled(page, expected) {
  let svg;
  for (let tries = 0; tries < 20 && svg !== expected; tries++) {
    if (tries > 0) await page.waitForTimeout(250);
    svg = String(await downloadOf(page, "SVG"));
  }
  return svg;
}

for (const [name, scene] of Object.entries(SHOWN))
  test(`page and command give the same bytes: ${name}`, async () => {
    const [svg, tikz, beamer] = ["svg", "tikz", "beamer"].map((to) => exported(scene, to).stdout);
    const page = await site.open(fragmentOf(scene));
    await page.locator("#surface .vertex").first().waitFor();
    await click(page, "Share");
    assert.equal(await settled(page, svg), svg);
    assert.equal(String(await downloadOf(page, "TikZ")), tikz);
    assert.equal(String(await downloadOf(page, "Beamer frames")), beamer);
  });

test("a graph that a worker lays out has the same places on the command line", async () => {
  const edges = Array.from({ length: 150 }, (_, at) => `${at + 1} ${Math.floor(at / 3)}`);
  const { scene } = importGraph(`${edges.join("\n")}\nx y\n`, { format: "edge-list" });
  const svg = exported(scene, "svg").stdout;
  const page = await site.open(fragmentOf(scene));
  await expectStatus(page, "proven optimal");
  await click(page, "Share");
  assert.equal(await settled(page, svg), svg);
});

test("an export follows the row that is tapped, and so does the command", async () => {
  const page = await site.open(fragmentOf(SHOWN.intervals));
  await page.getByRole("button", { name: "Row 3", exact: true }).click();
  const svg = exported(await sceneOf(page), "svg").stdout;
  assert.match(svg, /Row 3 is drawn/);
  await click(page, "Share");
  assert.equal(String(await downloadOf(page, "SVG")), svg);
});
