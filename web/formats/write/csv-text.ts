import Papa from "papaparse";

/**
 * Prefixes an apostrophe to a cell that a spreadsheet would run as a formula, or we would read as a
 * comment.
 */
export const guard = (text: string): string =>
  /^[=+\-@'#%/]/.test(text) && !/^-\d+$/.test(text) ? `'${text}` : text;

/** Excel needs the byte-order mark to read UTF-8. */
export const CSV_START = "\ufeff";

export const csvLines = (rows: (string | number | undefined)[][]): string =>
  `${Papa.unparse(rows, { quotes: (cell) => /[;\t|]/.test(cell) })}\r\n`;
