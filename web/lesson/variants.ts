// Generates variants of a question from a seed. A variant is a random scene on which the same
// question is worth asking again.

import { randomLcg } from "d3-random";
import { FormatError } from "../scene/errors.js";
import { extentOf } from "../scene/extent.js";
import { parseFormula } from "../scene/formula.js";
import { requestGraph, solveRequest } from "../scene/request.js";
import type { Scene } from "../scene/scene.js";
import type { Solver } from "../solver/load.js";
import { CallError, unwrap } from "../solver/request.js";
import type { Table, TableLine } from "../solver/table-types.js";
import { counted } from "../wording/phrases.js";
import { isAbout, KINDS } from "./kinds.js";
import type { Question } from "./lesson.js";
import { lookAlike, type Random, randomFormula } from "./look-alikes.js";
import { falseClauses, gameOf, openingPlay } from "./play.js";
import { pose } from "./pose.js";
import { demand, optimumOf, type Posed, QUICK } from "./questions/posed.js";
import { MOST_ASKED_LINES, programRequest } from "./questions/rows.js";

const TRIES = 400;
/**
 * The graph grows by one vertex after this many failed tries. A variant must be one on which the
 * greedy algorithm is not optimal, and a small graph may have none.
 */
const TRIES_AT_ONE_SIZE = 40;
const MOST_VERTICES = 30;
const MOST_OWN_LINES = 24;
const LINES_WORTH_ASKING = { least: 3, most: 14 };

export interface Variant {
  scene: Scene;
  question: Question;
}

const asksForRow = (kind: Question["kind"]): boolean => KINDS[kind].number === "Row";

function greedyFails(happy: Solver, scene: Scene): boolean {
  const greedy = unwrap(happy.solve({ ...solveRequest(scene), algorithm: "greedy" }));
  return greedy.value < optimumOf(happy, scene).value;
}

/**
 * One copy of the scene for each step of its algorithm that suits a question, opened at that step.
 * The step's table must be neither too short nor too long. For a question about a row's value, the
 * step must also compute something.
 */
function stepsWorthAsking(
  happy: Solver,
  scene: Scene,
  { kind }: Question,
  most = LINES_WORTH_ASKING.most as number,
): Scene[] {
  const request = programRequest(happy, scene);
  const { path } = unwrap(happy.table({ ...request, maxLines: 0 }));
  return path.flatMap(({ step }) => {
    const { lines, counts } = unwrap(happy.table({ ...request, step, maxLines: most }));
    const isShort = counts.lines >= LINES_WORTH_ASKING.least && counts.lines <= most;
    const computes = lines.some(
      (line) =>
        line.fate === "kept" &&
        line.from.length > 0 &&
        (line.gain !== 0 || (scene.problem === "mhv" && line.from.length > 1 && line.value > 1)),
    );
    return isShort && (computes || !asksForRow(kind))
      ? [{ ...scene, view: { name: scene.view?.name ?? "", step } }]
      : [];
  });
}

function formulaCandidates(
  happy: Solver,
  random: Random,
  scene: Scene,
  { kind }: Question,
): Scene[] {
  const text = randomFormula(random, KINDS[kind].clauses ?? 0);
  const formula = parseFormula(text);
  const game = gameOf(formula, unwrap(happy.reduceSat({ cnf: formula.cnf })));
  // Reject a formula that is satisfied by making every variable true, which is how the game starts.
  return falseClauses(game, openingPlay(game)).length > 0 ? [{ ...scene, formula: text }] : [];
}

function graphCandidates(
  happy: Solver,
  random: Random,
  scene: Scene,
  question: Question,
  growth: number,
): Scene[] {
  const { vertices, edgeCount } = extentOf(happy, scene.graph, 0);
  const count = Math.min(Math.max(vertices.length, 4) + growth, MOST_VERTICES);
  const edges = Math.round((count * edgeCount) / vertices.length + 2 * random());
  const candidate = lookAlike(random, scene, { vertices: count, edges });
  if (isAbout(question, "graph")) return [candidate];
  if (!greedyFails(happy, candidate)) return [];
  if (!isAbout(question, "table")) return [candidate];
  const steps = stepsWorthAsking(happy, candidate, question).reverse();
  // If the author asked about a row at a union, where rows of two tables are paired, the variant
  // must be at a union too.
  return asksForRow(question.kind) && pairsClaims(happy, scene)
    ? steps.filter((step) => pairsClaims(happy, step))
    : steps;
}

/** Whether the scene shows a union in the clique-width tables for happy vertices. */
function pairsClaims(happy: Solver, scene: Scene): boolean {
  if (scene.problem !== "mhv" || scene.view?.name !== "clique-width") return false;
  const { path, step } = unwrap(happy.table({ ...programRequest(happy, scene), maxLines: 0 }));
  return path[step]?.reads.length === 2;
}

function unlessUnsuitable<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof FormatError || error instanceof CallError) return undefined;
    throw error;
  }
}

const losesValue = (line: TableLine): boolean => line.fate === "kept" && line.gain < 0;

/**
 * Whether a row gains happy edges while some label has vertices of several colors, so that the
 * reader must count each color separately.
 */
function gainsByColor(line: TableLine): boolean {
  const before = line.from[0]?.state;
  const isMixed =
    Array.isArray(before) && before.some((cell) => "counts" in cell && cell.counts.length > 1);
  return line.fate === "kept" && line.gain > 0 && isMixed;
}

/**
 * The most instructive row to ask about: one that loses happy vertices, or else one whose gain in
 * edges must be counted by color.
 */
const tellingLineOf = ({ lines }: Table): TableLine | undefined =>
  lines.find(losesValue) ?? lines.findLast(gainsByColor);

/** Scores how good a question a step's table would make. Higher is better. */
function interestOf(table: Table, { problem }: Scene, { kind }: Question): number {
  const { lines, counts } = table;
  // Tables on at most two vertices are all alike, so they rank last.
  const isFirstJoin = Object.keys(lines[0]?.coloring ?? {}).length <= 2;
  if (isFirstJoin) return -2;
  if (counts.lines > MOST_OWN_LINES) return -1;
  if (asksForRow(kind)) {
    const gain = Math.max(...lines.map((line) => (line.fate === "kept" ? line.gain : 0)));
    // Break ties in favor of the table that gains more happy edges.
    return Number(!!tellingLineOf(table)) + (problem === "mhe" ? gain / (gain + 1) : 0);
  }
  // A sorting question needs several kept rows and several discarded ones. Prefer a table where
  // some row is strictly worse, since ties leave nothing to decide.
  const hasLoser = lines.some((line) => line.fate === "beaten" && line.value < line.by.value);
  return Math.min(counts.kept, counts.beaten, 2) + (hasLoser ? 2 : 0);
}

/**
 * Adapts a question to a scene that the reader has drawn, by choosing its table, row or label
 * limit. Throws, saying why, if the scene does not suit it.
 */
export function fittedTo(happy: Solver, scene: Scene, asked: Question): Variant {
  const { kind, own } = asked;
  if (KINDS[kind].number === "Labels") {
    const request = { graph: requestGraph(scene.graph), timeLimitMs: QUICK.timeLimitMs };
    return { scene, question: { kind, number: unwrap(happy.analyze(request)).expression.width } };
  }
  if (!isAbout(asked, "table")) return { scene, question: asked };
  // The author's row number refers to the author's table, so it is dropped.
  const question = { kind, own };
  // Among equally interesting steps, prefer later ones, which cover more of the reader's graph.
  const found = stepsWorthAsking(happy, scene, question, MOST_ASKED_LINES)
    .reverse()
    .map((step) => {
      const table = unwrap(happy.table(programRequest(happy, step)));
      return { step, table, interest: interestOf(table, step, question) };
    })
    .sort((a, b) => b.interest - a.interest)
    .find(({ step }) => unlessUnsuitable(() => pose(happy, step, question)));
  demand(
    found,
    "No table of this graph suits the question. Try four to eight connected vertices, with two precolors.",
  );
  const line = tellingLineOf(found.table);
  const number = asksForRow(kind) && line?.fate === "kept" ? line.row + 1 : undefined;
  return { scene: found.step, question: { ...question, number } };
}

/**
 * Throws if the reader's graph is so easy that it should earn no mark. It is if it has fewer than
 * half as many edges as the author's graph, or if it can be entirely happy while the author's
 * cannot.
 */
export function demandEffort(happy: Solver, given: Scene, drawn: Scene, question: Question): void {
  if (isAbout(question, "formula")) return;
  const edgesOf = ({ graph }: Scene): number => extentOf(happy, graph, 0).edgeCount;
  const least = Math.ceil(edgesOf(given) / 2);
  demand(
    edgesOf(drawn) >= least,
    `For a mark, your graph needs at least ${counted(least, "edge")}.`,
  );
  const canAllBeHappy = (scene: Scene): boolean => {
    const { value, total } = optimumOf(happy, scene);
    return value === total;
  };
  demand(
    !isAbout(question, "optimum") || !canAllBeHappy(drawn) || canAllBeHappy(given),
    "For a mark, something must stay unhappy. Let two different precolors reach each other.",
  );
}

/** Poses a question on the author's scene, even if the reader is going to draw their own. */
export function poseAsWritten(happy: Solver, scene: Scene, question: Question): Posed {
  const fitted = question.own ? fittedTo(happy, scene, question) : { scene, question };
  return pose(happy, fitted.scene, fitted.question);
}

/** Generates a variant of a question. The same scene, question and seed always give the same one. */
export function variantOf(happy: Solver, scene: Scene, original: Question, seed: number): Variant {
  const random = randomLcg(Math.imul(seed, 0x9e3779b1) >>> 0);
  // A row number is specific to one table, so it is dropped. A number of labels or copies is kept.
  const { kind, number } = original;
  const question = asksForRow(kind) || !number ? { kind } : { kind, number };
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const growth = Math.floor(attempt / TRIES_AT_ONE_SIZE);
    const candidates = unlessUnsuitable(() =>
      isAbout(question, "formula")
        ? formulaCandidates(happy, random, scene, question)
        : graphCandidates(happy, random, scene, question, growth),
    );
    // Skip scenes that need a proof by cases, which is several times the work of a plain proof.
    const found = candidates?.find((each) =>
      unlessUnsuitable(() => !pose(happy, each, question).nextFor),
    );
    if (found) return { scene: found, question };
  }
  throw new FormatError("No other graph like this one was found for the question.");
}
