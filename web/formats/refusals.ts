// Recognizes input that is not a readable graph, and tells the user what it seems to be and what to
// do.
import { FormatError } from "../scene/errors.js";
import { quoted } from "../wording/phrases.js";
import { rootOf } from "./read/xml.js";

/** The error for a file that holds vertex colors when a graph was expected. */
export class ColorsNotGraph extends FormatError {
  constructor(kind: string, more = "") {
    super(
      `This seems to be ${kind}, with no edges. Open it as the colors of a graph (--precolors).${more && ` ${more}`}`,
    );
  }
}

const CONVERT = "Save the graph as GraphML, GML or an edge list";

/**
 * Lines that only source code has. A keyword is not enough, since "import export" or "class room"
 * may be edges.
 */
const SOURCE_CODE = new RegExp(
  [
    /^#!\s*\/|^#include\s*[<"]|^<\?php|^using [\w. ]+;|^package [\w.]+(;|\n+import)|^library\(\w+\)/,
    /^from [\w.]+ import |^import ([\w.]+ as \w+$|[\w.*]+;|.* from ["'])/,
    /^\s*(def|fn|func|function|(int|void) main)\b ?\w*\(.*(\):?|\{)$|^\s*(public )?class \w+.*[:{]$/,
    /^\s*(const|let|var) \w+ = |^\s*(for|while|if) ?\(.*\) ?\{$|^\s*(print|console\.log)\(.*\);?$/,
    /^for \w+.* in .*:$|^\w+ <- \w[\w.]*\(|^(SELECT .*\s+FROM|CREATE TABLE|INSERT INTO) /,
  ]
    .map(({ source }) => source)
    .join("|"),
  "m",
);

const STATUS =
  "not found|forbidden|unauthorized|access ?denied|bad (request|gateway|credentials)|too many requests|internal server error|service unavailable|gateway time-?out|moved permanently|(api )?rate limit exceeded|invalid request|nosuchkey";

/** Texts that a server or a repository delivers in place of a file, each with its error message. */
const STAND_INS: readonly [mark: RegExp, message: string][] = [
  [
    /^\s*version https:\/\/(git-lfs|hawser)\.github\.com\/spec/,
    'This is a Git LFS pointer, and not the file that it stands for. Run "git lfs pull", or download the raw file.',
  ],
  [
    /^\S*\/annex\/objects\/\S+\s*$/,
    'This is a git-annex pointer, and not the file that it stands for. Run "git annex get".',
  ],
  [
    new RegExp(
      `^\\W*(HTTP/[\\d.]+ \\d{3}|(http|error|code|[:\\s-])*([345]\\d\\d\\W+(error\\W+)?)?(\\w+ (?=not))?(${STATUS})\\W*$|(error|code|[:\\s])+\\d{3,4}\\s*$)|("(message|error|detail)":\\s*"|<Code>|<title>(\\d+ )?)(${STATUS})`,
      "i",
    ),
    "This is a server's message about a failed download, and not the file. Download it again.",
  ],
];

/**
 * Throws if the text is a download error or a Git pointer file. These can resemble any format, so
 * check this first.
 */
export function refuseStandIn(text: string): void {
  const [, message] = (text.length < 2000 && STAND_INS.find(([mark]) => mark.test(text))) || [];
  if (message) throw new FormatError(message);
}

const FOREIGN: readonly [mark: RegExp, kind: string, advice: string][] = [
  [
    /^\s*(#.*\n\s*)*LEDA\.GRAPH/,
    "a LEDA graph",
    `${CONVERT}; igraph reads and writes all of these`,
  ],
  [/^\s*dl[\s,]+n[rcm]?\s*=/i, "a UCINET DL file", `${CONVERT}, or as Pajek`],
  [/^\s*nodedef>/i, "a GUESS GDF file", `${CONVERT}; Gephi does that`],
  [/^\s*\*node data/i, "a NetDraw VNA file", `${CONVERT}; Gephi does that`],
  [/^\s*NAME\s*:.*\n(.*\n){0,5}\s*TYPE\s*:/, "a TSPLIB file", CONVERT],
  [/^\s*@prefix\s|^\s*PREFIX\s+\w*:/, "RDF", "Export its triples as a table of subject and object"],
  [
    /^\s*(CREATE|MERGE|MATCH)\s*\(/,
    "a Cypher query",
    "Export its result as CSV with a source and a target",
  ],
  [
    /^\s*(sequenceDiagram|classDiagram|stateDiagram|erDiagram|mindmap|gantt)\b/,
    "a Mermaid diagram but no flowchart",
    'Write it as "graph TD" with links such as a --- b',
  ],
  [/^\s*(%.*\n\s*)*\\(documentclass|begin)\b/, "LaTeX", "List its edges, one a line"],
  [SOURCE_CODE, "a program's source code", "Run it, and have it write the edges to a file"],
  [/^%PDF/, "a document", "Copy the edges out of it as plain text"],
  [/^\s*(>>digraph6<<)?&[?-~]+\s*$/, "digraph6", "Convert it with nauty's underlyingg"],
];

/**
 * Matches the marks, such as "...", with which numpy, pandas, SciPy, R and igraph abbreviate a
 * printout.
 */
const ABRIDGED =
  /^[ \t]*(\.{2,3},?([ \t]+\.{3})*|:[ \t]+:)[ \t]*$|\d\.?,? +\.{3},? +-?\d|omitted \d+ rows|omitted several edges/m;

export function refuseAbridged(text: string): void {
  if (ABRIDGED.test(text.slice(0, 200_000)))
    throw new FormatError(
      "This seems to be a printout with parts left out. Write all of it to a file, as numpy's savetxt, pandas's to_csv or R's write.csv do.",
    );
}

/**
 * Throws if the text is in a known format that we cannot read, before it could be misread as a
 * table.
 */
export function refuseForeign(text: string): void {
  const head = text.slice(0, 5000);
  const [, kind, advice] = FOREIGN.find(([mark]) => mark.test(head)) ?? [];
  if (kind) throw new FormatError(`This seems to be ${kind}, which cannot be read. ${advice}.`);
  const root = /^\s*<(\?xml|!|[\w:]+[^>]*>\s*<)/.test(head) ? rootOf(text) : undefined;
  if (root === "html")
    throw new FormatError("This is a web page. If it shows a file, download the raw file.");
  if (root)
    throw new FormatError(
      `This XML begins with <${root}>, so it is not GraphML or GEXF. Save the graph as one of those.`,
    );
  refuseAbridged(text);
}

export const explainUnread = (text: string): FormatError =>
  new FormatError(
    `This text, which begins ${quoted(text.trim().split("\n", 1)[0] ?? "")}, fits no known format. Write one edge a line, such as "a b", or choose the format.`,
  );
