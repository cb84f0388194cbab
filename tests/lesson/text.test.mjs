import assert from "node:assert/strict";
import { test } from "node:test";
import { stepOf } from "../../build/web/lesson/lesson.js";
import { nodesOf } from "../../build/web/lesson/text/markdown-tree.js";
import { plainTitle } from "../../build/web/lesson/text/math-spans.js";
import { flawsIn } from "../../build/web/lesson/text/review.js";
import { proseOf } from "../../build/web/lesson/text/tree.js";
import { lessonOfTexts, setting } from "../support/prose.mjs";
import { range, seeded } from "../support/random.mjs";
import { pathScene, pathStep } from "../support/sessions.mjs";

const tex = String.raw;

/** The words, with each formula in ‹ › or, if it is displayed, in « ». */
function reading(text) {
  const { root, split, typed } = proseOf(text);
  const shown = (piece) => {
    if (typeof piece === "string") return piece;
    return piece.isDisplayed ? `«${piece.tex}»` : `‹${piece.tex}›`;
  };
  function read(node) {
    if (node.type === "text") return split(node.value).map(shown).join("");
    if (!node.children) return typed(node.value ?? "");
    return node.children.map(read).join({ root: "¶", table: "/", tableRow: ";" }[node.type] ?? "");
  }
  return read(root);
}

test("formulas are found as Moodle and LaTeX write them, and prices stay prices", () => {
  for (const [text, expected = text] of [
    ["A cut edge costs $5 and a vertex costs $10 in total."],
    ["From $5-$10."],
    ["Pay 5$ or 10$."],
    ["Pay $ 5 or $ 6."],
    ["It costs $5, and $x$ more.", "It costs $5, and ‹x› more."],
    ["$2n$ and $3$-SAT and $ x $ and $2 + 2$.", "‹2n› and ‹3›-SAT and ‹x› and ‹2 + 2›."],
    [tex`\$x\$ is $\$1$`, tex`$x$ is ‹\$1›`],
    [tex`Let \(x_1 * y_1 * z\) and \[ \sum_v h_v \]`, tex`Let ‹x_1 * y_1 * z› and «\sum_v h_v»`],
    [tex`Let \(k\) be given`, "Let ‹k› be given"],
    ["One line: $$a$$", "One line: «a»"],
    ["$$a\n+ b$$\n\nc", "«a\n+ b»¶c"],
    ["> $$\n> a\n> $$", "«a»"],
    [
      "\\begin{align*}\na &= b \\\\\n\\end{align*}",
      "«\\begin{align*}\na &= b \\\\\n\\end{align*}»",
    ],
    ["a\n\n    \\[ x \\]", "a¶«x»"],
    ["| a | b |\n|-|-|\n| $|V|$ | c |", "a;b/‹|V|›;c"],
    ["| a | b |\n|-|-|\n| $|V|$ | $5 |\n| $6 | 5$ or 10$ |", "a;b/‹|V|›;$5/$6;5$ or 10$"],
    [
      "% mine\n\\section{Cuts}M\\\"uller's \\emph{$x$}, 5% `\\emph{y}`",
      "Cuts¶Müller’s ‹x›, 5% \\emph{y}",
    ],
    [
      "\\begin{lemma}[L]\n  A\n\\end{lemma}\\begin{itemize}\n\\item b\n\\end{itemize}",
      "Lemma (L). A¶b",
    ],
    ["% of all"],
    [
      tex`\emph{See} Lemma~2 at https://example.org/~me`,
      "See Lemma\u00a02 at https://example.org/~me",
    ],
    ["`$a$` and $b$\n\n```\n\\(c\\)\n```", "$a$ and ‹b›¶\\(c\\)"],
    ["[a](https://example.org/$x) $y$", "a ‹y›"],
    ["$a\n\nb$", "$a¶b$"],
    ["\ufdd00\ufdd1 $a$", "0 ‹a›"],
  ])
    assert.equal(reading(text), expected);
});

test("a tabular becomes a table, and one with cells that span stays as typed", () => {
  const cellsOf = (text) => {
    const { root, typed } = proseOf(text);
    return nodesOf(root)
      .filter(({ type }) => type === "tableRow")
      .map((row) => row.children.map((cell) => typed(cell.children[0]?.value ?? "")));
  };
  const table = tex`Times:
\begin{center}\begin{tabular}{|c|p{2cm}|}\hline
  $|V|$ & R\&D \\[2pt] \hline
  2 & a|b \\
  3 & \\ \cline{1-2}
  4 & $5 & more \\ \bottomrule
\end{tabular}\end{center}`;
  assert.deepEqual(cellsOf(table), [
    ["$|V|$", "R&D", ""],
    ["2", "a|b", ""],
    ["3", "", ""],
    ["4", "$5", "more"],
  ]);
  const spanning = tex`\begin{tabular}{cc}\multicolumn{2}{c}{x} \\ 1 & 2\end{tabular}`;
  assert.deepEqual(cellsOf(spanning), []);
  assert.match(reading(spanning), /multicolumn.*1 & 2/);
});

test("brackets that older lessons escaped stay brackets", () => {
  for (const [text, expected] of [
    [tex`Vertex 4 \(A\) is happy\.`, "Vertex 4 (A) is happy."],
    [tex`Take \[0\, 4\] and f\(x\)`, "Take [0, 4] and f(x)"],
    [tex`As shown \[12\], it holds \(see above\).`, "As shown [12], it holds (see above)."],
  ])
    assert.equal(reading(text), expected);
});

test("a scene's note reads the same as a step's text", () => {
  const random = seeded(3);
  const pieces = [..."\\()[]$*_`#<>|-+.!&=~1%", "x", " a", "\\begin{align}", "\\def\\a{b}", "amp;"];
  for (const _ of range(2000)) {
    const note = range(random.int(1, 8))
      .map(() => random.pick(pieces))
      .join("")
      .trim();
    const { text } = stepOf({ ...pathScene(2), note }, "1");
    assert.equal(reading(text), note);
    assert.equal(nodesOf(proseOf(text).root).length, 3, note);
  }
});

test("a macro holds through the lesson, wherever it is defined", () => {
  const lesson = lessonOfTexts(
    tex`$\pair{a}{b} \cw$`,
    tex`$\newcommand{\cw}{w}$ A \newcommand\pair[2]{\{#1, #2\}}\DeclareMathOperator*{\best}{best}`,
    tex`\renewcommand{\cw}{k} $\best_x \cw$`,
  );
  assert.deepEqual(flawsIn(lesson), []);
  assert.deepEqual(
    range(3).map((at) => setting(lesson, at)),
    [tex`‹\{a, b\} w›`, "A", tex`‹\operatorname*{best}_x k›`],
  );
  assert.equal(reading(lesson.steps[1].text), "A");
  assert.equal(plainTitle(tex`On $\mathrm{cw}(G)$ for $5`), "On cw(G) for $5");
});

test("all that will not show as meant is listed, with its step", () => {
  for (const [text, flaw] of [
    [tex`$\nope$`, /formula.*nope.*shows as typed/],
    [tex`\cite{a}`, /cite.*shows as typed/],
    [tex`\begin{align} a`, /begin\{align\}.*outside/],
    ["$$ a", /\$\$.*outside/],
    [tex`$\eqref{a}$`, /no number/],
    ["![a cut](cut.png)", /image “a cut”/],
    ["<b>bold</b>", /HTML “<b>”/],
    ["[notes](notes.pdf)", /address “notes.pdf”/],
  ])
    assert.match(flawsIn(lessonOfTexts("Fine.", text))[0], new RegExp(`^Step 2: .*${flaw.source}`));
  const environments = [
    "equation",
    "align*",
    "gather",
    "multline*",
    "eqnarray*",
    "displaymath",
    "cases",
  ];
  const formulas = environments.map((name) => `\\begin{${name}} a \\label{b} \\end{${name}}`);
  assert.deepEqual(flawsIn(lessonOfTexts(...formulas, '[chain](# "A path.")')), []);
  const twice = { title: tex`$\nope$`, steps: [pathStep("1", 3), pathStep("2", 3)] };
  assert.match(flawsIn(twice).join(), /^The title: .*Step 2: It asks what step 1 asks/);
});
