import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

// Within `analyze`, whichever ends first settles a graph, so a fault in the other can hide.
test("the exact searches from the top and from the middle find the same widths", () => {
  const program = fileURLToPath(new URL("../../build/native/two-searches", import.meta.url));
  const pairs = execFileSync(program, { encoding: "utf8" }).trim().split("\n");
  assert.deepEqual([...new Set(pairs)].sort(), ["3 3", "4 4", "5 5", "6 6", "7 7", "8 8"]);
});
