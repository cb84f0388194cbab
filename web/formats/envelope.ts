// The "envelope" in which a link carries its JSON: a 3-byte checksum and the deflated text, in
// base64url.
import { deflateSync, Inflate } from "fflate";
import { FormatError } from "../scene/errors.js";
import { LIMITS } from "../scene/limits.js";
import { fromBase64 } from "../solver/base64.js";

const FNV_START = 0x811c9dc5;
const mixed = (hash: number, byte: number): number => Math.imul(hash ^ byte, 0x01000193);
const folded = (hash: number): number => (hash ^ (hash >>> 24)) & 0xffffff;

/** FNV-1a, folded to three bytes. */
export function checksum(bytes: Uint8Array): number[] {
  let hash = FNV_START;
  for (const byte of bytes) hash = mixed(hash, byte);
  return [0, 8, 16].map((shift) => (folded(hash) >>> shift) & 255);
}

export function toBase64(head: readonly number[], body: Uint8Array): string {
  let binary = String.fromCharCode(...head);
  for (let at = 0; at < body.length; at += 8192)
    binary += String.fromCharCode(...body.subarray(at, at + 8192));
  return btoa(binary);
}

/** Inflates a little at a time, so that a link made to unpack to gigabytes stops at the limit. */
function inflateText(deflated: Uint8Array): string {
  const STEP = 1024;
  const decoder = new TextDecoder();
  let [text, size] = ["", 0];
  const inflater = new Inflate((chunk) => {
    size += chunk.length;
    if (size > LIMITS.linkBytes)
      throw new FormatError(
        `This link unpacks to more than the limit of ${LIMITS.linkBytes / 1e6} MB.`,
      );
    text += decoder.decode(chunk, { stream: true });
  });
  for (let at = 0; at < deflated.length; at += STEP)
    inflater.push(deflated.subarray(at, at + STEP), at + STEP >= deflated.length);
  return text;
}

const envelopeOf = (deflated: Uint8Array): string =>
  toBase64(checksum(deflated), deflated)
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");

/**
 * Encodes a value for a link. The result never ends in "-" or "_", which mail programs would cut
 * off as punctuation.
 */
export function seal(value: unknown): string {
  const json = new TextEncoder().encode(JSON.stringify(value));
  if (json.length > LIMITS.linkBytes)
    throw new FormatError("This graph is too large for a link. Share it as a file.");
  const deflated = deflateSync(json, { level: 9 });
  const envelope = envelopeOf(deflated);
  if (!/[-_]$/.test(envelope)) return envelope;
  // Appending a zero byte makes the base64 end in "A". Inflating ignores bytes after the last
  // block.
  const padded = new Uint8Array(deflated.length + 1);
  padded.set(deflated);
  return envelopeOf(padded);
}

/**
 * The longest prefix of the data that matches the checksum, since other text may be stuck to a
 * link.
 */
function confirmedBody(envelope: string): Uint8Array | undefined {
  // In base64, a lone character after the last group of four holds no whole byte, so drop it.
  const whole = envelope.length % 4 === 1 ? envelope.slice(0, -1) : envelope;
  const bytes = fromBase64(whole.replaceAll("-", "+").replaceAll("_", "/"));
  const [low = 0, middle = 0, high = 0] = bytes;
  const expected = low | (middle << 8) | (high << 16);
  let [hash, end] = [FNV_START, 0];
  for (let at = 3; at < bytes.length; at++) {
    hash = mixed(hash, bytes[at] ?? 0);
    if (folded(hash) === expected) end = at + 1;
  }
  return end > 0 ? bytes.subarray(3, end) : undefined;
}

/** All strings of this length that consist of "-" and "_". */
const dashes = (length: number): string[] =>
  length === 0 ? [""] : dashes(length - 1).flatMap((start) => [`${start}-`, `${start}_`]);

/**
 * Decodes an envelope, restoring any trailing "-" or "_" that a mail program dropped. Base64 can
 * end in those characters only if its length is a multiple of four, so the length tells how many
 * are missing.
 */
function jsonIn(envelope: string): unknown {
  for (const ending of ["", ...dashes(4 - (envelope.length % 4))]) {
    try {
      const body = confirmedBody(envelope + ending);
      if (body) return JSON.parse(inflateText(body));
    } catch (error) {
      // A truncated body can match the checksum by chance. It then fails to inflate, so try the
      // next ending.
      if (error instanceof FormatError) throw error;
    }
  }
  return undefined;
}

/**
 * Decodes a link's data and passes the JSON to `read`. Any error other than a FormatError is
 * reported as a damaged link.
 */
export function unseal<Value>(
  version: string,
  data: string,
  read: (json: unknown) => Value,
  latestVersion = 1,
): Value {
  if (Number(version) > latestVersion)
    throw new FormatError("This link is from a later release. Open it in an up-to-date page.");
  try {
    const json = jsonIn(data);
    if (json !== undefined) return read(json);
  } catch (error) {
    if (error instanceof FormatError) throw error;
  }
  throw new FormatError("This link is cut short or damaged. Ask for it again, or for its file.");
}
