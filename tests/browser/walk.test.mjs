// Random walks over the page. WALK_SEED is the first walk's seed, WALK_WALKS their number and WALK_MOVES
// the length of each. A long run is: WALK_WALKS=100 WALK_MOVES=200 node --test tests/browser/walk.test.mjs
import assert from "node:assert/strict";
import { test } from "node:test";
import { VIEWS } from "../../build/web/app/view-catalog.js";
import { launchForTests } from "../support/browser.mjs";
import { newReach, walk } from "../support/walker.mjs";

const { WALK_SEED, WALK_WALKS, WALK_MOVES } = process.env;
const isUsualShare = !(WALK_SEED || WALK_WALKS || WALK_MOVES);
const first = Number(WALK_SEED ?? 1);
const walks = Number(WALK_WALKS ?? 3);
const moves = Number(WALK_MOVES ?? 100);
/** A slow answer can turn a walk aside, so the usual share goes on until it has seen every view. */
const MOST_USUAL_WALKS = 20;

const site = await launchForTests();
const listed = (counts) =>
  [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([name, count]) => `${name} ${count}`)
    .join(", ");

test("random walks break nothing and lose no work", async (t) => {
  const reach = newReach();
  const unseen = () => VIEWS.map(({ name }) => name).filter((name) => !reach.views.has(name));
  const wantsMore = (done) => isUsualShare && unseen().length > 0 && done < MOST_USUAL_WALKS;
  const started = performance.now();
  for (let done = 0; done < walks || wantsMore(done); done++)
    await t.test(`walk ${first + done}`, () => walk(site, first + done, moves, reach));
  const seconds = (performance.now() - started) / 1000;
  t.diagnostic(`${reach.moves} moves, ${(reach.moves / seconds).toFixed(1)} a second`);
  for (const name of ["views", "columns", "dialogs", "kinds"])
    t.diagnostic(`${name}: ${listed(reach[name])}`);
  t.diagnostic(`${reach.steps.size} steps of the course, ${reach.controls.size} distinct controls`);
  t.diagnostic(`${reach.edits} runs of edits, ${reach.reopened} drawings opened after a restart`);
  if (isUsualShare) assert.deepEqual(unseen(), []);
});
