// Small pieces of English, for messages and explanations alike.

/** A piece of the input, short enough for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

export function counted(count: number, one: string, many = `${one}s`): string {
  // toLocaleString is slow, and a list of vertices calls this for each.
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

/** An exact amount as people write it: 2, 2½, 0.35, or 1 5/6. */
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

/** A date and a time, in the reader's own way of writing them. */
export const describeMoment = (time: number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

/** Marks a name inside a sentence, to keep it from being translated. No name holds a NUL. */
export const verbatim = (name: string): string => `\0${name}\0`;

/** Before any other word, "a" is taken for the article. */
const AFTER_A_NAME = /^(?! \p{L})|^ (is|are|was|has|and|or|to|in|with|can|cannot|must|would)\b/u;

/** Marks the words of a plain sentence that are among these names. */
export const withVerbatim = (text: string, names: ReadonlySet<string>): string =>
  text.replace(/\p{L}[\p{L}\p{N}]*/gu, (word, at: number) => {
    const isName = names.has(word) && (!/^a$/i.test(word) || AFTER_A_NAME.test(text.slice(at + 1)));
    return isName ? verbatim(word) : word;
  });
