// The page as a screen reader has it: the accessibility tree, the announcements and the keyboard.
import assert from "node:assert/strict";

/** Chromium's own tree, as nested `{ role, name, children }`. */
export async function accessibilityTree(page) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send("Accessibility.getFullAXTree");
  await session.detach();
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  function nested({ ignored, role, name, childIds = [] }) {
    const children = childIds.flatMap((id) => (byId.has(id) ? nested(byId.get(id)) : []));
    if (role?.value === "InlineTextBox") return [];
    return ignored ? children : [{ role: role.value, name: name?.value ?? "", children }];
  }
  return nested(nodes[0])[0];
}

export const allIn = (node) => [node, ...node.children.flatMap(allIn)];
export const findIn = (tree, role, name) =>
  allIn(tree).find((node) => node.role === role && node.name === name);
export const textIn = (node) =>
  node.role === "StaticText" ? node.name : node.children.map(textIn).join("");

/** The vertices that the tree lists: each with its facts, and its neighbors with the facts of their edges. */
export function verticesIn(tree) {
  return findIn(tree, "list", "Vertices").children.map((item) => {
    // Punctuation inside quotes belongs to a name.
    const text = textIn(item).replaceAll(/“.*?”/g, (name) => name.replaceAll(/[,:;()]/g, "_"));
    const [, name, facts, around] =
      /^(.*?): (.*?)\. (?:No neighbors|\d+ neighbors?: (.*?))\.( Selected\.)?$/.exec(text);
    const neighbors = (around?.split("; ") ?? []).flatMap((group) => {
      const [, names, remarks] = /^(.*?)(?: \((?:each: )?([^()]*)\))?$/.exec(group);
      return names.split(", ").map((each) => ({ name: each, facts: remarks?.split(", ") ?? [] }));
    });
    return { name, facts: facts.split(", "), neighbors };
  });
}

export const announced = (page) => page.locator("#announcer").textContent();

/** Presses a key, and gives what is announced. */
export async function hear(page, key) {
  await page.keyboard.press(key);
  return announced(page);
}

const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement);

/** Presses a key until the focus is on the element. */
async function keyTo(locator, key) {
  for (let presses = 0; !(await hasFocus(locator)); presses++) {
    assert.ok(presses < 80, `${key} does not reach ${locator}.`);
    await locator.page().keyboard.press(key);
  }
}

const liesAhead = (locator) =>
  locator.evaluate(
    (element) =>
      !!(
        document.activeElement.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING
      ),
  );

export const tabTo = async (locator) =>
  keyTo(locator, (await liesAhead(locator)) ? "Tab" : "Shift+Tab");

async function hearUntil(page, key, isWanted) {
  for (let presses = 0; !isWanted(await hear(page, key)); presses++)
    assert.ok(presses < 40, `${key} does not reach what is wanted.`);
}

const SYMBOLS = { 1: "▲", 2: "◆", 3: "♣\ufe0e" };

/** Makes the gestures of course-answers.mjs with keys alone. A drag is a tap on each of its vertices. */
export async function performByKeys(page, gestures) {
  const { keyboard } = page;
  const answer = page.getByLabel("Your answer");
  async function press(name) {
    await tabTo(page.locator("main").getByRole("button", { name, exact: true }));
    await keyboard.press("Enter");
  }
  /** The group is one stop for Tab, and arrows move within it. */
  async function arrowTo(stop, wanted) {
    await tabTo(stop);
    await keyTo(wanted, (await liesAhead(wanted)) ? "ArrowDown" : "ArrowUp");
    await keyboard.press("Space");
  }
  async function goTo(isWanted) {
    await tabTo(page.getByRole("application"));
    await hearUntil(page, "]", isWanted);
  }
  const byPrefix = {
    "@": (label) => press(SYMBOLS[label]),
    "!": (name) => press(name.replaceAll("_", " ")),
    "#": (row) =>
      arrowTo(
        page.locator(".lines [tabindex='0']"),
        page.getByRole("button", { name: new RegExp(`^Row ${row}\\b`) }),
      ),
    async "~"(label) {
      await tabTo(answer);
      await keyboard.press("Home");
      const at = (await answer.getByRole("option").allTextContents()).indexOf(label);
      for (let presses = 0; presses < at; presses++) await keyboard.press("ArrowDown");
    },
    async "="(number) {
      await tabTo(answer);
      await keyboard.press("Control+a");
      await keyboard.type(number);
    },
    async "?"(choice) {
      const [all, checked] = [page.getByRole("radio"), page.getByRole("radio", { checked: true })];
      await arrowTo((await checked.count()) ? checked : all.first(), all.nth(choice - 1));
    },
    async $(name) {
      await goTo((words) =>
        new RegExp(`^(“${name}:|(variable|\\d+ cop\\w+ of) ${name}:)`).test(words),
      );
      await keyboard.press("Enter");
    },
  };
  for (const gesture of gestures.split(" ").filter(Boolean)) {
    if (gesture[0] in byPrefix) await byPrefix[gesture[0]](gesture.slice(1));
    else if (/^[A-C]$/.test(gesture)) await press(`Paint ${gesture}`);
    else
      for (const [name, other] of gesture.split(">").map((each) => each.split("-"))) {
        await goTo((words) => words.startsWith(`${name}:`));
        if (other) await hearUntil(page, "e", (words) => words.includes(`to ${other}:`));
        await keyboard.press("Enter");
      }
    await page.waitForFunction(() => !document.querySelector(".working, [aria-busy=true]"));
  }
}
