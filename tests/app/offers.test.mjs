import assert from "node:assert/strict";
import { test } from "node:test";
import { offersIn } from "../../build/web/app/offers.js";
import { VIEWS } from "../../build/web/app/view-catalog.js";

const view = (wanted) => VIEWS.find(({ name }) => name === wanted);
const PLAIN = {
  permission: "all",
  isEmbedded: false,
  subject: "graph",
  problem: "mhv",
  hasLabels: false,
  isPuzzle: false,
  view: undefined,
  showsWays: false,
  lesson: undefined,
  isWriting: false,
  isPresenting: false,
  isVeiled: false,
  isUnlocked: false,
};
const FLAGS = [
  "tapPaints",
  "tapEdits",
  "editButton",
  "problemSwitch",
  "why",
  "answer",
  "verdict",
  "exploring",
];

// biome-ignore format: a table
const TABLE = [
  // A letter where the flag of FLAGS in that place is set.
  ["PE.SWAVX", undefined, {}],
  ["PE.SWAVX", "ways",    { showsWays: true }],
  ["PE.SWAVX", "view",    { view: view("compare") }],
  ["..BSWAVX", "view",    { view: view("why") }],
  ["PEBSWAVX", "view",    { view: view("why"), isUnlocked: true }],
  ["..BS.AVX", "view",    { view: view("interval") }],
  ["...SW.VX", "view",    { view: view("reduction") }],
  ["P..S.A.X", "view",    { view: view("why"), isPuzzle: true }],
  ["PE...AVX", undefined, { subject: "photo" }],
  ["P..SWAV.", undefined, { isEmbedded: true, permission: "colors" }],
  ["....WAV.", undefined, { isEmbedded: true, permission: "none" }],
  ["P....A..", undefined, { isEmbedded: true, permission: "none", isPuzzle: true }],
  ["..B..AV.", "lesson",  { lesson: "open" }],
  ["........", "lesson",  { lesson: "open", isVeiled: true }],
  ["P....A..", "lesson",  { lesson: "open", isVeiled: true, isPuzzle: true }],
  [".....A..", "lesson",  { lesson: "locked" }],
  [".....AV.", "lesson",  { lesson: "open", isPresenting: true }],
  ["..BSWAVX", "writer",  { isWriting: true, view: view("why") }],
  ["..B..AV.", "writer",  { isWriting: true, lesson: "open" }],
];

test("each state offers what the table says, in one column at most", () => {
  for (const [letters, column, state] of TABLE) {
    const offers = offersIn({ ...PLAIN, ...state });
    const found = FLAGS.map((flag, at) => (offers[flag] ? "PEBSWAVX"[at] : ".")).join("");
    assert.deepEqual([found, offers.column], [letters, column], JSON.stringify(state));
  }
});

test("a puzzle keeps back every view that tells the optimum, and a photo those that read a graph", () => {
  const shown = (state) =>
    VIEWS.filter((each) => offersIn({ ...PLAIN, ...state, view: each }).view).map(
      ({ name }) => name,
    );
  assert.deepEqual(shown({ isPuzzle: true }), [
    "puzzle",
    "structure",
    "gallery",
    "generate",
    "text",
  ]);
  assert.deepEqual(shown({ subject: "photo" }), ["gallery", "generate"]);
});
