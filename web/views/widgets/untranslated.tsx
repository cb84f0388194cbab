import type { ComponentChildren } from "preact";

/** A sentence whose names are marked by `verbatim`. */
export const untranslated = (text: string): ComponentChildren[] =>
  text
    .split("\0")
    .map((piece, at) => (at % 2 ? <span translate={false}>{piece}</span> : piece || null));
