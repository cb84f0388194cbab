// Lessons in Markdown.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { unzipSync } from "fflate";
import {
  decodeLesson,
  importGraph,
  lessonFromJson,
  lessonFromMarkdown,
  lessonToJson,
  lessonToMarkdown,
} from "happy-coloring";
import course from "#course";
import { storedProgress } from "../../build/web/app/lesson-storage.js";
import { QUESTION_KINDS } from "../../build/web/lesson/kinds.js";
import { markOf } from "../../build/web/lesson/progress.js";
import { range, seeded, sweep } from "../support/random.mjs";
import { AWKWARD_NAMES, randomScene } from "../support/scenes.mjs";
import { FakeStorage, sessionOf } from "../support/sessions.mjs";

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const FILE = pathOf("../fixtures/figure-v1/lesson.md");
const FROZEN = readFileSync(FILE, "utf8");
const COURSE = lessonFromJson(course);
const figure = (settings = "") => `\`\`\`happy\nprecolors: a=A c=B\n${settings}\na b\nb c\n\`\`\``;

test("the frozen lesson opens whole, however its lines end or begin", () => {
  const lesson = lessonFromMarkdown(FROZEN);
  const { steps, ...head } = lesson;
  assert.deepEqual(head, {
    title: "Week 3",
    id: "week-3",
    language: "en-GB",
    locked: true,
    tries: 2,
    passMark: 60,
  });
  assert.deepEqual(
    steps.map(({ scene, ...step }) => ({
      ...step,
      view: scene.view,
      precolors: scene.precoloring.size,
    })),
    [
      {
        ...{ id: "path", chapter: "Cuts", title: "A path", view: null, precolors: 2 },
        text: 'Find the smallest [cut].\n\nIt has *one* edge.\n\n[cut]: # "The unhappy edges."',
        hint: "Try **b**.",
        after: "Either color will do.",
        question: { kind: "optimum", varies: true },
      },
      {
        ...{ id: "two-labels", title: "Two labels", text: "", hint: "", after: "", precolors: 2 },
        ...{ view: { name: "clique-width", step: 2 }, parts: ["player", "table"], row: 2 },
        question: {
          kind: "choice",
          prompt: "How many labels are there?",
          choices: [
            { text: "One", reason: "Look at the table's columns.", right: false },
            { text: "Two", reason: "", right: true },
          ],
        },
      },
    ],
  );
  const indentBlocks = (indent) =>
    FROZEN.replace(/^```happy.*?^```$/gms, (block) => block.replace(/^(?=.)/gm, indent));
  for (const text of [
    FROZEN.replaceAll("\n", "\r\n"),
    `\ufeff${FROZEN}`,
    FROZEN.replace(/^(?=.)/gm, "    "),
    indentBlocks("  "),
    indentBlocks("    "),
    FROZEN.replaceAll("```", "~~~"),
  ])
    assert.deepEqual(lessonFromMarkdown(text), lesson);
});

test("structure is what a Markdown parser sees, and nothing is dropped in silence", () => {
  const text =
    "Note: a sentence.\n\n````text\n## no step\n```happy\nno figure\n```\n````\n\n$$\na\n=\nb\n$$\n\n### An aside";
  const notes = [];
  const { title, steps } = lessonFromMarkdown(
    `---\nauthor: A. Lecturer\n---\n# Title\n\nWelcome.\n\n## One\n${text}\n\n${figure()}\n\n## One\nproblem: mhe\nquestion: best\n\n${figure()}`,
    notes,
  );
  assert.deepEqual(
    [
      title,
      ...steps.map(({ id, chapter, text: words, scene }) => [id, chapter, words, scene.problem]),
    ],
    [
      "Title",
      ["title", undefined, "Welcome.", "mhv"],
      ["one", undefined, text, "mhv"],
      ["one-2", undefined, "", "mhe"],
    ],
  );
  assert.deepEqual(notes, ["Line 2: A lesson does not use or keep the setting author."]);
  for (const [markdown, message] of [
    ["titel: Week 3\n\n## One", /^Line 1: .*Did you mean "title"/],
    ["---\ntries: many\n---\n## One", /^Line 2: tries must be a whole number/],
    ["## One\nquestoin: best", /^Line 2: .*Did you mean "question"/],
    [`## One\n\n${figure("veiw: why\n")}`, /^Line 5: .*Did you mean "view"/],
    [`## One\n${figure()}\n${figure()}`, /^Line 8: A step has one figure/],
    ["## One\n\n```happy\na b\n\n## Two", /^Line 3: .*no closing fence/],
    ["## One\n```hapy\na b\n```", /^Line 2: .*Did you mean "happy"/],
    ["## One\n### Hints\nIt is 3.", /^Line 2: .*Did you mean "Hint"/],
    ["## One\n### Ask\nWhy?", /^Line 2: "Ask" needs choices/],
    ["## One\nquestion: choice", /^Line 2: A choice needs/],
    ["## One\nid: a\n## Two\nid: a", /^Line 4: Two steps have the id/],
    ["## One\nid: a b", /^Line 2: An id must/],
    [`## One\n\n${"words ".repeat(4000)}`, /^Line 2: .*limit of 20,000/],
    ["## One\n".repeat(101), /101 steps/],
    [`## One\n${"- ".repeat(100_000)}`, /^Line 2: Lists are nested too deeply/],
    [`## One\n${"- a\n".repeat(40_000)}`, /limit of 6,000/],
    ["x".repeat(9_000_000), /limit of 8,000,000/],
  ])
    assert.throws(
      () => lessonFromMarkdown(markdown),
      { name: "FormatError", message },
      markdown.slice(0, 60),
    );
});

const WORDS = [
  ...[
    "",
    "",
    "Plain words.",
    "Two\n\nparagraphs, with $a_1$.",
    "- a\n- b",
    "    code",
    "> quote",
    'A [term].\n\n[term]: # "Its meaning."',
  ],
  ...[
    "A bare [term].",
    "## A heading",
    "### Hint",
    "```\nopen fence",
    "```happy\na b\n```",
    "view: why",
    "- [x] a box",
    "cr\r\nlf",
    "---",
    "Title #",
  ],
];

test("seeded lessons and the course go to Markdown and back unchanged", () => {
  const random = seeded(1);
  const words = () =>
    random.pick(random.next() < 0.8 ? WORDS.slice(0, 8) : [...WORDS, ...AWKWARD_NAMES]);
  const choice = () => ({ text: words(), reason: words(), right: random.next() < 0.4 });
  const anyStep = (at) => ({
    ...{
      id: `s${at}`,
      title: random.pick(["A title", words()]),
      text: words(),
      hint: words(),
      after: words(),
    },
    ...random.pick([
      {},
      { chapter: words() },
      { parts: [] },
      { parts: ["table", "rule"], columns: 2, row: 7 },
    ]),
    scene: randomScene(random, random.int(1, 5)),
    question: random.pick([
      null,
      {
        kind: random.pick(QUESTION_KINDS.filter((kind) => kind !== "choice")),
        ...random.pick([{}, { own: true }, { varies: true }]),
      },
      { kind: "build", number: 3 },
      { kind: "choice", prompt: words(), choices: range(random.int(0, 3)).map(choice) },
    ]),
  });
  const anyLesson = () => ({
    title: words(),
    locked: random.next() < 0.5,
    ...random.pick([{}, { id: "its-id", tries: 3, passMark: 50, language: "de" }]),
    steps: range(random.int(1, 4)).map(anyStep),
  });
  for (const _ of range(sweep(60, 1000))) {
    const lesson = lessonFromJson(lessonToJson(anyLesson()));
    const markdown = lessonToMarkdown(lesson);
    assert.deepEqual(lessonFromMarkdown(markdown), lesson, markdown);
  }
  const markdown = lessonToMarkdown(COURSE);
  assert.deepEqual(lessonFromMarkdown(markdown), COURSE);
  assert.doesNotMatch(markdown, /^words:/m);
});

test("marks survive editing a file that gives no ids", () => {
  const storage = new FakeStorage();
  const take = (markdown, stepId) => {
    const lesson = lessonFromMarkdown(markdown);
    return sessionOf(
      lesson,
      storedProgress(() => storage, lesson, assert.fail),
      stepId,
    );
  };
  const counting = `## Count\n\n${figure("question: best\n")}`;
  const choosing = `## Choose\n\n${figure()}\n### Ask\nWhich?\n- [x] This\n- [ ] That`;
  const before = `# Week 3\n\n${counting}\n\n${choosing}`;
  take(before, "count").answer(1);
  take(before, "choose").answer(0);
  const moved = counting.replace("a b\nb c", "b c\nb a").replace("best\n", "best\nplaces: a=0,0\n");
  const { lesson, progress } = take(
    `# Week 3\n\n## New\nWords.\n\n${choosing.replace("Which?", "Which one?")}\n\n${moved.replace("Count", "Count them")}`,
  );
  assert.deepEqual(
    lesson.steps.slice(1).map((step) => markOf(progress, step).outcome),
    ["right", "right"],
  );
});

test("the command links and packages Markdown, and says that it is no graph", () => {
  const cli = [pathOf("../../dist/cli.js")];
  const run = (...words) =>
    execFileSync(process.execPath, [...cli, ...words], { maxBuffer: 2 ** 26 });
  assert.deepEqual(
    decodeLesson(`${run("link", FILE, "--base", "https://example.org/")}`.trim()),
    lessonFromMarkdown(FROZEN),
  );
  const files = unzipSync(run("export", FILE, "--to", "scorm"));
  assert.match(Buffer.from(files["imsmanifest.xml"]).toString(), /Week 3.*masteryscore>60/s);
  assert.equal(files["built/figures.js"], undefined);
  assert.throws(() => importGraph(FROZEN), /This is a lesson/);
  const input = "precolors: a=A c=B\nquestion: best\n\na b\nb c\n";
  const { stdout } = spawnSync(
    process.execPath,
    [...cli, "link", "-", "--base", "https://example.org/"],
    { input, encoding: "utf8" },
  );
  assert.deepEqual(decodeLesson(stdout.trim()).steps[0].question, { kind: "best" });
});

test("a comment is no step, stray boxes are named, and saving adds nothing", () => {
  const notes = [];
  const lesson = lessonFromMarkdown(
    '<!-- TODO -->\n\n## One\nA [cut].\n\n## Two\n- [x] right\n\n[cut]: # "Edges."',
    notes,
  );
  assert.deepEqual(
    lesson.steps.map(({ text }) => text),
    ['<!-- TODO -->\n\nA [cut].\n\n[cut]: # "Edges."', "- [x] right"],
  );
  assert.match(`${notes}`, /^Line 7: .*"### Ask"/);
  const saved = lessonToMarkdown(lesson);
  assert.deepEqual([saved.match(/\[cut\]:/g).length, saved.includes("```")], [1, false]);
});
