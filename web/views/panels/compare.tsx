import { scaleLinear, scaleSymlog } from "d3-scale";
import { solveRequest } from "../../scene/request.js";
import { minus } from "../../scene/weights.js";
import { unwrap } from "../../solver/request.js";
import type { Plan, Problem, Solution } from "../../solver/types.js";
import { fill, h, table, whenChanged } from "../dom.js";
import { type OpenView, problemText } from "./view.js";

const TIME_LIMIT_MS = 2000;
const TITLES: Record<Problem, string> = { mhv: "Happy vertices", mhe: "Happy edges" };

interface Run {
  name: Plan["algorithms"][number]["name"];
  /** Or why there is none. */
  result: Solution | string;
}

const solutionsOf = (runs: readonly Run[]): Solution[] =>
  runs.flatMap(({ result }) => (typeof result === "string" ? [] : [result]));
const statesOf = ({ stats }: Solution): number => stats.states ?? stats.nodes ?? 0;
const compact = new Intl.NumberFormat("en-US", {
  notation: "compact",
  maximumSignificantDigits: 3,
});

function barCell(text: string, percent: number, className = ""): HTMLElement {
  const bar = h("span", { class: `bar ${className}` });
  bar.style.width = `${Math.max(percent, 2)}%`;
  return h("td", {}, text, bar);
}

function chartOf(problem: Problem, runs: readonly Run[]): HTMLElement {
  const solutions = solutionsOf(runs);
  const most = (of: (solution: Solution) => number): number => Math.max(0, ...solutions.map(of));
  const best = most(({ value }) => value);
  const value = scaleLinear([0, best || 1], [0, 100]);
  const time = scaleSymlog([0, most(({ stats }) => stats.timeMs) || 1], [0, 100]);
  const states = scaleSymlog([0, most(statesOf) || 1], [0, 100]);
  const rows = solutions.map((each) =>
    h(
      "tr",
      { "data-algorithm": each.algorithm },
      h("th", { scope: "row" }, each.algorithm),
      barCell(
        `${each.value}${each.status === "optimal" ? " ✓" : ""}`,
        value(each.value),
        each.value < best ? "short" : "",
      ),
      barCell(
        `${each.stats.timeMs < 0.1 ? "<0.1" : each.stats.timeMs.toFixed(each.stats.timeMs < 10 ? 1 : 0)} ms`,
        time(each.stats.timeMs),
      ),
      barCell(compact.format(statesOf(each)), states(statesOf(each))),
    ),
  );
  const short = solutions.filter(
    (each) => ["greedy", "growth"].includes(each.algorithm) && each.value < best,
  );
  const refused = runs.flatMap(({ name, result }) =>
    typeof result === "string" ? [h("li", {}, h("strong", {}, `${name}: `), result)] : [],
  );
  return h(
    "section",
    { class: "chart", "data-problem": problem },
    h("h3", {}, TITLES[problem]),
    table(["Algorithm", "Value", "Time", "States"], rows),
    short.length > 0 &&
      h(
        "p",
        { class: "sentence" },
        `${short.map((each) => `${each.algorithm} falls short by ${minus(best, each.value)}`).join(", and ")}.`,
      ),
    refused.length > 0 &&
      h("details", {}, h("summary", {}, `${refused.length} not run`), h("ul", {}, ...refused)),
  );
}

function contrast(results: ReadonlyMap<Problem, readonly Run[]>): string {
  const [mhv, mhe] = [...results.values()].map(
    (runs) => runs.find(({ name }) => name === "clique-width")?.result,
  );
  if (typeof mhv !== "object" || mhe === undefined) return "";
  const edges =
    typeof mhe === "string"
      ? "cannot solve happy edges here"
      : `${statesOf(mhe).toLocaleString("en-US")} for happy edges`;
  return `On one expression, clique-width needs ${statesOf(mhv).toLocaleString("en-US")} states for happy vertices and ${edges}. For vertices a label has a fixed number of states; for edges it must count its colors, so its states grow with the graph.`;
}

export const openCompare: OpenView = ({ app, root, channel }) => {
  const body = h("div");
  fill(
    root,
    h("h2", {}, "Compare the algorithms"),
    h(
      "p",
      { class: "muted" },
      `Each gets up to ${TIME_LIMIT_MS / 1000} s. ✓ is a proven optimum. States are table entries, colorings or search nodes; time and states are on log scales.`,
    ),
    body,
  );
  const restarting = whenChanged();
  return () =>
    restarting([app.scene.graph, app.scene.precoloring], () => {
      const { graph, precoloring } = solveRequest(app.scene);
      const results = new Map<Problem, Run[]>();
      const show = (done: boolean): void =>
        fill(
          body,
          ...Array.from(results, ([problem, runs]) => chartOf(problem, runs)),
          h(
            "p",
            { class: done ? "sentence" : "muted working" },
            done ? contrast(results) : "Working…",
          ),
        );
      show(false);
      void channel.run(
        async ({ client, signal, isCurrent }) => {
          for (const problem of ["mhv", "mhe"] as const) {
            const request = { problem, graph, precoloring, timeLimitMs: TIME_LIMIT_MS };
            const runs: Run[] = [];
            results.set(problem, runs);
            for (const { name, applies, reason } of unwrap(await client.plan(request, { signal }))
              .algorithms) {
              const reply = applies
                ? await client.solve({ ...request, algorithm: name }, { signal })
                : undefined;
              if (!isCurrent()) return;
              runs.push({ name, result: reply?.ok ? reply : (reply?.error.message ?? reason) });
              show(false);
            }
          }
        },
        () => show(true),
        (message) => fill(body, problemText(message)),
      );
    });
};
