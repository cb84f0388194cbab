import temml, { type Options } from "temml";
import type { Macros } from "./macros.js";

type Formula = { tex: string; isDisplayed: boolean };

/** LaTeX's older displays, as the ones that Temml has. */
const modernized = (tex: string): string =>
  tex
    .replace(/\\(begin|end)\{displaymath\}/g, "\\$1{equation*}")
    .replace(/\\begin\{eqnarray\*?\}/g, "\\begin{darray}{rcl}")
    .replace(/\\end\{eqnarray\*?\}/g, "\\end{darray}");

/** Temml writes into the macros that it is given, so it gets a copy. */
const optionsFor = ({ isDisplayed }: Formula, macros: Macros): Options => ({
  displayMode: isDisplayed,
  macros: { ...macros },
  wrap: isDisplayed ? "none" : "tex",
  throwOnError: true,
  trust: false,
  maxSize: [20, 200],
});

/** Fills the holder with MathML, or throws. */
export function typeset(formula: Formula, macros: Macros, holder: HTMLElement): void {
  temml.render(modernized(formula.tex), holder, optionsFor(formula, macros));
}

/** Why the formula cannot be typeset, if it cannot. */
export function faultIn(formula: Formula, macros: Macros): string | undefined {
  try {
    temml.renderToString(modernized(formula.tex), optionsFor(formula, macros));
    return undefined;
  } catch (error) {
    return (error as Error).message.replace(/ at (position|end of input).*/s, "").trim();
  }
}

/** The same in a form that may break into lines, which a display and stretched brackets never do. */
export function breakable({ tex }: Formula): Formula | undefined {
  if (/\\(begin|tag|middle|\\)/.test(tex)) return undefined;
  const loose = tex.replace(/\\(left|right)\b(\.?)/g, (_, side, isBlank) =>
    isBlank ? "" : `\\big${side[0]}`,
  );
  return { tex: loose, isDisplayed: false };
}
