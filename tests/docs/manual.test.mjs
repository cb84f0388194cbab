// Runs the manual's samples. A comment at the end of a line that prints is what it must print.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { decodeScene, importGraph, load, solveRequest } from "happy-coloring";
import { WRITERS } from "../../build/web/formats/export.js";
import { READERS } from "../../build/web/formats/readers.js";
import { ALGORITHM_NAMES } from "../../build/web/solver/algorithm-names.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(root, page), "utf8");
const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const samples = (page, language) =>
  captures(read(page), new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"));
const node = (args, input) =>
  execFileSync(process.execPath, args, { cwd: root, input, encoding: "utf8" });
const happy = await load();

function runShell(sample) {
  const cwd = mkdtempSync(join(tmpdir(), "happy-manual-"));
  const env = { ...process.env, NODE: process.execPath, CLI: join(root, "dist/cli.js") };
  for (const line of sample.trim().split("\n")) {
    const [command, expected = ""] = line.split(" # ");
    const script = command.replace(/^happy-coloring/, '"$NODE" "$CLI"');
    const output = execFileSync("sh", ["-c", script], { cwd, env, encoding: "utf8" });
    assert.ok(output.includes(expected), `${line}\n${output}`);
  }
  rmSync(cwd, { recursive: true });
}

for (const page of pages) {
  for (const [at, sample] of samples(page, "js").entries()) {
    test(`${page}: script ${at + 1} prints what it says`, () => {
      const printed = node(["--input-type=module"], sample).trim().split("\n");
      assert.deepEqual(printed, captures(sample, /^console\.log.* \/\/ (.*)$/gm));
    });
  }
  for (const [at, sample] of samples(page, "sh").entries()) {
    if (sample.includes("happy-coloring "))
      test(`${page}: commands ${at + 1} print what they say`, () => runShell(sample));
  }
}

test("links between pages lead to a file and a heading", () => {
  for (const page of pages) {
    for (const link of captures(read(page).replace(/`[^`\n]+`/g, ""), /\]\((?!https:)([^)]+)\)/g)) {
      const [file, anchor] = link.split("#");
      const path = file ? join(dirname(page), file) : page;
      assert.ok(existsSync(join(root, path)), `${page}: ${link}`);
      if (!anchor) continue;
      const anchors = captures(read(path), /^#+ (.*)$/gm).map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
      assert.ok(anchors.includes(anchor), `${page}: ${link}`);
    }
  }
});

test("every format and algorithm is in the manual", () => {
  for (const { name } of [...READERS, ...WRITERS])
    assert.ok(read("docs/formats.md").includes(`\`${name}\``), name);
  for (const name of ALGORITHM_NAMES)
    assert.ok(read("docs/algorithms.md").includes(`\`${name}\``), name);
});

test("each format's example is detected, and is a path on three vertices", () => {
  const rows = [
    ...read("docs/formats.md")
      .split("### Options")[0]
      .matchAll(/^\| `(.+?)` \| `(.+?)` \|/gm),
  ];
  assert.equal(rows.length, READERS.length - 2);
  for (const [, name, example] of rows) {
    const { format, scene } = importGraph(example.replaceAll("⏎", "\n"));
    const { vertices, edgeCount } = happy.listGraph({ graph: solveRequest(scene).graph });
    assert.deepEqual([format, vertices.length, edgeCount], [name, 3, 2]);
  }
});

test("the counterexamples to the printed recurrence have their true values", () => {
  const rows = [
    ...read("docs/paper.md").matchAll(/\| `((?:join|union)\(.+?)` \|(.*?)\| (\d+) \|/g),
  ];
  assert.equal(rows.length, 7);
  for (const [, expression, precolors, value] of rows) {
    const precoloring = Object.fromEntries(
      captures(precolors, /(\w=\w)/g).map((pair) => pair.split("=")),
    );
    const reply = happy.solve({
      problem: "mhv",
      algorithm: "clique-width",
      graph: { expression },
      precoloring,
    });
    assert.equal(reply.value, Number(value), expression);
  }
});

test("the example script solves a file and links to it", () => {
  const [mhv, , link] = node(["examples/share.mjs", "examples/gallery/01-happy.json"]).split("\n");
  assert.equal(mhv, "mhv: 8 of 11, optimal");
  assert.equal(decodeScene(link).title, "What happy means");
});
