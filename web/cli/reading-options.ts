// Converts command-line flags to the readers' options. `flagsFor` in formats/options.ts does the
// reverse.
import {
  type ColorOptions,
  type ImportOptions,
  type LabelOptions,
  ROLES,
  type Role,
  type TableOptions,
} from "../formats/options.js";
import { choiceOption, type Options } from "./options.js";

function columnsOf(options: Options, roles: readonly Role[]): TableOptions["columns"] {
  const given = roles.filter((role) => options[role] !== undefined);
  return Object.fromEntries(
    given.map((role) => [role, options[role] === "none" ? null : options[role]]),
  );
}

const colorOptionsOf = (options: Options): ColorOptions => ({
  free: options.free?.split(","),
  letterCase: choiceOption(options, "case", ["keep", "ignore"]),
});

export const labelFileOf = ({ precolors, nodes }: Options): string | undefined =>
  precolors ?? nodes;

export function importOptionsOf(options: Options): ImportOptions {
  // --color names a column in the file of precolors if one is given, and otherwise a column in the
  // table of intervals.
  const roles = ROLES.filter((role) => role !== "color" || labelFileOf(options) === undefined);
  const usesOwnLabels =
    (labelFileOf(options) ?? options.attribute) === undefined &&
    options["precolors-entry"] !== "none";
  return {
    format: options.format,
    encoding: options.encoding,
    entry: options.entry,
    header: options["no-header"] ? false : options.header,
    columns: columnsOf(options, roles),
    dates: choiceOption(options, "dates", ["dmy", "mdy"]),
    precolors: usesOwnLabels ? labelOptionsOf(options) : null,
    ...colorOptionsOf(options),
  };
}

export const labelOptionsOf = (options: Options): LabelOptions => ({
  encoding: options.encoding,
  entry: options["precolors-entry"],
  header: options["no-precolors-header"] ? false : options["precolors-header"],
  columns: columnsOf(options, ["vertex", "color"]),
  ...colorOptionsOf(options),
});
