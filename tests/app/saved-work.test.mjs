// Work in the browser's storages: what earlier releases saved, what is damaged, and what is tampered with.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { afterEach, beforeEach, mock, test } from "node:test";
import * as actions from "../../build/web/app/actions.js";
import { write } from "../../build/web/app/desk.js";
import { take } from "../../build/web/app/reading.js";
import { deleteSaved } from "../../build/web/app/saving/saved-list.js";
import { lessonToJson } from "../../build/web/formats/lesson-file.js";
import { pixelsIn } from "../../build/web/formats/work-file.js";
import { appOf, FakeStorage } from "../support/apps.mjs";
import { FROZEN_PHOTO } from "../support/photos.mjs";
import { range } from "../support/random.mjs";
import { checkAnswer } from "../support/random-use/checks.mjs";
import { Computer } from "../support/random-use/computer.mjs";
import { GRAPHS, PHOTOS, SMALL_LESSONS } from "../support/random-use/samples.mjs";
import { FROZEN_SCENE, FROZEN_VIEW_WORK } from "../support/scenes.mjs";

const WORK = "happy-coloring/work/";
const PATH = GRAPHS[1];

let computer;
const tab = () => computer.front;
const app = () => tab().page.app;
const told = () =>
  app()
    .notices.shown.map(({ message }) => message)
    .join(" ");
const frozen = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");

/** Closes the tab, changes each saved value whose key has this start, and opens a new tab. */
async function restart(prefix = WORK, change = () => {}) {
  computer.closeTab(tab());
  for (const [key, text] of computer.local.items) {
    if (!key.startsWith(prefix)) continue;
    const value = JSON.parse(text);
    change(value);
    computer.local.setItem(key, JSON.stringify(value));
  }
  await computer.openTab();
}

beforeEach(() => {
  mock.timers.enable({ apis: ["setTimeout", "Date"], now: 1.8e12 });
  computer = new Computer();
});

afterEach(() => {
  for (const each of computer.tabs) each.unload();
  mock.timers.reset();
});

for (const [damage, words] of [
  ["precolor", /damaged.*1 precolor of a vertex that does not exist/],
  ["edge", /damaged.*1 edge to a vertex that does not exist/],
]) {
  const expectMended = () => {
    const { graph, precoloring } = app().scene;
    assert.deepEqual(graph.edges.join(" "), "1,2 2,3 3,4");
    assert.deepEqual([...precoloring].join(" "), "1,A 4,B");
    assert.match(told(), words);
  };

  test(`an autosave with a stray ${damage} opens with a note, and keeps one row`, async () => {
    computer.local.setItem(`${WORK}old`, frozen(`damaged/${damage}-autosave.json`));
    await computer.openTab();
    expectMended();
    actions.showView(app(), undefined);
    actions.createVertex(app(), [0, 90]);
    await restart();
    assert.deepEqual([app().scene.graph.vertices.length, told()], [5, ""]);
    assert.equal((await tab().page.rows()).length, 1);
  });

  test(`a link with a stray ${damage} opens with a note`, async () => {
    await computer.openTab({ hash: `#${frozen(`damaged/${damage}-link.txt`).trim()}` });
    expectMended();
  });
}

test("a damaged draft opens with a note", async () => {
  const draft = lessonToJson(SMALL_LESSONS[0]);
  draft.steps[0].scene.precoloring.push(["C1", "A"]);
  computer.local.setItem("happy-coloring/lesson/old", JSON.stringify(draft));
  await computer.openTab();
  write(app());
  assert.deepEqual(app().desk.lesson.steps, SMALL_LESSONS[0].steps);
  assert.match(told(), /damaged.*1 precolor/);
});

test("a damaged sketch opens with a note", async () => {
  await computer.openTab();
  take(app(), SMALL_LESSONS[0]);
  actions.createVertex(app(), [0, 90]);
  const { scene } = app();
  await restart("happy-coloring/progress/", ({ work }) => {
    work[0][1].drawn.graph.edges.push(["C1", "C2"]);
  });
  take(app(), SMALL_LESSONS[0]);
  assert.equal(scene.graph.vertices.length, 5);
  assert.deepEqual(app().scene, scene);
  assert.match(told(), /damaged.*1 edge/);
});

test("equal slots of version 1 are one row, and are deleted together", async () => {
  const slot = JSON.parse(frozen("v1/autosave.json"));
  for (const at of range(5))
    computer.local.setItem(WORK + at, JSON.stringify({ ...slot, savedAt: slot.savedAt + at }));
  computer.local.setItem(`${WORK}other`, frozen("v4/autosave.json"));
  await computer.openTab();
  const rows = await tab().page.rows();
  assert.deepEqual(
    rows.map(({ content }) => content.title),
    ["Version 4", "Version 1"],
  );
  deleteSaved(app(), rows[1]);
  assert.deepEqual([...computer.local.items.keys()], [`${WORK}other`]);
});

test("ten restarts with a stroke each leave one row, with its pixels out of localStorage", async () => {
  await computer.openTab();
  actions.openFile(app(), PHOTOS[0]);
  for (const at of range(10)) {
    await computer.wait();
    actions.addStrokes(app(), [{ color: 1 + (at % 2), radius: 0, path: [at % 4, 0] }]);
    await restart();
  }
  const rows = await tab().page.rows();
  assert.deepEqual(
    rows.map(({ content }) => content.graph.strokes.length),
    [10],
  );
  assert.deepEqual(rows[0].content.graph.source, PHOTOS[0].graph.source);
  const slots = [...computer.local.items.values()].map((text) => JSON.parse(text));
  assert.deepEqual(
    slots.map(({ scene }) => pixelsIn(scene)),
    [undefined],
  );
  assert.deepEqual([...computer.bulk.keys()], [slots[0].pixels]);
});

const strokes = [1, 2].map((color) => ({ color, radius: 0, path: [3 * color - 3, 0] }));
const PAINTED = { ...PHOTOS[0], graph: { ...PHOTOS[0].graph, strokes } };
const colored = (text) => ({ coloring: text.split(" ").map((pair) => [...pair]) });

for (const [name, scene, best] of [
  ["claims a value and a proof", PATH, { ...colored("aA bB cA dB"), value: 4, status: "optimal" }],
  ["goes against the precolors", PATH, colored("aA bA cA dA")],
  ["has a color of its own", PATH, colored("bZ cZ")],
  ["names other vertices", PATH, colored("xA yB")],
  ["is a photo's", PATH, { coloring: undefined, runs: [[1, 4]] }],
  ["paints over a photo's strokes", PAINTED, { runs: [[1, 8]] }],
  [
    "has runs out of range",
    PAINTED,
    {
      runs: [
        [-1, 2],
        [2, -5],
        [1, 1e9],
      ],
    },
  ],
  ["has a color that the photo lacks", PAINTED, { runs: [[65_537, 8]] }],
]) {
  test(`a saved coloring that ${name} gives no wrong answer`, async () => {
    computer.isHasty = true;
    await computer.openTab();
    actions.openFile(app(), scene);
    await computer.wait();
    computer.isHasty = false;
    await restart(WORK, (slot) => Object.assign(slot.best, best));
    assert.equal(app().solving.outcome.best, undefined);
    await computer.wait(() => checkAnswer(app(), false));
    assert.equal(checkAnswer(app(), true), true);
  });
}

test("a saved coloring is shown again, recounted and without a proof", async () => {
  computer.isHasty = true;
  await computer.openTab();
  actions.openFile(app(), PATH);
  await computer.wait();
  await restart(WORK, (slot) => Object.assign(slot.best, colored("aA bB cA dB")));
  const answers = new Set();
  await computer.wait(() => {
    const { value, upperBound, status } = app().solving.outcome.best;
    answers.add(`${value} of at most ${upperBound}, ${status}`);
  });
  assert.deepEqual([...answers], ["0 of at most 4, feasible", "2 of at most 4, feasible"]);
});

test("a file that is opened again is not the edited one that a full storage could not save", async () => {
  await computer.openTab();
  actions.openFile(app(), PHOTOS[0]);
  await computer.wait();
  computer.local.room = computer.local.used;
  actions.addStrokes(app(), [{ color: 1, radius: 0, path: [0, 0] }]);
  await computer.wait();
  const edited = app().store.current;
  assert.ok(edited.isAhead);
  actions.openFile(app(), PHOTOS[0]);
  await computer.wait();
  const fresh = app().store.current;
  app().store.show(edited);
  assert.ok((await app().store.find(fresh.id)) === fresh);
});

test("two apps side by side share no state", async () => {
  const [one, other] = [appOf(), appOf()];
  const stateOf = ({ scene, controls, notices, activity, desk, solving, store }) => [
    ...[scene, { ...controls }, notices.shown, activity, desk],
    ...[solving.outcome, store.works, store.current.past],
  ];
  await computer.wait();
  const before = stateOf(other);
  actions.showTools(one);
  actions.chooseTool(one, "erase", "B");
  actions.createVertex(one, [0, 90]);
  actions.openFile(one, PHOTOS[0]);
  actions.setContrast(one, 99);
  take(one, SMALL_LESSONS[1]);
  write(one);
  await computer.wait();
  assert.deepEqual(stateOf(other), before);
  assert.deepEqual(
    [one, other].map(({ store }) => store.autosave.slots.all().length),
    [2, 0],
  );
  for (const each of [one, other]) each.close();
});

test("the frozen autosave of version 2 opens whole, in the tab that wrote it", async () => {
  const { local, bulk, session, entries } = JSON.parse(frozen("v5/autosave.json"));
  computer.local = new FakeStorage(local);
  computer.bulk = new Map(Object.entries(bulk));
  await computer.openTab({ session: new FakeStorage(session), entries, at: entries.length - 1 });
  // This one was only looked at, so only the tab has it.
  assert.deepEqual(app().scene, FROZEN_SCENE);
  for (const [scene, saved] of [
    [FROZEN_PHOTO, "runs"],
    [FROZEN_VIEW_WORK, "coloring"],
  ]) {
    await tab().go(-1);
    assert.deepEqual(app().scene, scene);
    assert.ok(app().store.current.found[0].saved[saved].length > 0);
  }
  const rows = await tab().page.rows();
  assert.deepEqual(
    rows.map(({ content }) => content),
    [FROZEN_PHOTO, FROZEN_VIEW_WORK],
  );
  assert.equal(told(), "");
});
