// `--each`: one instance or proof on each line of the input, and one line of output
// for each, as soon as it is done. Nothing is kept from one line to the next.
import { once } from "node:events";
import { Source } from "../formats/entries.js";
import { readGraph } from "../formats/graph-reading.js";
import { proofFile } from "../formats/write/proof.js";
import { FormatError } from "../scene/errors.js";
import { LIMITS } from "../scene/limits.js";
import { requestGraph, solveRequest } from "../scene/request.js";
import { ALGORITHM_NAMES } from "../solver/algorithm-names.js";
import type { Solver } from "../solver/load.js";
import { PROBLEM_NAMES } from "../solver/problems.js";
import { messageOf, unwrap } from "../solver/request.js";
import type { RequestOf, SolveRequest } from "../solver/types.js";
import { describeCount, describeProof } from "../wording/summary.js";
import { describeWidth } from "../wording/width.js";
import { printVerdict } from "./commands.js";
import { chunksOf, goalFor, readInstance } from "./instance.js";
import { choiceOption, numberOption, type Options, UsageError } from "./options.js";
import { limitsOf } from "./running.js";
import { print, printFailure, printJson, warn } from "./terminal.js";

/** Yields the lines of a file. One that is too long is skipped, and yielded as undefined. */
async function* linesOf(file: string): AsyncGenerator<string | undefined> {
  const decoder = new TextDecoder();
  let begun: string | undefined = "";
  const extended = (more: string): string | undefined =>
    begun === undefined || begun.length + more.length > LIMITS.fileBytes ? undefined : begun + more;
  for await (const chunk of chunksOf(file)) {
    const pieces = decoder.decode(chunk, { stream: true }).split("\n");
    const last = pieces.pop() ?? "";
    for (const piece of pieces) {
      yield extended(piece);
      begun = "";
    }
    begun = extended(last);
  }
  yield extended(decoder.decode());
}

/**
 * Whether a line is JSON. A leading brace is not enough, since graph6 for 60 vertices starts with
 * one too. But graph6 never contains a quote or a space.
 */
const isJson = (line: string): boolean => /^\{(.*[" ]|\}$)/.test(line);

function jsonIn(line: string): object {
  try {
    return JSON.parse(line);
  } catch (error) {
    throw new FormatError(`This is not valid JSON: ${messageOf(error)}`);
  }
}

/** The fields that the flags give. They override those of a JSON request. */
function flagFields(options: Options, request: Partial<SolveRequest>): Partial<SolveRequest> {
  const problem = choiceOption(options, "problem", PROBLEM_NAMES);
  const algorithm = choiceOption(options, "algorithm", ALGORITHM_NAMES);
  const k = numberOption(options, "k");
  const goal = goalFor(options, problem, { problem: request.problem ?? "mhv", rho: request.rho });
  return {
    rho: undefined,
    ...goal,
    ...(algorithm && { algorithm }),
    ...(k !== undefined && { k }),
    ...(options.certificate && { certificate: true }),
    ...limitsOf(options),
  };
}

type Answer = (line: string, number: number, options: Options, happy: Solver) => Promise<void>;

/** A line's request, and the notes from reading it. */
async function requestIn(
  content: string,
  options: Options,
  happy: Solver,
): Promise<[SolveRequest, string[]]> {
  if (!isJson(content)) {
    const entries = [{ name: "", content }];
    const { scene, notes } = await readInstance(entries, { ...options, format: "graph6" }, happy);
    return [solveRequest(scene), notes];
  }
  const unused = (["precolors", "nodes", "attribute", "share"] as const).find(
    (name) => options[name],
  );
  if (unused)
    throw new FormatError(`A JSON request has its own precolors, and takes no --${unused}.`);
  return [jsonIn(content) as SolveRequest, []];
}

/** Prints the notes and the reply's warnings on standard error, and returns the reply with both. */
function withNotes<Reply extends { warnings: string[] }>(
  reply: Reply,
  notes: readonly string[],
  number: number,
): Reply {
  const warnings = [...notes, ...reply.warnings];
  for (const warning of warnings) warn(`Line ${number}: ${warning}`);
  return { ...reply, warnings };
}

const solveLine: Answer = async (content, number, options, happy) => {
  const [given, notes] = await requestIn(content, options, happy);
  const request = { ...given, ...flagFields(options, given) };
  const reply = withNotes(unwrap(happy.solve(request)), notes, number);
  if (options.certificate) return printJson(proofFile(request, reply));
  if (options.json) return printJson(reply);
  const count = describeCount(request.problem, reply.value, reply.total, false);
  const decision = reply.decision ? `; decision: ${reply.decision}` : "";
  print(`${number}: ${count}, ${describeProof(reply)}${decision}`);
};

const analyzeLine: Answer = async (content, number, options, happy) => {
  const read = isJson(content)
    ? undefined
    : readGraph(new Source({ name: "", content }), { format: "graph6" }).read;
  const request = read
    ? { graph: requestGraph(read.scene.graph) }
    : (jsonIn(content) as RequestOf<"analyze">);
  const found = unwrap(happy.analyze({ ...request, ...limitsOf(options) }));
  const reply = withNotes(found, read?.notes ?? [], number);
  if (options.json) return printJson(reply);
  const classes = Object.entries(reply.classes).flatMap(([name, holds]) => (holds ? name : []));
  print(`${number}: ${[`clique-width ${describeWidth(reply.expression)}`, ...classes].join(", ")}`);
};

const verifyLine: Answer = async (content, number, options) =>
  printVerdict(`${number}`, jsonIn(content), options);

/** Returns the exit status. A line that fails does not stop the others. */
export async function answerEach(
  name: string,
  [file = "-", ...others]: readonly string[],
  options: Options,
  happy: Solver,
): Promise<number> {
  const answer = { solve: solveLine, analyze: analyzeLine, verify: verifyLine }[name];
  if (!answer) throw new UsageError("--each goes with solve, analyze or verify.");
  if (others.length > 0) throw new UsageError("--each takes one file, or standard input.");
  if (options.csv) throw new UsageError("--each does not go with --csv.");
  let [number, status] = [0, 0];
  for await (const line of linesOf(file)) {
    number++;
    const content = line?.replace(/^>>(graph6|sparse6)<</, "").trim();
    if (content === "") continue;
    try {
      if (content === undefined)
        throw new FormatError(`It is longer than the limit of ${LIMITS.fileBytes / 1e6} MB.`);
      await answer(content, number, options, happy);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      const message = `Line ${number}: ${messageOf(error).replace(/^Line 1: /, "")}`;
      warn(message);
      if (options.json || options.certificate) printFailure(error, message);
      status = 1;
    }
    if (process.stdout.writableNeedDrain) await once(process.stdout, "drain");
  }
  return status;
}
