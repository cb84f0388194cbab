// Names for things that are saved. Saved progress holds such hashes, so they must never change.

/** FNV-1a. */
export function hashOf(text: string, start = 0x811c9dc5): number {
  let hash = start;
  for (const char of text) hash = Math.imul(hash ^ (char.codePointAt(0) ?? 0), 0x01000193);
  return hash >>> 0;
}

/** Ten characters that are equal for equal texts. */
export const digestOf = (text: string): string =>
  [hashOf(text), hashOf(text, 0x2545f491)]
    .map((hash) => (hash >>> 7).toString(36).padStart(5, "0"))
    .join("");

/** Random, so that no id comes again, even in two copies of a lesson that are edited apart. */
export const freshId = (length: number): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(length)), (byte) =>
    (byte % 36).toString(36),
  ).join("");
