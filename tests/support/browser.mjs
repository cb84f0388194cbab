// Real Chromium on the built site, served from a sub-path as GitHub Pages would.
import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { after, afterEach } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { decodeScene, encodeScene } from "../../build/web/formats/link.js";
import { unfoldButton } from "./folds.mjs";

export { lesson } from "./scenes.mjs";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

export function findBrowser(setting, names) {
  const lookups = names.map((name) => `command -v ${name}`).join(" || ");
  return process.env[setting] ?? execSync(lookups, { encoding: "utf8" }).trim();
}

/** Serves the checkout on a port of its own, which makes an origin of its own. */
export async function serve() {
  const server = spawn(process.execPath, ["build/tools/serve.mjs", ".", "0"], {
    cwd: ROOT,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [line] = await once(server.stdout, "data");
  return { origin: /http:\/\/[\d.:]+/.exec(line)[0], close: () => server.kill() };
}

export const fragmentOf = (scene) => `#${encodeScene(scene)}`;

/** Presses Draw or Edit, if the tools are waiting for that. It does not wait for a page that is held up. */
export async function showTools(page) {
  if (!(await page.locator("#page").count())) return;
  await page
    .locator("#first-paint")
    .waitFor({ state: "detached", timeout: 10_000 })
    .catch(() => {});
  await page.evaluate(async () => {
    const isBesideView =
      !("embed" in document.documentElement.dataset) &&
      document.querySelector("[data-column=view]");
    // Beside a view that guards the drawing, a second press puts the guard back.
    for (const selector of isBesideView
      ? ["#unlock", "#unlock[aria-pressed=true]"]
      : ["#doors button"]) {
      const button = document.querySelector(selector);
      if (!button) return;
      button.click();
      document.activeElement.blur();
      for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
    }
  });
}

export async function launch() {
  const server = await serve();
  const browser = await chromium.launch({
    executablePath: findBrowser("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
  });
  const home = `${server.origin}/public/`;
  const faults = [];
  async function newContext(options = {}) {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 800 },
      ...options,
    });
    context.setDefaultTimeout(Number(process.env.PATIENCE_MS ?? 30_000));
    context.on("weberror", (error) => faults.push(error.error().stack));
    context.on("request", (request) => {
      if (!/^(http:\/\/127\.0\.0\.1:|blob:|data:|file:)/.test(request.url()))
        faults.push(`left the site: ${request.url()}`);
    });
    return context;
  }
  /** Most tests are about the editor, so it is opened unless `firstScreen` is set. */
  async function open(ending = "", { context, before, firstScreen, ...options } = {}) {
    const page = await (context ?? (await newContext(options))).newPage();
    await before?.(page);
    await page.goto(/^(file|http):/.test(ending) ? ending : home + ending);
    if (!firstScreen) await showTools(page);
    return page;
  }
  const openView = (scene, name, { step = 0, ...options } = {}) =>
    open(fragmentOf({ ...scene, view: { name, step } }), options);
  async function close() {
    await browser.close();
    server.close();
    assert.deepEqual(faults, []);
  }
  return { home, origin: server.origin, browser, newContext, open, openView, close };
}

/** For a test file: closes at its end, and fails it if a page threw or left the site. */
export async function launchForTests() {
  const site = await launch();
  // A page that stays open keeps its workers, and slows the tests after it.
  afterEach(() => Promise.all(site.browser.contexts().map((context) => context.close())));
  after(site.close);
  return site;
}

/** Gives a function that changes the browser's own font size, as its settings do. */
export async function fontSetter(page) {
  const session = await page.context().newCDPSession(page);
  return (standard) => session.send("Page.setFontSizes", { fontSizes: { standard } });
}

export const statusOf = (page) => page.locator("[role=status]");
export const expectStatus = (page, text) => statusOf(page).filter({ hasText: text }).waitFor();
export async function click(page, name) {
  const isInMenu = /^(Course|Teach|Help)$/.test(name) && page.viewportSize?.()?.width <= 680;
  if (isInMenu) await page.locator("#more").click();
  await page.getByRole("button", { name, exact: true }).click();
}
export async function explore(page, view) {
  await click(page, "Explore");
  await click(page, view);
}
export const vertex = (page, name) => page.locator(`#surface .vertex[data-name="${name}"]`);

export const waitForText = (page, text) =>
  page.locator(".view").filter({ hasText: text }).waitFor();
export const namesOf = (page, selector) =>
  page.locator(selector).evaluateAll((all) => all.map((each) => each.dataset.name).sort());

/** The letter on each vertex that has one and is not faint. */
export const drawnColors = (page) =>
  page
    .locator("#surface .vertex:not(.faded)")
    .evaluateAll((all) =>
      Object.fromEntries(
        all
          .map((each) => [each.dataset.name, each.querySelector(".letter").textContent])
          .filter(([, letter]) => letter),
      ),
    );

/** Whether all of an element is in the window, and not under anything else. */
export const isInSight = (locator) =>
  locator.evaluate((element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const x = (left + right) / 2;
    return [top + 3, bottom - 3].every((y) => element.contains(document.elementFromPoint(x, y)));
  });

export async function centerOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

export const placeOf = (page, name) => centerOf(vertex(page, name).locator("rect"));

export async function tapVertex(page, ...names) {
  for (const name of names) await page.mouse.click(...(await placeOf(page, name)));
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 6 });
  await page.mouse.up();
}

export async function shareLink(page) {
  await click(page, "Share");
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await page.keyboard.press("Escape");
  return link;
}

/** The whole scene, with a puzzle's colors. */
export async function sceneOf(page) {
  await click(page, "Share");
  const field = page.getByLabel("Link", { exact: true });
  await field.waitFor();
  for (const box of await page.getByLabel("Include my colors").all()) await box.check();
  const link = await field.inputValue();
  await page.keyboard.press("Escape");
  return decodeScene(link);
}

export async function downloadOf(page, name) {
  await unfoldButton(page, name);
  const [download] = await Promise.all([page.waitForEvent("download"), click(page, name)]);
  return readFileSync(await download.path());
}

export async function openFile(page, name, content) {
  await click(page, "Open");
  await page
    .getByLabel("Choose a graph file")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}
