// A table of how many known labels the coloring recovers, compared with simple baselines.
import type { Confusion } from "../../../scoring/confusion.js";
import { say, term, type Words } from "../../../telling/prose.js";
import { inFull } from "../../../wording/summary.js";
import { Table } from "../../widgets/controls.js";
import type { ColorNames } from "./tables.js";

interface Props {
  confusion: Confusion;
  /** How many labels each baseline recovers, or a message to show instead, such as "Working…". */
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
