// The table of several files' results, the same from the page and from `solve --csv`.
import type { Goal } from "../../scene/goal.js";
import type { Solution } from "../../solver/types.js";
import { CSV_START, csvLines, guard } from "./csv-text.js";

export interface FileResult {
  file: string;
  status: Solution["status"] | "error" | "canceled";
  /** Whether a note says that the file may have been misread. */
  isDoubtful?: boolean;
  /** The error, or else what was changed or guessed in reading the file. */
  notes: readonly string[];
  instance?: Goal & { vertices: number; edges: number };
  answer?: Pick<Solution, "value" | "upperBound" | "total" | "algorithm" | "stats">;
}

const COLUMNS = [
  "file",
  "problem",
  "vertices",
  "edges",
  "value",
  "bound",
  "total",
  "status",
  "seconds",
  "algorithm",
  "notes",
];

/** The CSV header. If the table is for soft happiness, it has a last column for ρ. */
export const resultsHeader = (hasRho: boolean): string =>
  CSV_START + csvLines([hasRho ? [...COLUMNS, "rho"] : COLUMNS]);

export function resultLine(
  { file, status, notes, instance, answer }: FileResult,
  hasRho: boolean,
): string {
  const rho = instance?.rho;
  const told = hasRho || rho === undefined ? notes : [`ρ = ${rho}.`, ...notes];
  return csvLines([
    [
      guard(file),
      instance?.problem,
      instance?.vertices,
      instance?.edges,
      answer?.value,
      answer?.upperBound,
      answer?.total,
      status,
      answer && (answer.stats.timeMs / 1000).toFixed(3),
      answer?.algorithm,
      guard(told.join(" ")),
      ...(hasRho ? [rho] : []),
    ],
  ]);
}
