// Lookup tables for the simple commands of LaTeX prose.
import type { Style } from "./styles.js";

const table = <Value>(entries: Record<string, Value>): ReadonlyMap<string, Value> =>
  new Map(
    Object.entries(entries).flatMap(([names, value]) =>
      names.split(" ").map((name) => [name, value] as const),
    ),
  );

export const LIGATURES = table({ "---": "—", "--": "–", "``": "“", "''": "”", "`": "‘", "'": "’" });

/** Commands without arguments, and the Markdown that replaces each. */
export const SYMBOLS = table({
  "ldots dots textellipsis": "…",
  LaTeX: "LaTeX",
  TeX: "TeX",
  S: "§",
  P: "¶",
  ss: "ß",
  ae: "æ",
  AE: "Æ",
  oe: "œ",
  OE: "Œ",
  aa: "å",
  AA: "Å",
  o: "ø",
  O: "Ø",
  l: "ł",
  L: "Ł",
  i: "ı",
  dag: "†",
  copyright: "©",
  pounds: "£",
  euro: "€",
  checkmark: "✓",
  qed: " □",
  textendash: "–",
  textemdash: "—",
  textdegree: "°",
  textbullet: "•",
  textasciitilde: "\\~",
  textasciicircum: "^",
  textunderscore: "\\_",
  textless: "\\<",
  textgreater: "\\>",
  textbar: "\\|",
  ", thinspace": "\u202f",
  "; : space hfill": " ",
  quad: "\u2003",
  qquad: "\u2003\u2003",
  "par smallskip medskip bigskip newpage clearpage pagebreak vfill": "\n\n",
  "- / @ ! relax ignorespaces protect noindent indent centering raggedright sloppy qedhere nopagebreak allowbreak":
    "",
  "tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge": "",
  "makeatletter makeatother allowdisplaybreaks frenchspacing appendix": "",
});

export const ACCENTS = table({
  "`": "\u0300",
  "'": "\u0301",
  "^": "\u0302",
  "~": "\u0303",
  "=": "\u0304",
  u: "\u0306",
  ".": "\u0307",
  '"': "\u0308",
  r: "\u030a",
  H: "\u030b",
  v: "\u030c",
  c: "\u0327",
  k: "\u0328",
});

/** Commands that apply a style to their argument. */
export const STYLES = table<Style>({
  "emph textit textsl": "em",
  "textbf alert": "strong",
  texttt: "code",
  "underline uline": "u",
  textsuperscript: "sup",
  textsubscript: "sub",
  textsc: "caps",
  "textup textnormal": "upright",
  "textrm textsf textmd text mbox": "plain",
});

/** Commands that apply a style to the rest of their group. */
export const DECLARATIONS = table<Style>({
  "em it itshape sl slshape": "em",
  "bf bfseries": "strong",
  "tt ttfamily": "code",
  "sc scshape": "caps",
  "rm upshape normalfont": "upright",
  "sf sffamily rmfamily": "plain",
});

/** Commands that set up the page and print nothing, each with its signature for `argumentsAt`. */
export const SETTINGS = table({
  "documentclass usepackage": "om",
  "label index pagestyle thispagestyle theoremstyle geometry hypersetup graphicspath": "m",
  "bibliographystyle usetikzlibrary usetheme linespread newif": "m",
  "setlength addtolength numberwithin": "mm",
  vspace: "sm",
});

/** Environments that only position their content, each with its signature for `argumentsAt`. */
export const WRAPPERS = table({
  "document center flushleft flushright small footnotesize samepage sloppypar": "",
  "figure figure* table table*": "o",
  minipage: "om",
  multicols: "m",
});

export const STATEMENTS =
  /^(theorem|lemma|definition|corollary|proposition|example|remark|exercise|claim|observation|conjecture|fact|problem|question|note|abstract)\*?$/;
