// The time to make a puzzle on a fresh module, against the first solve of that puzzle.
import { solveRequest } from "happy-coloring";
import { puzzleAt } from "../../build/web/play/levels.js";
import { range } from "../support/random.mjs";
import { firstCall, freshSolver, inTurn, quantile, round, target, timed } from "./measure.mjs";

const LEVELS = [1, 5, 12, 26, 50, 1000];
const MOST_SOLVES = 25;

export async function play() {
  for (const level of LEVELS) {
    const runs = await inTurn(range(9), async (seed) => {
      const solver = await freshSolver();
      const { ms, result } = timed(() => puzzleAt(solver, level, seed), 1);
      return { ms, solveMs: (await firstCall(solveRequest(result))).ms };
    });
    const times = runs.map(({ ms }) => ms);
    const ratio =
      quantile(times, 0.5) /
      quantile(
        runs.map(({ solveMs }) => solveMs),
        0.5,
      );
    target(
      ratio <= MOST_SOLVES,
      `level ${level}: ${round(quantile(times, 0.5))} ms, at most ${round(quantile(times, 1))}; ${round(ratio)} times a first solve of the puzzle (target ${MOST_SOLVES})`,
    );
  }
}
