// Previews a table's first rows, with a menu over each column to choose its role, such as "Weight".
import type { Role } from "../../../formats/options.js";
import type { TablePreview } from "../../../formats/tables/columns.js";
import { Menu, Scroller } from "../../widgets/controls.js";

export type Places = TablePreview["columns"];

const TITLES: Record<Role, string> = {
  source: "One end",
  target: "Other end",
  weight: "Weight",
  name: "Name",
  start: "Interval start",
  end: "Interval end",
  day: "Day",
  vertex: "Vertex",
  color: "Color",
};
/** The default column of each role, for a table of edges and for a table of intervals. */
export const KINDS_OF_GRAPH: readonly [Places, Places] = [
  { source: 1, target: 2, weight: null },
  { start: 2, end: 3, name: 1, day: null, color: null },
];
const MOST_COLUMNS = 40;

const isNeeded = (role: string, places: Places): boolean =>
  /^(source|target|start|end|vertex)$/.test(role) || (role === "color" && "vertex" in places);

/** Gives `role` to the column at `place`. That column's old role moves to where `role` was. */
function moved(places: Places, role: Role | "", place: number): Places {
  // Choosing a role of the other kind of table (edges or intervals) drops all other roles, so that
  // they are detected again.
  if (role !== "" && !(role in places)) return { [role]: place };
  const displaced = Object.entries(places).find(([, at]) => at === place)?.[0];
  return {
    ...places,
    ...(displaced && { [displaced]: role === "" ? null : places[role] }),
    ...(role !== "" && { [role]: place }),
  };
}

interface Props extends TablePreview {
  file: string;
  choose(places: Places): void;
}

export function ColumnTable({ file, header, rows, columns, choose }: Props) {
  const width = Math.min(
    MOST_COLUMNS,
    Math.max(header?.length ?? 0, ...rows.map(({ length }) => length)),
  );
  const roles = Object.keys(columns) as Role[];
  const places = Array.from({ length: width }, (_, at) => at + 1);
  const roleAt = (place: number): Role | undefined => roles.find((role) => columns[role] === place);
  const menus = places.map((place) => {
    const own = roleAt(place);
    // A column that has a required role is offered only roles that are in use. Choosing one swaps
    // the two columns' roles, so the required role is never lost.
    const offered = (["", ...roles] as const).filter(
      (role) => !own || !isNeeded(own, columns) || (role !== "" && columns[role] !== null),
    );
    const foreign: Role[] =
      "source" in columns ? ["start", "end"] : "vertex" in columns ? [] : ["source", "target"];
    return (
      <td>
        <Menu
          label={`Column ${header?.[place - 1] || place} of ${file}`}
          value={own ?? ""}
          options={[...offered, ...foreign].map((role) => [
            role,
            role === "" ? (roles.length > 0 ? "Ignored" : "As read") : TITLES[role],
          ])}
          onChoose={(role) => choose(moved(columns, role, place))}
        />
      </td>
    );
  });
  const cellsOf = (cells: readonly string[]) =>
    places.map((place) => <td class={roleAt(place) ? undefined : "muted"}>{cells[place - 1]}</td>);
  return (
    <Scroller label={`The first rows of ${file}`}>
      <table class="columns">
        <tbody>
          <tr>{menus}</tr>
          {header && <tr class="heading">{cellsOf(header)}</tr>}
          {rows.map((cells) => (
            <tr>{cellsOf(cells)}</tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
