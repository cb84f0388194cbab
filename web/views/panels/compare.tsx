import { scaleLinear, scaleSymlog } from "d3-scale";
import type { Turn } from "../../app/channel.js";
import type { Goal } from "../../scene/goal.js";
import { solveRequest } from "../../scene/request.js";
import type { Scene } from "../../scene/scene.js";
import { minus } from "../../scene/weights.js";
import { isBaseline } from "../../solver/algorithm-names.js";
import { PROBLEMS, STRICT_PROBLEMS } from "../../solver/problems.js";
import { unwrap } from "../../solver/request.js";
import type { Plan, Problem, Solution } from "../../solver/types.js";
import { counted, inWords } from "../../wording/phrases.js";
import { Muted, Pending, Scroller, Table } from "../widgets/controls.js";
import { useApp, usePrecoloredGraph, useSharedAnswer, useWork } from "../widgets/hooks.js";

const TIME_LIMIT_MS = 2000;
/**
 * Running times below this are not shown. They say more about the browser's compiler and timer than
 * about the algorithm.
 */
const LEAST_TOLD_MS = 50;

interface Run {
  name: Plan["algorithms"][number]["name"];
  /** The algorithm's solution, or a message that says why there is none. */
  result: Solution | string;
}

const solutionsOf = (runs: readonly Run[]): Solution[] =>
  runs.flatMap(({ result }) => (typeof result === "string" ? [] : [result]));
const statesOf = ({ stats }: Solution): number => stats.states ?? stats.nodes ?? 0;
const compact = new Intl.NumberFormat("en-US", {
  notation: "compact",
  maximumSignificantDigits: 3,
});

const barCell = (text: string, percent: number, className = "") => (
  <td>
    {text}
    <span class={`bar ${className}`} style={{ width: `${Math.max(percent, 2)}%` }} />
  </td>
);

function Chart({ problem, runs }: { problem: Problem; runs: readonly Run[] }) {
  const solutions = solutionsOf(runs);
  const most = (of: (solution: Solution) => number): number => Math.max(0, ...solutions.map(of));
  const best = most(({ value }) => value);
  const value = scaleLinear([0, best || 1], [0, 100]);
  const time = scaleSymlog([0, most(({ stats }) => stats.timeMs) || 1], [0, 100]);
  const states = scaleSymlog([0, most(statesOf) || 1], [0, 100]);
  const statesCell = (count: number) => barCell(compact.format(count), states(count));
  const isTimed = most(({ stats }) => stats.timeMs) >= LEAST_TOLD_MS;
  const short = solutions.filter((each) => isBaseline(each.algorithm) && each.value < best);
  const refused = runs.filter(({ result }) => typeof result === "string");
  return (
    <section class="chart stack" data-problem={problem}>
      <h3>{PROBLEMS[problem].title}</h3>
      <Scroller label={PROBLEMS[problem].title}>
        <Table
          headings={[
            "Algorithm",
            "Value",
            "Largest table",
            "All states",
            ...(isTimed ? ["Time"] : []),
          ]}
        >
          {solutions.map((each) => (
            <tr data-algorithm={each.algorithm}>
              <th scope="row" class="phrase">
                {each.algorithm}
              </th>
              {barCell(
                `${each.value}${each.status === "optimal" ? " ✓" : ""}`,
                value(each.value),
                each.value < best ? "short" : "",
              )}
              {each.stats.largestTable ? statesCell(each.stats.largestTable) : <td>–</td>}
              {statesCell(statesOf(each))}
              {isTimed &&
                (each.stats.timeMs < LEAST_TOLD_MS ? (
                  <td>–</td>
                ) : (
                  barCell(`${each.stats.timeMs.toFixed()} ms`, time(each.stats.timeMs))
                ))}
            </tr>
          ))}
        </Table>
      </Scroller>
      {short.length > 0 && (
        <p>
          {inWords(
            short.map((each) => `${each.algorithm} falls short by ${minus(best, each.value)}`),
          )}
          .
        </p>
      )}
      {refused.length > 0 && (
        <details>
          <summary>{refused.length} not run</summary>
          <ul class="muted">
            {refused.map(({ name, result }) => (
              <li>
                <strong>{name}:</strong> {String(result)}
              </li>
            ))}
          </ul>
        </details>
      )}
    </section>
  );
}

type Results = ReadonlyMap<Problem, readonly Run[]>;

function contrast(results: Results): string {
  const [mhv, mhe] = STRICT_PROBLEMS.map(
    (problem) => results.get(problem)?.find(({ name }) => name === "clique-width")?.result,
  );
  if (typeof mhv !== "object" || mhe === undefined) return "";
  const largestOf = ({ stats }: Solution): number => stats.largestTable ?? 0;
  const edges =
    typeof mhe === "string"
      ? "For happy edges its tables are too large here."
      : `For happy edges it has ${counted(largestOf(mhe), "row")}.`;
  return `For happy vertices, the largest table of clique-width has ${counted(largestOf(mhv), "row")}. ${edges} On a small graph either can be larger. But for vertices the rows stop growing with the graph, and for edges they do not.`;
}

async function runAll(
  precolored: Scene,
  rho: Goal["rho"],
  { client, signal }: Turn,
  report: (results: Results) => void,
): Promise<Results> {
  const { graph, precoloring } = solveRequest(precolored);
  let results: Results = new Map();
  const goals: Goal[] = STRICT_PROBLEMS.map((problem) => ({ problem }));
  if (rho !== undefined) goals.unshift({ problem: "soft", rho });
  for (const goal of goals) {
    const { problem } = goal;
    const request = { ...goal, graph, precoloring, timeLimitMs: TIME_LIMIT_MS };
    const { algorithms } = unwrap(await client.plan(request, { signal }));
    for (const { name, applies, reason } of algorithms) {
      const reply = applies
        ? await client.solve({ ...request, algorithm: name }, { signal })
        : undefined;
      const result = reply?.ok ? reply : (reply?.error.message ?? reason);
      results = new Map(results).set(problem, [...(results.get(problem) ?? []), { name, result }]);
      report(results);
    }
  }
  return results;
}

export function Compare() {
  // MHV and MHE are both always run, so switching between them does not restart the comparison.
  const { scene, offers } = useApp();
  const { rho, problem } = scene;
  const precolored = usePrecoloredGraph();
  const { result, error, isWorking } = useWork<Results>(
    (turn, report) => runAll(precolored, rho, turn, report),
    [precolored, rho],
  );
  const own = solutionsOf(result?.get(problem) ?? []);
  useSharedAnswer(own.sort((a, b) => b.value - a.value || a.upperBound - b.upperBound)[0]);
  return (
    <>
      <Muted>
        Each algorithm gets up to {TIME_LIMIT_MS / 1000} s. ✓ is a proven optimum. States are table
        rows, colorings or search nodes, and their bars are on a log scale. Times under{" "}
        {LEAST_TOLD_MS} ms are left out.
      </Muted>
      {Array.from(result ?? [], ([each, runs]) => (
        <Chart problem={each} runs={runs} />
      ))}
      {result && !isWorking && !error ? (
        <p>
          {contrast(result)}{" "}
          {offers.exploring && <a href="#paper/growth">Watch the tables grow.</a>}
        </p>
      ) : (
        <Pending error={error} />
      )}
    </>
  );
}
