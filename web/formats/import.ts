// The public functions that import a graph or labels from a file's text or bytes.
import { type Imported, readDataset } from "./dataset.js";
import { type ImportedLabels, readLabels } from "./labels.js";
import type { ImportOptions, LabelOptions } from "./options.js";
import { unpack } from "./packed/unpack.js";

/**
 * Reads a graph in any known format, with any labels in the same archive or workbook. Throws a
 * FormatError that names the cause.
 */
export const importGraph = (input: string | Uint8Array, options: ImportOptions = {}): Imported =>
  readDataset(unpack(input, options.fileName), options);

/** Reads the colors of some of the given vertices. Throws a FormatError that names the cause. */
export const importLabels = (
  input: string | Uint8Array,
  vertices: readonly string[],
  options: LabelOptions = {},
): ImportedLabels => readLabels(unpack(input), vertices, options);
