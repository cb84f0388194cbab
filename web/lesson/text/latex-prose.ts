// The commonest marks of LaTeX's running text, as Markdown. The formulas have been taken out before.

const ACCENTS: Record<string, string> = {
  '"': "\u0308",
  "'": "\u0301",
  "`": "\u0300",
  "^": "\u0302",
  "~": "\u0303",
};
const STATEMENTS = /theorem|lemma|definition|corollary|proposition|example|remark|exercise|proof/;
/** An escaped backslash starts no command. */
const COMMAND = /(^|[^\\])\\(emph|text(bf|it|tt)|(sub)*section|paragraph|begin|item)\b/;
/** Code is matched first, and so passed over. */
const CODE = /(```[\s\S]*?```|`[^`\n]+`)/;

function asList(_: string, kind: string, body: string): string {
  const items = body.split(/\\item\b/).slice(1);
  const lines = items.map(
    (item) => `${kind === "itemize" ? "-" : "1."} ${item.trim().replace(/\s*\n\s*/g, " ")}`,
  );
  return `\n\n${lines.join("\n")}\n\n`;
}

const TABULAR = /\\begin\{tabular\}(?:\[\w\])?\{(?:[^{}]|\{[^{}]*\})*\}([\s\S]*?)\\end\{tabular\}/g;
const RULE = /\\(hline|(top|mid|bottom)rule|cline\{[^{}]*\})/g;

/** The first row becomes the header. Markdown has no cells that span or nest. */
function asTable(whole: string, body: string): string {
  const rows = body
    .replace(RULE, "")
    .split(/\\\\(?:\[[\d.-]+[a-z]{2}\])?/)
    .filter((row) => row.trim() !== "")
    .map((row) =>
      row
        .replaceAll("|", "\\|")
        .replace(/\s+/g, " ")
        .split(/(?<!\\)&/),
    );
  if (rows.length === 0 || /\\(multi(column|row)|begin)\b/.test(body)) return whole;
  const columns = Array.from({ length: Math.max(...rows.map(({ length }) => length)) }, () => "-");
  const lines = rows
    .toSpliced(1, 0, columns)
    .map((cells) => `| ${columns.map((_, at) => cells[at] ?? "").join(" | ")} |`);
  return `\n\n${lines.join("\n")}\n\n`;
}

const asHeading = (_: string, kind: string, name = ""): string =>
  `\n\n**${kind.charAt(0).toUpperCase()}${kind.slice(1)}${name && ` (${name})`}.** `;

const converted = (text: string): string =>
  text
    .replace(/^[ \t]*%.*\n?/gm, "")
    .replace(/\\(["'`^~])(?:\{([a-z])\}|([a-z]))/gi, (_, accent, braced, bare) =>
      `${braced ?? bare}${ACCENTS[accent]}`.normalize(),
    )
    .replace(/(?<=[\p{L}.])~(?!~)/gu, "\u00a0")
    .replace(/\\(begin|end)\{center\}/g, "\n\n")
    .replace(TABULAR, asTable)
    .replace(/\\label\{[^{}]*\}/g, "")
    .replace(/\\(?:emph|textit)\{([^{}]*)\}/g, "*$1*")
    .replace(/\\(?:textbf|paragraph)\{([^{}]*)\}/g, "**$1**")
    .replace(/\\texttt\{([^{}]*)\}/g, "`$1`")
    .replace(/\\(?:sub)*section\*?\{([^{}]*)\}/g, "\n\n# $1\n\n")
    .replace(/\\begin\{(itemize|enumerate)\}((?:(?!\\begin\{)[\s\S])*?)\\end\{\1\}/g, asList)
    .replace(
      new RegExp(String.raw`\\begin\{(${STATEMENTS.source})\}(?:\[(.*?)\])?\s*`, "g"),
      asHeading,
    )
    .replace(new RegExp(String.raw`\s*\\end\{(${STATEMENTS.source})\}`, "g"), "\n\n");

/** A text with no such command is left alone, since its "%" and its escapes are Markdown's. */
export function fromLatexProse(text: string): string {
  const pieces = text.split(CODE);
  const isLatex = pieces.some((piece, at) => at % 2 === 0 && COMMAND.test(piece));
  return isLatex ? pieces.map((piece, at) => (at % 2 ? piece : converted(piece))).join("") : text;
}
