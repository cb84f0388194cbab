// `solve --csv`: one row for each file, printed as soon as it is known.
import { type FileResult, resultLine, resultsHeader } from "../formats/write/results.js";
import { questionOf } from "../scene/question.js";
import type { Solver } from "../solver/load.js";
import { messageOf } from "../solver/request.js";
import { readEntries, readInstance } from "./instance.js";
import { type Options, UsageError } from "./options.js";
import { run } from "./running.js";
import { plain, warn } from "./terminal.js";

async function resultOf(file: string, options: Options, happy: Solver): Promise<FileResult> {
  let instance: FileResult["instance"];
  try {
    const read = await readInstance(await readEntries(file), options, happy);
    for (const doubt of read.doubts) warn(`${file}: Warning: ${doubt}`);
    const question = questionOf(happy, read.scene, read.format);
    instance = question.instance;
    const answer = run(question.request, options, happy);
    const notes = [...read.notes, ...question.notes, ...answer.warnings];
    return { file, status: answer.status, notes, instance, answer };
  } catch (error) {
    if (error instanceof UsageError) throw error;
    warn(`${file}: ${messageOf(error)}`);
    return { file, status: "error", notes: [messageOf(error)], instance };
  }
}

/** Solves each file and prints its row of CSV. Returns the exit status. */
export async function printResults(
  files: readonly string[],
  options: Options,
  happy: Solver,
): Promise<number> {
  const other = (["json", "certificate", "k"] as const).find((name) => options[name] !== undefined);
  if (other) throw new UsageError(`--csv does not go with --${other}.`);
  const hasRho = options.rho !== undefined;
  let status = 0;
  for (const [at, file] of files.entries()) {
    const result = await resultOf(file, options, happy);
    const line = resultLine(
      { ...result, file: plain(file), notes: result.notes.map(plain) },
      hasRho,
    );
    process.stdout.write(at === 0 ? resultsHeader(hasRho) + line : line);
    if (result.status === "error") status = 1;
  }
  return status;
}
