// Runs both clique-width programs on ever larger graphs, and shows their largest tables.
import { useMemo, useState } from "preact/hooks";
import type { Turn } from "../../app/channel.js";
import { growthBounds, growthRequest, type Sizes } from "../../scoring/growth.js";
import { unwrap } from "../../solver/request.js";
import { Problem, Table } from "../widgets/controls.js";
import { useWork } from "../widgets/hooks.js";
import { FEWEST_VERTICES, GrowthPlot, MOST_VERTICES, type Tables } from "./growth-plot.js";

/** The time and memory limits for one run. They are low enough for a phone. */
const LIMITS = { timeLimitMs: 2000, memoryLimitMb: 200 };
const PLOTTED = [6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48, 56, 64, 72, 80, 90, 100];

/** Results by problem and size, for one number of colors and labels. Null is a run that was stopped. */
type Known = Map<string, number | null>;

async function measure(
  sizes: Sizes,
  known: Known,
  { client, signal }: Turn,
  report: (tables: Tables) => void,
): Promise<Tables> {
  let tables: Tables = { mhv: [], mhe: [], stoppedAt: {} };
  const counts = [...PLOTTED.filter((count) => count < sizes.vertices), sizes.vertices];
  for (const problem of ["mhv", "mhe"] as const) {
    for (const vertices of counts) {
      const key = `${problem} ${vertices}`;
      if (!known.has(key)) {
        report(tables);
        const request = { ...growthRequest(problem, { ...sizes, vertices }), ...LIMITS };
        const reply = await client.solve(request, { signal });
        const isTooLarge = !reply.ok && reply.error.code === "limit_exceeded";
        known.set(key, isTooLarge ? null : (unwrap(reply).stats.largestTable ?? 0));
      }
      const rows = known.get(key);
      if (typeof rows !== "number") {
        tables = { ...tables, stoppedAt: { ...tables.stoppedAt, [problem]: vertices } };
        break;
      }
      tables = { ...tables, [problem]: [...tables[problem], [vertices, rows]] };
    }
  }
  return tables;
}

function inDigits(count: number) {
  if (count < 1e9) return count.toLocaleString("en-US");
  const [digits, power] = count.toExponential(1).split("e+");
  return (
    <>
      {digits} × 10<span class="for-screen-readers"> to the power </span>
      <sup>{power}</sup>
    </>
  );
}

const SLIDERS = [
  ["vertices", "Vertices", "n", FEWEST_VERTICES, MOST_VERTICES],
  ["colors", "Colors", "ℓ", 2, 5],
  ["labels", "Labels", "w", 2, 4],
] as const;

export function Growth() {
  const [sizes, setSizes] = useState<Sizes>({ vertices: 40, colors: 3, labels: 2 });
  const { colors, labels, vertices } = sizes;
  const knownBySizes = useMemo(() => new Map<string, Known>(), []);
  const { latest, isWorking, error } = useWork<Tables>(
    (turn, report) => {
      const known = knownBySizes.get(`${colors} ${labels}`) ?? new Map();
      knownBySizes.set(`${colors} ${labels}`, known);
      return measure(sizes, known, turn, report);
    },
    [sizes, colors, labels, knownBySizes],
  );
  const bounds = growthBounds(sizes);
  function reached(problem: "mhv" | "mhe") {
    const [count, rows = 0] = latest?.[problem].at(-1) ?? [];
    if (count === vertices) return inDigits(rows);
    return latest?.stoppedAt[problem] ? "Stopped" : "Running…";
  }
  const stop = latest?.stoppedAt.mhe;
  return (
    <div class="growth" aria-busy={isWorking}>
      <div class="sliders">
        {SLIDERS.map(([name, label, symbol, min, max]) => (
          <label>
            <span>
              {label}{" "}
              <span translate={false} aria-hidden="true">
                <i>{symbol}</i> = {sizes[name]}
              </span>
            </span>
            <input
              type="range"
              {...{ min, max, value: sizes[name] }}
              onInput={({ currentTarget }) => setSizes({ ...sizes, [name]: +currentTarget.value })}
            />
          </label>
        ))}
      </div>
      <GrowthPlot sizes={sizes} tables={latest} />
      <Table headings={[`At n = ${vertices}`, "Largest table", "Its bound"]}>
        <tr class="mhv">
          <th scope="row">Happy vertices</th>
          <td>{reached("mhv")}</td>
          <td>
            (3ℓ + 1)<sup>w</sup> = {inDigits(bounds.mhv)}
          </td>
        </tr>
        <tr class="mhe">
          <th scope="row">Happy edges</th>
          <td>{reached("mhe")}</td>
          <td>
            n<sup>ℓw</sup> = {inDigits(bounds.mhe)}
          </td>
        </tr>
        <tr class="colorings">
          <th scope="row">All colorings</th>
          <td>{inDigits(bounds.colorings)}</td>
          <td>
            ℓ<sup>n − ℓ</sup>, exactly
          </td>
        </tr>
      </Table>
      <p aria-live="polite">
        {stop &&
          `We stopped the program for edges at ${stop} vertices: its tables need more than ${LIMITS.timeLimitMs / 1000} seconds or ${LIMITS.memoryLimitMb} MB.`}
      </p>
      {error && <Problem>{error}</Problem>}
    </div>
  );
}
