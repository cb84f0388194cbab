// Small pieces of English, for messages and explanations alike.

/** Quotes a piece of the input for a message, cut after 40 characters. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

export function counted(count: number, one: string, many = `${one}s`): string {
  // Avoid toLocaleString for small counts: it is slow, and this may run once for every vertex.
  const digits = Number.isInteger(count) && count < 1000 ? count : count.toLocaleString("en-US");
  return `${digits} ${count === 1 ? one : many}`;
}

/** "a", "a and b", "a, b and c", "a, b, c and 4 more". */
export function inWords(names: readonly string[], most = 6): string {
  const shown =
    names.length > most ? [...names.slice(0, most - 1), `${names.length - most + 1} more`] : names;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

const GLYPHS = new Map([
  ["1/2", "½"],
  ["1/3", "⅓"],
  ["2/3", "⅔"],
  ["1/4", "¼"],
  ["3/4", "¾"],
]);

export const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** Writes numerator / scale exactly, as people would: 2, 2½, 0.35, or 1 5/6. */
export function amount(numerator: number, scale: number): string {
  const rest = numerator % scale;
  const whole = (numerator - rest) / scale;
  if (rest === 0) return String(whole);
  const isDecimal = scale % 10 === 0 && 1e15 % scale === 0;
  if (isDecimal) return String(numerator / scale);
  const common = gcd(rest, scale);
  const fraction = `${rest / common}/${scale / common}`;
  const glyph = GLYPHS.get(fraction);
  if (whole === 0) return glyph ?? fraction;
  return glyph ? `${whole}${glyph}` : `${whole} ${fraction}`;
}

/** A, B, ... Z, AA, AB, ... */
export function letterFor(index: number): string {
  return (
    (index >= 26 ? letterFor(Math.floor(index / 26) - 1) : "") +
    String.fromCharCode(65 + (index % 26))
  );
}

/** Formats a timestamp as a date and time in the user's locale. */
export const describeMoment = (time: number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

/**
 * Wraps a name in NUL characters, which tell the page to keep it from being translated. No
 * name contains a NUL.
 */
export const verbatim = (name: string): string => `\0${name}\0`;

/**
 * Matches the text after the word "a" when "a" is a name: punctuation, or a word such as "is".
 * Before any other word, "a" is taken to be the English article.
 */
const AFTER_A_NAME = /^(?! \p{L})|^ (is|are|was|has|and|or|to|in|with|can|cannot|must|would)\b/u;

/** Applies `verbatim` to each word of `text` that is in `names`. */
export const withVerbatim = (text: string, names: ReadonlySet<string>): string =>
  text.replace(/\p{L}[\p{L}\p{N}]*/gu, (word, at: number) => {
    const isName = names.has(word) && (!/^a$/i.test(word) || AFTER_A_NAME.test(text.slice(at + 1)));
    return isName ? verbatim(word) : word;
  });
