// The Open dialog's card for one file or sheet, where the user chooses its use and
// its columns' roles.
import { useMemo } from "preact/hooks";
import type { Choice, EntryRole, Preview } from "../../../app/preview.js";
import { type Entry, Source } from "../../../formats/entries.js";
import type { TableOptions } from "../../../formats/options.js";
import { EDGE_TABLE } from "../../../formats/read/edges/ends.js";
import { refuseForeign, refuseStandIn } from "../../../formats/refusals.js";
import { previewOf, type TablePreview } from "../../../formats/tables/columns.js";
import { findSheet } from "../../../formats/tables/sheet.js";
import { attempt } from "../../../scene/errors.js";
import { Button, Check, Menu, type Option } from "../../widgets/controls.js";
import { ColumnTable, KINDS_OF_GRAPH, type Places } from "./column-table.js";
import type { Importer } from "./importer.js";

/**
 * The first rows of an entry as a plain table, so that the user can choose its columns. Undefined
 * if the entry is not a table.
 */
function firstRowsOf(entry: Entry, encoding?: string, header?: boolean): TablePreview | undefined {
  return attempt(() => {
    const source = new Source(entry, encoding);
    refuseStandIn(source.text);
    refuseForeign(source.text);
    const sheet = findSheet(source.cells(), header, EDGE_TABLE);
    return sheet.width > 1 && !/^\s*[<{[]/.test(source.text) ? previewOf(sheet, {}) : undefined;
  });
}

function placesIn({ columns = {} }: TableOptions, role: EntryRole): Places {
  const given = Object.entries(columns).filter(([, at]) => typeof at === "number");
  const kind =
    role === "precolors"
      ? { vertex: 1, color: 2 }
      : (KINDS_OF_GRAPH.find((each) => given.some(([name]) => name in each)) ?? KINDS_OF_GRAPH[0]);
  const isTaken = (at: unknown): boolean => given.some(([, own]) => own === at);
  const usual = Object.entries(kind).map(([name, at]) => [name, isTaken(at) ? null : at]);
  return Object.fromEntries([...usual, ...given]);
}

interface Props {
  importer: Importer;
  preview: Preview;
  entry: Entry;
}

function rolesFor({ importer, preview }: Props, role: EntryRole): Option<EntryRole>[] {
  const { choice, entries } = preview;
  const isAlone = entries.length === 1;
  const all: [EntryRole, string, isOffered: boolean][] = [
    ["graph", "Use as the graph", true],
    [
      "precolors",
      isAlone || choice.isForOpenGraph
        ? "Use as precolors of the open graph"
        : "Use as its precolors",
      !isAlone || (preview.hasOpenGraph && !importer.isOpenedGraph),
    ],
    ["unused", "Do not use", role === "precolors" && !choice.isForOpenGraph],
  ];
  return all.flatMap(([value, words, isOffered]) =>
    isOffered || value === role ? [[value, words] as Option<EntryRole>] : [],
  );
}

export function EntryCard(props: Props) {
  const { importer, preview, entry } = props;
  const { choice, reading } = preview;
  const [name, role] = [entry.name || "The pasted text", preview.roleOf(entry)];
  const isRefused = !reading && role !== "unused";
  const own = (role === "graph" ? choice : choice.precolors) ?? {};
  // An adjacency list or matrix has no column roles. Its rows are shown anyway, in case it is
  // really a table of edges.
  const isRaw = isRefused || (role === "graph" && /^adjacency/.test(reading?.graph?.format ?? ""));
  const raw = useMemo(
    () => (isRaw ? firstRowsOf(entry, choice.encoding, own.header) : undefined),
    [isRaw, entry, choice.encoding, own.header],
  );
  const read = { graph: reading?.graph, precolors: reading?.labels, unused: undefined }[role];
  const table = raw ? { ...raw, columns: isRefused ? placesIn(own, role) : {} } : read?.table;
  const choose = (next: Choice): void => importer.revise(() => preview.choose(next));
  const adjust = (change: TableOptions): void =>
    choose(
      role === "graph"
        ? { ...choice, ...change, entry: entry.name, format: undefined }
        : {
            ...choice,
            entry: reading?.graph?.entry ?? choice.entry,
            precolors: { ...own, ...change, entry: entry.name },
          },
    );
  const roles = rolesFor(props, role);
  return (
    <section class="entry" aria-label={name}>
      <header>
        <h3 class={role === "unused" ? "muted" : undefined}>{name}</h3>
        {roles.length > 1 && (raw || !isRefused || preview.entries.length > 1) && (
          <Menu
            label={`What ${name} is`}
            value={role}
            options={roles}
            onChoose={(next) => choose(preview.withRole(entry, next))}
          />
        )}
      </header>
      {table && <ColumnTable file={name} {...table} choose={(columns) => adjust({ columns })} />}
      {table && (
        <Check
          isChecked={!!table.header}
          onChange={(header) => adjust({ header, columns: table.columns })}
        >
          The first row is a header
        </Check>
      )}
      {raw && isRefused && (
        <Button onClick={() => adjust({ columns: table?.columns })}>
          Read it with these columns
        </Button>
      )}
    </section>
  );
}
