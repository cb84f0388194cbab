const NUMBER = /^[+-]?(\d+([.,]\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const FULL_WIDTH_DIGIT = /[\uff10-\uff19]/;

/**
 * Parses a number with a decimal point or comma, also in full-width digits. Digit grouping is not
 * supported.
 */
export function parseNumber(text: string): number {
  const plain = FULL_WIDTH_DIGIT.test(text) ? text.normalize("NFKC") : text;
  return NUMBER.test(plain) ? Number(plain.replace(",", ".")) : Number.NaN;
}

export const isNumber = (text: string | undefined): boolean =>
  !Number.isNaN(parseNumber(text ?? ""));
export const isWhole = (text: string | undefined): boolean => /^\d+$/.test(text ?? "");
