// The command on a stream of lines.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { importGraph, verifyCertificate } from "happy-coloring";
import { assertOptimal, bruteForce } from "../support/oracle.mjs";

const cwd = mkdtempSync(join(tmpdir(), "happy-each-"));
after(() => rmSync(cwd, { recursive: true }));
writeFileSync(join(cwd, "colors.csv"), "vertex,color\n0,red\n1,blue\n2,green\n");
const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const run = (line, input) => spawnSync(CLI, line.split(" "), { cwd, input, encoding: "utf8" });
const repliesOf = ({ stdout }) => stdout.trim().split("\n").map(JSON.parse);
const geng = (flags) =>
  spawnSync("sh", ["-c", `$(command -v nauty-geng || echo geng) -q ${flags}`], { encoding: "utf8" })
    .stdout;
const REQUEST = { problem: "mhe", graph: { edges: [[1, 2]] }, precoloring: { 1: "a", 2: "b" } };

test("every connected graph on 6 vertices is solved, from graph6 and from sparse6", () => {
  const lines = geng("-c 6").trim().split("\n");
  assert.equal(lines.length, 112);
  const precoloring = { 0: "red", 1: "blue", 2: "green" };
  for (const flags of ["-c 6", "-c -s -h 6"]) {
    const replies = repliesOf(
      run("solve --each --json --rho 1/2 --precolors colors.csv", geng(flags)),
    );
    for (const [at, line] of lines.entries()) {
      const { vertices, edges } = importGraph(line, { format: "graph6" }).scene.graph;
      const instance = { problem: "soft", rho: 0.5, graph: { vertices, edges }, precoloring };
      assertOptimal(instance, replies[at], bruteForce(instance));
    }
  }
});

test("analyze counts the 33 connected cographs on 6 vertices", () => {
  const replies = repliesOf(run("analyze - --each --json", geng("-c 6")));
  assert.equal(replies.filter(({ classes }) => classes.cograph).length, 33);
});

test("a bad line gets its error in its place, and the rest go on", () => {
  const sixty = `{${"?".repeat(295)}`;
  const input = ["Ch\r", "", "C", '{"problem": ', '{"graf": 1}', JSON.stringify(REQUEST), sixty];
  const result = run("solve --each --json", input.join("\n"));
  const told = repliesOf(result).map(({ total, error }) => total ?? error.message.slice(0, 24));
  assert.deepEqual(
    told.map((each) => (typeof each === "number" ? each : each.slice(0, 7))),
    [4, "Line 3:", "Line 4:", "Line 5:", 1, 60],
  );
  assert.equal(result.status, 1);
  assert.match(result.stderr, /^Line 3: This is neither graph6.*\nLine 4: This is not valid JSON/);
  assert.deepEqual(
    ["info --each", "solve a b --each", "solve missing --each"].map((line) => run(line).status),
    [2, 2, 1],
  );
});

test("a reply is printed before the next line has come", async () => {
  const child = spawn(CLI, ["solve", "--each", "--json"]);
  const replies = createInterface(child.stdout)[Symbol.asyncIterator]();
  for (const [line, total] of [
    ["Ch", 4],
    [JSON.stringify(REQUEST), 1],
  ]) {
    child.stdin.write(`${line}\n`);
    assert.equal(JSON.parse((await replies.next()).value).total, total);
  }
  child.stdin.end();
  assert.ok((await replies.next()).done);
});

test("flags override a request's fields, and a proof names its release", () => {
  const [proof] = repliesOf(
    run("solve --each --problem mhv --certificate", JSON.stringify(REQUEST)),
  );
  assert.equal(proof.request.problem, "mhv");
  assert.ok(verifyCertificate(proof.request, proof.reply).optimal);
  const release = run("--version").stdout.trim();
  assert.match(release, /^\d+\.\d+\.\d+(\+[\da-f]{7})?$/);
  assert.deepEqual(
    [proof.release, repliesOf(run("solve - --certificate", "a b\nb c"))[0].release],
    [release, release],
  );
});

test("nothing is dropped in silence: notes on precolors, flags that do not apply, and digraph6", () => {
  writeFileSync(join(cwd, "from-one.csv"), "vertex,color\n1,red\n4,blue\n");
  const result = run(
    "solve --each --json --precolors from-one.csv",
    `Ch\n${JSON.stringify(REQUEST)}`,
  );
  const [first, second] = repliesOf(result);
  for (const text of [`${first.warnings}`, result.stderr])
    assert.match(text, /"4" is not a vertex/);
  assert.match(second.error.message, /takes no --precolors/);
  for (const line of ["analyze -", "analyze --each"])
    assert.match(run(line, "&DI?AO?\n").stderr, /This is digraph6/);
});

test("verify takes the stream of proofs that solve writes", () => {
  const proofs = run("solve --each --certificate --precolors colors.csv", geng("-c 4")).stdout;
  const { stdout, status } = run("verify --each", `${proofs}{"request": 1}\n`);
  assert.deepEqual([stdout.match(/: valid/g).length, status], [6, 1]);
});
