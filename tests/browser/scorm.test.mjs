// The package in a course system of our own, whose run-time is scorm-again.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { unzipSync } from "fflate";
import { lessonToJson } from "happy-coloring";
import { click, downloadOf, launchForTests, ROOT } from "../support/browser.mjs";
import { serveFiles } from "../support/hosts.mjs";
import {
  answerNumber,
  courseStep,
  expectStep,
  expectWords,
  fromLessonMenu,
  lessonLink,
} from "../support/lessons.mjs";

const site = await launchForTests();
const steps = ["paths", "trees", "hard"].map(courseStep);
const RUNTIME = readFileSync(`${ROOT}node_modules/scorm-again/dist/scorm12.js`);

const install = (zip) =>
  serveFiles({
    ...unzipSync(zip),
    "runtime.js": RUNTIME,
    "player.html": '<!doctype html><script src="runtime.js"></script><body>',
  });

/** Starts an attempt with what the course system has kept. */
async function attempt(address, kept) {
  const page = await site.open(`${address}player.html`);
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
  return { frame: page.locator("iframe").contentFrame(), leave };
}

const PACKAGERS = {
  async page() {
    const page = await site.open(lessonLink(steps));
    await click(page, "Share, print or present this lesson");
    const zip = await downloadOf(page, "SCORM package");
    await page.getByText("student's browser").waitFor();
    return zip;
  },
  command: () =>
    execFileSync(`${ROOT}dist/cli.js`, ["export", "-", "--to", "scorm"], {
      input: JSON.stringify(lessonToJson({ title: "</script>", locked: false, steps })),
      maxBuffer: 1e8,
    }),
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
  await click(frame, "Next");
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
