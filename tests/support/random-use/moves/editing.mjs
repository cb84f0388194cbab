// Moves on the scene that is shown. Each is named after the action that it calls.
import * as actions from "../../../../build/web/app/actions.js";
import { VIEWS } from "../../../../build/web/app/view-catalog.js";
import {
  colorAt,
  EXPRESSIONS,
  edgeIn,
  FORMULAS,
  GRAPHS,
  INTERVALS,
  nameAt,
  pick,
  playAt,
  pointAt,
  targetIn,
  vertexIn,
} from "../samples.mjs";

const ACTIONS = { ...actions };
const SHAPE = ["graph", "positions", "precoloring", "labels"];
const DRAWING = { drawing: SHAPE };
const PAINTING = { painting: ["precoloring", "colors"], solving: ["puzzle", "colors"] };
const PLACING = { drawing: ["positions"] };
const FAVORED = [
  "reduction",
  "reduction",
  "why",
  "what-if",
  "build",
  "build",
  undefined,
  undefined,
];
const VIEW_NAMES = [...VIEWS.map(({ name }) => name), ...FAVORED];
const GOALS = [{ problem: "mhv" }, { problem: "mhe" }, { problem: "soft", rho: 0.5 }];

/** A row is a weight, the arguments after `app`, what it `edits`, and any other fields of a move. */
const movesOf = (rows) =>
  Object.fromEntries(
    Object.entries(rows).map(([name, [weight, argumentsOf = () => [], edits, more]]) => [
      name,
      {
        weight,
        edits,
        run: async ({ app }, ...dice) =>
          void (await ACTIONS[name](app, ...argumentsOf(app, ...dice))),
        ...more,
      },
    ]),
  );

export const DRAWING_MOVES = movesOf({
  tapAt: [
    16,
    (app, a, b) => [b % 5 === 0 ? undefined : targetIn(app, a, b), pointAt(a, b)],
    { ...DRAWING, ...PAINTING },
  ],
  createVertex: [6, (_, a, b) => [pointAt(a, b)], DRAWING],
  moveVertex: [2, (app, a, b) => [vertexIn(app, b), pointAt(a, b), "drag"], PLACING],
  connect: [6, (app, a, b) => [vertexIn(app, a), vertexIn(app, b)], DRAWING],
  remove: [3, (app, a, b) => [targetIn(app, a, b)], DRAWING],
  renameVertex: [2, (app, a, b) => [vertexIn(app, a), nameAt(b)], { drawing: [...SHAPE, "moves"] }],
  setWeight: [1, (app, a, b) => [...edgeIn(app, a), pick([2, 0.5, 1, 0, 1e9], b)], DRAWING],
  paintVertex: [6, (app, a, b) => [vertexIn(app, a), colorAt(b)], PAINTING],
  renameColor: [
    1,
    (_, a, b) => [colorAt(a) ?? "A", nameAt(b)],
    { drawing: ["colors", "precoloring", "labels"] },
  ],
  cyclePrecolor: [2, (app, a) => [vertexIn(app, a)], PAINTING],
  addColor: [1, undefined, { painting: ["colors"] }],
  arrange: [1, undefined, PLACING],
  groupByColor: [1, undefined, PLACING],
  clearDrawing: [1, undefined, DRAWING],
  setIntervals: [1, (_, a) => [new Map([...INTERVALS].slice(a % 3)), "bar"], DRAWING],
  typeGraph: [
    1,
    (app, a, b) => [
      a % 4 === 0
        ? { form: "expression", expression: pick(EXPRESSIONS, b) }
        : pick(GRAPHS, b).graph,
      a % 5 === 0 ? pick(GRAPHS, a) : app.scene,
      "typing",
    ],
    { typing: SHAPE },
    { mayRefuse: true },
  ],
  runExpression: [1, (_, a) => [pick(EXPRESSIONS, a)], { typing: ["graph", "positions"] }],
  precolor: [
    1,
    (app, a) => [(scene) => ({ ...scene, precoloring: new Map([[vertexIn(app, a), "A"]]) })],
    { labeling: ["precoloring", "puzzle"] },
    { mayRefuse: true },
  ],
  setCaption: [
    1,
    (_, a, b) => [{ [pick(["title", "note"], a)]: nameAt(b) }],
    { settings: ["title", "note"] },
  ],
  setGoal: [
    2,
    (_, a, b) => [pick(GOALS, a), pick(["slider", undefined], b)],
    { goal: ["problem", "rho"] },
  ],
  switchProblem: [1, (_, a) => [pick(["mhv", "mhe"], a)], { goal: ["problem", "rho"] }],
  chooseAlgorithm: [
    1,
    (_, a) => [pick(["treewidth", "greedy", "interval", "auto"], a)],
    { settings: ["algorithm"] },
  ],
  startPuzzle: [1, undefined, { puzzles: ["puzzle"] }],
  leavePuzzle: [3, undefined, { puzzles: ["puzzle"] }],
  colorAsHint: [
    2,
    (app, a) => [vertexIn(app, a), pick([...app.scene.precoloring.values()], a) ?? "A"],
    { solving: ["puzzle", "colors"] },
  ],
  endGesture: [2],
  select: [2, (app, a, b) => [b % 5 === 0 ? undefined : targetIn(app, a, b)]],
  moveCursor: [1, (app, a, b) => [vertexIn(app, a), vertexIn(app, b)]],
  togglePlacing: [3],
  announce: [1, () => ["Words."]],
  chooseTool: [6, (_, a, b) => [pick(["paint", "draw", "erase", "move"], a), colorAt(b)]],
});

export const VIEW_MOVES = movesOf({
  showView: [16, (_, a) => [pick(VIEW_NAMES, a)], { puzzles: ["puzzle"] }],
  toggleEditing: [8, undefined, undefined, { pressesEdit: true }],
  showTools: [10],
  showWays: [2],
  chooseInView: [
    3,
    (app, a, b) => [
      pick(
        [{ vertex: vertexIn(app, b) }, { cases: [b % 2] }, { cheats: b % 2 > 0 }, { labels: 3 }],
        a,
      ),
    ],
  ],
  chooseNotation: [2, (_, a) => [pick(["paper", undefined], a)]],
  showStep: [3, (_, a, b) => [a % 6, pick([undefined, 0, 2], b)]],
  build: [
    4,
    (app, a, b) => [
      [...new Set([a, b].map((die) => vertexIn(app, die)))]
        .slice(0, b % 3)
        .map((vertex) => ({ kind: "vertex", vertex, label: 1 })),
    ],
    { building: ["moves"] },
  ],
  playReduction: [4, (_, a, b) => [playAt(a, b)], { playing: ["play"] }],
  setFormula: [1, (_, a) => [pick(FORMULAS, a)], { formula: ["formula", "play"] }],
  resetView: [2, undefined, { building: ["moves"], playing: ["play"] }],
  lockPuzzle: [1, (_, a) => [a % 2 === 0]],
  lendOverlay: [1, () => [{}]],
  takeTaps: [1, () => [{ tap() {} }]],
});

export const PHOTO_MOVES = movesOf({
  addStrokes: [
    6,
    (_, a, b) => [[{ color: pick([1, 2, 3, 0, 1, 2, 9], a), radius: 0, path: [b % 5, a % 2] }]],
    { painting: ["strokes", "colors"] },
  ],
  clearStrokes: [1, undefined, { drawing: ["strokes"] }],
  setContrast: [1, (_, a) => [pick([0, 4, 99], a)], { drawing: ["contrast"] }],
  showPixels: [1, (_, a) => [a % 2 === 0]],
  remarkOnPhoto: [1, (_, a) => [nameAt(a)]],
});

export const SOLVER_MOVES = {
  stopSolving: { weight: 1, run: ({ app }) => app.solving.stop() },
  tryLonger: { weight: 1, run: ({ app }) => app.solving.tryLonger() },
};
