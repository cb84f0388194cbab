import assert from "node:assert/strict";
import { test } from "node:test";
import { createClient, load } from "happy-coloring";
import { compactOf, smallInstance } from "../support/instances.mjs";
import { runNative } from "../support/native.mjs";
import { assertOptimal, bruteForce } from "../support/oracle.mjs";
import { range, seeded } from "../support/random.mjs";

const happy = await load();

/** Each array becomes a view into the middle of a larger buffer. */
function typed(request) {
  const view = (numbers) => Int32Array.of(-1, ...numbers, -1).subarray(1, -1);
  return Object.fromEntries(
    Object.entries(request).map(([key, value]) => [
      key,
      Array.isArray(value) ? view(value) : value,
    ]),
  );
}

test("solveCompact equals brute force, also under the sanitizers", () => {
  const random = seeded(1);
  const instances = range(300).map(() =>
    smallInstance(random, random.pick(["mhv", "mhe"]), random.pick(["edges", "weighted"])),
  );
  const sanitized = runNative(instances.map((each) => ["solveCompact", compactOf(each).request]));
  for (const [at, instance] of instances.entries()) {
    const { request, coloringOf } = compactOf(instance);
    const reply = happy.solveCompact(request);
    assertOptimal(instance, { ...reply, coloring: coloringOf(reply) }, bruteForce(instance));
    assert.deepEqual(sanitized[at].colors, reply.colors);
    const { stats } = reply;
    assert.deepEqual({ ...happy.solveCompact(typed(request)), stats }, reply);
  }
});

test("a bad compact request names its fault", () => {
  const good = { problem: "mhe", precolors: [1, 0, 2], ends: [0, 1, 1, 2] };
  for (const [change, message] of [
    [{ ends: [0, 3] }, /ends\[1\] must be an integer from 0 to 2/],
    [{ ends: [0, "1"] }, /ends\[1\] must be an integer/],
    [{ ends: [0, 1, 2] }, /two vertices for each edge/],
    [{ ends: Float64Array.of(0, 1) }, /ends must be a plain array of integers or an Int32Array/],
    [{ weights: [1] }, /weights one weight/],
    [{ weights: [1, 0] }, /weights\[1\] must be an integer from 1/],
    [{ precolors: [1, 0.5, 2] }, /precolors\[1\]/],
    [{ precolors: undefined }, /precolors must be a plain array/],
    [{ k: 1 }, /Unknown field "k"/],
  ]) {
    const { error } = happy.solveCompact({ ...good, ...change });
    assert.equal(error.code, "invalid_request");
    assert.match(error.message, message);
    if (Object.values(change).flat().every(Number.isInteger))
      assert.deepEqual(happy.solveCompact(typed({ ...good, ...change })).error, error);
  }
  const { warnings } = happy.solveCompact({ ...good, ends: [0, 0, 0, 1, 1, 0] });
  assert.match(warnings.join(" "), /1 loop.*1 repeated edge/);
});

test("a worker solves typed arrays as they were at the call, and leaves them to the caller", async () => {
  const client = createClient();
  const request = typed({
    problem: "mhe",
    precolors: [1, 0, 2],
    ends: [0, 1, 1, 2],
    weights: [5, 1],
  });
  const replies = [client.solveCompact(request), client.solveCompact(request)];
  request.weights[1] = 9;
  replies.push(client.solveCompact({ ...request, precolors: [1, 0, 2] }));
  const values = (await Promise.all(replies)).map(({ value }) => value);
  client.close();
  assert.deepEqual(values, [5, 5, 9]);
});

test("a detached array, and a typed array of the wrong kind, are refused by name", async () => {
  const detached = new Int32Array(4);
  structuredClone(detached.buffer, { transfer: [detached.buffer] });
  // It throws if it is written out, which for a large one would take seconds and a gigabyte.
  const wrong = Object.assign(new Uint32Array(2), { toJSON: assert.fail });
  const client = createClient();
  for (const solver of [happy, client]) {
    const compact = (ends) => solver.solveCompact({ problem: "mhe", precolors: [1, 0], ends });
    for (const [reply, message] of [
      [await compact(detached), /^ends is detached/],
      [await compact(wrong), /^ends must be a plain array of integers or an Int32Array/],
      [await solver.solve({ problem: "mhv", graph: { edges: wrong } }), /^graph.edges must be/],
    ]) {
      assert.equal(reply.error.code, "invalid_request");
      assert.match(reply.error.message, message);
    }
    assert.equal((await compact(new Int32Array(0))).status, "optimal");
  }
  client.close();
});
