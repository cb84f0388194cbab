// Converts LaTeX's lists and tables to Markdown.
import { optionAt, splitAt } from "./arguments.js";
import { DIVIDER, LABELED, styled } from "./styles.js";

/** Turns a piece of LaTeX into Markdown. */
type Convert = (latex: string) => string;

export const asBlock = (markdown: string): string => `\n\n${markdown.trim()}\n\n`;
export const onOneLine = (markdown: string): string =>
  markdown.replace(/(\\?\n|[ \t])+/g, " ").trim();

const ROMAN_UNITS = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];
/** LaTeX's labels at each depth of enumerate, in the notation of the enumerate package. */
const LABELS = ["1.", "(a)", "i.", "A."];
const COUNTERS = { arabic: "1", alph: "a", Alph: "A", roman: "i", Roman: "I" };

function numeral(counter: string, number: number): string {
  if (counter === "1") return String(number);
  const lower = /a/i.test(counter)
    ? String.fromCharCode(97 + ((number - 1) % 26))
    : "x".repeat(number / 10) + ROMAN_UNITS[number % 10];
  return /[AI]/.test(counter) ? lower.toUpperCase() : lower;
}

/**
 * Returns a function from an item's number to its label, following the options of the enumitem or
 * enumerate package. Undefined for plain "1." numbering.
 */
function labelsFor(options: string, depth: number): ((number: number) => string) | undefined {
  const all = options.split(",").map((option) => option.trim());
  const label = all.find((option) => /^label\s*=/.test(option))?.replace(/^label\s*=\s*/, "");
  if (label)
    return (number) =>
      label.replace(/\\(arabic|[aA]lph|[rR]oman)\*/g, (_, name: keyof typeof COUNTERS) =>
        numeral(COUNTERS[name], number),
      );
  const short = all.find((option) => option && !/=|sep$/.test(option)) ?? LABELS[depth % 4] ?? "";
  if (short === "1.") return undefined;
  return (number) =>
    short.replace(/\{[^{}]*\}|\\[a-zA-Z]+|[1aAiI]/g, (token) =>
      token.length > 1 ? token : numeral(token, number),
    );
}

/**
 * Converts a LaTeX list to Markdown. `depth` is the number of enclosing enumerates. Returns
 * undefined if the list resumes another, or if its label is too complex.
 */
export function asList(kind: string, body: string, depth: number, convert: Convert) {
  const { inside: options = "", end = 0 } = optionAt(body, 0) ?? {};
  if (kind === "enumerate" && /resume|\ufdd0|.{200}/s.test(options)) return undefined;
  const [lead = "", ...items] = splitAt(body.slice(end), "\\item");
  const labelOf = kind === "enumerate" ? labelsFor(options, depth) : undefined;
  const isNumbered = kind === "enumerate" && !labelOf && !items.some((item) => optionAt(item, 0));
  let next = Number(/start\s*=\s*(\d{1,3})/.exec(options)?.[1] ?? 1);
  const lines = items.map((item) => {
    const own = optionAt(item, 0);
    const number = own || kind !== "enumerate" ? undefined : next++;
    const counted =
      number === undefined || isNumbered ? undefined : (labelOf?.(number) ?? `${number}.`);
    const label = own?.inside ?? counted;
    const style = kind === "description" ? "strong" : "plain";
    const start = label === undefined ? "" : `${LABELED}${styled(style, convert(label))} `;
    const bullet = isNumbered ? `${number}. ` : "- ";
    const words = start + convert(item.slice(own?.end)).trim();
    return bullet + words.replaceAll("\n", `\n${" ".repeat(bullet.length)}`);
  });
  return asBlock(convert(lead)) + lines.join("\n") + DIVIDER;
}

const RULE = /\\(hline|(top|mid|bottom)rule|addlinespace|(cline|cmidrule(\(\w*\))?)\{[^{}]*\})/g;
const ALIGNMENTS: Record<string, string> = { c: ":-:", r: "-:" };
const MOST_CELLS = 2000;

/**
 * Converts a tabular to a Markdown table, with the first row as its header. Returns undefined if
 * cells span or nest, which Markdown cannot express.
 */
export function asTable(layout: string, body: string, convert: Convert): string | undefined {
  if (/\\(multi(column|row)|begin)\b/.test(body)) return undefined;
  const rows = splitAt(body.replace(RULE, ""), "\\\\")
    .map((row) => row.replace(/^\[[\d.-]+[a-z]{2}\]/, ""))
    .filter((row) => row.trim() !== "")
    .map((row) => splitAt(row, "&"));
  const length = Math.max(0, ...rows.map((row) => row.length));
  if (length === 0 || length * rows.length > MOST_CELLS) return undefined;
  const kinds = layout
    .replace(/\*\{(\d\d?)\}\{([^{}]*)\}/g, (_, count, kind) => kind.repeat(Number(count)))
    .replace(/\{(?:[^{}]|\{[^{}]*\})*\}|[^a-zA-Z]/g, "");
  const columns = Array.from({ length }, (_, at) => ALIGNMENTS[kinds.charAt(at)] ?? "-");
  const cellOf = (cell: string): string => onOneLine(convert(cell)).replace(/(?<!\\)\|/g, "\\|");
  const lines = rows
    .map((row) => row.map(cellOf))
    .toSpliced(1, 0, columns)
    .map((cells) => `| ${columns.map((_, at) => cells[at] ?? "").join(" | ")} |`);
  return asBlock(lines.join("\n"));
}
