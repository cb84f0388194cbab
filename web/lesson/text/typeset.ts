import temml, { type Options } from "temml";
import type { Formula } from "./expansion.js";

/** Definitions for commands of LaTeX and its common packages that Temml, the math renderer, lacks. */
const ADDED = {
  "\\ensuremath": "\\TextOrMath{$#1$}{{#1}}",
  "\\mbox": "\\text",
  "\\mathds": "\\mathbb",
  "\\mathbbm": "\\mathbb",
  "\\xspace": "",
  "\\qedhere": "",
};

/**
 * Replaces the display environments that Temml lacks with similar ones that it has. It also escapes
 * every "%", which must be a percent sign, since comments are already removed.
 */
const forTemml = (tex: string): string =>
  tex
    .replace(/\\.|%/gs, (token) => (token === "%" ? "\\%" : token))
    .replace(/\\(begin|end)\{displaymath\}/g, "\\$1{equation*}")
    .replace(/\\(begin|end)\{flalign/g, "\\$1{align")
    .replace(/\\begin\{eqnarray\*?\}/g, "\\begin{darray}{rcl}")
    .replace(/\\end\{eqnarray\*?\}/g, "\\end{darray}");

/** The rendering options for a formula. Temml modifies the `macros` object, so it gets a copy. */
const optionsFor = ({ isDisplayed }: Formula): Options => ({
  displayMode: isDisplayed,
  macros: { ...ADDED },
  wrap: isDisplayed ? "none" : "tex",
  throwOnError: true,
  trust: false,
  maxSize: [20, 200],
});

function sourceOf({ expanded, refusal }: Formula): string {
  if (refusal) throw new Error(refusal);
  return forTemml(expanded);
}

/** Renders a formula as MathML into `holder`. Throws if it cannot be typeset. */
export function typeset(formula: Formula, holder: HTMLElement): void {
  temml.render(sourceOf(formula), holder, optionsFor(formula));
}

/** Why the formula cannot be typeset, if it cannot. */
export function faultIn(formula: Formula): string | undefined {
  try {
    temml.renderToString(sourceOf(formula), optionsFor(formula));
    return undefined;
  } catch (error) {
    return (error as Error).message.replace(/ at (position|end of input).*/s, "").trim();
  }
}

/**
 * An inline version of a formula that can wrap across lines, which display math and \left…\right
 * cannot. Undefined if the formula has no such version.
 */
export function breakable({ tex, expanded }: Formula): Formula | undefined {
  if (/\\(begin|tag|middle|\\)/.test(expanded)) return undefined;
  const loose = expanded.replace(/\\(left|right)\b(\.?)/g, (_, side, isBlank) =>
    isBlank ? "" : `\\big${side[0]}`,
  );
  return { tex, expanded: loose, isDisplayed: false };
}
