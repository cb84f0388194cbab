// The tables of a union's two parts, side by side, with the two rows that make the selected line.

import { MOST_ASKED_LINES } from "../../../lesson/questions/rows.js";
import { unwrap } from "../../../solver/request.js";
import type { RowPlace, Table as StepTable } from "../../../solver/table-types.js";
import { say } from "../../../telling/prose.js";
import type { Run, Telling } from "../../../telling/tables/telling.js";
import { counted } from "../../../wording/phrases.js";
import { Group, Muted, Pending, Scroller, Table } from "../../widgets/controls.js";
import { useSteady, useWork } from "../../widgets/hooks.js";

/**
 * Unless a question asks for the pair, each part shows at most this many rows plus its marked row,
 * so that the union's table stays in sight.
 */
const MOST_SHOWN = 7;

interface Props<State> {
  run: Run<State>;
  /** The two rows that the selected line comes from. */
  pair: readonly RowPlace[];
  /** Whether a question asks the reader to find the pair. Every row is then shown, and none marked. */
  isAsked: boolean;
}

interface PartProps<State> {
  table: StepTable<State>;
  telling: Telling<State>;
  markedRow: number | undefined;
}

function PartTable<State>({ table, telling, markedRow }: PartProps<State>) {
  // If this part's last step is a join, hide the columns of the labels that the join forgot. The
  // union does not use them.
  const isLive = (_: unknown, column: number): boolean => !telling.forgotten?.includes(column);
  const headings = [...telling.headings.filter(isLive), telling.valueHeading];
  const rows = table.lines.filter((line) => line.fate === "kept");
  const leftOut = table.counts.kept - rows.length;
  return (
    <Scroller label={`The part from step ${table.step + 1}`}>
      <Table
        headings={[
          <span class="phrase">
            Step {table.step + 1}
            <span class="for-screen-readers">, row</span>
          </span>,
          ...headings.map((heading) => say`${heading}`),
        ]}
      >
        {rows.map((line) => (
          <tr class={line.row === markedRow ? "paired" : undefined}>
            <th scope="row" aria-current={line.row === markedRow || undefined}>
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
        ))}
      </Table>
      {leftOut > 0 && (
        <Muted>
          {counted(leftOut, "more row")} in step {table.step + 1}
        </Muted>
      )}
    </Scroller>
  );
}

export function UnionParts<State>({ run, pair, isAsked }: Props<State>) {
  const maxLines = isAsked ? MOST_ASKED_LINES : MOST_SHOWN;
  // The tables are fetched again only for a marked row that is not among their first rows.
  const places = pair.map(({ step, row }) => ({ step, row: row < maxLines ? undefined : row }));
  const wanted = useSteady(places, [JSON.stringify(places)]);
  const { latest, error } = useWork(
    async ({ client, signal }) => {
      const tables: StepTable<State>[] = [];
      for (const place of wanted) {
        const request = { ...run.request, ...place, maxLines, removed: false };
        tables.push(unwrap(await client.table(request, { signal })) as StepTable<State>);
      }
      return { run, tables };
    },
    [run, wanted, maxLines],
  );
  const isCurrent = latest?.run === run && latest.tables[0]?.step === pair[0]?.step;
  if (error || !isCurrent) return <Pending error={error} />;
  return (
    <Group class="union-parts" label="The tables of the two parts">
      {latest.tables.map((table, at) => (
        <PartTable
          table={table}
          telling={run.tell(table)}
          markedRow={isAsked ? undefined : pair[at]?.row}
        />
      ))}
    </Group>
  );
}
