// Escapes users' text for TeX. A character that has a TeX command is written as that, so that any
// engine works.

const SPELLED: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\texttt{\\char34}",
  "¬": "\\ensuremath{\\neg}",
  "∨": "\\ensuremath{\\vee}",
  "∧": "\\ensuremath{\\wedge}",
  "★": "\\ensuremath{\\star}",
  "✕": "\\ensuremath{\\times}",
  "✓": "\\ensuremath{\\surd}",
  "≤": "\\ensuremath{\\leq}",
  "⊕": "\\ensuremath{\\oplus}",
  "→": "\\ensuremath{\\to}",
  "⅓": "\\ensuremath{\\frac13}",
  "⅔": "\\ensuremath{\\frac23}",
  "…": "\\dots{}",
  "“": "``",
  "”": "''",
  "’": "'",
  "—": "---",
  "▲": "\\ensuremath{\\triangle}",
  "◆": "\\ensuremath{\\diamondsuit}",
  "♣": "\\ensuremath{\\clubsuit}",
  "♥": "\\ensuremath{\\heartsuit}",
  "♠": "\\ensuremath{\\spadesuit}",
  "▼": "\\ensuremath{\\nabla}",
  "−": "\\ensuremath{-}",
  "–": "--",
  "×": "\\ensuremath{\\times}",
  "′": "\\ensuremath{'}",
  "″": "\\ensuremath{''}",
  ℓ: "\\ensuremath{\\ell}",
  "\u200b": "",
  // Drop this variation selector, which only keeps the card suits above from turning into emoji.
  "\ufe0e": "",
};

const GREEK: Record<string, string> = {
  ...zipped(
    "αβγδεζηθικλμνξπρςστυφχψω",
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau upsilon varphi chi psi omega",
    (name) => `\\ensuremath{\\${name}}`,
  ),
  ...zipped(
    "ΓΔΘΛΞΠΣΥΦΨΩ",
    "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega",
    (name) => `\\ensuremath{\\${name}}`,
  ),
  // TeX has no commands for the Greek letters that look like Latin ones.
  ...zipped("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "A B E Z H I K M N O P T X", (letter) => letter),
  ο: "\\ensuremath{o}",
};

const SCRIPTS: Record<string, string> = {
  ...zipped(
    "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ",
    "0 1 2 3 4 5 6 7 8 9 + - ( ) a e h i j k l m n o p r s t u v x",
    (plain) => `\\textsubscript{${plain}}`,
  ),
  ...zipped(
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁱⁿ",
    "0 1 2 3 4 5 6 7 8 9 + - i n",
    (plain) => `\\textsuperscript{${plain}}`,
  ),
};

function zipped(
  letters: string,
  names: string,
  command: (name: string) => string,
): Record<string, string> {
  const words = names.split(" ");
  return Object.fromEntries([...letters].map((letter, at) => [letter, command(words[at] ?? "")]));
}

/** The subscript of an operation such as η₁,₂ or ρ₂→₁. Unicode has no lowered comma or arrow. */
const LABEL_PAIR = /(?<=[ηρ])([₀-₉]+[,→][₀-₉]+)/;

export const escapeTex = (text: string): string =>
  text
    .split(LABEL_PAIR)
    .map((piece, at) =>
      at % 2 ? `\\textsubscript{${escapeLetters(piece.normalize("NFKC"))}}` : escapeLetters(piece),
    )
    .join("");

const escapeLetters = (text: string): string =>
  text
    .replace(/[\s\p{Cc}]/gu, " ")
    .replace(
      /./gu,
      (char) =>
        SPELLED[char] ??
        GREEK[char] ??
        SCRIPTS[char] ??
        (/[#$%&_{}]/.test(char) ? `\\${char}` : char),
    );

/**
 * Matches a character that pdfLaTeX cannot set without a font package: any but ASCII and Western
 * European letters.
 */
const NEEDS_A_FONT = /[^\n -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ¼-¾]/u;

/** The comment that says how to compile a figure, given all of its text after escaping. */
export function engineNote(tex: string): string {
  return NEEDS_A_FONT.test(tex)
    ? "% Some names need a Unicode font. Compile with lualatex or xelatex, with \\usepackage{fontspec}\n% and a font that has their letters, such as \\setmainfont{DejaVu Sans}."
    : "% It compiles with pdflatex, lualatex or xelatex.";
}
