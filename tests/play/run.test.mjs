import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as actions from "../../build/web/app/actions.js";
import { levelShown, openLevel, recordWin, revealLevel } from "../../build/web/app/play.js";
import { readAddress } from "../../build/web/formats/address.js";
import { appOf, FakeStorage, settled } from "../support/apps.mjs";

const KEY = "happy-coloring/play";
const FROZEN = readFileSync(new URL("../fixtures/play-v1/record.json", import.meta.url), "utf8");

async function playing(settings) {
  const app = appOf(settings);
  await actions.startPlay(app);
  await settled();
  return app;
}

async function win(app) {
  await settled();
  for (const [vertex, color] of app.solving.outcome.coloring)
    actions.paintVertex(app, vertex, color);
  recordWin(app);
}

test("the address opens as mail leaves it, and other words do not", () => {
  for (const hash of ["#play", "#play.", "#Play", "#play/", "#play)?utm_source=x", "#%70lay"])
    assert.deepEqual(readAddress(hash), { kind: "play", level: undefined }, hash);
  assert.deepEqual(readAddress("#PLAY%2F12."), { kind: "play", level: 12 });
  for (const hash of ["#player", "#play/0", "#play/x", "#play/12345678901"])
    assert.equal(readAddress(hash).kind, "unknown", hash);
});

test("the frozen record opens at its level, and a damaged one at the first", async () => {
  const levelWith = async (text) =>
    levelShown(await playing({ local: new FakeStorage({ [KEY]: text }) }));
  assert.equal(await levelWith(FROZEN), 7);
  for (const text of ["", "null", '{"level":-1}', '{"level":"3"}', '{"level":1e12}'])
    assert.equal(await levelWith(text), 1, text);
});

test("wins save the level and nothing else, and an earlier level does not lower it", async () => {
  const local = new FakeStorage();
  const app = await playing({ local });
  for (const level of [6, 2]) {
    openLevel(app, level);
    await win(app);
    assert.ok(app.isWon);
  }
  app.close();
  assert.deepEqual([...local.items.keys()], [KEY]);
  assert.deepEqual(JSON.parse(local.getItem(KEY)), JSON.parse(FROZEN));
});

test("a level is played with storage blocked", async () => {
  const refuse = () => assert.fail("Access is denied.");
  const app = await playing({ storages: { local: refuse, session: refuse } });
  await win(app);
  app.close();
  assert.deepEqual([app.isWon, app.notices.shown], [true, []]);
});

test("a revealed level cannot be won, and the next try is another puzzle", async () => {
  const local = new FakeStorage({ [KEY]: FROZEN });
  const app = await playing({ local });
  const { graph } = app.scene;
  revealLevel(app);
  assert.equal(actions.canUndo(app), false);
  actions.startPuzzle(app);
  await win(app);
  app.flush();
  assert.equal(JSON.parse(local.getItem(KEY)).level, 7);
  await actions.startPlay(app);
  assert.equal(levelShown(app), 7);
  assert.notDeepEqual(app.scene.graph, graph);
});

test("a win opens the closed column, and only a win lets Why not more show", async () => {
  const app = await playing();
  actions.showView(app, "why");
  assert.equal(app.offers.obstacle, "puzzle");
  actions.showView(app, undefined);
  await win(app);
  assert.equal(app.offers.view.name, "puzzle");
  actions.showView(app, "why");
  assert.equal(app.offers.view.name, "why");
});
