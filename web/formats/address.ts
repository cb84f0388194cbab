// What a link's fragment names, once the changes that mail and chat programs make are undone.
// The page's first load includes this file, so it must not import lesson code.

/** A `fragment` has no "#" and no step: "v1.…", "l2.…", "course" or "course:trees". */
export type Address =
  | { kind: "scene"; fragment: string }
  | { kind: "lesson"; fragment: string; stepId?: string }
  | { kind: "play"; level?: number }
  | { kind: "unknown"; text: string };

/** A wrapped line, with the "=" of quoted-printable before it and the ">" of a reply after it. */
const LINE_BREAK = /=?[\r\n][\s>]*/g;
/** Spaces, invisible characters, and the backslashes with which Markdown escapes "_". */
const FILLER = /[\s\p{Cf}\\]/gu;
/** Tracking parameters and markup start with one of these, and no fragment holds any. */
const APPENDED = /[?&<>"].*/;

const SEALED = /^([vl]\d+)\.([\w-]*)(?:\/+([\w-]+))?/i;
/** No checksum guards it, so only punctuation may follow. */
const COURSE = /^course(?::([\p{L}\d_-]{1,200}))?(?:\/+([\p{L}\d_-]{1,200}))?[^\p{L}\d]{0,20}$/u;
const PLAY = /^play(?:\/+([1-9]\d{0,8}))?[^\p{L}\d]{0,20}$/iu;

/** Unlike decodeURIComponent, it takes bad escapes. */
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
  // The course's ids are in lower case.
  const [course, chapter, step] = COURSE.exec(text.toLowerCase()) ?? [];
  return course ? lessonAt(chapter ? `course:${chapter}` : "course", step) : undefined;
}

/** Undefined if the fragment is empty, or the link has none. It never throws. */
export function readAddress(hashOrWholeLink: string): Address | undefined {
  const start = Math.max(0, hashOrWholeLink.indexOf("#"));
  const text = percentDecoded(percentDecoded(hashOrWholeLink.slice(start)));
  // A redirecting link has the "#" encoded, and a tracker may add a second one.
  const pieces = text.split("#");
  if (pieces.length > 1 || text.includes("://")) pieces.shift();
  const known = pieces.map(recognize).findLast(Boolean);
  const fragment = pieces.join("#").trim();
  return known ?? (fragment ? { kind: "unknown", text: fragment } : undefined);
}
