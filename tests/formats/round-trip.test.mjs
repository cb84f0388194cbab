// Graphs with labels, written as people keep them, and read back with no option.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { keptTables } from "../support/kept-tables.mjs";
import { range, seeded, sweep } from "../support/random.mjs";
import { readBack } from "../support/reading-back.mjs";

const FIRST_SEED = Number(process.env.RANDOM_SEED ?? 1);
const seeds = (count) => range(count).map((at) => FIRST_SEED + at);

function check(context, cases, least) {
  const verdicts = cases.map(readBack);
  const seedsOf = (verdict) => seeds(cases.length).filter((_, at) => verdicts[at] === verdict);
  const counts = ["right", "named", "refused", "misread"].map(
    (each) => `${seedsOf(each).length} ${each}`,
  );
  context.diagnostic(counts.join(", "));
  assert.deepEqual(seedsOf("misread"), []);
  assert.ok(seedsOf("right").length >= least * cases.length, counts.join(", "));
}

test("98% come back with no option, and a note names the right reading of the others", (context) => {
  check(
    context,
    seeds(sweep(500, 5000)).map((seed) => keptTables(seeded(seed))),
    0.98,
  );
});

const skip = sweep("only among the slow checks", false);
test("so do workbooks that LibreOffice has saved", { skip }, (context) => {
  const cwd = mkdtempSync(join(tmpdir(), "happy-workbooks-"));
  context.after(() => rmSync(cwd, { recursive: true }));
  const cases = seeds(200).map((seed) => keptTables(seeded(seed), "workbook"));
  const names = cases.map((_, at) => `${at}.xlsx`);
  for (const [at, { files }] of cases.entries()) writeFileSync(join(cwd, names[at]), files[0]);
  const profile = `-env:UserInstallation=${pathToFileURL(join(cwd, "profile"))}`;
  execFileSync(
    "soffice",
    [profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", ...names],
    { cwd, stdio: "pipe" },
  );
  const saved = cases.map((each, at) => ({
    ...each,
    files: [readFileSync(join(cwd, "saved", names[at]))],
  }));
  check(context, saved, 0.97);
});
