// What a person does inside a view, and the best answer so far, are kept as their drawing is.
import assert from "node:assert/strict";
import { test } from "node:test";
import { importGraph } from "happy-coloring";
import { generate } from "../../build/web/app/generators.js";
import { subdivided } from "../support/adversarial.mjs";
import {
  click,
  expectStatus,
  explore,
  fragmentOf,
  launchForTests,
  lesson,
  statusOf,
  tapVertex,
} from "../support/browser.mjs";
import { regular } from "../support/families.mjs";
import { eventually } from "../support/probe.mjs";
import { seeded } from "../support/random.mjs";
import { goBack, linkOf, openProbed, reload } from "../support/work.mjs";

const site = await launchForTests();
const openView = (scene, name) =>
  openProbed(site, fragmentOf({ ...scene, view: { name, step: 0 } }));
const textsOf = (page, selector) => page.locator(selector).allTextContents();

/** For each view: something to do in it, and how to read what was done. */
const DOINGS = [
  {
    what: "the vertex of What if",
    view: ["07-tree", "what-if", "What if"],
    act: (page) => page.locator(".view select").selectOption("4"),
    read: (page) => page.locator(".view select").inputValue(),
    expected: "4",
  },
  {
    what: "a table's step and row",
    view: ["05-cograph", "clique-width", "Clique-width"],
    async act(page) {
      await page.locator(".step[data-step='0']").waitFor();
      await page.getByRole("slider", { name: "Step" }).fill("4");
      await page
        .locator(".step[data-step='4']")
        .getByRole("button", { name: "Row 2", exact: true })
        .click();
    },
    read: async (page) => [
      await page.locator(".view .step").getAttribute("data-step"),
      ...(await textsOf(page, "table.lines tr.selected button")),
    ],
    expected: ["4", "2"],
  },
  {
    what: "Build's moves",
    view: ["01-happy", "build", "Build"],
    async act(page) {
      await page.locator(".view .moves").waitFor();
      await tapVertex(page, "1", "2");
    },
    read: (page) => page.locator(".move-list li").count(),
    expected: 2,
  },
  {
    what: "the play in Reduction",
    view: ["01-happy", "reduction", "Reduction"],
    act: (page) =>
      page
        .getByRole("button", { name: /^false: / })
        .first()
        .click(),
    read: (page) => page.getByRole("button", { name: /^false: /, pressed: true }).count(),
    expected: 1,
  },
];

for (const { what, view, act, read, expected } of DOINGS)
  test(`a link, Back, a reload and a return to the view keep ${what}`, async () => {
    const [example, name, label] = view;
    const page = await openView(lesson(example), name);
    const expectKept = (shown, when) =>
      eventually(async () => assert.deepEqual({ [when]: await read(shown) }, { [when]: expected }));
    await act(page);
    await expectKept(page, "at first");
    const other = await openProbed(site, await linkOf(page));
    await expectKept(other, "by its link");
    await other.context().close();
    await click(page, "Explore");
    await page.locator(".ways").first().waitFor();
    await goBack(page);
    await expectKept(page, "after Back");
    await reload(page);
    await expectKept(page, "after a reload");
    await explore(page, "Structure");
    await explore(page, label);
    await expectKept(page, "on return");
  });

const valueIn = (text) => Number(/\d[\d,]*/.exec(text)?.[0].replaceAll(",", ""));

/** From the page's start, lists in `values` each count that the status shows. */
function recordValues() {
  window.values = [];
  new MutationObserver(() => {
    const shown = /^([\d,]+) of/.exec(document.querySelector("#count")?.textContent ?? "");
    if (shown) window.values.push(Number(shown[1].replaceAll(",", "")));
  }).observe(document, { subtree: true, childList: true, characterData: true });
}

/** From the page's start, presses Stop as soon as it is there and a coloring has been found. */
function stopAtOnce() {
  const watcher = new MutationObserver(press);
  function press() {
    const buttons = [...document.querySelectorAll("#answer button")];
    const stop = buttons.find((button) => button.textContent === "Stop");
    if (!stop || !/ of /.test(document.querySelector("#count").textContent)) return;
    watcher.disconnect();
    stop.click();
  }
  watcher.observe(document, { subtree: true, childList: true, characterData: true });
  press();
}

const solveEnded = (page) => page.locator("#status[aria-busy=false]").waitFor();

test("after a reload the status is never worse than the best coloring found before", async () => {
  const recipe = { vertices: 100, degree: 6, colors: 5, share: 0.2, seed: 1 };
  const scene = { ...generate("Random", recipe), problem: "soft", rho: 0.5 };
  const before = (each) => each.addInitScript(recordValues);
  const page = await openProbed(site, fragmentOf(scene), { before });
  // The search betters its first coloring within a moment, and is then far from a proof.
  await page.waitForFunction(
    () =>
      window.values.at(-1) > window.values[0] || document.querySelector("#status[aria-busy=false]"),
  );
  await page.evaluate(stopAtOnce);
  await solveEnded(page);
  const best = valueIn(await statusOf(page).textContent());
  await page.addInitScript(stopAtOnce);
  await reload(page);
  await solveEnded(page);
  const values = await page.evaluate(() => window.values);
  assert.ok(values.length > 0 && Math.min(...values) >= best, `${best} became ${values}.`);
});

test("after Stop, the status and Why not more name the same value", async () => {
  // Its proof takes about a second, and its best coloring comes late.
  const instance = { problem: "mhv", ...subdivided(regular(seeded(2), 130, 6), 20) };
  const { scene } = importGraph(JSON.stringify(instance));
  const before = (each) => each.addInitScript(stopAtOnce);
  const page = await openProbed(site, fragmentOf(scene), { before });
  await solveEnded(page);
  await click(page, "Why not more?");
  const handle = await page.waitForFunction(() => {
    const heading = document.querySelector("[data-view=why] h3")?.textContent;
    return heading && [heading, document.querySelector("#count").textContent];
  });
  const [heading, status] = await handle.jsonValue();
  assert.match(heading, /^Why not more than \d/);
  assert.equal(valueIn(heading), valueIn(status));
});

test("a chosen algorithm that no longer applies gives way to one that does", async () => {
  const page = await openProbed(site, fragmentOf(lesson("01-happy")));
  await click(page, "How it was solved");
  await click(page, "treewidth");
  await expectStatus(page, "by treewidth");
  await page.getByRole("slider", { name: "Share of neighbors to match" }).fill("50");
  await expectStatus(page, /of 11 vertices happy proven optimal.*ρ = 50%/);
  assert.equal(await page.getByRole("button", { name: "Try again" }).count(), 0);
});

const WEIGHTED = importGraph("a b 2\nb c 3\n").scene;

for (const [given, name, objection] of [
  [lesson("09-schedule"), "interval", "This algorithm counts happy vertices"],
  [WEIGHTED, "clique-width", "This graph has edge weights"],
])
  test(`under edit=none, the view ${name} has no button that changes the problem`, async () => {
    const scene = { ...given, problem: "mhe", view: { name, step: 0 } };
    const page = await openProbed(site, `?embed=1&edit=none${fragmentOf(scene)}`);
    await page.getByText(objection).waitFor();
    const offer = page.getByRole("button", { name: "Count happy vertices", disabled: false });
    assert.equal(await offer.count(), 0);
  });

test("saved lesson work that does not fit its question is dropped with a note", async () => {
  const page = await openProbed(site, "#course/formula");
  await page.locator("#surface .vertex[data-name^='C1:']").waitFor();
  await page.locator("#surface").press("]");
  await page.keyboard.press("Enter");
  await page.waitForFunction(() => Object.values(localStorage).join().includes('"clauses"'));
  // Another file of the site can reach the storage, and saves nothing over it.
  await page.goto(`${site.origin}/package.json`);
  const cut = await page.evaluate(() =>
    Object.entries(localStorage).filter(([key, text]) => {
      localStorage.setItem(key, text.replace(/("clauses":\[)"[^"]*",?/, "$1"));
      return localStorage.getItem(key) !== text;
    }),
  );
  assert.equal(cut.length, 1);
  await page.goto(`${site.home}#course/formula`);
  await page.getByText("did not fit").waitFor();
  await page.locator("#surface .vertex[data-name^='C1:']").waitFor();
  assert.equal(await page.locator(".fault").count(), 0);
});
