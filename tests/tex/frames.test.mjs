// The exports as pdflatex sets them, read back with Poppler.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { AWKWARD_INTERVALS, exported, SHOWN, shown } from "../support/shown-scenes.mjs";

const missing = ["pdflatex", "pdftotext"].find((tool) => spawnSync(tool, ["-v"]).error);
const skip = missing && `${missing} is not installed; run .ci/install tex poppler-utils`;
const cwd = mkdtempSync(join(tmpdir(), "happy-tex-"));
after(() => rmSync(cwd, { recursive: true }));

/** In points. Below this a word's box is too low to read from a seat. */
const LOWEST_WORD = 3.4;

/** Gives the log, and each page with the boxes of its words. */
function compiled(preamble, tex) {
  writeFileSync(join(cwd, "part.tex"), tex);
  writeFileSync(
    join(cwd, "main.tex"),
    `${preamble}\\usepackage{tikz}\\begin{document}\\input{part}\\end{document}\n`,
  );
  const { status, stdout } = spawnSync(
    "pdflatex",
    ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "main.tex"],
    { cwd, encoding: "utf8" },
  );
  assert.equal(status, 0, stdout.slice(-1500));
  const boxes = execFileSync("pdftotext", ["-bbox", "main.pdf", "-"], {
    cwd,
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  const pages = boxes
    .split("<page ")
    .slice(1)
    .map((page) => {
      const [width, height] = page.match(/[\d.]+/g).map(Number);
      const words = Array.from(page.matchAll(/<word ([^>]*)>([^<]*)/g), ([, box, text]) => {
        const [left, top, right, bottom] = box.match(/-?[\d.]+/g).map(Number);
        return { text, left, top, right, bottom };
      });
      return { width, height, words };
    });
  return { log: readFileSync(join(cwd, "main.log"), "latin1"), pages };
}

/** A box of fixed height hides what sticks out of it from TeX, so the words' places are checked too. */
function fittingPages(tex, aspect, theme = "default") {
  const { log, pages } = compiled(
    `\\documentclass[aspectratio=${aspect}]{beamer}\\usetheme{${theme}}`,
    tex,
  );
  assert.equal(log.match(/(Overfull|Missing character).*/g), null);
  assert.equal(pages.length, tex.match(/\\begin\{frame\}/g).length);
  for (const [at, { width, height, words }] of pages.entries())
    for (const { text, left, top, right, bottom } of words)
      assert.ok(
        left >= 0 && top >= 0 && right <= width && bottom <= height,
        `${text}, page ${at + 1}`,
      );
  return pages;
}

/** Each with a word of the drawing that every frame has. */
const RESULTS = {
  "clique-width": "f",
  "clique-width-paper": "f",
  "intervals-paper": "Geology",
  intervals: "Geology",
  reduction: "C2:",
};

for (const [name, landmark] of Object.entries(RESULTS))
  for (const aspect of [43, 169])
    test(`the frames of ${name} fit at ${aspect}, can be read, and keep the drawing still`, {
      skip,
    }, () => {
      const pages = fittingPages(exported(SHOWN[name], "beamer").stdout, aspect);
      for (const { text, top, bottom } of pages.flatMap(({ words }) => words))
        assert.ok(
          !/\w/.test(text) || bottom - top >= LOWEST_WORD,
          `${text} is ${bottom - top} high`,
        );
      // In Intervals it is beside the bars and in the graph.
      const first = pages[0].words.filter(({ text }) => text === landmark);
      assert.ok(first.length > 0);
      for (const [at, { words }] of pages.entries())
        for (const place of first)
          assert.ok(
            words.some(
              ({ text, left, top }) =>
                text === landmark && Math.hypot(left - place.left, top - place.top) < 3,
            ),
            `${landmark} has moved on page ${at + 1}`,
          );
    });

test("the other views fit under a theme with a head and a foot", { skip }, () => {
  const names = ["why", "build", "structure", "answer", "unsatisfiable"];
  fittingPages(names.map((name) => exported(SHOWN[name], "beamer").stdout).join(""), 169, "Warsaw");
});

test("awkward names and titles are set as text", { skip }, () => {
  const scenes = [AWKWARD_INTERVALS, shown(AWKWARD_INTERVALS, null)];
  const pages = fittingPages(scenes.map((scene) => exported(scene, "beamer").stdout).join(""), 43);
  assert.deepEqual(
    pages
      .at(-1)
      .words.slice(0, 3)
      .map(({ text }) => text),
    ["\\stop", "100%", "&amp;"],
  );
});

test("the TikZ figures of the views compile in an article", { skip }, () => {
  const scenes = [SHOWN["clique-width"], SHOWN.structure, SHOWN.reduction, AWKWARD_INTERVALS];
  const tex = scenes.map((scene) => exported(scene, "tikz").stdout).join("\\newpage\n");
  const words = compiled("\\documentclass{article}", tex).pages.flatMap((page) => page.words);
  for (const word of ["Claims", "rename", "Surplus", "Total"])
    assert.ok(
      words.some(({ text }) => text === word),
      word,
    );
});
