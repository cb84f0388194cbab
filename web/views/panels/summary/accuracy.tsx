// How many of the true labels the coloring recovers, beside other ways to guess them.
import type { Overlay } from "../../../drawing/overlay.js";
import type { Confusion } from "../../../scoring/confusion.js";
import { inFull } from "../../../wording/summary.js";
import { Table } from "../../widgets/controls.js";
import { say, term, type Words } from "../../widgets/prose.js";
import type { ColorNames } from "./tables.js";

export const missesOverlay = (
  misses: readonly string[],
  among: ReadonlySet<string> | undefined,
): Overlay => ({
  crossedVertices: misses.filter((vertex) => among?.has(vertex) ?? true),
  // With no smiles or rims, the crosses are all that is marked.
  smiling: new Set(),
  legend: [
    ["square", "precolored"],
    ["cross", "not its true label"],
    ["dashed", "ends differ"],
  ],
});

interface Props {
  confusion: Confusion;
  /** How many that algorithm recovers, or what to say in its place. */
  greedy: number | string;
  harmonic: number | string;
  names: ColorNames;
}

export function AccuracyTable({ confusion: { misses, sizes }, greedy, harmonic, names }: Props) {
  const hidden = sizes.reduce((sum, [, count]) => sum + count, 0);
  const [commonest = "", commonestCount = 0] = sizes[0] ?? [];
  const row = (name: Words, right: number | string) => (
    <tr>
      <th scope="row">{name}</th>
      {typeof right === "string" ? (
        <td colSpan={2}>{right}</td>
      ) : (
        <>
          <td>{inFull(right)}</td>
          <td>
            {((100 * right) / hidden).toFixed(1)}%
            <span class="bar" style={{ width: `${(100 * right) / hidden}%` }} />
          </td>
        </>
      )}
    </tr>
  );
  return (
    <Table class="accuracy" headings={[`Of ${inFull(hidden)} hidden`, "Right", "Accuracy"]}>
      {row(term("This coloring"), hidden - misses.length)}
      {row("Greedy, a quick approximation", greedy)}
      {row(say`Most common label, ${names.letter(commonest)}, for all`, commonestCount)}
      {row("Label propagation, the usual method", harmonic)}
    </Table>
  );
}
