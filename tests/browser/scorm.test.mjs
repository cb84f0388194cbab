// The package in a course system of our own, whose run-time is scorm-again.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { unzipSync } from "fflate";
import { lessonToJson } from "happy-coloring";
import { chromium } from "playwright-core";
import { toSuspendData } from "../../build/web/formats/suspend-data.js";
import { keyOf } from "../../build/web/lesson/identity.js";
import { NO_PROGRESS } from "../../build/web/lesson/progress.js";
import { click, downloadOf, findBrowser, launchForTests, ROOT } from "../support/browser.mjs";
import { serveFiles } from "../support/hosts.mjs";
import {
  answerNumber,
  COURSE,
  courseStep,
  expectStep,
  expectWords,
  fromLessonMenu,
  lessonLink,
} from "../support/lessons.mjs";
import { range, seeded } from "../support/random.mjs";

const site = await launchForTests();
const steps = ["paths", "trees", "hard"].map(courseStep);
const RUNTIME = readFileSync(`${ROOT}node_modules/scorm-again/dist/scorm12.js`);

const install = (zip) =>
  serveFiles({
    ...unzipSync(zip),
    "runtime.js": RUNTIME,
    "elsewhere.html": "<!doctype html><p>Elsewhere",
    "player.html": '<!doctype html><script src="runtime.js"></script><body>',
  });

/** Starts an attempt with what the course system has kept. */
async function attempt(address, kept, context) {
  const page = await site.open(`${address}player.html`, { context });
  await page.evaluate((cmi) => {
    window.API = new window.Scorm12API({ logLevel: 5 });
    if (cmi) window.API.loadFromJSON({ cmi });
    document.body.innerHTML = '<iframe src="index.html" width="1100" height="700"></iframe>';
  }, kept);
  async function leave() {
    await page.evaluate(() => {
      document.querySelector("iframe").src = "about:blank";
    });
    await page.waitForFunction(() => window.API.isTerminated());
    return page.evaluate(() => JSON.parse(window.API.renderCMIToJSONString()).cmi);
  }
  return { page, frame: page.locator("iframe").contentFrame(), leave };
}

const packageOf = (steps) =>
  execFileSync(`${ROOT}dist/cli.js`, ["export", "-", "--to", "scorm"], {
    input: JSON.stringify(lessonToJson({ title: "</script>", locked: false, steps })),
    maxBuffer: 1e8,
  });

const PACKAGERS = {
  async page() {
    const page = await site.open(lessonLink(steps));
    await click(page, "Share, print or present this lesson");
    const zip = await downloadOf(page, "SCORM package");
    await page.getByText("student's browser").waitFor();
    return zip;
  },
  command: () => packageOf(steps),
};

for (const [name, makePackage] of Object.entries(PACKAGERS)) {
  test(`the ${name}'s package reports its score, resumes, and completes`, async () => {
    const address = await install(await makePackage());
    const first = await attempt(address);
    await answerNumber(first.frame, 3);
    await click(first.frame, "Next");
    const { core, suspend_data } = await first.leave();
    assert.deepEqual(
      [core.lesson_status, core.score.raw, core.exit],
      ["incomplete", "50", "suspend"],
    );

    const second = await attempt(address, { suspend_data, core: { entry: "resume" } });
    await expectStep(second.frame, "Three colors");
    await answerNumber(second.frame, 2);
    await click(second.frame, "Next");
    await expectWords(second.frame, "You have 2 of 2 right.");
    assert.equal(await second.frame.locator("#notices .error").count(), 0);
    const ended = (await second.leave()).core;
    assert.deepEqual([ended.lesson_status, ended.score.raw], ["completed", "100"]);
  });
}

test("a package asks before starting over, keeps its grade, and leads back from exploring", async () => {
  const address = await install(PACKAGERS.command());
  const held = { lesson_status: "passed", score: { raw: "100" } };
  const { frame, leave } = await attempt(address, { core: held });
  await answerNumber(frame, 1);
  await fromLessonMenu(frame, "Start over");
  await frame.getByText("your score stay as they are").waitFor();
  await click(frame, "Yes, start over");
  for (const name of ["Give up", "Yes, give up", "Next", "Give up", "Yes, give up"])
    await click(frame, name);
  await fromLessonMenu(frame, "Explore this graph freely");
  await click(frame, "Back to the lesson");
  await expectStep(frame, steps[1].title);
  const { core, interactions } = await leave();
  assert.deepEqual(
    [core.lesson_status, core.score.raw, interactions[0].result],
    ["passed", "100", "wrong"],
  );

  const review = await attempt(address, { core: { ...held, lesson_mode: "review" } });
  await review.frame.getByText("for review").waitFor();
});

test("outside a course system the package works, and says that nothing is recorded", async () => {
  const page = await site.open(await install(PACKAGERS.command()));
  await page.getByText("is not recording").waitFor();
  await answerNumber(page, 3);
  await expectWords(page, "Right.");
});

test("a package goes on recording after Back restores it from the browser's cache", async (t) => {
  const browser = await chromium.launch({
    executablePath: findBrowser("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
    ignoreDefaultArgs: ["--disable-back-forward-cache"],
  });
  t.after(() => browser.close());
  const context = await browser.newContext();
  const { page, frame } = await attempt(await install(PACKAGERS.command()), undefined, context);
  await frame.getByLabel("Your answer").fill("3");
  await page.evaluate(() => {
    addEventListener("pageshow", ({ persisted }) => Object.assign(window, { persisted }));
    document.body.insertAdjacentHTML("beforeend", '<a href="elsewhere.html">Leave</a>');
  });
  await page.getByRole("link", { name: "Leave" }).click();
  await page.getByText("Elsewhere").waitFor();

  // Playwright loses the frames of a restored page, so the rest goes through the DevTools protocol.
  const devTools = await context.newCDPSession(page);
  const run = async (act) =>
    (await devTools.send("Runtime.evaluate", { expression: `(${act})()`, returnByValue: true }))
      .result.value;
  await run(() => history.back());
  const isRestored = () => run(() => window.persisted).catch(() => false);
  for (let waits = 0; waits < 200 && !(await isRestored()); waits++) await pause(100);
  assert.equal(await isRestored(), true);
  const recorded = await run(() => {
    const { document } = frames[0];
    [...document.querySelectorAll("button")].find((each) => each.textContent === "Check").click();
    return [window.API.cmi.core.score.raw, document.querySelector("#notices").textContent];
  });
  assert.deepEqual(recorded, ["50", ""]);
});

test("a lost commit is sent again with no action, and the warning then goes", async () => {
  const { page, frame } = await attempt(await install(PACKAGERS.command()));
  await frame.getByLabel("Your answer").waitFor();
  // As in Moodle, a score is sent only when it has changed, and counts as sent even if that fails.
  await page.evaluate(() => {
    let sent = "";
    window.isDown = true;
    window.API.LMSCommit = () => {
      const { raw } = window.API.cmi.core.score;
      const hasChanged = raw !== sent;
      sent = raw;
      if (window.isDown) throw new DOMException("Failed to load.", "NetworkError");
      if (hasChanged) window.heldScore = raw;
      return "true";
    };
  });
  await answerNumber(frame, 3);
  await frame.getByText("is not recording").waitFor();
  await page.evaluate(() => {
    window.isDown = false;
  });
  await frame.getByText("is recording again").waitFor();
  assert.equal(await page.evaluate(() => window.heldScore), "50");
  assert.equal(await frame.getByText("is not recording").count(), 0);
});

test("a package whose suspend data is full names the work that it cannot keep", async () => {
  const own = COURSE.steps.find(({ id }) => id === "own-coloring");
  const lesson = { steps: [steps[0], own] };
  // An earlier launch has left work that fills the suspend data.
  const random = seeded(1);
  const noise = range(6000)
    .map(() => random.int(0, 35).toString(36))
    .join("");
  const withWork = (length) => {
    const work = new Map([[keyOf(steps[0]), { typed: noise.slice(0, length) }]]);
    return toSuspendData({ ...NO_PROGRESS, seed: 1, step: own.id, work }, lesson);
  };
  const full = range(200)
    .map((less) => withWork(6000 - 20 * less))
    .find(({ leftOut }) => leftOut.length === 0);
  const address = await install(packageOf(lesson.steps));
  const { frame, leave } = await attempt(address, { suspend_data: full.text });
  await click(frame, "Ask me about it");
  await frame.getByText(`no room for your work on "${steps[0].title}"`).waitFor();
  const { work } = JSON.parse((await leave()).suspend_data);
  assert.deepEqual(
    work.map(([key, { isAsked }]) => [key, isAsked]),
    [[keyOf(own), true]],
  );
});
