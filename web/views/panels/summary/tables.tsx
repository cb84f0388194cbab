// The summary's tables: one row for each color, and counts of pairs of colors.
import { BLANK, paletteOf } from "../../../drawing/palette.js";
import type { Census, PairCounts } from "../../../scoring/census.js";
import { counted } from "../../../wording/phrases.js";
import { inFull } from "../../../wording/summary.js";
import { type Child, h, scroller, table, toggleButton } from "../../dom.js";

const MOST_ROWS = 200;
const MOST_IN_MATRIX = 50;

export interface ColorNames {
  /** The letter that the drawing shows. */
  letter(color: string): HTMLElement;
  /** The letter, and the name too where it is another. */
  full(color: string): HTMLElement;
}

export function colorNames(colors: readonly string[]): ColorNames {
  const palette = paletteOf(colors);
  const letter = (color: string): HTMLElement => {
    // With no precolor, the solver makes one color up.
    const chip = h("span", { class: "chip", title: color }, palette.get(color)?.letter ?? "gray");
    chip.style.background = (palette.get(color) ?? BLANK).strong;
    return chip;
  };
  const isItsLetter = (color: string): boolean => (palette.get(color)?.letter ?? color) === color;
  return {
    letter,
    full: (color) =>
      h(
        "span",
        { class: "color-name" },
        letter(color),
        !isItsLetter(color) && h("span", { title: color }, color),
      ),
  };
}

export function colorTable(
  { colors }: Census,
  names: ColorNames,
  chosen: string | undefined,
  choose: (color: string | undefined) => void,
): Child[] {
  const rows = colors.slice(0, MOST_ROWS).map(({ color, size, precolored, happy }) => {
    const toggle = (): void => choose(color === chosen ? undefined : color);
    return h(
      "tr",
      {},
      h(
        "th",
        { scope: "row" },
        toggleButton(`color ${color}`, color === chosen, toggle, "quiet", names.full(color)),
      ),
      ...[size, precolored, happy].map((count) =>
        h("td", {}, count === undefined ? "?" : inFull(count)),
      ),
    );
  });
  const more = colors.length - rows.length;
  return [
    scroller("Colors", table(["Color", "Vertices", "Precolored", "Happy vertices"], rows)),
    more > 0 && h("p", { class: "muted" }, `${counted(more, "smaller color")} not shown.`),
  ];
}

/** A square table, and each row's share on the diagonal. The diagonal and the rest are shaded apart. */
export function matrixOf(
  { label, rows, diagonal }: { label: string; rows: string; diagonal: string },
  allColors: readonly string[],
  counts: PairCounts,
  names: ColorNames,
): Child[] {
  const colors = allColors.slice(0, MOST_IN_MATRIX);
  const most = { same: 1, other: 1 };
  for (const row of colors) {
    for (const [column, count] of counts.inRow(row)) {
      const kind = row === column ? "same" : "other";
      most[kind] = Math.max(most[kind], count);
    }
  }
  const rowOf = (row: string): HTMLElement => {
    const sum = counts.inRow(row).reduce((total, [, count]) => total + count, 0);
    const cells = colors.map((column) => {
      const count = counts.get(row, column);
      const kind = row === column ? "same" : "other";
      const cell = h("td", { class: kind }, count === 0 ? "" : inFull(count));
      cell.style.setProperty("--share", `${Math.round((45 * count) / most[kind])}%`);
      return cell;
    });
    return h(
      "tr",
      {},
      h("th", { scope: "row" }, names.full(row)),
      h("td", {}, sum > 0 && `${Math.round((100 * counts.get(row, row)) / sum)}%`),
      ...cells,
    );
  };
  const head = h(
    "tr",
    {},
    ...[rows, diagonal].map((heading) => h("th", { scope: "col" }, heading)),
    ...colors.map((color) => h("th", { scope: "col" }, names.letter(color))),
  );
  return [
    scroller(
      label,
      h("table", { class: "matrix" }, h("thead", {}, head), h("tbody", {}, ...colors.map(rowOf))),
    ),
    colors.length < allColors.length &&
      h(
        "p",
        { class: "muted" },
        `These are the largest ${colors.length} of ${inFull(allColors.length)}.`,
      ),
  ];
}
