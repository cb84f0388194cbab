// Documents in a stand-in browser. The faults here were first found by random-use.test.mjs.
import assert from "node:assert/strict";
import { afterEach, beforeEach, mock, test } from "node:test";
import * as actions from "../../build/web/app/actions.js";
import { write } from "../../build/web/app/desk.js";
import { deleteSaved } from "../../build/web/app/saving/saved-list.js";
import { settled } from "../support/apps.mjs";
import { Computer } from "../support/random-use/computer.mjs";
import { GRAPHS, PHOTOS } from "../support/random-use/samples.mjs";

let computer;
const tab = () => computer.front;
const app = () => tab().page.app;

/** The content of each row of the saved list. */
const saved = async () => (await tab().page.rows()).map(({ content }) => content);

beforeEach(async () => {
  mock.timers.enable({ apis: ["setTimeout", "Date"], now: 1e12 });
  computer = new Computer();
  await computer.openTab();
});

afterEach(() => {
  for (const each of computer.tabs) each.unload();
  mock.timers.reset();
});

test("a storage that gets blocked does not cost saved photos their pixels", async () => {
  actions.openFile(app(), PHOTOS[0]);
  await computer.wait();
  computer.isBlocked = true;
  actions.setContrast(app(), 4);
  await computer.wait();
  assert.equal(computer.bulk.size, 1);
});

test("an expression that is not valid is refused with a notice", () => {
  actions.openExample(app(), GRAPHS[1]);
  actions.runExpression(app(), "join(1,");
  assert.equal(app().scene, GRAPHS[1]);
  assert.match(app().notices.shown[0].message, /line 1, column 8/);
});

test("Back only closes a dialog, also where the entry before is a link that failed", async () => {
  await tab().follow("#nothing-known");
  actions.showView(app(), "why");
  await settled();
  tab().hasDialog = true;
  await tab().go(-1);
  assert.deepEqual([tab().hasDialog, app().scene.view.name], [false, "why"]);
  await tab().go(-1);
  assert.equal(tab().hash, "#nothing-known");
  assert.match(app().notices.shown[0].message, /damaged/);
});

test("two entries for one piece of work show its latest edit, saved or not", async () => {
  for (const _ of [1, 2]) {
    actions.openFile(app(), GRAPHS[1]);
    await computer.wait();
  }
  actions.createVertex(app(), [0, 90]);
  const { scene } = app();
  await tab().go(-1);
  await computer.wait();
  assert.deepEqual(app().scene, scene);
  assert.deepEqual(await saved(), [scene]);
  assert.deepEqual(app().notices.shown, []);
});

test("a draft that could not be saved holds the tab back, and is saved once there is room", async () => {
  write(app());
  app().desk.add();
  await settled();
  computer.local.room = computer.local.used;
  actions.createVertex(app(), [0, 90]);
  assert.equal(app().flush(), true);
  computer.local.room = Infinity;
  await tab().reload();
  assert.equal(app().desk.step.scene.graph.vertices.length, 12);
});

test("deleting a photo does not take the pixels of a copy that is just being saved", async () => {
  actions.openFile(app(), PHOTOS[0]);
  actions.setContrast(app(), 4);
  await computer.wait();
  computer.local.room = computer.local.used + 20;
  actions.openFile(app(), PHOTOS[0]);
  await computer.wait();
  deleteSaved(app(), (await tab().page.rows())[1]);
  await computer.wait();
  assert.deepEqual(await saved(), [PHOTOS[0]]);
});

test("a row opens as it is listed, though the news of another tab's edit is late", async () => {
  actions.showTools(app());
  actions.createVertex(app(), [0, 90]);
  await computer.wait();
  const [first, older] = [tab(), app().scene];
  first.hears = "late";
  await computer.openTab();
  actions.createVertex(app(), [90, 90]);
  await computer.wait();
  const newer = app().scene;
  computer.front = first;
  await actions.openSaved(app(), (await tab().page.rows())[0]);
  assert.deepEqual(app().scene, newer);
  assert.deepEqual(await saved(), [newer, older]);
});

test("a vertex is painted only in a color that is on offer", () => {
  actions.openExample(app(), GRAPHS[2]);
  actions.startPuzzle(app());
  actions.paintVertex(app(), "p", "C");
  actions.paintVertex(app(), "s", "B");
  assert.deepEqual([...app().scene.puzzle], [["s", "B"]]);
});

test("a graph that is opened in the writer is work of its own, and enters a step only when asked", async () => {
  write(app());
  const { desk, notices } = app();
  for (const _ of [1, 2]) desk.add();
  const [first, second] = desk.lesson.steps;
  desk.select(first.id);
  actions.openFile(app(), GRAPHS[0]);
  assert.deepEqual(desk.lesson.steps, [first, second]);
  assert.deepEqual(
    (await saved()).map(({ graph }) => graph),
    [GRAPHS[0].graph],
  );
  desk.add();
  assert.equal(desk.lesson.steps[1].scene.graph, GRAPHS[0].graph);

  actions.openFile(app(), GRAPHS[1]);
  const [label, replace] = notices.shown.find(({ topic }) => topic === "step").action;
  replace();
  assert.deepEqual(
    [label, desk.lesson.steps[1].scene.graph],
    ["Put it in step 2 instead", GRAPHS[1].graph],
  );
});

test("two tabs that write one lesson in turn keep one draft", async () => {
  write(app());
  app().desk.add();
  app().flush();
  const first = app();
  await computer.openTab();
  write(app());
  for (const [writer, other, title] of [
    [app(), first, "One"],
    [first, app(), "Two"],
  ]) {
    writer.desk.change({ title });
    writer.flush();
    other.catchUp();
    assert.equal(other.desk.lesson.title, title);
  }
  assert.equal(first.desk.shelf.list().length, 1);
});

test("a tab says so when its work is deleted in another", async () => {
  actions.openFile(app(), GRAPHS[0]);
  app().flush();
  const first = app();
  await computer.openTab();
  deleteSaved(app(), (await tab().page.rows())[0]);
  first.catchUp();
  assert.match(first.notices.shown[0].message, /deleted in another tab/);
});

test("happy vertices come back from happy edges with the share that they had", () => {
  actions.showTools(app());
  actions.setGoal(app(), { problem: "soft", rho: 0.5 });
  for (const problem of ["mhe", "mhv"]) actions.switchProblem(app(), problem);
  assert.deepEqual([app().scene.problem, app().scene.rho], ["soft", 0.5]);
});

test("edits that never pause are saved all the same", () => {
  actions.showTools(app());
  for (let at = 0; at < 40; at++) {
    actions.createVertex(app(), [at, at]);
    mock.timers.tick(100);
  }
  assert.equal(app().store.autosave.slots.all().length, 1);
});
