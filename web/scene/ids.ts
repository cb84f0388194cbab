// Hashes and random ids for things that are saved. Students' saved progress contains these hashes,
// so the hash functions must never change.

/** The 32-bit FNV-1a hash of the text's code points. */
export function hashOf(text: string, start = 0x811c9dc5): number {
  let hash = start;
  for (const char of text) hash = Math.imul(hash ^ (char.codePointAt(0) ?? 0), 0x01000193);
  return hash >>> 0;
}

/** A ten-character hash of the text. */
export const digestOf = (text: string): string =>
  [hashOf(text), hashOf(text, 0x2545f491)]
    .map((hash) => (hash >>> 7).toString(36).padStart(5, "0"))
    .join("");

/**
 * A new random id. Unlike a counter, it stays unique when two copies of a lesson are edited
 * separately.
 */
export const freshId = (length: number): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(length)), (byte) =>
    (byte % 36).toString(36),
  ).join("");
