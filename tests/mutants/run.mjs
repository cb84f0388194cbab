// Checks that the tests can fail: breaks each solver and the checker on purpose in a copy of the
// checkout, and expects the named tests to notice. Usage: make mutants [ARGS=PART-OF-A-PATH]
import { execSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MUTANTS } from "./mutants.mjs";

const copy = mkdtempSync(join(tmpdir(), "happy-mutants-"));
process.on("exit", () => rmSync(copy, { recursive: true }));
execSync(
  `cp -Rp LICENSE public Makefile package*.json tsconfig.json .ci c web examples tests build dist node_modules "${copy}"`,
);
const run = (command, args) =>
  spawnSync(command, args, { cwd: copy, timeout: 300_000, encoding: "utf8", maxBuffer: 1e9 });

/** "noticed" only if a test has failed: one that hangs or never runs has shown nothing. */
function outcomeOf(tests, pattern) {
  const { stdout, error } = run(process.execPath, [
    "--test-reporter=tap",
    `--test-name-pattern=${pattern || "."}`,
    `tests/${tests}`,
  ]);
  const count = (kind) => Number(new RegExp(`^# ${kind} (\\d+)`, "m").exec(stdout)?.[1]);
  if (error) return "TIMED OUT";
  if (count("fail") > 0) return "noticed";
  return count("pass") > 0 ? "SURVIVED" : "DID NOT RUN";
}

const chosen = MUTANTS.filter(([file]) => new RegExp(process.argv[2] ?? "").test(file));
for (const [tests, pattern] of new Map(
  chosen.map((each) => [`${each.slice(3)}`, each.slice(3)]),
).values()) {
  if (outcomeOf(tests, pattern) !== "SURVIVED")
    throw new Error(`${tests} (${pattern}) does not pass even without a mutant.`);
}

let noticed = 0;
for (const [file, text, broken, tests, pattern] of chosen) {
  const path = join(copy, file);
  const original = readFileSync(path, "utf8");
  if (!original.includes(text)) throw new Error(`${file} no longer holds: ${text}`);
  writeFileSync(path, original.replace(text, broken));
  if (run("make", ["package", "build/native/soft-bounds"]).status !== 0)
    throw new Error(`The mutant of ${file} does not build.`);
  const outcome = outcomeOf(tests, pattern);
  console.log(`${outcome} ${file}: ${text.trim().split("\n")[0]}`);
  noticed += Number(outcome === "noticed");
  writeFileSync(path, original);
}
console.log(`${noticed} of ${chosen.length} mutants were noticed.`);
process.exitCode = Number(noticed < chosen.length);
