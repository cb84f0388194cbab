// The native library, as its examples use it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { load } from "happy-coloring";
import { requestOf, smallInstance } from "../support/instances.mjs";
import { assertOptimal, bruteForce } from "../support/oracle.mjs";
import { range, seeded } from "../support/random.mjs";

const cwd = fileURLToPath(new URL("../..", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "happy-library-"));
after(() => rmSync(folder, { recursive: true }));
const run = (command, args, input) => execFileSync(command, args, { cwd, input, encoding: "utf8" });
const SHARED = "build/library/libhappy.so";

test("the example in C builds as its comment says, and solves", () => {
  const [, ...args] = /^\/\/ +(cc .*) solve$/m
    .exec(readFileSync(join(cwd, "examples/library/solve.c"), "utf8"))[1]
    .split(" ");
  run("cc", [...args, join(folder, "solve")]);
  const [title, reply] = run(join(folder, "solve")).split("\n");
  assert.equal(title, `Happy Coloring ${run("node", ["dist/cli.js", "--version"]).trim()}`);
  const { status, value } = JSON.parse(reply);
  assert.deepEqual([status, value], ["optimal", 2]);
});

test("the example in Python solves", () => {
  assert.equal(run("python3", ["examples/library/solve.py", SHARED]), "optimal 2\n");
});

test("both libraries give out only the header's names", {
  skip: process.platform !== "linux" && "nm differs",
}, () => {
  for (const args of [
    ["-D", SHARED],
    ["-g", "build/library/libhappy.a"],
  ])
    assert.deepEqual(run("nm", ["--defined-only", ...args]).match(/(?<= [A-Z] )\w+$/gm), [
      "happy_call",
      "happy_free",
      "happy_release",
    ]);
});

test("calls from several threads are right, and a bad one gets the module's error", async () => {
  const random = seeded(1);
  const instances = range(200).map(() => smallInstance(random, random.pick(["mhv", "mhe"])));
  const bad = { problem: "mhv", graph: { edges: [["a"]] } };
  const script = `
import json, sys
from concurrent.futures import ThreadPoolExecutor
sys.dont_write_bytecode = True
sys.path.insert(0, "examples/library")
from solve import call
def answer(request):
    try: return call("solve", **request)
    except ValueError as error: return str(error)
print(json.dumps(list(ThreadPoolExecutor(4).map(answer, json.load(sys.stdin)))))`;
  const requests = [...instances.map((each) => requestOf(each)), bad];
  const replies = JSON.parse(run("python3", ["-c", script, SHARED], JSON.stringify(requests)));
  for (const [at, instance] of instances.entries())
    assertOptimal(instance, replies[at], bruteForce(instance));
  assert.equal(replies.at(-1), (await load()).solve(bad).error.message);
});
