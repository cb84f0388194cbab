// Workbooks, archives and diagrams in the shapes of public bug reports, each with its right reading.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { importGraph, importLabels } from "happy-coloring";
import { range } from "../support/random.mjs";
import { zipOf } from "../support/shapes.mjs";

const FOLDER = fileURLToPath(new URL("../fixtures/more-inputs/", import.meta.url));
const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const read = (fileName, options) =>
  importGraph(readFileSync(FOLDER + fileName), { fileName, ...options });

/** The edges or intervals, and then the vertices that have no edge. */
function inShort({ graph }) {
  if (graph.form === "intervals")
    return Array.from(graph.intervals, ([name, ends]) =>
      [name, ...ends.map((end) => +end.toFixed(3))].join(":"),
    ).join(" ");
  const alone = graph.vertices.filter(
    (vertex) => !graph.edges.some(([u, v]) => u === vertex || v === vertex),
  );
  return [
    ...graph.edges.map(([u, v, weight]) => `${u}-${v}${weight ? `:${weight}` : ""}`),
    ...alone,
  ].join(" ");
}

const WEEK = "a:19783:19787 b:19786:19791 c:19792:19794";
/** By file: what it holds, and what a note must say. */
const READINGS = {
  "x-SharedStrings-numeric.xlsx": ["10-20 20-30 30-40"],
  "x-escapes.xlsx": ["a-b b-c c-a"],
  "x-long-ids.xlsx": ["1000000000000001-7 1000000000000002-8 7-9"],
  "x-pandas-groupby.xlsx": ["a-b a-c:2 a-d:3 b-c:4 b-e:5"],
  "x-midnight.xlsx": ["early:360:840 late:870:1380 night:1320:1440"],
  "x-subsecond.xlsx": ["a:0.017:0.035 b:0.04:0.06 c:0.065:0.083"],
  "x-1904.xlsx": [WEEK],
  "x-1904-one-typed.xlsx": [WEEK],
  "x-formula-nocache.xlsx": ["a-b b-c c-d", /3 formulas, such as that in C2, had no saved result/],
  "x-errors.xlsx": ["a-b c-d e", /#N\/A and #REF! for an end/],
  "x-currency-pad.xlsx": ["a-b:2 b-c:3 c-d:4"],
  "x-about-then-edges.xlsx": ["a-b:2 b-c:3 c-d:4", /Read "Edges"/],
  "variants-later-sheet.xlsx": [
    "Ann-Bob:2.5 Bob-Carla Carla-Dan:3 Dan-Eve:1.5 Eve-Ann:4 Bob-Dan:2",
  ],
  "i-multi-target.csv": ["ann-bob ann-cy ann-dee bob-cy dee-eve", /several vertices/],
  "i-formula-ids.csv": ["1001-1002 1002-1003 1003-1001"],
  "i-errors.csv": ["a-b c-d", /#N\/A for an end/],
  "m-edge-id.mmd": ["a-b b-c"],
  "m-keyword-node.mmd": ["direction-speed speed-time time-cost"],
  "m-init-multiline.mmd": ["a-b b-c"],
  "m-elk.mmd": ["a-b b-c"],
  "m-arrow-dir.mmd": ["a-b b-c"],
  "m-multiline-label.mmd": ["First line second line-b b-c"],
  "m-accdescr.mmd": ["a-b"],
  "m-link-next-line.mmd": ["a-b b-c"],
  "m-semicolon-subgraph.mmd": ["a-b"],
  "s-hash-name.sif": ["#ai-#ml #ml-data data-ann"],
  "s-comma-name2.sif": ["1,2-diol-R1 R1-2,3-diol 2,3-diol-R2"],
  "g-attr-x.gexf": ["ann-bob bob-cy"],
  "g-dynamic.gexf": ["a-b b-c", /changes over time.*the first/],
  "t-no-hash.tgf": ["Ann Bob Cy"],
  "me-ncon0.graph": ["1-2 2-3"],
  "me-edgeless.graph": ["1 2 3"],
  "max-flow.dimacs": ["1-2:3 1-3:2 2-4 3-4:5"],
};

for (const [file, [expected, note = /^/]] of Object.entries(READINGS))
  test(`${file} is read rightly`, () => {
    const { scene, notes } = read(file);
    assert.equal(inShort(scene), expected);
    assert.match(notes.join(" "), note);
  });

test("archives are read whole, or refused with their cause", () => {
  for (const file of ["z-dot-slash.zip", "g-padded.csv.gz"]) {
    const { vertices, edges } = read(file).scene.graph;
    assert.deepEqual([vertices.length, edges.length], [7, 6]);
  }
  assert.match(read("z-license-name.zip").notes[0], /^Read "license_edges.csv"/);
  for (const [file, message] of [
    ["g-bad-crc.csv.gz", /CRC/],
    ["z-deflate64.zip", /Deflate64/],
    ["z-bzip2.zip", /bzip2/],
  ])
    assert.throws(() => read(file), { name: "FormatError", message });
  const archive = zipOf({ "e.txt": "a b\nb c", "README.txt": "x y\ny z" });
  assert.equal(importGraph(archive).notes[0], 'Read "e.txt", and passed over "README.txt".');
  assert.equal(inShort(importGraph(archive, { entry: "README.txt" }).scene), "x-y y-z");
});

test("no change of one bit, and no cut, makes an archive another graph", () => {
  const text = `${range(40)
    .map((at) => `${at} ${(at * 7 + 1) % 41}`)
    .join("\n")}\n`;
  const expected = inShort(importGraph(text).scene);
  const twoMembers = Buffer.concat([gzipSync(text.slice(0, 100)), gzipSync(text.slice(100))]);
  for (const packed of [gzipSync(text), twoMembers, zipOf({ "e.txt": text })]) {
    assert.equal(inShort(importGraph(packed).scene), expected);
    const flipped = range(8 * packed.length - 32).map((bit) =>
      Uint8Array.from(packed, (byte, at) =>
        at === 4 + (bit >> 3) ? byte ^ (1 << (bit & 7)) : byte,
      ),
    );
    const cut = range(20).map((lost) => packed.subarray(0, -1 - lost));
    for (const changed of [...flipped, ...cut]) {
      let scene;
      try {
        ({ scene } = importGraph(changed));
      } catch (error) {
        assert.equal(error.name, "FormatError");
        continue;
      }
      assert.equal(inShort(scene), expected);
    }
  }
});

test("colors come rightly from merged cells, extra columns, equals signs and attributes", () => {
  const colors = (labels) => Array.from(labels, (pair) => pair.join("=")).join(" ");
  const labelsOf = (file, graph) =>
    colors(importLabels(readFileSync(FOLDER + file), read(graph).scene.graph.vertices).labels);
  assert.equal(labelsOf("x-pre-merged.xlsx", "path.txt"), "a=red b=red c=blue d=blue");
  assert.equal(labelsOf("equals.txt", "path.txt"), "a=left b=left d=right");
  assert.equal(
    labelsOf("variants-extra-column.csv", "variants-edges.csv"),
    "Ann=red Carla=blue Eve=green",
  );
  assert.equal(colors(read("max-flow.dimacs").scene.precoloring), "1=s 4=t");
  assert.equal(
    colors(read("g-attr-x.gexf").attributes.get("label attribute")),
    "ann=red bob=red cy=blue",
  );
});

test("labels follow one set of rules, from a file, an attribute or a column", () => {
  const values = ["Red", "red", "red", "None", "NA", "#REF!", "blue"];
  const names = values.map((_, at) => `v${at}`);
  const nodes = (key) =>
    `graph { ${values.map((value, at) => `v${at} [${key}="${value}"]`).join(" ")} }`;
  const rows = (cells) => values.map((value, at) => `v${at},${cells}${value}`).join("\n");
  const sources = [
    (options) => importLabels(`name,color\n${rows("")}`, names, options).labels,
    (options) => importGraph(nodes("club"), options).attributes.get("club"),
    (options) => importGraph(nodes("precolor"), options).scene.precoloring,
    (options) => importGraph(`name,start,end,color\n${rows("0,1,")}`, options).scene.precoloring,
  ];
  for (const labelsWith of sources) {
    assert.deepEqual([...labelsWith({}).values()], ["red", "red", "red", "blue"]);
    const chosen = labelsWith({ free: ["blue", "NA"], letterCase: "keep" });
    assert.deepEqual([...chosen.values()], ["Red", "red", "red", "None", "#REF!"]);
  }
  const solved = (...flags) =>
    execFileSync(process.execPath, [CLI, "solve", "attr-missing.graphml", ...flags], {
      cwd: FOLDER,
      encoding: "utf8",
      stdio: "pipe",
    });
  assert.match(solved("--attribute", "club"), /5 of 5/);
  assert.match(solved("--attribute", "y_true"), /5 of 5/);
  assert.match(solved("--attribute", "club", "--free", "x"), /1 of 5/);
});
