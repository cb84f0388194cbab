// The first seconds on a slow phone: 1.6 Mbit/s, 150 ms of latency, gzip, and a processor slowed four times.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { LESSONS } from "../../build/web/app/gallery.js";
import { fragmentOf, launch, ROOT } from "../support/browser.mjs";
import { range } from "../support/random.mjs";
import { note, quantile, round, target } from "./measure.mjs";

const RUNS = 7;
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 90_000,
};
const TYPES = { ".js": "text/javascript", ".css": "text/css" };
const STATIC_PAGE =
  "<!doctype html><title>Static</title><h1>A static page</h1><p>It needs no other file.</p>";

async function serveGzipped() {
  const packed = new Map([["/static", gzipSync(STATIC_PAGE)]]);
  const server = createServer(async ({ url }, response) => {
    const read = () =>
      readFile(join(ROOT, url.replace(/\/$/, "/index.html"))).then(gzipSync, () => undefined);
    packed.set(url, packed.get(url) ?? (await read()));
    const type = TYPES[extname(url)] ?? "text/html";
    if (packed.get(url))
      response
        .writeHead(200, { "content-type": type, "content-encoding": "gzip" })
        .end(packed.get(url));
    else response.writeHead(404).end();
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}

/** In the page: notes the end of the frame that first shows this vertex's name, and the first proof. */
function watch(name) {
  window.times = {};
  const mark = (what) => {
    if (what in window.times) return;
    window.times[what] = undefined;
    requestAnimationFrame(() =>
      setTimeout(() => Object.assign(window.times, { [what]: performance.now() })),
    );
  };
  new MutationObserver(() => {
    if ([...document.querySelectorAll("svg .name")].some((each) => each.textContent === name))
      mark("graph");
    if (document.querySelector("[role=status]")?.textContent.includes("proven")) mark("answer");
  }).observe(document, { subtree: true, childList: true, characterData: true });
}

async function visit(site, address, name) {
  const context = await site.newContext({ viewport: { width: 390, height: 750 } });
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", NETWORK);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  if (name) await page.addInitScript(watch, name);
  await page.goto(address);
  if (name)
    await page.waitForFunction(() => window.times.graph && window.times.answer, null, {
      polling: 200,
    });
  const paint = await page.waitForFunction(
    () => performance.getEntriesByName("first-contentful-paint")[0]?.startTime,
  );
  const times = { paint: await paint.jsonValue(), ...(await page.evaluate(() => window.times)) };
  await context.close();
  return times;
}

export async function firstScreen({ oldSite }) {
  const [site, { origin, close }] = [await launch(), await serveGzipped()];
  const scene = LESSONS[1];
  const [link, [name]] = [fragmentOf(scene), scene.graph.vertices];
  const visits = {
    plain: ["/static"],
    home: ["/public/"],
    link: [`/public/${link}`, name],
    ...(oldSite && { oldLink: [`/${oldSite}/${link}`, name] }),
  };
  const runs = Object.fromEntries(Object.keys(visits).map((key) => [key, []]));
  for (const _ of range(RUNS))
    for (const [key, [path, vertex]] of Object.entries(visits))
      runs[key].push(await visit(site, origin + path, vertex));
  const median = (key, what) =>
    quantile(
      runs[key].map((times) => times[what]),
      0.5,
    );
  const compare = (what, ours, other, most, words) => {
    const [own, base] = [median(ours, what), median(other, what)];
    const text = `${words}: ${round(own)} ms, ${round(own / base)} times ${round(base)} ms`;
    if (most) target(own <= most * base, text);
    else note(text);
  };
  compare("paint", "home", "plain", 1.5, "first paint, beside a static page");
  if (oldSite) {
    compare("graph", "link", "oldLink", 0.5, "a link's graph, beside the earlier release");
    compare("answer", "link", "oldLink", undefined, "its proven answer");
  }
  close();
  await site.close();
}
