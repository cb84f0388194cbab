// Seeded walks of every action on the real App, with a model of what the person expects beside it.
// RANDOM_SEED and RANDOM_MOVES set a longer run. A failure prints its shortest list of moves, which
// `walk` takes as it is. tests/support/random-use/moves.mjs says how to add a move.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import * as actions from "../../build/web/app/actions.js";
import { sweep } from "../support/random.mjs";
import { MOVES, QUERIES, walks } from "../support/random-use/moves.mjs";
import { Reached, walk } from "../support/random-use/walk.mjs";

const SEED = Number(process.env.RANDOM_SEED ?? 1);
const LEAST_MOVES = Number(process.env.RANDOM_MOVES ?? sweep(7000, 60_000));

test("every action has a move, or is listed as a query", () => {
  const withoutMove = Object.keys(actions).filter((name) => !(name in MOVES));
  assert.deepEqual(withoutMove.sort(), QUERIES);
});

test("random use loses no work, makes no stray edit, and shows the right answer", async (t) => {
  const reached = new Reached();
  const property = fc.asyncProperty(walks(), (moves) => walk(moves, reached));
  const idleKinds = () => Object.keys(MOVES).filter((kind) => !reached.kinds.get(kind)?.[1]);
  // It goes on for a while if a rare move has had no effect yet.
  const wantedMoves = () => LEAST_MOVES + (idleKinds().length > 0 ? 30_000 : 0);
  for (let round = 0; reached.moves < wantedMoves(); round++)
    await fc.assert(property, { seed: SEED * 100_000 + round, numRuns: 10 });
  const counts = [...reached.kinds].sort().map(([kind, [all, some]]) => `${kind} ${some}/${all}`);
  t.diagnostic(`${reached.moves} moves; ${reached.proofs} answers compared with brute force.`);
  t.diagnostic(`Moves that changed something, of those made: ${counts.join(", ")}.`);
  assert.deepEqual(idleKinds(), []);
  assert.ok(reached.proofs > reached.moves / 4, "Few answers were compared with brute force.");
});
