// Page Down, Space and the arrows step a view only while it is on screen.
import assert from "node:assert/strict";
import { test } from "node:test";
import { click, launchForTests } from "../support/browser.mjs";
import { COURSE, fromLessonMenu, lessonLink } from "../support/lessons.mjs";

const site = await launchForTests();
const stepOf = (id) => COURSE.steps.find((step) => step.id === id);

/** Presses each key with nothing in focus, and returns those that the page kept from the browser. */
async function takenKeys(page) {
  const taken = await page.evaluateHandle(() => {
    const keys = [];
    document.activeElement.blur();
    addEventListener("keydown", (event) => event.defaultPrevented && keys.push(event.key));
    return keys;
  });
  for (const key of ["PageDown", "Space", "ArrowRight", "PageUp"]) await page.keyboard.press(key);
  return taken.jsonValue();
}

test("in Write, the keys that scroll leave a table question as it is", async () => {
  const page = await site.open(lessonLink([stepOf("union")]));
  await fromLessonMenu(page, "Edit a copy");
  const position = page.locator(".player .position");
  await click(page, "Views");
  const before = await position.innerText();
  await click(page, "Write");
  assert.deepEqual(await takenKeys(page), []);
  await click(page, "Views");
  assert.equal(await position.innerText(), before);
  assert.ok((await takenKeys(page)).includes("PageUp"), "a view in sight takes the keys");
});

const TABLES = stepOf("tables");
const WHY = { ...stepOf("paths"), question: null };
WHY.scene = { ...WHY.scene, view: { name: "why", step: 0 } };

for (const [view, step, shown] of [
  ["a player", TABLES, ".player"],
  ["an argument", WHY, ".obstacle"],
])
  test(`${view} takes no keys under the contents, a dialog or a sheet`, async () => {
    const page = await site.open(lessonLink([step, stepOf("hard")]));
    await page.locator(shown).first().waitFor();
    await click(page, /^Contents/);
    assert.deepEqual(await takenKeys(page), []);
    await click(page, /^Contents/);
    await click(page, "Share, print or present this lesson");
    await page.getByRole("dialog").waitFor();
    assert.deepEqual(await takenKeys(page), []);
    await click(page, "Exercise sheet");
    await page.locator("#sheet").waitFor();
    assert.deepEqual(await takenKeys(page), []);
    await click(page, "Close the sheet");
    assert.ok((await takenKeys(page)).includes("PageDown"));
  });
