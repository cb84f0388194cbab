import type { Overlay } from "../../drawing/overlay.js";
import type { Picture } from "../../drawing/picture.js";

export interface Writer {
  name: string;
  label: string;
  extension: string;
  mediaType: string;
  /**
   * Whether the format needs the list of edges, which a large expression or interval graph may
   * lack.
   */
  needsEdges: boolean;
  /** Whether the format is an image, and so also shows the open view's overlay. */
  isFigure?: boolean;
  write(picture: Picture, overlay?: Overlay): string;
}

export const asLines = (lines: readonly (string | false)[]): string =>
  `${lines.filter((line) => line !== false).join("\n")}\n`;

/** Escapes text for XML and HTML, as content or in a quoted attribute. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"'\t\n\r]/g, (char) =>
    char === "&" ? "&amp;" : `&#${char.charCodeAt(0)};`,
  );
}

/** Puts a name in double quotes, with the escapes that tables/rows.ts reads. */
export function quoteWord(text: string): string {
  const escapes: Record<string, string> = { "\n": "n", "\t": "t", "\r": "r" };
  return `"${text.replace(/["\\\n\t\r]/g, (char) => `\\${escapes[char] ?? char}`)}"`;
}
