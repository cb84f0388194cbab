// The summary's tables: one row for each color, and counts of pairs of colors.

import type { VNode } from "preact";
import { BLANK, paletteOf } from "../../../drawing/palette.js";
import type { Census, PairCounts } from "../../../scoring/census.js";
import { chipOf } from "../../../telling/chip.js";
import { counted } from "../../../wording/phrases.js";
import { inFull } from "../../../wording/summary.js";
import { Button, Muted, Scroller, Table } from "../../widgets/controls.js";

const MOST_ROWS = 200;
const MOST_IN_MATRIX = 50;

export interface ColorNames {
  /** A chip with the color's letter, as in the drawing. */
  letter(color: string): VNode;
  /** The chip, followed by the color's name if that differs from the letter. */
  full(color: string): VNode;
}

export function colorNames(colors: readonly string[]): ColorNames {
  const palette = paletteOf(colors);
  // If nothing is precolored, the solver invents a color that is not in the
  // palette. It shows as gray.
  const letter = (color: string): VNode =>
    chipOf(palette.get(color)?.letter ?? "gray", (palette.get(color) ?? BLANK).strong, color);
  const isItsLetter = (color: string): boolean => (palette.get(color)?.letter ?? color) === color;
  return {
    letter,
    full: (color) => (
      <span class="color-name">
        {letter(color)}
        {!isItsLetter(color) && <span title={color}>{color}</span>}
      </span>
    ),
  };
}

interface ColorTableProps {
  census: Census;
  names: ColorNames;
  chosen: string | undefined;
  choose(color: string | undefined): void;
}

export function ColorTable({ census: { colors }, names, chosen, choose }: ColorTableProps) {
  return (
    <>
      <Scroller label="Colors">
        <Table headings={["Color", "Vertices", "Precolored", "Happy vertices"]}>
          {colors.slice(0, MOST_ROWS).map(({ color, size, precolored, happy }) => (
            <tr key={color}>
              <th scope="row">
                <Button
                  class="quiet"
                  aria-pressed={color === chosen}
                  onClick={() => choose(color === chosen ? undefined : color)}
                >
                  {names.full(color)}
                </Button>
              </th>
              {[size, precolored, happy].map((count) => (
                <td>{count === undefined ? "?" : inFull(count)}</td>
              ))}
            </tr>
          ))}
        </Table>
      </Scroller>
      {colors.length > MOST_ROWS && (
        <Muted>{counted(colors.length - MOST_ROWS, "smaller color")} not shown.</Muted>
      )}
    </>
  );
}

interface MatrixProps {
  label: string;
  /** The headings of the first two columns: the row's color, and its percentage on the diagonal. */
  headings: [string, string];
  order: readonly string[];
  counts: PairCounts;
  names: ColorNames;
}

/**
 * A table of counts for pairs of colors, with the percentage of each row that is on the diagonal.
 * Diagonal and other cells are shaded on separate scales.
 */
export function Matrix({ label, headings, order, counts, names }: MatrixProps) {
  const colors = order.slice(0, MOST_IN_MATRIX);
  const most = { same: 1, other: 1 };
  for (const row of colors) {
    for (const [column, count] of counts.inRow(row)) {
      const kind = row === column ? "same" : "other";
      most[kind] = Math.max(most[kind], count);
    }
  }
  function cellOf(row: string, column: string) {
    const count = counts.get(row, column);
    const kind = row === column ? "same" : "other";
    return (
      <td class={kind} style={{ "--share": `${Math.round((45 * count) / most[kind])}%` }}>
        {count > 0 && inFull(count)}
      </td>
    );
  }
  function rowOf(row: string) {
    const sum = counts.inRow(row).reduce((total, [, count]) => total + count, 0);
    return (
      <tr>
        <th scope="row">{names.full(row)}</th>
        <td>{sum > 0 && `${Math.round((100 * counts.get(row, row)) / sum)}%`}</td>
        {colors.map((column) => cellOf(row, column))}
      </tr>
    );
  }
  return (
    <>
      <Scroller label={label}>
        <Table class="matrix" headings={[...headings, ...colors.map(names.letter)]}>
          {colors.map(rowOf)}
        </Table>
      </Scroller>
      {colors.length < order.length && (
        <Muted>
          These are the largest {colors.length} of {inFull(order.length)}.
        </Muted>
      )}
    </>
  );
}
