// The plot of table sizes against the number of vertices, with both axes logarithmic.
import { growthBounds, type Sizes } from "../../scoring/growth.js";

export const [FEWEST_VERTICES, MOST_VERTICES] = [6, 100];

type Point = readonly [vertices: number, rows: number];

/** The largest table of each run so far, and the size at which a program had to be stopped. */
export interface Tables {
  mhv: readonly Point[];
  mhe: readonly Point[];
  stoppedAt: { mhv?: number; mhe?: number };
}

/** The top of the plot is 10 to this power. */
const HIGHEST_POWER = 9;
/** Positions are percentages of the plot, so that its text keeps its size at every width. */
const xOf = (vertices: number): number =>
  (100 * Math.log(vertices / FEWEST_VERTICES)) / Math.log(MOST_VERTICES / FEWEST_VERTICES);
const yOf = (rows: number): number => 100 - (100 * Math.log10(rows)) / HIGHEST_POWER;
const lineOf = (points: readonly Point[]): string =>
  points.map(([vertices, rows]) => `${xOf(vertices)},${yOf(rows)}`).join(" ");
const placeOf = ([vertices, rows]: Point) => ({
  left: `${xOf(vertices)}%`,
  top: `${yOf(rows)}%`,
});

const GRID = [
  [0, "1"],
  [3, "1,000"],
  [6, "million"],
  [9, "billion"],
] as const;

function describe(name: string, points: readonly Point[] = []): string {
  const told = points.filter((_, at) => (points.length - 1 - at) % 3 === 0);
  return `${name}: ${told.map(([vertices, rows]) => `${rows} rows at ${vertices} vertices`).join(", ")}.`;
}

export function GrowthPlot({ sizes, tables }: { sizes: Sizes; tables: Tables | undefined }) {
  const counts = Array.from(
    { length: MOST_VERTICES - FEWEST_VERTICES + 1 },
    (_, at) => FEWEST_VERTICES + at,
  );
  const bound = (name: keyof ReturnType<typeof growthBounds>): Point[] =>
    counts.map((vertices) => [vertices, growthBounds({ ...sizes, vertices })[name]]);
  const words = `The largest tables. ${describe("For vertices", tables?.mhv)} ${describe("For edges", tables?.mhe)}`;
  return (
    <>
      <div class="plot" role="img" aria-label={words}>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          {GRID.map(([power]) => (
            <path class="grid" d={`M0 ${yOf(10 ** power)}H100`} />
          ))}
          <path class="grid" d={`M${xOf(sizes.vertices)} 0V100`} />
          <polyline class="colorings" points={lineOf(bound("colorings"))} />
          {(["mhv", "mhe"] as const).flatMap((problem) => [
            <polyline class={`${problem} bound`} points={lineOf(bound(problem))} />,
            <polyline class={problem} points={lineOf(tables?.[problem] ?? [])} />,
          ])}
        </svg>
        {GRID.map(([power, text]) => (
          <span class="tick rows" style={{ top: `${yOf(10 ** power)}%` }}>
            {text}
          </span>
        ))}
        {[FEWEST_VERTICES, 12, 25, 50, MOST_VERTICES].map((vertices) => (
          <span class="tick vertices" style={{ left: `${xOf(vertices)}%` }}>
            {vertices === FEWEST_VERTICES ? `n = ${vertices}` : vertices}
          </span>
        ))}
        {(["mhv", "mhe"] as const).map((problem) => {
          const last = tables?.[problem].at(-1);
          return (
            last && (
              <span class={`end ${problem}`} style={placeOf(last)}>
                {problem === "mhv" ? "vertices" : "edges"}
              </span>
            )
          );
        })}
      </div>
      <p class="muted">
        Thick lines are measured, dashed lines are their bounds, and the dotted line is the number
        of colorings. A line may leave the top of the plot.
      </p>
    </>
  );
}
