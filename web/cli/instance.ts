// Reads a file into a scene, and applies the command-line options to it.

import { createReadStream } from "node:fs";
import { asLessonFile } from "../formats/any-lesson.js";
import { type Imported, readDataset, withLabels } from "../formats/dataset.js";
import { type Entry, textOf } from "../formats/entries.js";
import { readLabels } from "../formats/labels.js";
import { lessonFromText } from "../formats/lesson-file.js";
import { unpack } from "../formats/packed/unpack.js";
import { withPrecolors, withShareOf } from "../formats/read/builder.js";
import type { Lesson } from "../lesson/lesson.js";
import { withoutPhoto } from "../photo/instance.js";
import { FormatError } from "../scene/errors.js";
import { extentOf } from "../scene/extent.js";
import { type Goal, readGoal, withGoal } from "../scene/goal.js";
import { LIMITS } from "../scene/limits.js";
import { type Labels, photoOf, type Scene } from "../scene/scene.js";
import { ALGORITHM_NAMES } from "../solver/algorithm-names.js";
import type { Solver } from "../solver/load.js";
import { PROBLEM_NAMES } from "../solver/problems.js";
import { messageOf } from "../solver/request.js";
import type { Problem } from "../solver/types.js";
import { choiceOption, numberOption, type Options, UsageError } from "./options.js";
import { importOptionsOf, labelFileOf, labelOptionsOf } from "./reading-options.js";

export interface Instance extends Imported {
  vertices: readonly string[];
  edgeCount: number;
  /**
   * If the file is a saved image, its original scene. `scene` then has the pixels as a plain graph.
   */
  withPhoto?: Scene;
}

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "This file may not be read.",
};

/** Yields a file's bytes as they arrive. A file of "-" is standard input. */
export async function* chunksOf(file: string): AsyncGenerator<Buffer> {
  try {
    yield* file === "-" ? process.stdin : createReadStream(file);
  } catch (error) {
    const known = SYSTEM_ERRORS[(error as NodeJS.ErrnoException).code ?? ""];
    throw known ? new FormatError(known) : error;
  }
}

export async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunksOf(file)) {
    size += chunk.length;
    if (size > LIMITS.fileBytes)
      throw new FormatError(`The file is larger than the limit of ${LIMITS.fileBytes / 1e6} MB.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export const readEntries = async (file: string): Promise<Entry[]> =>
  unpack(await readBytes(file), file);

/**
 * The cached contents of the file of precolors. It is read only once, since it may be used for many
 * graphs and may be a pipe.
 */
let labelEntries: Promise<Entry[]> | undefined;

/** Reads the file of precolors. Its errors and notes say which file they are about. */
async function withLabelFile(
  imported: Imported,
  file: string,
  options: Options,
  happy: Solver,
): Promise<Imported & { labels: Labels }> {
  try {
    const { graph } = imported.scene;
    const addsVertices = options.nodes !== undefined && graph.form === "edges";
    const { vertices } = extentOf(happy, graph, 0);
    labelEntries ??= readEntries(file);
    const read = readLabels(await labelEntries, vertices, labelOptionsOf(options), addsVertices);
    const about = (notes: string[]): string[] => notes.map((note) => `${file}: ${note}`);
    return {
      ...imported,
      scene: withLabels(imported.scene, { ...read, labels: new Map() }),
      labels: read.labels,
      notes: [...imported.notes, ...about(read.notes)],
      doubts: [...imported.doubts, ...about(read.doubts)],
    };
  } catch (error) {
    throw error instanceof FormatError ? new FormatError(`${file}: ${error.message}`) : error;
  }
}

function withAttribute(
  imported: Imported,
  name: string | undefined,
): Imported & { labels?: Labels } {
  const labels = imported.attributes.get(name ?? "");
  const notes = [...imported.notes, ...(imported.attributeNotes.get(name ?? "") ?? [])];
  if (labels || name === undefined) return { ...imported, labels, notes };
  const known = [...imported.attributes.keys()].join(", ") || "none";
  throw new FormatError(`There is no vertex attribute "${name}". The file has: ${known}.`);
}

/**
 * Chooses the problem and ρ from the options, or else from the saved scene. --rho without --problem
 * selects soft happiness.
 */
export function goalFor(options: Options, problem: Problem | undefined, saved: Goal): Goal {
  if (options.rho === undefined && problem !== "soft") return problem ? { problem } : saved;
  if (problem && problem !== "soft") throw new UsageError("--rho goes only with --problem soft.");
  try {
    return readGoal("soft", options.rho ?? saved.rho);
  } catch (error) {
    throw new UsageError(messageOf(error).replace("rho", "--rho"));
  }
}

export async function readInstance(
  entries: readonly Entry[],
  options: Options,
  happy: Solver,
): Promise<Instance> {
  const problem = choiceOption(options, "problem", PROBLEM_NAMES);
  const algorithm = choiceOption(options, "algorithm", ALGORITHM_NAMES);
  const [share, seed = 1] = [numberOption(options, "share", 1), numberOption(options, "seed")];
  if (
    [options.precolors, options.nodes, options.attribute].filter((each) => each !== undefined)
      .length > 1
  )
    throw new UsageError("Give only one of --precolors, --nodes and --attribute.");
  const read = readDataset(entries, importOptionsOf(options));
  const plain = { ...read, scene: withoutPhoto(read.scene) };
  const labelFile = labelFileOf(options);
  const { labels: chosen, ...imported } =
    labelFile === undefined
      ? withAttribute(plain, options.attribute)
      : await withLabelFile(plain, labelFile, options, happy);
  const { vertices, edgeCount } = extentOf(happy, imported.scene.graph, 0);
  let scene = {
    ...withGoal(imported.scene, goalFor(options, problem, imported.scene)),
    algorithm: algorithm ?? imported.scene.algorithm,
  };
  if (share !== undefined)
    scene = withShareOf(scene, chosen ?? scene.labels ?? scene.precoloring, share, seed);
  else if (chosen) scene = withPrecolors(scene, chosen);
  const isStillPhoto =
    photoOf(read.scene) &&
    scene.precoloring === plain.scene.precoloring &&
    scene.problem === "mhe" &&
    scene.algorithm === "auto";
  return {
    ...imported,
    scene,
    vertices,
    edgeCount,
    withPhoto: isStillPhoto ? read.scene : undefined,
  };
}

/** The lesson in a file's entries, or undefined if it is not a lesson file. */
export function lessonIn(
  entries: readonly Entry[],
  { encoding }: Options,
  notes: string[] = [],
): Lesson | undefined {
  const text = asLessonFile(textOf(entries, encoding), entries[0]?.name, notes);
  return text === undefined ? undefined : lessonFromText(text);
}
