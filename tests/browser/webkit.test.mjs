import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { EMPTY_SCENE } from "../../build/web/scene/scene.js";
import { click, downloadOf, fragmentOf, launchForTests, lesson } from "../support/browser.mjs";
import { element, notesAddress, PATH, TABLES, wordsOfFigures } from "../support/figures.mjs";
import { hostAddress, serveFiles } from "../support/hosts.mjs";
import { dropPicture } from "../support/photos.mjs";
import { eventually, launchWebKit } from "../support/webkit.mjs";

const site = await launchForTests();
const webkit = await launchWebKit();
after(webkit.close);
const expectStatus = (pattern) => webkit.expectText("#status", pattern);

test("in WebKit, a graph is drawn, painted, solved, explained and kept over a reload", async () => {
  await webkit.open(site.home + fragmentOf(EMPTY_SCENE));
  await expectStatus(/0 of 0/);
  await webkit.click("#doors button");
  const [a, b, c] = [-150, 0, 150];
  for (const x of [a, b, c, a, b, b, c]) await webkit.click("#surface", x);
  for (const [color, x] of [
    ["A", a],
    ["B", c],
  ]) {
    await webkit.click(`[aria-label="Paint ${color}"]`);
    await webkit.click("#surface", x);
  }
  await expectStatus(/1 of 3 vertices happy proven optimal/);
  assert.equal(
    await webkit.run(() => getComputedStyle(document.querySelector("#surface")).webkitUserSelect),
    "none",
  );
  await webkit.reload();
  await expectStatus(/1 of 3 vertices happy/);
  await webkit.click("#why");
  await webkit.expectText("#panel-body", /at most 3 − 2 = 1/);
  await webkit.click("#course");
  await webkit.expectText("#lesson", /A map of the paper/);
});

test("in WebKit, a sandboxed embed solves, loads a view, and runs no foreign script", async () => {
  const scene = { ...lesson("01-happy"), view: { name: "why", step: 0 } };
  await webkit.open(
    await hostAddress(
      `<iframe sandbox="allow-scripts" width="600" height="400" src="${site.home}?embed=1${fragmentOf(scene)}"></iframe>`,
    ),
  );
  await eventually(async () =>
    assert.ok(await webkit.run(() => window.heard.some(({ value }) => value === 8))),
  );
  await webkit.enterFrame();
  await webkit.expectText("#panel-body", /at most 11 − 3 = 8/);
  assert.equal(
    await webkit.run(() => getComputedStyle(document.querySelector("main")).display),
    "grid",
  );
  await webkit.run(
    (src) => {
      const note = ({ type }) => {
        document.querySelector("#note").textContent = type;
      };
      document.head.append(
        Object.assign(document.createElement("script"), { src, onload: note, onerror: note }),
      );
    },
    `${await serveFiles({ "foreign.js": "" })}foreign.js`,
  );
  await webkit.expectText("#note", /^error$/);
});

test("in WebKit, the downloaded page works from a file", async () => {
  const folder = mkdtempSync(join(tmpdir(), "happy-offline-"));
  after(() => rmSync(folder, { recursive: true }));
  const page = await site.open(fragmentOf(lesson("02-two-problems")));
  await click(page, "Share");
  writeFileSync(join(folder, "page.html"), await downloadOf(page, "Page for offline use"));
  await webkit.open(pathToFileURL(join(folder, "page.html")).href);
  await expectStatus(/2 of 7 vertices happy proven optimal/);
  await webkit.click("#why");
  await webkit.expectText("#panel-body", /at most 7 − 5 = 2/);
});

test("in WebKit, a dropped picture is cut between its halves", async () => {
  await webkit.open(`${site.home}?picture`);
  await expectStatus(/happy/);
  await webkit.run(dropPicture);
  await webkit.expectText("#photo-buttons", /See the graph/);
  for (const [color, x] of [
    ["A", -150],
    ["B", 150],
  ]) {
    await webkit.click(`[aria-label="Paint ${color}"]`);
    await webkit.click("#surface", x);
  }
  await expectStatus(/Weight 200 cut 400 × 200 pixels · proven optimal/);
});

test("in WebKit, figures from another origin are solved and drawn, and a tap explains", async () => {
  await webkit.open(await notesAddress(site.home, element(PATH) + element(TABLES)));
  const expectWords = (pattern) =>
    eventually(async () => assert.match(await webkit.run(wordsOfFigures), pattern));
  await expectWords(/3 of 5 vertices happy proven optimal.*2 of 4 edges happy.*3 \/ 8/s);
  const offset = await webkit.run(() => {
    const figure = document.querySelector("happy-coloring");
    const [outer, inner] = [figure, figure.shadowRoot.querySelector("[data-name=e] rect")].map(
      (each) => each.getBoundingClientRect(),
    );
    return [
      inner.x + inner.width / 2 - outer.x - outer.width / 2,
      inner.y + inner.height / 2 - outer.y - outer.height / 2,
    ];
  });
  await webkit.click("happy-coloring", ...offset.map(Math.round));
  await expectWords(/Vertex e \(precolored B\) is unhappy/);
});
