// A graph as each program writes it. A graph here is { n, edges: [u, v, weight] } on 0 .. n - 1.
// A shape says how it names the vertices and what it can hold; `write(graph, name)` gives the file.
import { gzipSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import { range } from "./random.mjs";

const lines = (...rows) => `${rows.flat().join("\n")}\n`;
const quote = (text) => `"${text}"`;
const arcsOf = ({ edges }) =>
  edges.flatMap(([u, v, w]) => [
    [u, v, w],
    [v, u, w],
  ]);
const around = (graph, v) =>
  arcsOf(graph)
    .filter(([u]) => u === v)
    .sort((a, b) => a[1] - b[1]);
const neighbors = (graph, v) => around(graph, v).map(([, u]) => u);
const later = (graph, v) => around(graph, v).filter(([, u]) => u > v);
const matrixOf = (graph) =>
  range(graph.n).map((u) =>
    range(graph.n).map((v) => around(graph, u).find((arc) => arc[1] === v)?.[2] ?? 0),
  );
const ends = ({ edges }, name) => edges.map(([u, v]) => [name(u), name(v)]);
const triples = ({ edges }, name) => edges.map(([u, v, w]) => [name(u), name(v), w]);
const joined = (rows, separator) => rows.map((row) => row.join(separator));
const indexed = (rows, first = 0) => rows.map((row, at) => [at + first, ...row]);
const each = (graph, write) => range(graph.n).map(write);

const SCHEMAS = "http://schemas.openxmlformats.org";
const TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/** A sheet is its rows, or the XML inside its part. `book` goes at the top of the workbook's own part. */
export function workbookOf(sheets, book = "") {
  const cell = (value, column, row) => {
    const place = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (value?.days) return `<c ${place} s="1"><v>${value.days}</v></c>`;
    return typeof value === "number"
      ? `<c ${place}><v>${value.toPrecision(17)}</v></c>`
      : `<c ${place} t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const rowOf = (cells, row) =>
    `<row r="${row + 1}">${cells.map((value, at) => cell(value, at, row)).join("")}</row>`;
  const all = Object.entries(sheets);
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Override PartName="/xl/workbook.xml" ContentType="${TYPES}.sheet.main+xml"/><Override PartName="/xl/styles.xml" ContentType="${TYPES}.styles+xml"/></Types>`,
    "xl/workbook.xml": `<workbook xmlns="${SCHEMAS}/spreadsheetml/2006/main">${book}<sheets>${all.map(([name], at) => `<sheet name="${name}" r:id="r${at}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${all.map((_, at) => `<Relationship Id="r${at}" Type="${SCHEMAS}/officeDocument/2006/relationships/worksheet" Target="s${at}.xml"/>`).join("")}</Relationships>`,
    "xl/styles.xml":
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      all.map(([, rows], at) => [
        `xl/s${at}.xml`,
        `<worksheet>${typeof rows === "string" ? rows : `<sheetData>${rows.map(rowOf).join("")}</sheetData>`}</worksheet>`,
      ]),
    ),
  };
  return zipOf(parts);
}

export const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

export const NAMINGS = {
  zero: (v) => `${v}`,
  one: (v) => `${v + 1}`,
  gaps: (v) => `${7 * v + 3}`,
  letters: (v) => String.fromCharCode(97 + v),
  words: (v) => "ann bob cy dee eve fay gus hal ida jo kim lee max ned".split(" ")[v],
  stems: (v) => `n${v + 1}`,
  tuples: (v) => `(${Math.floor(v / 4)}, ${v % 4})`,
};
const ANY = ["zero", "one", "gaps", "letters", "words", "stems"];
const WORDS = ["letters", "words", "stems"];
const [WEIGHTS, LONERS] = [{ hasWeights: true }, { hasLoners: true }];
const BOTH = { ...WEIGHTS, ...LONERS };

export const SHAPES = {
  "edge list": [ANY, {}, (g, name) => lines(joined(ends(g, name), " "))],
  "weighted edge list": [ANY, WEIGHTS, (g, name) => lines(joined(triples(g, name), " "))],
  "edges both ways": [
    ANY,
    {},
    (g, name) => lines("# Nodes", joined(ends({ edges: arcsOf(g) }, name), "\t")),
  ],
  "edges with times": [
    ["one"],
    WEIGHTS,
    (g, name) =>
      lines(
        "% sym positive",
        triples(g, name).map((row, at) => [...row, 1e9 + at].join(" ")),
      ),
  ],
  "bare CSV": [ANY, WEIGHTS, (g, name) => lines(joined(triples(g, name), ","))],
  "decimal commas": [
    ANY,
    WEIGHTS,
    (g, name) => lines("from;to;weight", joined(triples(g, name), ";")).replaceAll(".", ","),
  ],
  "own header": [ANY, {}, (g, name) => lines("Kunde,Freundin", joined(ends(g, name), ","))],
  "numbered header": [
    ANY,
    WEIGHTS,
    (g, name) => lines("protein1 protein2 combined_score", joined(triples(g, name), " ")),
  ],
  "Gephi edges": [
    ANY,
    WEIGHTS,
    (g, name) =>
      lines(
        "Source,Target,Type,Id,Label,Weight",
        triples(g, name).map(([u, v, w], at) => [u, v, "Undirected", at, "", w].join(",")),
      ),
  ],
  "id column": [
    ANY,
    {},
    (g, name) => lines("id,left_side,right_side", joined(indexed(ends(g, name), 1), ",")),
  ],
  "Markdown table": [
    ANY,
    {},
    (g, name) =>
      lines(
        "| from | to |",
        "|---|---|",
        ends(g, name).map((row) => `| ${row.join(" | ")} |`),
      ),
  ],
  pandas: [ANY, WEIGHTS, (g, name) => lines(",0,1,2", joined(indexed(triples(g, name)), ","))],
  "pandas, no index": [ANY, {}, (g, name) => lines("0,1", joined(ends(g, name), ","))],
  "pandas, no header": [WORDS, {}, (g, name) => lines(joined(indexed(ends(g, name)), ","))],
  "pandas, printed": [
    ANY,
    WEIGHTS,
    (g, name) => lines("   u  v  weight", joined(indexed(triples(g, name)), "  ")),
  ],
  "R write.csv": [
    ANY,
    WEIGHTS,
    (g, name) =>
      lines(
        '"","V1","V2","V3"',
        indexed(triples(g, name), 1).map((row) => row.map(quote).join(",")),
      ),
  ],
  "R write.table": [
    ANY,
    {},
    (g, name) =>
      lines(
        '"X1" "X2"',
        indexed(ends(g, name), 1).map((row) => row.map(quote).join(" ")),
      ),
  ],
  "R printed edges": [
    ["one"],
    {},
    (g, name) =>
      lines(
        "     [,1] [,2]",
        ends(g, name).map((row, at) => `[${at + 1},]    ${row.join("    ")}`),
      ),
  ],
  counts: [
    ["one"],
    BOTH,
    (g, name) => lines(`${g.n} ${g.edges.length}`, joined(triples(g, name), " ")),
  ],
  "counts, no weights": [
    ["one"],
    LONERS,
    (g, name) => lines(`${g.n} ${g.edges.length}`, joined(ends(g, name), " ")),
  ],
  "counts, both ways": [
    ["one"],
    LONERS,
    (g, name) => lines(`${g.n} ${g.edges.length}`, joined(ends({ edges: arcsOf(g) }, name), " ")),
  ],
  "NetworkX edges": [
    [...ANY, "tuples"],
    WEIGHTS,
    (g, name) =>
      lines(triples(g, name).map(([u, v, w]) => `${u} ${v} {'weight': np.float64(${w})}`)),
  ],
  "NetworkX tuples": [["tuples"], {}, (g, name) => lines(joined(ends(g, name), " "))],
  "NetworkX adjacency": [
    [...ANY, "tuples"],
    LONERS,
    (g, name) =>
      lines(
        "# GMT",
        each(g, (v) => [v, ...later(g, v).map(([, u]) => u)].map(name).join(" ")),
      ),
  ],
  "NetworkX multiline": [
    ANY,
    BOTH,
    (g, name) =>
      lines(
        ...each(g, (v) => [
          `${name(v)} ${later(g, v).length}`,
          ...later(g, v).map(([, u, w]) => `${name(u)} {'weight': ${w}}`),
        ]),
      ),
  ],
  "NetworkX dict": [
    ["tuples", "zero"],
    LONERS,
    (g, name) =>
      `{${each(g, (v) => `${name(v)}: [${neighbors(g, v).map(name).join(", ")}]`).join(", ")}}`,
  ],
  "full adjacency": [
    ANY,
    LONERS,
    (g, name) => lines(each(g, (v) => [v, ...neighbors(g, v)].map(name).join(" "))),
  ],
  "adjacency with colons": [
    ANY,
    LONERS,
    (g, name) => lines(each(g, (v) => `${name(v)}: ${neighbors(g, v).map(name).join(" ")}`)),
  ],
  "weighted adjacency": [
    WORDS,
    BOTH,
    (g, name) =>
      lines(
        each(
          g,
          (v) =>
            `${name(v)}: ${around(g, v)
              .map(([, u, w]) => `${name(u)}(${w})`)
              .join(", ")}`,
        ),
      ),
  ],
  "neighbor lists": [
    ["zero", "one"],
    {},
    (g, name) => lines(each(g, (v) => neighbors(g, v).map(name).join(" "))),
  ],
  "neighbor arrays": [["zero"], LONERS, (g) => JSON.stringify(each(g, (v) => neighbors(g, v)))],
  METIS: [
    ["one"],
    LONERS,
    (g, name) =>
      lines(
        `${g.n} ${g.edges.length}`,
        each(g, (v) => neighbors(g, v).map(name).join(" ")),
      ),
  ],
  "weighted METIS": [
    ["one"],
    BOTH,
    (g, name) =>
      lines(
        "% c",
        `${g.n} ${g.edges.length} 011`,
        each(g, (v) => [4, ...around(g, v).flatMap(([, u, w]) => [name(u), w])].join(" ")),
      ),
  ],
  matrix: [["one"], BOTH, (g) => lines(joined(matrixOf(g), " "))],
  "named matrix": [
    ANY,
    BOTH,
    (g, name) =>
      lines(
        ["", ...each(g, name)].join(),
        matrixOf(g).map((row, v) => [name(v), ...row].join()),
      ),
  ],
  "marked matrix": [
    WORDS,
    LONERS,
    (g, name) =>
      lines(
        ["Who", ...each(g, name)].join(";"),
        matrixOf(g).map((row, v) => [name(v), ...row.map((w) => (w ? "x" : ""))].join(";")),
      ),
  ],
  "numpy matrix": [
    ["one"],
    BOTH,
    (g) =>
      `[${matrixOf(g)
        .map((row) => `[${row.join(" ")}]`)
        .join("\n ")}]`,
  ],
  "numpy repr": [["one"], BOTH, (g) => `array(${JSON.stringify(matrixOf(g))}, dtype=float32)`],
  "numpy edges": [
    ["zero"],
    {},
    (g, name) =>
      `[${ends(g, name)
        .map((row) => `[${row.join(" ")}]`)
        .join("\n ")}]`,
  ],
  "edge index": [
    ["zero"],
    {},
    (g) => `tensor(${JSON.stringify([0, 1].map((end) => arcsOf(g).map((arc) => arc[end])))})`,
  ],
  "MATLAB matrix": [["one"], BOTH, (g) => `A = [${joined(matrixOf(g), " ").join("; ")}];`],
  "MATLAB display": [["one"], BOTH, (g) => lines("A =", "", joined(matrixOf(g), "     "))],
  "MATLAB edges": [
    ["one"],
    WEIGHTS,
    (g, name) => `E = [${joined(triples(g, name), ", ").join(";\n")}]`,
  ],
  "Sage matrix": [["one"], BOTH, (g) => lines(matrixOf(g).map((row) => `[${row.join(" ")}]`))],
  "Sage edges": [
    ["zero"],
    {},
    (g, name) =>
      `[${ends(g, name)
        .map(([u, v]) => `(${u}, ${v}, None)`)
        .join(", ")}]`,
  ],
  "Mathematica matrix": [
    ["one"],
    BOTH,
    (g) => JSON.stringify(matrixOf(g)).replaceAll("[", "{").replaceAll("]", "}"),
  ],
  "Mathematica graph": [
    ANY,
    BOTH,
    (g, name) =>
      `Graph[{${each(g, name)}}, {${ends(g, name)
        .map(([u, v]) => `UndirectedEdge[${u}, ${v}]`)
        .join(", ")}}, EdgeWeight -> {${g.edges.map(([, , w]) => w)}}]`,
  ],
  "SciPy print": [
    ["zero"],
    WEIGHTS,
    (g) => lines(arcsOf(g).map(([u, v, w]) => `  (${u}, ${v})\t${w}`)),
  ],
  dashes: [ANY, {}, (g, name) => joined(ends(g, name), "-").join(", ")],
  SIF: [
    ANY,
    {},
    (g, name) => {
      const [[u, v], ...rest] = ends(g, name);
      const targets = (source) =>
        rest.filter(([each]) => each === source).map(([, target]) => target);
      const sources = [...new Set(rest.map(([source]) => source))];
      return lines(
        `${u} binds ${v}`,
        sources.map((source) => [source, "binds", ...targets(source)].join(" ")),
      );
    },
  ],
  triples: [ANY, {}, (g, name) => lines(joined(ends(g, name), ",knows,"))],
  TGF: [
    ANY,
    LONERS,
    (g, name) =>
      lines(
        each(g, (v) => `${v + 1} ${name(v)}`),
        "#",
        joined(ends(g, NAMINGS.one), " "),
      ),
  ],
  LGL: [
    ANY,
    WEIGHTS,
    (g, name) =>
      lines(
        ...each(g, (v) =>
          later(g, v).length > 0
            ? [`# ${name(v)}`, ...later(g, v).map(([, u, w]) => `${name(u)} ${w}`)]
            : [],
        ),
      ),
  ],
  Mermaid: [
    ANY,
    BOTH,
    (g, name) =>
      lines(
        "flowchart LR",
        each(g, (v) => `  v${v}((${name(v)}))`),
        g.edges.map(([u, v, w], at) =>
          at % 2 ? `v${u} ---|${w}| v${v}` : `v${u} -- ${w} --> v${v};`,
        ),
      ),
  ],
  DIMACS: [
    ["one"],
    BOTH,
    (g, name) =>
      lines(
        `p edge ${g.n} ${g.edges.length}`,
        triples(g, name).map((row) => `e ${row.join(" ")}`),
      ),
  ],
  "DIMACS from 0": [
    ["zero"],
    {},
    (g, name) =>
      lines(
        `p edge ${g.n} ${g.edges.length}`,
        ends(g, name).map((row) => `e ${row.join(" ")}`),
      ),
  ],
  GEXF: [
    ANY,
    BOTH,
    (g, name) =>
      `<gexf><graph><nodes>${each(g, (v) => `<node id="${v}" label="${name(v)}"/>`).join("")}</nodes><edges>${g.edges.map(([u, v, w]) => `<edge source="${u}" target="${v}" weight="${w}"/>`).join("")}</edges></graph></gexf>`,
  ],
  Cytoscape: [
    ANY,
    BOTH,
    (g, name) =>
      JSON.stringify([
        ...triples(g, name).map(([source, target, weight]) => ({
          data: { source, target, weight },
        })),
        ...each(g, (v) => ({ data: { id: name(v) } })),
      ]),
  ],
  gzip: [ANY, WEIGHTS, (g, name) => gzipSync(lines(joined(triples(g, name), "\t")))],
  ZIP: [
    ANY,
    {},
    (g, name) =>
      zipOf({ "README.txt": "Read me", "data/g.edges": lines(joined(ends(g, name), " ")) }),
  ],
  xlsx: [
    ANY,
    WEIGHTS,
    (g, name) => workbookOf({ Edges: [["Source", "Target", "Weight"], ...triples(g, name)] }),
  ],
};
