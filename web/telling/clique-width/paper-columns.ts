// The columns of a clique-width table in the paper's notation: col and out for MHV, and the counts
// n for MHE. Each of our labels' cells is spread over several such columns.

import type { LabelCell } from "../../solver/trace-types.js";
import { indexed, say, type Words } from "../prose.js";
import type { Telling } from "../tables/telling.js";
import type { Vocabulary } from "./step-words.js";

/** A column of the table. It shows something about the cell of one label. */
export interface Column {
  label: number;
  heading: Words;
  show(cell: LabelCell): Words;
}

/** The columns in the order of the paper's arguments of OPT. `colors` has all the colors in use. */
export function paperColumns(
  { problem, chip }: Vocabulary,
  labels: readonly number[],
  colors: readonly string[],
): Column[] {
  if (problem === "mhe")
    return labels.flatMap((label) =>
      colors.map((color) => ({
        label,
        heading: indexed("n", `${label},${color}`),
        // Give the count as a string so that it stays visible. A lesson's question hides the cells
        // that are numbers.
        show: (cell) => String(new Map("counts" in cell ? cell.counts : []).get(color) ?? 0),
      })),
    );
  const columnsOf = (name: string, field: "color" | "need"): Column[] =>
    labels.map((label) => ({
      label,
      heading: indexed(name, label),
      show(cell) {
        const color = "counts" in cell ? null : cell[field];
        return color === null ? "0" : chip(color);
      },
    }));
  return [...columnsOf("col", "color"), ...columnsOf("out", "need")];
}

type Terms = Pick<Telling<unknown>, "valueHeading" | "key" | "forgottenNote">;

/** What a table in the paper's notation says besides its columns. */
export function paperTerms({ problem }: Vocabulary): Terms {
  const forgottenNote = "then gone";
  if (problem === "mhe")
    return {
      forgottenNote,
      valueHeading: "OPT(Φ, …)",
      key: say`A row is OPT(Φ, ${indexed("n", "1,1")}, …, ${indexed("n", "w,ℓ")}), the most happy edges in ${indexed("G", "Φ")} when ${indexed("n", "i,a")} vertices with the label i have the color a. Unlike the paper, we leave out a label that no later join uses, and keep the best of its counts.`,
    };
  const [col, out] = [indexed("col", "i"), indexed("out", "i")];
  return {
    forgottenNote,
    valueHeading: "OPT(Φ, col, out)",
    key: say`${col} is the color of all vertices with the label i, or 0 if they differ. ${out} is the color of their neighbors to come, or 0 if none of them is counted. Our table repairs the paper's recurrence. Its ${out} is a need, which differs from the paper's in two ways. It is a color only if a vertex with the label i claims to be happy, while the paper's may be one when none is happy. And if it cannot be met, the paper has −∞ at once, while our row may last until a later step strikes it out. A label that no later join uses has no columns.`,
  };
}
