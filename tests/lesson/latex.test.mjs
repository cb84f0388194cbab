// LaTeX notes come out as LaTeX sets them, or Hand out says that they do not.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { chapterAlone, chaptersOf } from "../../build/web/lesson/chapters.js";
import { keyOf } from "../../build/web/lesson/identity.js";
import { macrosAt } from "../../build/web/lesson/text/macros.js";
import { flawsIn } from "../../build/web/lesson/text/review.js";
import { proseOf } from "../../build/web/lesson/text/tree.js";
import { withoutComments } from "../../build/web/lesson/text/without-comments.js";
import { lessonOfTexts, set, setting } from "../support/prose.mjs";
import { range, seeded } from "../support/random.mjs";

const tex = String.raw;
const sample = (name) => readFileSync(`tests/fixtures/lessons/${name}`, "utf8");
const flawsOf = (text) => flawsIn(lessonOfTexts(text)).join("\n");
const handedOut = (text) => withoutComments(lessonOfTexts(text)).steps[0].text;

/** Each case is a text, how it is set, and what Hand out says, by default nothing. */
function check(cases) {
  for (const [text, expected, flaw = /^$/] of cases) {
    assert.equal(set(text), expected ?? text);
    assert.match(flawsOf(text), flaw, text);
    assert.equal(set(handedOut(text)), set(text));
    assert.doesNotMatch(handedOut(text), /SECRET/);
  }
}

test("a lecturer's notes are set as LaTeX sets them", () => {
  const paragraphs = [
    tex`We use ‹\mathrm{new}›, ‹N_{G}(v)›, ‹\ensuremath{\mathrm{cw}}(G)›, ‹b›, ‹\varepsilon› and ‹\lceil x\rceil›.`,
    "Call it “happy” if ‹N(v)› agrees, and “sad” if not—see pages 3–5.",
    tex`strong⟨Proof.⟩ The first paragraph has ‹x = 1 \text{ if $n$ is odd}›.`,
    "The second is indented, and em⟨strong⟨also⟩⟩ has ‹y^2›.\u00a0□",
  ];
  check([[sample("latex-notes.md"), paragraphs.join("¶")]]);
  assert.doesNotMatch(handedOut(sample("latex-notes.md")), /old|answer/);
});

test("a whole article is set, from its preamble to its end", () => {
  const address = "https://example.org/a%20b_c~d--e";
  const paragraphs = [
    "h⟨Happy Colorings⟩¶P. Erdős, V. Chvátal¶h⟨Bounds⟩",
    tex`The problem caps⟨Mhv⟩ is hard,sup⟨1⟩ but not for small ‹\mathrm{tw}›. About 50% of them are ‘easy’, and 20% are em⟨very ⟩veryem⟨ hard⟩. See a ${address}⟨${address}⟩, e.g. for ‹k› at most 2. That’s all.`,
    tex`strong⟨Theorem (Zhang–Li).⟩ For every ‹G›, «\begin{equation*}\mathrm{OPT}(G) \le n \end{equation*}»`,
    "strong⟨Proof sketch.⟩ There are two cases.",
    "ol⟨‹G› is a tree.¶ul⟨(a) It is a path.•(b) It is not.⟩•‹G› has a cycle.¶Cut it.⟩",
    "That is all.\u00a0□¶Try it.",
    "em⟨Hint:⟩ Run code⟨solve --all % $x$⟩ or code⟨--help⟩.",
    "pre⟨  x = 5 % 2  # \\emph{``kept''}⟩",
    tex`sup⟨1⟩ Even for ‹\ell = 3›.`,
  ];
  const article = sample("latex-article.md");
  check([article, article.replaceAll("\n", "\r\n")].map((text) => [text, paragraphs.join("¶")]));
});

test("comments of every sort are neither shown nor handed out", () =>
  check([
    ["What is $x$? % SECRET", "What is ‹x›?"],
    ["% SECRET\nOne\n  % SECRET\nparagraph. % SECRET\n\nTwo", "One paragraph.¶Two"],
    ["$$\nx = 5 % SECRET $$\n+ 1\n$$", "«x = 5 + 1»"],
    ["\\emph{hap}% SECRET\n  py\\\\% SECRET\ny $k$% SECRET", "em⟨hap⟩py↵y ‹k›"],
    ["- a. % SECRET\n- b", "ul⟨a.•b⟩"],
    ["a <!-- SECRET --> b\n\n[//]: # (SECRET)", "a b"],
    [tex`\iftrue a \else SECRET \fi b \iffalse SECRET \else c \fi`, "a b c"],
    [tex`\newif\ifnotes \notestrue \ifnotes a \else SECRET \fi`, "a"],
    [tex`\newcommand{\ignore}[1]{} a \ignore{SECRET $x$} b`, "a b"],
    [tex`a \iffalse SECRET`, "a", /iffalse.*never closed/],
  ]));

test("percent signs stay, and one that could be either is listed", () =>
  check([
    ["The % sign, 50% of them, 50 % of them, 5% more (in %) and a % b"],
    [tex`\emph{So} 50% of them, 5\%, or 7%.`, "em⟨So⟩ 50% of them, 5%, or 7%."],
    ["$50%$ and $p$% of them", "‹50%› and ‹p›% of them"],
    ["`a. % b` https://example.org/a.%20b", "code⟨a. % b⟩ https://example.org/a.%20b"],
    ["| a | % |\n|-|-|\n| 5% | b |", "a;%/5%;b"],
    ["Code:\n\n    a = f(b). % 2", "Code:¶pre⟨a = f(b). % 2⟩"],
    ["Yes % SECRET", "Yes", /SECRET” is taken for a comment/],
    [tex`\emph{a} is 5 % SECRET`, "em⟨a⟩ is 5", /SECRET” is taken for a comment/],
    [tex`\emph{a} is 5% more`, "em⟨a⟩ is 5% more", /“% more” shows to students/],
    ["$a % b$", "‹a % b›", /shows to students/],
  ]));

test("macros take their arguments, and hold in the order of their definitions", () =>
  check([
    [tex`\newcommand\x{a} $\x$ \renewcommand\x{b} $\x$ \providecommand\x{c} $\x$`, "‹a› ‹b› ‹b›"],
    [tex`$\vec x$ \renewcommand{\vec}[1]{\mathbf{#1}} $\vec x$`, tex`‹\vec x› ‹\mathbf{x}›`],
    [tex`\newcommand{\N}[2][G]{N_{#1}(#2)} $\N v \N[H]{w}$`, "‹N_{G}(v) N_{H}(w)›"],
    [tex`\let\old\phi \let\phi\varphi \let\varphi=\old $\phi \varphi$`, tex`‹\varphi \phi›`],
    [tex`\def\h{ab}\def\p#1#2{#2#1} $\frac\h\h \p y\le$`, tex`‹\frac{ab}{ab}\le y›`],
    [
      tex`\DeclarePairedDelimiter\abs{\lvert}{\rvert} $\abs*{x} \abs[\big]{y}$`,
      tex`‹\left\lvert x\right\rvert \bigl\lvert y\bigr\rvert›`,
    ],
    [tex`\newcommand{\np}{NP} \np hard, \np{} hard, \np-hard`, "NPhard, NP hard, NP-hard"],
    [tex`$\def\a#1,#2;{x}$`, "✗", /use of \\def is not supported/],
  ]));

test("a hint and a chapter alone see the macros as they are at their place", () => {
  const lesson = lessonOfTexts(
    tex`\newcommand{\N}[1][G]{N_#1} \newtheorem{lem}{Lemma} \def\x{a}`,
    tex`\begin{lem}$\N \x \late$\end{lem}`,
    tex`\def\late{z} \def\x{c}`,
  );
  Object.assign(lesson.steps[1], { chapter: "Two", hint: tex`\renewcommand{\x}{b}` });
  lesson.steps[2].chapter = "Three";
  for (const shown of [setting(lesson, 1), setting(chapterAlone(lesson, chaptersOf(lesson)[1]))])
    assert.equal(shown, "strong⟨Lemma.⟩ ‹N_Gaz›");
  const { root, split } = proseOf(tex`$\x$`, macrosAt(lesson, 1));
  assert.equal(split(root.children[0].children[0].value)[1].expanded, "b");
});

test("quotes, dashes and indents are TeX's in LaTeX, and Markdown's elsewhere", () =>
  check([
    ["``She said `no' to $x$,'' and `$y$'", "“She said ‘no’ to ‹x›,” and ‘‹y›’"],
    ["`f'` and `print('a')` and ``a`b``", "code⟨f'⟩ and code⟨print('a')⟩ and code⟨a`b⟩"],
    ["Just $x$, pages 3--5.", "Just ‹x›, pages 3–5."],
    [tex`M\"uller`, "Müller"],
    [tex`The \"end\" of l\'autre\.`, `The "end" of l'autre.`],
    ["Don't pass --all or {a}."],
    ["Just $x$.\n\n    Indented $y$.", "Just ‹x›.¶Indented ‹y›."],
    ["\\emph{x}\n\n- a\n    - b\n\n---\n\n| a |\n|---|\n| b--c |", "em⟨x⟩¶ul⟨a¶ul⟨b⟩⟩¶¶a/b–c"],
    ["\\emph{(a)}b {\\bf c\n\nd} and {1, 2}", "em⟨(a)⟩b strong⟨c⟩¶strong⟨d⟩ and {1, 2}"],
  ]));

test("lists keep their labels and their nesting", () => {
  const list = (name, body) => tex`\begin{${name}}${body}\end{${name}}`;
  check([
    [list("enumerate", tex`[(i)] \item a \item b`), "ul⟨(i) a•(ii) b⟩"],
    [
      list("enumerate", tex`[label=\Alph*., nosep] \item a \item[x] b \item c`),
      "ul⟨A. a•x b•B. c⟩",
    ],
    [list("enumerate", tex`\item a`).repeat(2), "ol⟨a⟩¶ol⟨a⟩"],
    [list("description", tex`\item[Input:] $G$`), "ul⟨strong⟨Input:⟩ ‹G›⟩"],
    [list("itemize", tex`\item a ${list("verbatim", "\nx\n  y\n")}`), "ul⟨a¶pre⟨x\n  y⟩⟩"],
    [list("lemma", list("itemize", tex`\item a`)), "strong⟨Lemma.⟩¶ul⟨a⟩"],
  ]);
});

test("what cannot be set shows as typed, and is listed", () => {
  check([
    [
      tex`By \ref{a} and \cite[p.~3]{b}.`,
      undefined,
      /\\ref\{a\}.*Write out.*\n.*\\cite.*Write out/,
    ],
    [tex`\begin{tikzpicture} (0,0) -- (1,1); \end{tikzpicture}`, undefined, /begin\{tikzpicture\}/],
    [tex`\begin{enumerate}[resume] \item a \end{enumerate}`, undefined, /begin\{enumerate\}/],
    [tex`\begin{theorem} Never closed`, undefined, /begin\{theorem\}/],
  ]);
  assert.match(flawsIn({ title: "Cuts. % redo", steps: [] }).join(), /a title has no comments/);
});

test("a formula that would be huge shows as typed, and is listed", () => {
  const textOf = (name) => JSON.parse(sample(name)).steps[0].text;
  const nested = (command, inside) => `${`${command}{`.repeat(25)}${inside}${"}".repeat(25)}`;
  const doubling = tex`\def\d#1{#1#1}`;
  check([
    [textOf("huge-alignat.json"), "MARKER ✗", /shows as typed. alignat takes at most 20/],
    [textOf("growing-macro.json"), "MARKER ✗", /“\\a” shows as typed. It grows too large/],
    [tex`\def\a{\a} $\a$ \def\b{x} $\b$`, "✗ ‹x›", /grows too large/],
    [`${doubling} $${nested("\\d", "x")}$`, "✗", /grows too large/],
    [tex`\def\n{999999999} $\begin{alignedat}{\n} a\end{alignedat}$`, "✗", /at most 20/],
    [tex`$\edef\a{x}\edef\a{\a\a}\a$`, "✗", /\\edef is not supported/],
    [`$${nested("\\llap", "x")}$`, "✗", /nested too deeply/],
    [tex`\begin{matrix}${"&".repeat(999)}${"\\\\".repeat(999)}\end{matrix}`, "✗", /too many rows/],
    [tex`\def\a{\a\a} Loop \a here`, tex`Loop \a here`, /“\\a” is outside/],
  ]);
  const repeated = set(tex`${doubling} \d{\d{\d{\d{\d{\d{$${"x".repeat(2000)}$}}}}}}`);
  assert.equal(repeated.match(/‹/g).length, 1);
});

test("the formulas of a lesson share one limit", () => {
  const uses = tex`$\a$ `.repeat(100);
  const lesson = lessonOfTexts(tex`\def\a{${"x".repeat(1000)}}`, ...range(19).map(() => uses));
  const added = range(20).map((at) => setting(lesson, at).replace(/[^x]/g, "").length);
  assert.deepEqual(added, [0, ...range(19).map(() => 14_000)]);
});

test("handing out strips every text, and keeps the marks and all that has no comment", () => {
  const lesson = lessonOfTexts("50% of them", "Text. % SECRET");
  const choices = [{ text: "A. % SECRET", reason: "% SECRET\nB", right: true }];
  const question = { kind: "choice", prompt: "Which? % SECRET", choices };
  Object.assign(lesson.steps[1], { hint: "% SECRET", after: "<!-- SECRET -->", question });
  const stripped = withoutComments(lesson);
  assert.doesNotMatch(JSON.stringify(stripped), /SECRET/);
  assert.deepEqual(stripped.steps[1].question.choices, [{ text: "A.", reason: "B", right: true }]);
  assert.deepEqual(stripped.steps.map(keyOf), lesson.steps.map(keyOf));
  assert.equal(stripped.steps[0], lesson.steps[0]);
  assert.equal(withoutComments(stripped), stripped);
});

test("any text shows the same once it is handed out, and shows no mark of ours", () => {
  const random = seeded(5);
  const pieces = [
    ...tex`% $ $$ { } \\ \emph{ \iffalse \else \fi \item \begin{itemize} \end{itemize}`.split(" "),
    ...tex`\def\a{b} \a \verb|%| \footnote{ \bf \url{ <!-- --> '' -- | [ ] 5 a.`.split(" "),
    ...["`", "``", " ", "\n", "\n\n", "    ", "- ", " of", "https://example.org"],
  ];
  for (const _ of range(300)) {
    const text = range(random.int(1, 14))
      .map(() => random.pick(pieces))
      .join("");
    assert.equal(set(handedOut(text)), set(text), JSON.stringify(text));
    assert.doesNotMatch(set(text), /[\ufdd0\ufdd1]/, JSON.stringify(text));
  }
});
