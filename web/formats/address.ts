// Parses a URL fragment, after undoing the damage that mail and chat programs do to links. The
// page's first load includes this file, so it must not import lesson code.

/**
 * What a link points to. A `fragment` has no "#" and no step id: "v1.…", "l2.…", "course",
 * "course:trees" or "paper".
 */
export type Address =
  | { kind: "scene"; fragment: string }
  | { kind: "lesson"; fragment: string; stepId?: string }
  | { kind: "play"; level?: number }
  | { kind: "unknown"; text: string };

/**
 * A line break that mail has put into a link, with any quoted-printable "=" before it and any reply
 * marker ">" after it.
 */
const LINE_BREAK = /=?[\r\n][\s>]*/g;
/** Spaces, invisible characters, and the backslashes with which Markdown escapes "_". */
const FILLER = /[\s\p{Cf}\\]/gu;
/**
 * Matches tracking parameters or markup appended to a link. Our fragments have none of these
 * characters.
 */
const APPENDED = /[?&<>"].*/;

const SEALED = /^([vl]\d+)\.([\w-]*)(?:\/+([\w-]+))?/i;
/**
 * A link to the built-in course or the companion to the paper. It has no checksum to show where it
 * ends, so only punctuation may follow.
 */
const BUILT_IN =
  /^(course(?::[\p{L}\d_-]{1,200})?|paper)(?:\/+([\p{L}\d_-]{1,200}))?[^\p{L}\d]{0,20}$/u;
const PLAY = /^play(?:\/+([1-9]\d{0,8}))?[^\p{L}\d]{0,20}$/iu;

/** Decodes percent escapes. Unlike decodeURIComponent, it does not throw on malformed ones. */
const percentDecoded = (text: string): string =>
  text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    new TextDecoder().decode(
      Uint8Array.from(run.slice(1).split("%"), (digits) => Number.parseInt(digits, 16)),
    ),
  );

const lessonAt = (fragment: string, stepId: string | undefined): Address => ({
  kind: "lesson",
  fragment,
  ...(stepId && { stepId }),
});

function recognize(piece: string): Address | undefined {
  const text = piece
    .replace(LINE_BREAK, "")
    .replace(FILLER, "")
    .replace(/^[^\p{L}\d?&]{1,20}/u, "")
    .replace(APPENDED, "");
  const [, version, envelope, stepId] = SEALED.exec(text) ?? [];
  if (version) {
    const fragment = `${version.toLowerCase()}.${envelope}`;
    return fragment.startsWith("v") ? { kind: "scene", fragment } : lessonAt(fragment, stepId);
  }
  const [play, level] = PLAY.exec(text) ?? [];
  if (play) return { kind: "play", level: Number(level) || undefined };
  // Step ids in the built-in course are lower case, so the link's case can be ignored.
  const [, name, step] = BUILT_IN.exec(text.toLowerCase()) ?? [];
  return name ? lessonAt(name, step) : undefined;
}

/** Parses a fragment or a whole link. Undefined if the fragment is empty or missing. Never throws. */
export function readAddress(hashOrWholeLink: string): Address | undefined {
  const start = Math.max(0, hashOrWholeLink.indexOf("#"));
  const text = percentDecoded(percentDecoded(hashOrWholeLink.slice(start)));
  // Try each piece between "#" signs. A redirect may have percent-encoded our link's "#", and a
  // tracker may add a "#" of its own.
  const pieces = text.split("#");
  if (pieces.length > 1 || text.includes("://")) pieces.shift();
  const known = pieces.map(recognize).findLast(Boolean);
  const fragment = pieces.join("#").trim();
  return known ?? (fragment ? { kind: "unknown", text: fragment } : undefined);
}
