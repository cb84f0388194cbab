import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { decodeLesson, decodeScene, lessonFromJson } from "happy-coloring";

const cwd = mkdtempSync(join(tmpdir(), "happy-cli-"));
after(() => rmSync(cwd, { recursive: true }));
const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const run = (line, input) => spawnSync(CLI, line.split(" "), { cwd, input, encoding: "utf8" });
const PATH = "p edge 5 4 2\ne 1 2\ne 2 3\ne 3 4\ne 4 5\nn 1 1\nn 4 2\n";
for (const [name, text] of Object.entries({
  "path.col": PATH,
  "path.txt": "a b\nb c\nc d\n",
  "colors.csv": "vertex,color\na,x\nb,x\nc,y\nd,y\n",
}))
  writeFileSync(join(cwd, name), text);

test("solve prints a summary, or a line of JSON for each file", () => {
  assert.match(run("solve path.col").stdout, /^path.col: 3 of 5 vertices happy, proven optimal/);
  assert.match(
    run("solve - --problem mhe --algorithm treewidth --time-limit 2", PATH).stdout,
    /3 of 4 edges happy.*treewidth/,
  );
  const { stdout, stderr, status } = run("solve path.col missing path.txt --json");
  assert.deepEqual(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).value),
    [3, undefined, 4],
  );
  assert.deepEqual([status, stderr], [1, "missing: There is no such file.\n"]);
  assert.match(
    run("solve path.txt --precolors colors.csv --share 0.5").stdout,
    /recovers \d of 2 hidden labels/,
  );
  assert.match(run("solve -", "p cnf 2 2\n1 2 0\n-1 0\n").stdout, /: satisfiable by -1 2/);
});

test("info, analyze, link and export", () => {
  assert.deepEqual(JSON.parse(run("info path.col --json").stdout), {
    format: "dimacs",
    vertices: 5,
    edges: 4,
    precolored: 2,
    colors: 2,
    attributes: {},
    notes: [],
  });
  assert.equal(
    JSON.parse(run("info - --json", "join(1,2, union(1(a), 2(b), 2(c)))").stdout).edges,
    2,
  );
  assert.match(
    run("analyze path.col").stdout,
    /cograph: no, P4 on .*clique-width: 3\nat least 3: .* form a path/s,
  );
  const link = run("link path.col --problem mhe --base https://example.org/h/").stdout.trim();
  assert.deepEqual(
    [link.split("#")[0], decodeScene(link).problem, decodeScene(link).precoloring.size],
    ["https://example.org/h/", "mhe", 2],
  );
  assert.equal(run("export path.col --to dimacs").stdout, PATH);
});

test("a proof verifies, and not once it is changed", () => {
  const proof = run("solve path.col --certificate").stdout;
  assert.match(
    run("verify -", proof).stdout,
    /valid. The coloring scores 3, and none scores more than 3/,
  );
  assert.equal(run("verify -", proof.replace('"value":3', '"value":4')).status, 1);
});

test("mistakes go to standard error with a status", () => {
  assert.match(run("--help").stdout, /solve FILE/);
  const cases = [
    ["solve", 2, /one file or more/],
    ["solv x", 2, /no command/],
    ["solve path.col --fast", 2, /Unknown option/],
    ["solve path.col --time-limit soon", 2, /must be a number/],
    ["link path.col", 2, /needs --base/],
    ["solve path.col --problem mhe --algorithm growth", 1, /only MHV/],
    ["solve path.col --attribute club", 1, /no vertex attribute "club"/],
  ];
  for (const [line, expected, message] of cases) {
    const { status, stdout, stderr } = run(line);
    assert.deepEqual([status, stdout], [expected, ""], line);
    assert.match(stderr, message);
  }
});

const LESSON = fileURLToPath(new URL("../fixtures/lesson-v1/lesson.json", import.meta.url));

test("link and export take a lesson, and make a puzzle of a graph", () => {
  const lesson = readFileSync(LESSON);
  assert.deepEqual(
    decodeLesson(run("link - --base https://example.org/", lesson).stdout),
    lessonFromJson(JSON.parse(lesson)),
  );
  const puzzle = decodeLesson(run("link path.col --lock --base https://example.org/").stdout);
  assert.deepEqual([puzzle.locked, puzzle.steps[0].question], [true, { kind: "optimum" }]);
  assert.match(
    run("link path.txt --lock --base https://example.org/").stderr,
    /needs two precolors/,
  );

  const files = unzipSync(
    spawnSync(CLI, ["export", LESSON, "--to", "scorm"], { maxBuffer: 1e8 }).stdout,
  );
  const manifest = strFromU8(files["imsmanifest.xml"]);
  assert.match(manifest, /<title>Frozen &#60;lesson&#62; é😀<\/title>/);
  assert.deepEqual(
    [
      "imsmanifest.xml",
      ...Array.from(manifest.matchAll(/<file href="(.*?)"/g), ([, path]) => path),
    ],
    Object.keys(files),
  );
});

test("site updates its own folder, and leaves another page alone", () => {
  for (const _ of [1, 2]) assert.match(run("site hosted/happy").stdout, /^Wrote \d+ files/);
  writeFileSync(join(cwd, "index.html"), "mine");
  const { status, stderr } = run("site .");
  assert.deepEqual([status, readFileSync(join(cwd, "index.html"), "utf8")], [1, "mine"]);
  assert.match(stderr, /another page/);
  assert.match(run("site path.col").stderr, /path.col/);
  assert.match(run("serve --port x").stderr, /--port/);
});

test("every notice holds a license's whole text", () => {
  const notices = readFileSync(join(CLI, "../site/built/NOTICES.txt"), "utf8");
  const works = notices.split(/^-{20,}$/m).filter((part) => !part.includes("includes these works"));
  assert.ok(works.some((work) => /^\s*saxes/.test(work)));
  for (const work of works) assert.match(work, /AS\s+IS/i, work.slice(0, 80));
});

test("a saved picture is solved, exported and linked, and true labels go in the CSV", () => {
  const picture = readFileSync(new URL("../fixtures/v3/picture.json", import.meta.url), "utf8");
  const { value } = JSON.parse(run("solve - --json", picture).stdout);
  const dimacs = run("export - --to dimacs", picture).stdout;
  assert.match(
    run("solve - --problem mhe --csv", dimacs).stdout,
    new RegExp(`\\n'-,mhe,384,728,${value},${value},\\d+,optimal,`),
  );
  assert.deepEqual(JSON.parse(run("export - --to scene", picture).stdout), JSON.parse(picture));
  assert.equal(
    decodeScene(run("link - --base https://example.org/", picture).stdout).graph.form,
    "picture",
  );
  assert.match(
    run("export path.txt --precolors colors.csv --share 0.5 --to csv").stdout,
    /happy,true_label\r\na,x,\w+,\w+,x\r\n/,
  );
  assert.match(run("solve path.col --csv --json").stderr, /--csv does not go with --json/);
});

test("--rho asks for soft happiness, in the summary, the table and the exports", () => {
  assert.match(
    run("solve path.col --problem soft --rho 0.5").stdout,
    /5 of 5 vertices happy at ρ = 50%, proven optimal/,
  );
  assert.match(
    run("solve path.col --rho 2/3 --csv").stdout,
    /,rho\r?\npath.col,soft,5,4,3,.*,2\/3/,
  );
  assert.match(run("export path.col --rho 0.5 --to svg").stdout, /1\/2<.*at ρ = 50%/s);
  assert.match(run("export path.col --rho 0.5 --to csv").stdout, /neighbors,matching,needed/);
  const link = run("link path.col --rho 2/3 --base https://example.org/").stdout;
  assert.equal(decodeScene(link.trim()).rho, "2/3");
  for (const flags of ["--problem soft", "--rho 60", "--problem mhe --rho 0.5"]) {
    const { status, stderr } = run(`solve path.col ${flags}`);
    assert.deepEqual([status, /--rho/.test(stderr)], [2, true], stderr);
  }
  assert.match(run("solve path.col --rho 0.5 --certificate").stderr, /takes only/);
});
