import type { ComponentChildren } from "preact";

/** Renders a sentence, wrapping each name marked by `verbatim` so that it is not translated. */
export const untranslated = (text: string): ComponentChildren[] =>
  text
    .split("\0")
    .map((piece, at) => (at % 2 ? <span translate={false}>{piece}</span> : piece || null));
