import type { Solver } from "../solver/load.js";
import { unwrap } from "../solver/request.js";
import type { Limits, Progress, Solution, SolveRequest } from "../solver/types.js";
import { numberOption, type Options } from "./options.js";
import { withProgress } from "./terminal.js";

export function limitsOf(options: Options): Limits {
  const seconds = numberOption(options, "time-limit");
  return seconds === undefined ? {} : { timeLimitMs: 1000 * seconds };
}

export function run(request: SolveRequest, options: Options, happy: Solver): Solution {
  return unwrap(
    withProgress(
      ({ value, upperBound }: Progress) => `best ${value}, at most ${upperBound}`,
      (watch) => happy.solve({ ...request, ...limitsOf(options) }, watch),
    ),
  );
}
