// Turns a file's values into colors. It drops those that mean "none", and may merge "Red" and
// "red".

import type { Labels } from "../../scene/scene.js";
import { inWords, quoted } from "../../wording/phrases.js";
import { notesOnNearNames } from "../near-names.js";
import { alternativeOf, type ColorOptions, type LabelOptions } from "../options.js";
import { cleanCell, SPREADSHEET_ERRORS } from "../tables/rows.js";

/** The ways in which R, pandas, JSON and spreadsheets write a missing value. */
const FREE_VALUES: readonly string[] = [
  "NA",
  "N/A",
  "n/a",
  ...SPREADSHEET_ERRORS,
  "<NA>",
  "NaN",
  "nan",
  "null",
  "NULL",
  "None",
];

/** The ways in which people type a missing value. */
const PLACEHOLDER = /^(\?+|[-–—]+|[uU]nknown|tbd|TBD)$/;

export const meansNone = (value: string): boolean =>
  FREE_VALUES.includes(value) || PLACEHOLDER.test(value);

/** An ambiguity in a file of labels, with the interpretation that was not chosen. */
export interface Choice {
  /** `taken` describes the chosen interpretation, and `meaning` the other one. */
  taken: string;
  meaning: string;
  options: LabelOptions;
  isUnlikely?: boolean;
}

export interface Palette {
  /** The color for a value, or undefined if the value means that its vertex is not precolored. */
  colorOf(value: string): string | undefined;
  notes: string[];
  choices: Choice[];
}

/**
 * The values that mean "not precolored". That includes -1, as in scikit-learn, unless the only
 * classes are -1 and 1.
 */
function freeValuesOf(
  values: ReadonlySet<string>,
  { free }: LabelOptions,
  palette: Palette,
): readonly string[] {
  if (free) return free;
  // If "+" is among the values, "-" is a class and not a missing value.
  const blanks = [...values].filter((value) => PLACEHOLDER.test(value) && !values.has("+"));
  const usual = [...FREE_VALUES, ...blanks];
  if (blanks.length > 0) {
    const words = inWords(blanks.map(quoted));
    palette.notes.push(`${words} left a vertex with no color.`);
    palette.choices.push({
      taken: `with ${words} as no color`,
      meaning: `with ${words} as a color`,
      options: { free: ["NA"] },
      isUnlikely: true,
    });
  }
  const marks = [...values].filter((value) => /^-1(\.0+)?$/.test(value));
  if (marks.length === 0) return usual;
  const isClass = [...values].every(
    (value) => Math.abs(Number(value)) === 1 || usual.includes(value),
  );
  const [asColor, asFree] = ["with -1 as a color", "with -1 as no color"];
  palette.notes.push(isClass ? "-1 was read as a color." : "-1 was read as no color.");
  palette.choices.push({
    taken: isClass ? asColor : asFree,
    meaning: isClass ? asFree : asColor,
    options: { free: isClass ? [...marks, "NA"] : ["NA"] },
  });
  return isClass ? usual : [...usual, ...marks];
}

/**
 * Merges colors that differ only in case. Maps each merged spelling to the one that is kept: the
 * most common, or in a tie the lower-case one.
 */
function spellingsOf(
  values: readonly string[],
  { letterCase }: LabelOptions,
  palette: Palette,
): Map<string, string> {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const byUse = [...counts].sort(([a, first], [b, second]) => second - first || (a < b ? 1 : -1));
  const kept = new Map<string, string>();
  const merged = new Map<string, string>();
  for (const [value] of byUse) {
    const other = kept.get(value.toLowerCase());
    if (other === undefined) kept.set(value.toLowerCase(), value);
    else merged.set(value, other);
  }
  const [pair] = merged;
  if (!pair || letterCase) return letterCase === "ignore" ? merged : new Map();
  // Single letters are not merged: "a" and "A" are taken as two colors.
  const merges = pair[0].length > 1;
  const both = inWords(pair.map(quoted));
  const [asOne, asTwo] = [`with ${both} as one color`, `with ${both} as two colors`];
  palette.notes.push(
    `${both} differ only in case, and were read as ${merges ? "one color" : "two colors"}.`,
  );
  palette.choices.push({
    taken: merges ? asOne : asTwo,
    meaning: merges ? asTwo : asOne,
    options: { letterCase: merges ? "keep" : "ignore" },
  });
  return merges ? merged : new Map();
}

export function paletteOf(values: readonly string[], options: LabelOptions): Palette {
  const palette: Palette = { colorOf: () => undefined, notes: [], choices: [] };
  const free = new Set(["", ...freeValuesOf(new Set(values.filter(Boolean)), options, palette)]);
  const spellings = spellingsOf(
    values.filter((value) => !free.has(value)),
    options,
    palette,
  );
  palette.colorOf = (value) => (free.has(value) ? undefined : (spellings.get(value) ?? value));
  if (!options.letterCase) {
    const colors = [...new Set(values)].filter((value) => palette.colorOf(value) === value);
    palette.notes.push(...notesOnNearNames(colors, "two colors"));
  }
  return palette;
}

/**
 * Converts the values of an attribute or a column to colors, with notes on what was dropped or
 * merged.
 */
export function asColors(
  given: Labels,
  options: ColorOptions,
  isExact = false,
): { labels: Labels; notes: string[] } {
  const values = isExact ? given : new Map(Array.from(given, ([v, text]) => [v, cleanCell(text)]));
  const { colorOf, notes, choices } = paletteOf([...values.values()], options);
  const labels = new Map<string, string>();
  const free = new Set<string>();
  for (const [vertex, value] of values) {
    const color = colorOf(value);
    if (color === undefined) free.add(value);
    else labels.set(vertex, color);
  }
  const words = [...free].filter((value) => !options.free && FREE_VALUES.includes(value));
  return {
    labels,
    notes: [
      ...(words.length > 0 ? [`${inWords(words.map(quoted))} left a vertex with no color.`] : []),
      ...notes,
      ...choices.map(({ meaning, options: own }) => alternativeOf(meaning, own, own).note),
    ],
  };
}
