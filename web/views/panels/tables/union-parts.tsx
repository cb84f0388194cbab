// The tables of a union's two parts, side by side, with the two rows that make the selected line.

import { MOST_ASKED_LINES } from "../../../lesson/questions/rows.js";
import { unwrap } from "../../../solver/request.js";
import type { RowPlace, Table as StepTable } from "../../../solver/table-types.js";
import { say } from "../../../telling/prose.js";
import type { Run } from "../../../telling/tables/telling.js";
import { counted } from "../../../wording/phrases.js";
import { Group, Muted, Pending, Scroller, Table } from "../../widgets/controls.js";
import { useWork } from "../../widgets/hooks.js";

/** A longer part is cut to this many rows and its marked one, to keep the union's table in sight. */
const MOST_SHOWN = 7;

interface Props<State> {
  run: Run<State>;
  /** The two rows that the selected line comes from. */
  pair: readonly RowPlace[];
  /** Whether a question asks the reader to find the pair. Every row is then shown, and none marked. */
  isAsked: boolean;
}

function PartTable<State>({
  run,
  source,
  isAsked,
}: Omit<Props<State>, "pair"> & { source: RowPlace }) {
  const { step } = source;
  const maxLines = isAsked ? MOST_ASKED_LINES : MOST_SHOWN;
  // The table is fetched again only for a marked row that is not among its first rows.
  const row = source.row < maxLines ? undefined : source.row;
  const { latest, error } = useWork(
    async ({ client, signal }) => {
      const request = { ...run.request, step, row, maxLines, removed: false };
      return { run, table: unwrap(await client.table(request, { signal })) as StepTable<State> };
    },
    [run, step, row, maxLines],
  );
  if (error || latest?.run !== run || latest.table.step !== step) return <Pending error={error} />;
  const { table } = latest;
  const telling = run.tell(table);
  // If the part ends in a join, the labels that the join forgot play no part in the union.
  const isLive = (_: unknown, column: number): boolean => !telling.forgotten?.includes(column);
  const headings = [...telling.headings.filter(isLive), telling.valueHeading];
  const rows = table.lines.filter((line) => line.fate === "kept");
  const leftOut = table.counts.kept - rows.length;
  return (
    <Scroller label={`The part from step ${step + 1}`}>
      <Table
        headings={[
          <span class="for-screen-readers">Row</span>,
          ...headings.map((heading) => say`${heading}`),
        ]}
      >
        {rows.map((line) => {
          const isPaired = !isAsked && line.row === source.row;
          return (
            <tr class={isPaired ? "paired" : undefined}>
              <th scope="row" aria-current={isPaired || undefined}>
                {line.row + 1}
              </th>
              {telling
                .cells(line)
                .filter(isLive)
                .map((cell) => (
                  <td>{say`${cell}`}</td>
                ))}
              <td>{line.value}</td>
            </tr>
          );
        })}
      </Table>
      {leftOut > 0 && (
        <Muted>
          {counted(leftOut, "more row")} in step {step + 1}
        </Muted>
      )}
    </Scroller>
  );
}

export function UnionParts<State>({ run, pair, isAsked }: Props<State>) {
  return (
    <Group class="union-parts" label="The tables of the two parts">
      {pair.map((source) => (
        <PartTable run={run} source={source} isAsked={isAsked} />
      ))}
    </Group>
  );
}
