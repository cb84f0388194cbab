import { type Frame, withParts } from "../drawing/exhibit.js";
import { pictureOf } from "../drawing/picture.js";
import type { Entry } from "../formats/entries.js";
import { WRITERS } from "../formats/export.js";
import { forStudents } from "../formats/for-students.js";
import { encodeLesson } from "../formats/lesson-file.js";
import { encodeScene, LONGEST_SAFE_LINK } from "../formats/link.js";
import { beamerFrames } from "../formats/write/beamer.js";
import { proofFile } from "../formats/write/proof.js";
import type { Lesson } from "../lesson/lesson.js";
import { checkQuestions, puzzleOf } from "../lesson/packaging.js";
import { FormatError } from "../scene/errors.js";
import { extentOf, fullListing, MOST_COUNTED_EDGES } from "../scene/extent.js";
import { atRho } from "../scene/goal.js";
import { coloringOf, requestGraph, solveRequest } from "../scene/request.js";
import type { Labels } from "../scene/scene.js";
import { countsWeights, type Listing, type Scene } from "../scene/scene.js";
import { markUnreached } from "../scoring/evidence.js";
import { describeRecovery, hiddenLabels } from "../scoring/recovery.js";
import type { Solver } from "../solver/load.js";
import { unwrap } from "../solver/request.js";
import type { AnalysisProgress } from "../solver/structure-types.js";
import type { Solution } from "../solver/types.js";
import { verifyCertificate } from "../solver/verify-certificate.js";
import { figureAtStep, figuresOfSteps } from "../telling/frames.js";
import { counted } from "../wording/phrases.js";
import { describeCount, describeProof, describeTime } from "../wording/summary.js";
import { describeLowerBound, describeWidth } from "../wording/width.js";
import { stageOf } from "./figures.js";
import { packageLesson } from "./hosting.js";
import { type Instance, lessonIn, readBytes, readEntries, readInstance } from "./instance.js";
import { choiceOption, EXPORT_NAMES, numberOption, type Options, UsageError } from "./options.js";
import { limitsOf, run } from "./running.js";
import { print, printJson, warn, withProgress } from "./terminal.js";

export type Command = (file: string, options: Options, happy: Solver) => Promise<void>;

/**
 * Reads an instance, and prints the reader's notes. A caller that has already read the file passes
 * its `entries`, since standard input can be read only once.
 */
async function open(
  file: string,
  options: Options,
  happy: Solver,
  entries?: readonly Entry[],
): Promise<Instance> {
  const instance = await readInstance(entries ?? (await readEntries(file)), options, happy);
  for (const note of instance.notes)
    warn(`${file}: ${instance.doubts.includes(note) ? "Warning: " : ""}${note}`);
  return instance;
}

/**
 * Reads a file as a lesson for students. A lesson file loses its author's comments, and a graph
 * file becomes a one-step puzzle.
 */
async function openLesson(
  file: string,
  options: Options,
  happy: Solver,
  entries: readonly Entry[],
): Promise<Lesson> {
  const notes: string[] = [];
  const lesson = lessonIn(entries, options, notes);
  for (const note of notes) warn(`${file}: ${note}`);
  if (lesson)
    return forStudents(
      checkQuestions(happy, { ...lesson, locked: lesson.locked || !!options.lock }),
    );
  return puzzleOf(happy, (await open(file, options, happy, entries)).scene, !!options.lock);
}

const sceneToSave = ({ scene, withPhoto }: Instance): Scene => withPhoto ?? scene;

function listingOf({ scene: { graph } }: Instance, happy: Solver): Listing {
  const listing = fullListing(happy, graph);
  if (!listing) throw new FormatError("The graph has too many edges to list.");
  return listing;
}

function summarize({ scene }: Instance, reply: Solution, happy: Solver): string[] {
  const { labels } = scene;
  const count = describeCount(scene.problem, reply.value, reply.total, countsWeights(scene));
  const lines = [
    `${count}${atRho(scene)}, ${describeProof(reply)} (${reply.algorithm}, ${describeTime(reply.stats.timeMs)})`,
  ];
  const coloring = coloringOf(reply);
  const members = new Map<string, string[]>();
  for (const [vertex, color] of coloring)
    members.get(color)?.push(vertex) ?? members.set(color, [vertex]);
  if (reply.decision) lines.push(`  decision: ${reply.decision}`);
  if (scene.precoloring.size === 0)
    lines.push(
      "  Nothing is precolored, so one color makes all happy. See --attribute and --precolors.",
    );
  for (const [color, names] of scene.precoloring.size > 0 ? members : []) {
    lines.push(
      `  ${color}: ${coloring.size <= 60 ? names.join(", ") : counted(names.length, "vertex", "vertices")}`,
    );
  }
  const hidden =
    labels &&
    hiddenLabels(labels, scene.precoloring, extentOf(happy, scene.graph, MOST_COUNTED_EDGES));
  return hidden?.size ? [...lines, `  ${describeRecovery(hidden, coloring)}`] : lines;
}

function decideFormula(file: string, cnf: string, options: Options, happy: Solver): void {
  const { request, k } = unwrap(happy.reduceSat({ cnf }));
  const reply = run(request, options, happy);
  const { assignment, satisfied } = unwrap(happy.readAssignment({ cnf, coloring: reply.coloring }));
  const verdict = satisfied
    ? `satisfiable by ${assignment.join(" ")}`
    : reply.decision === "no"
      ? "unsatisfiable"
      : "undecided";
  if (options.json) printJson(reply);
  else print(`${file}: ${verdict} (k = ${k}, best ${reply.value}, at most ${reply.upperBound})`);
}

const solve: Command = async (file, options, happy) => {
  const instance = await open(file, options, happy);
  if (instance.format === "cnf") return decideFormula(file, instance.scene.formula, options, happy);
  const request = {
    ...solveRequest(instance.scene),
    k: numberOption(options, "k"),
    certificate: options.certificate,
  };
  if (options.certificate)
    request.graph = requestGraph({ form: "edges", ...listingOf(instance, happy) });
  const reply = run(request, options, happy);
  for (const warning of reply.warnings) warn(`${file}: ${warning}`);
  if (options.certificate) printJson(proofFile(request, reply));
  else if (options.json) printJson({ ...reply, warnings: [...instance.notes, ...reply.warnings] });
  else print(`${file}: ${summarize(instance, reply, happy).join("\n")}`);
};

const info: Command = async (file, options, happy) => {
  const { scene, format, vertices, edgeCount, attributes, notes, doubts } = await readInstance(
    await readEntries(file),
    options,
    happy,
  );
  const classes = Array.from(
    attributes,
    ([name, labels]) => [name, new Set(labels.values()).size] as const,
  );
  const counts = {
    vertices: vertices.length,
    edges: edgeCount,
    precolored: scene.precoloring.size,
    colors: new Set(scene.precoloring.values()).size,
  };
  if (options.json)
    return printJson({
      format,
      ...counts,
      attributes: Object.fromEntries(classes),
      notes,
      ...(doubts.length > 0 && { doubts }),
    });
  print(
    `format: ${format}`,
    ...Object.entries(counts).map(([name, count]) => `${name}: ${count}`),
    ...classes.map(([name, count]) => `attribute ${name}: ${counted(count, "value")}`),
    ...notes.map((note) => `${doubts.includes(note) ? "warning" : "note"}: ${note}`),
  );
};

const analyze: Command = async (file, options, happy) => {
  const { scene } = await open(file, options, happy);
  const request = { graph: requestGraph(scene.graph), ...limitsOf(options) };
  const reply = unwrap(
    withProgress(
      (progress: AnalysisProgress) => `clique-width ${describeWidth(progress)}`,
      (watch) => happy.analyze(request, watch),
    ),
  );
  if (options.json) return printJson(reply);
  const witnesses = new Map(Object.entries(reply.witnesses));
  const kinds = new Map(Object.entries(reply.witnessKinds));
  print(
    ...Object.entries(reply.classes).map(
      ([name, holds]) =>
        `${name}: ${holds ? "yes" : `no, ${kinds.get(name)} on ${witnesses.get(name)?.join(", ")}`}`,
    ),
    `clique-width: ${describeWidth(reply.expression)}`,
    `at least ${reply.expression.lowerBound}: ${describeLowerBound(reply.expression, reply.vertices)}`,
  );
  for (const warning of reply.warnings) warn(warning);
  if (reply.expression.cutShort) warn("A longer --time-limit may narrow the range.");
};

const link: Command = async (file, options, happy) => {
  if (!URL.canParse(options.base ?? ""))
    throw new UsageError(
      "link needs --base with the page's address, such as https://example.org/happy/.",
    );
  const entries = await readEntries(file);
  const isLesson = options.lock || lessonIn(entries, options);
  const fragment = isLesson
    ? encodeLesson(await openLesson(file, options, happy, entries))
    : encodeScene(sceneToSave(await open(file, options, happy, entries)));
  const address = `${(options.base ?? "").replace(/#.*/s, "")}#${fragment}`;
  if (address.length > LONGEST_SAFE_LINK)
    warn(
      `${file}: The link has ${address.length} characters, and mail or chat may cut it. Share the file instead.`,
    );
  print(address);
};

async function exportScorm(file: string, options: Options, happy: Solver): Promise<void> {
  const zip = packageLesson(await openLesson(file, options, happy, await readEntries(file)));
  if (process.stdout.isTTY)
    throw new UsageError("A SCORM package is a ZIP file. Send it to one with > lesson.zip.");
  process.stdout.write(zip);
}

const exportTo: Command = async (file, options, happy) => {
  const name = choiceOption(options, "to", EXPORT_NAMES);
  if (name === "scorm") return exportScorm(file, options, happy);
  const writer = WRITERS.find((each) => each.name === name);
  if (!name) throw new UsageError("export needs --to with a format.");
  const instance = await open(file, options, happy);
  const listing = listingOf(instance, happy);
  function answer(): Labels {
    const reply = run(solveRequest(instance.scene), options, happy);
    if (reply.status !== "optimal") warn(`${file}: This coloring is ${describeProof(reply)}.`);
    return coloringOf(reply);
  }
  if (writer && !writer.isFigure) {
    const scene = name === "scene" ? sceneToSave(instance) : instance.scene;
    process.stdout.write(writer.write(markUnreached(pictureOf(scene, listing, answer()))));
    return;
  }
  const stage = stageOf(instance, listing, answer, options, happy);
  const { frames: whole, note } = await (writer ? figureAtStep : figuresOfSteps)(stage);
  const { parts } = instance;
  const frames = parts ? whole.map((frame) => withParts(frame, parts)) : whole;
  if (note) warn(`${file}: ${note}`);
  const [{ picture, overlay }] = frames as [Frame];
  process.stdout.write(writer ? writer.write(picture, overlay) : beamerFrames(frames, note));
};

/** Checks a parsed proof file. Throws unless the proof is valid. */
export function printVerdict(name: string, proof: unknown, options: Options): void {
  const { request, reply } = Object(proof);
  if (!request || !reply) throw new FormatError('A proof is JSON with a "request" and a "reply".');
  const verdict = verifyCertificate(request, reply);
  if (!verdict.valid) throw new FormatError(`The proof is not valid. ${verdict.reason}`);
  if (options.json) printJson(verdict);
  else
    print(
      `${name}: valid. The coloring scores ${verdict.value}, and none scores more than ${verdict.upperBound}.`,
    );
}

const verify: Command = async (file, options) =>
  printVerdict(file, JSON.parse(new TextDecoder().decode(await readBytes(file))), options);

export const COMMANDS = new Map(
  Object.entries({ solve, info, analyze, link, export: exportTo, verify }),
);
