// The commands of LaTeX's running text that need no more than a look-up.
import type { Style } from "./styles.js";

const table = <Value>(entries: Record<string, Value>): ReadonlyMap<string, Value> =>
  new Map(
    Object.entries(entries).flatMap(([names, value]) =>
      names.split(" ").map((name) => [name, value] as const),
    ),
  );

export const LIGATURES = table({ "---": "—", "--": "–", "``": "“", "''": "”", "`": "‘", "'": "’" });

/** As Markdown. */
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

/** These style their argument. */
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

/** These style the rest of their group. */
export const DECLARATIONS = table<Style>({
  "em it itshape sl slshape": "em",
  "bf bfseries": "strong",
  "tt ttfamily": "code",
  "sc scshape": "caps",
  "rm upshape normalfont": "upright",
  "sf sffamily rmfamily": "plain",
});

/** These set up the page, and show nothing. Each has the signature of its arguments. */
export const SETTINGS = table({
  "documentclass usepackage": "om",
  "label index pagestyle thispagestyle theoremstyle geometry hypersetup graphicspath": "m",
  "bibliographystyle usetikzlibrary usetheme linespread newif": "m",
  "setlength addtolength numberwithin": "mm",
  vspace: "sm",
});

/** Environments that only place their content, with the signature of their arguments. */
export const WRAPPERS = table({
  "document center flushleft flushright small footnotesize samepage sloppypar": "",
  "figure figure* table table*": "o",
  minipage: "om",
  multicols: "m",
});

export const STATEMENTS =
  /^(theorem|lemma|definition|corollary|proposition|example|remark|exercise|claim|observation|conjecture|fact|problem|question|note|abstract)\*?$/;
