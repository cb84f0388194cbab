// Plots the soft happiness optimum against ρ. Where it is not proven, the plot shows its bounds.
import { type Stretch, traceCurve } from "../../app/rho-curve.js";
import { sizeOfRho } from "../../scene/goal.js";
import { solveRequest } from "../../scene/request.js";
import { unwrap } from "../../solver/request.js";
import { inFull } from "../../wording/summary.js";
import { useApp, usePrecoloredGraph, useWork } from "../widgets/hooks.js";

const TIME_FOR_ONE_MS = 250;
const TIME_FOR_ALL_MS = 8000;
const MOST_READ_OUT = 12;
// In the plot's own units.
const [WIDTH, HEIGHT] = [110, 30];
const DIGIT_WIDTH = 6.5;
const LABEL_HEIGHT = 14;

function describeCurve(curve: readonly Stretch[]): string {
  const every = Math.ceil(curve.length / MOST_READ_OUT);
  const told = curve
    .filter((_, at) => (curve.length - 1 - at) % every === 0)
    .map(({ to, least, most }) => {
      const count = least === most ? inFull(least) : `${inFull(least)} to ${inFull(most)}`;
      return `${count} at ${Math.floor(100 * to + 1e-9)}%`;
    });
  return `The most vertices that can be happy: ${told.join(", ")}.`;
}

function useCurve(): Stretch[] | undefined {
  const { listing } = useApp();
  const precolored = usePrecoloredGraph();
  return useWork<Stretch[]>(
    async ({ client, signal }, report) => {
      if (!listing) return [];
      const { graph, precoloring } = solveRequest(precolored);
      const request = {
        problem: "soft",
        graph,
        precoloring,
        timeLimitMs: TIME_FOR_ONE_MS,
      } as const;
      const solve = async (rho: string) =>
        unwrap(await client.solve({ ...request, rho }, { signal }));
      const end = performance.now() + TIME_FOR_ALL_MS;
      let curve: Stretch[] = [];
      for await (curve of traceCurve(listing, solve)) {
        report(curve);
        if (performance.now() > end) break;
      }
      return curve;
    },
    [precolored, listing],
    !!listing,
  ).result;
}

export function RhoPlot() {
  const { scene, solving } = useApp();
  const { best } = solving.outcome;
  const curve = useCurve();
  if (!curve) return null;
  const [top = 0, bottom = 0] = [curve[0]?.most, curve.at(-1)?.least];
  const yOf = (count: number): number =>
    (HEIGHT - 3) * Math.min(1, (top - count) / (top - bottom || 1));
  const corners = (side: "least" | "most"): string[] =>
    curve.flatMap((each) => [each.from, each.to].map((x) => `${WIDTH * x},${yOf(each[side])}`));
  const left = DIGIT_WIDTH * inFull(top).length + 4;
  const words = describeCurve(curve);
  return (
    <svg
      id="rho-plot"
      role="img"
      aria-label={words}
      viewBox={`${-left} -4 ${left + WIDTH + 3} ${HEIGHT + LABEL_HEIGHT + 2}`}
    >
      <title>{words}</title>
      <path class="axes" d={`M0 -2V${HEIGHT}H${WIDTH}`} />
      <polygon
        class="range"
        points={[...corners("most"), ...corners("least").reverse()].join(" ")}
      />
      <polyline class="best" points={corners("least").join(" ")} />
      {best && <circle cx={WIDTH * sizeOfRho(scene.rho)} cy={yOf(best.value)} r={3} />}
      <text y={HEIGHT + 11}>ρ = 0</text>
      <g text-anchor="end">
        <text x={WIDTH} y={HEIGHT + 11}>
          100%
        </text>
        <text x={-4} y={4}>
          {inFull(top)}
        </text>
        {top > bottom && (
          <text x={-4} y={HEIGHT}>
            {inFull(bottom)}
          </text>
        )}
      </g>
    </svg>
  );
}
