import { parseArgs } from "node:util";
import { WRITERS } from "../formats/export.js";
import { READERS } from "../formats/readers.js";
import { BEAMER } from "../formats/write/beamer.js";
import { ALGORITHM_NAMES } from "../solver/algorithm-names.js";

const listed = (names: readonly string[]): string =>
  names.join(", ").replace(/(.{1,52})(?: |$)/g, `\n${" ".repeat(26)}$1`);

export const EXPORT_NAMES = [...WRITERS.map(({ name }) => name), BEAMER.name, "scorm"];

export const HELP = `Solves Maximum Happy Vertices (mhv) and Maximum Happy Edges (mhe).

Usage: happy-coloring COMMAND FILE [options]       A FILE of - is standard input.

Commands
  solve FILE...           find an optimal coloring of each file
  info FILE               say what a file holds
  analyze FILE            find the graph's classes and its clique-width
  link FILE --base URL    print a link that opens the file on the page at URL
  export FILE --to F      solve, and print the result as:${listed(EXPORT_NAMES)}
                          svg and tikz show a scene's view at its step, and beamer every step
  verify FILE             check a proof that the page or --certificate gave
  site DIR [--base URL]   write the page to a folder, for any static host; with the URL that it
                          will have, chats show a picture for its links
  serve [--port N]        serve the page on this computer

Solving
  --problem mhv|mhe|soft  by default mhv, or what a saved scene says
  --rho R                 for soft: the share of its neighbors that a happy vertex must match,
                          such as 0.6 or 2/3
  --algorithm A           one of:${listed(ALGORITHM_NAMES)}
  --time-limit SECONDS    for each file; by default 10
  --k K                   decide whether a value of K is possible
  --json                  print JSON, one line for each file
  --csv                   print a table of value, bound, status and time, one row for each file
  --each                  for solve and analyze: take each line of graph6, sparse6 or JSON requests,
                          by default from standard input, and answer it at once; for verify, each proof
  --certificate           print the request and its proof, for verify

Lessons and puzzles
  link and export --to scorm also take a lesson file. A package of a graph is a puzzle.
  --lock                  the page gives no answer away

Reading
  --format F              by default detected; one of:${listed(READERS.map(({ name }) => name))}
  --encoding E            for a file that is not Unicode, such as windows-1251
  --header, --no-header   whether a table's first row is a header
  --entry NAME            which file of a ZIP archive, or which sheet of a workbook
  --source C, --target C, --weight C
                          the columns of an edge table: a name, a number from 1, or none
  --name C, --start C, --end C, --day C
                          the columns of a table of intervals
  --dates dmy|mdy         whether 01/02/2024 has the day or the month first

Precolors
  By default they are the file's own, or those of a table of labels in its workbook or archive.
  --attribute NAME        take them from this vertex attribute
  --precolors FILE        take them from a table, a dict or one label a line
  --nodes FILE            the same from a node table, and add its vertices that have no edges
  --precolors-entry NAME  which sheet or file has the table, or none
  --vertex C, --color C   that table's columns
  --precolors-header, --no-precolors-header
                          whether its first row is a header
  --free LIST             the values that mean no color, such as NA,-1
  --case keep|ignore      whether Red and red are two colors
  --share S, --seed N     keep only a share of them, from 0 to 1

  -h, --help              show this text
  --version               show the release: the version and its commit
`;

const OPTIONS = {
  problem: { type: "string" },
  rho: { type: "string" },
  algorithm: { type: "string" },
  "time-limit": { type: "string" },
  k: { type: "string" },
  json: { type: "boolean" },
  each: { type: "boolean" },
  csv: { type: "boolean" },
  certificate: { type: "boolean" },
  format: { type: "string" },
  encoding: { type: "string" },
  header: { type: "boolean" },
  "no-header": { type: "boolean" },
  entry: { type: "string" },
  source: { type: "string" },
  target: { type: "string" },
  weight: { type: "string" },
  name: { type: "string" },
  start: { type: "string" },
  end: { type: "string" },
  day: { type: "string" },
  dates: { type: "string" },
  vertex: { type: "string" },
  color: { type: "string" },
  nodes: { type: "string" },
  "precolors-entry": { type: "string" },
  "precolors-header": { type: "boolean" },
  "no-precolors-header": { type: "boolean" },
  free: { type: "string" },
  case: { type: "string" },
  attribute: { type: "string" },
  precolors: { type: "string" },
  share: { type: "string" },
  seed: { type: "string" },
  base: { type: "string" },
  lock: { type: "boolean" },
  port: { type: "string" },
  to: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

export type Options = {
  [Name in keyof typeof OPTIONS]?: (typeof OPTIONS)[Name]["type"] extends "string"
    ? string
    : boolean;
};

/** A mistake in the command line itself. */
export class UsageError extends Error {}

export function parseCommandLine(args: string[]): { options: Options; words: string[] } {
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    return { options: values, words: positionals };
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional.*/s, "."));
  }
}

export function numberOption(
  options: Options,
  name: "time-limit" | "k" | "share" | "seed" | "port",
  most = Infinity,
): number | undefined {
  const text = options[name];
  if (text === undefined) return undefined;
  const value = text.trim() === "" ? Number.NaN : Number(text);
  if (Number.isFinite(value) && value >= 0 && value <= most) return value;
  throw new UsageError(
    `--${name} must be a number ${most === Infinity ? "of 0 or more" : `from 0 to ${most}`}, not "${text}".`,
  );
}

export function choiceOption<Choice extends string>(
  options: Options,
  name: "problem" | "algorithm" | "to" | "dates" | "case",
  choices: readonly Choice[],
): Choice | undefined {
  const choice = choices.find((each) => each === options[name]);
  if (choice || options[name] === undefined) return choice;
  throw new UsageError(`--${name} must be one of ${choices.join(", ")}, not "${options[name]}".`);
}
