import temml, { type Options } from "temml";
import type { Formula } from "./expansion.js";

/** Commands of LaTeX and its usual packages that Temml lacks. */
const ADDED = {
  "\\ensuremath": "\\TextOrMath{$#1$}{{#1}}",
  "\\mbox": "\\text",
  "\\mathds": "\\mathbb",
  "\\mathbbm": "\\mathbb",
  "\\xspace": "",
  "\\qedhere": "",
};

/** LaTeX's other displays become ones that Temml has. Comments are gone, so a "%" is a sign. */
const forTemml = (tex: string): string =>
  tex
    .replace(/\\.|%/gs, (token) => (token === "%" ? "\\%" : token))
    .replace(/\\(begin|end)\{displaymath\}/g, "\\$1{equation*}")
    .replace(/\\(begin|end)\{flalign/g, "\\$1{align")
    .replace(/\\begin\{eqnarray\*?\}/g, "\\begin{darray}{rcl}")
    .replace(/\\end\{eqnarray\*?\}/g, "\\end{darray}");

/** Temml writes into the macros that it is given, so it gets a copy. */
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

/** Fills the holder with MathML, or throws. */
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

/** The same in a form that may break into lines, which a display and stretched brackets never do. */
export function breakable({ tex, expanded }: Formula): Formula | undefined {
  if (/\\(begin|tag|middle|\\)/.test(expanded)) return undefined;
  const loose = expanded.replace(/\\(left|right)\b(\.?)/g, (_, side, isBlank) =>
    isBlank ? "" : `\\big${side[0]}`,
  );
  return { tex, expanded: loose, isDisplayed: false };
}
