import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { importGraph, importLabels } from "../../build/web/formats/import.js";
import { sampleLabels } from "../../build/web/scoring/sampling.js";
import { edgeSet } from "../support/definitions.mjs";
import { range, seeded } from "../support/random.mjs";
import { optionalData } from "../support/shared.mjs";

const edgesOf = (input, options) => edgeSet(importGraph(input, options).scene.graph.edges);

/** The path 1-2-3-4 with the chord 1-3, in every format. */
const SAMPLES = {
  "edge-list": [
    "# a comment\n1 2\n2 3\n3 4\n1 3",
    "4 4\n1 2\n2 3\n3 4\n1 3",
    "4\n4\n1 2\n2 3\n3 4\n1 3",
    "1 - 2\n2 -- 3\n3 -> 4\n1 - 3",
    "1-2\n2-3\n3-4\n1-3",
    "My graph\n1 2\n2 3\n3 4\n1 3",
    "1 2 {'weight': 2}\n2 3 {}\n3 4 {}\n1 3 {}",
    "1.0 2.0\n2.0 3\n3 4E+00\n1 3",
  ],
  csv: [
    "Source,Target\n1,2\n2,3\n3,4\n1,3",
    "Report;\n;\nWEIGHT;TO;FROM\n1,0;2;1\n2,0;3;2\n;;\n1;4;3\n1;3;1",
    'sep=|\n"from"|"to"\n"1"|"2"\n2|3\n3|4\n1|3',
    "Who, Whom\n1, 2\n2, 3\n3, 4\n1, 3",
    ",source,target\n0,1,2\n1,2,3\n2,3,4\n3,1,3",
  ],
  "adjacency-list": [
    "1: 2 3\n2: 1 3\n3: 1 2 4\n4: 3",
    "1 -> 2, 3\n2 -> 3\n3 -> 4",
    "1 2 3\n2 3\n3 4\n4",
  ],
  "adjacency-matrix": [
    "0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0",
    "4\n0,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0",
    "0110\n1010\n1101\n0010",
    ",4,3,2,1\n4,0,1,0,0\n3,1,0,1,1\n2,0,1,0,1\n1,0,1,1,0",
  ],
  dimacs: ["c hi\np edge 4 4\ne 1 2\ne 2 3\ne 3 4\ne 1 3"],
  pace: ["p tw 4 4\n1 2\n2 3\nc half\n3 4\n1 3"],
  "matrix-market": [
    "%%MatrixMarket matrix coordinate pattern symmetric\n4 4 4\n2 1\n3 2\n4 3\n3 1",
    `%%MatrixMarket matrix array real symmetric\n4 4\n${[..."0110010010"].join("\n")}`,
  ],
  pajek: [
    '*Vertices 4\n1 "1"\n*Arcslist\n1 2 3\n*Edges\n2 3 1\n3 4',
    "*vertices 4\n*matrix\n0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0",
  ],
  gml: [
    `Creator "x"\ngraph [ ${range(4)
      .map((v) => `node [ id ${v} label "${v + 1}" ]`)
      .join(
        "\n",
      )} ${["01", "12", "23", "02"].map(([u, v]) => `edge [ source ${u} target ${v} ]`).join("\n")} ]`,
  ],
  graphml: [
    `<?xml version="1.0"?>\n<graphml><graph>${[..."1234"].map((v) => `<node id="${v}"/>`).join("\n")}${["12", "23", "34", "13"].map(([u, v]) => `<edge source="${u}" target="${v}"/>`).join("\n")}</graph></graphml>`,
  ],
  dot: ['/* c */ strict Graph G {\n1 -- {2 "3"};\nsubgraph s { 2 -- 3 -- 4 }\n}'],
  json: [
    "[[1,2],[2,3],[3,4],[1,3]]",
    "edges = [(1, 2), (2, 3), # c\n(3, 4), ('1', '3', {'weight': 2}),]",
    "G.add_edges_from([(1,2),(2,3),(3,4),(1,3)])",
    "{1: [2, 3], 2: [3], 3: {4: 1}}",
    "[[0,1,1,0],[1,0,1,0],[1,1,0,1],[0,0,1,0]]",
    JSON.stringify({
      nodes: [..."1234"].map((name) => ({ name })),
      links: ["01", "12", "23", "02"].map(([u, v]) => ({ source: +u, target: +v })),
    }),
    JSON.stringify({
      elements: {
        nodes: [..."1234"].map((id) => ({ data: { id } })),
        edges: ["12", "23", "34", "13"].map(([source, target]) => ({ data: { source, target } })),
      },
    }),
  ],
};
const EXPECTED = edgeSet(["12", "23", "34", "13"]);

const RESAVINGS = {
  plain: (text) => text,
  "with a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "as UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "as unmarked big-endian UTF-16": (text) => Buffer.from(text, "utf16le").swap16(),
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "with blank rows": (text) => `\n${text.replaceAll("\n", "\n\n")}\n \n`,
  "in a Markdown fence": (text) => `\`\`\`\n${text}\n\`\`\`\n`,
};

for (const [format, samples] of Object.entries(SAMPLES)) {
  test(`${format} is detected and read, however it was saved`, () => {
    for (const sample of samples) {
      for (const [how, resave] of Object.entries(RESAVINGS)) {
        const { format: detected, scene } = importGraph(resave(sample));
        assert.deepEqual(
          [detected, scene.graph.vertices.length, edgeSet(scene.graph.edges)],
          [format, 4, EXPECTED],
          `${JSON.stringify(sample)} ${how}`,
        );
      }
    }
  });
}

test("graph6, sparse6, intervals, expressions and requests", () => {
  // The examples of nauty's own description of the formats.
  assert.deepEqual(edgesOf("DQc"), edgeSet(["02", "04", "13", "34"]));
  assert.deepEqual(edgesOf(":Fa@x^"), edgeSet(["01", "02", "12", "56"]));
  for (const text of [
    "Name,Start,End,Color\na,0,3,red\nb,3,5.5,",
    "a 0 3 red\nb 3 5.5",
    '{"graph":{"intervals":{"a":[0,3],"b":[3,5.5]}},"precoloring":{"a":"red"}}',
  ]) {
    const { graph, precoloring } = importGraph(text).scene;
    assert.deepEqual(
      [[...graph.intervals], [...precoloring]],
      [
        [
          ["a", [0, 3]],
          ["b", [3, 5.5]],
        ],
        [["a", "red"]],
      ],
    );
  }
  assert.deepEqual([...importGraph("x: [9:30, 10:00]").scene.graph.intervals], [["x", [570, 600]]]);
  assert.equal(
    importGraph("# c\nη_{1,2}(1(a) ⊕ 2(b))").scene.graph.expression,
    "\nη_{1,2}(1(a) ⊕ 2(b))",
  );
  assert.deepEqual([...importGraph("p edge 2 1 9\ne 1 2\nn 2 7").scene.precoloring], [["2", "7"]]);
});

test("what only looks like a header or a number stays a vertex", () => {
  assert.deepEqual(
    edgesOf("node1 node2\nnode2 node3"),
    edgeSet([
      ["node1", "node2"],
      ["node2", "node3"],
    ]),
  );
  assert.deepEqual(
    edgesOf("start end\nend x"),
    edgeSet([
      ["start", "end"],
      ["end", "x"],
    ]),
  );
  assert.equal(edgesOf("3 2\n1 2\n1 3", { header: false }).length, 3);
  assert.equal(importGraph("graph { 1.1 -- 1.10 -- 007 -- 7 }").scene.graph.vertices.length, 4);
  assert.equal(
    importGraph("[[12345678901234567890, 12345678901234567891]]").scene.graph.vertices.length,
    2,
  );
  assert.equal(edgesOf("1 2 5\n2 3 1\n1 3 2").length, 3);
  assert.deepEqual(
    edgesOf("a\u00a0b,e\u0301\nc,a b\né,c"),
    edgeSet([
      ["a b", "é"],
      ["c", "a b"],
      ["é", "c"],
    ]),
  );
});

test("every change and guess is told", () => {
  const cases = [
    ["digraph { a -> b; b -> a; a -> a }", /directions were ignored.*1 loop.*1 repeated edge/],
    ["a b 1\nb c 0", /Weights were ignored, since "0" on line 2 is zero/],
    ["a b 1\nb c -2", /Weights were ignored, since "-2" on line 2 is negative/],
    ["a b 1\nb c 0.33333333333", /Rounded 1 weight, such as 0.33333333333, to 9 decimal places/],
    ["a b 1\nb a 2", /Kept the first weight of 1 edge/],
    ["DQc\nDQc", /ignored 1 further/],
    ["3 1\n0 1", /counts, with vertices numbered from 0/],
    ["p edge 3 9\ne 1 2", /declares 9 edges, but the file has 1/],
    ["Who,Whom\nann,bob\nbob,cy\ncy,ann", /Line 1 was read as a heading.*line 1 as an edge/],
    ["A title\nWho,Whom\nann,bob\nbob,cy\ncy,ann", /Line 2 and those above were read as a heading/],
    [Buffer.from("Zo\xeb,Ren\xe9\x92s\n", "latin1"), /read as windows-1252/],
  ];
  for (const [input, note] of cases) assert.match(importGraph(input).notes.join(" "), note);
  assert.deepEqual(importGraph(cases.at(-1)[0]).scene.graph.vertices, ["Zoë", "René’s"]);
  assert.deepEqual(importGraph(Buffer.from("cfe5f2ff20c2e0f1ff", "hex")).scene.graph.vertices, [
    "Петя",
    "Вася",
  ]);
});

test("a failure names the line and the cause", () => {
  const cases = [
    ["p edge 2 1\n\ne 1 3", /Line 3: Expected a vertex from 1 to 2, but found "3"/],
    ["a b\nNew York Boston\nb a", /Line 2: .*name with spaces in quotes/],
    ['from,to\na,b\n"c,d\ne,f', /Line 3: A quote is not closed/],
    ["from,to\na,b\nc,d,e", /Line 3: There are 3 cells/],
    ['{"links": [\n[1, 2],\n[2 3]]}', /Line 3: Expected "," or "\]"/],
    ["<graphml>\n<graph>\n</graphml>", /Line 3: This is not well-formed XML/],
    ["graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]", /Line 3: The target/],
    ["graph {\na --\n}", /Line 3: This is not valid DOT/],
    [",a,b,c\na,0,1,1\nb,1,x,1\nc,1,1,0", /Line 3: A matrix must be square/],
    ["name,start,end\na,1,2\nb,5,4", /Line 3: Expected a start and an end/],
    [Buffer.from("PK\x03\x04abcd"), /ZIP archive or a spreadsheet/],
    [" \n", /empty/],
  ];
  for (const [input, message] of cases)
    assert.throws(() => importGraph(input), { name: "FormatError", message });
});

test("damaged samples are read or refused, never a crash", () => {
  const random = seeded(1);
  const samples = Object.values(SAMPLES).flat();
  let refused = 0;
  for (const _ of range(15_000)) {
    const text = [...random.pick(samples)];
    for (const _edit of range(random.int(1, 4)))
      text.splice(
        random.int(0, text.length),
        random.int(0, 3),
        random.pick([...'"\n,:[]{}<>-0 é', "", "null"]),
      );
    try {
      const { graph } = importGraph(text.join("")).scene;
      if (graph.form === "edges")
        assert.ok(
          graph.edges.every(
            ([u, v]) => u !== v && graph.vertices.includes(u) && graph.vertices.includes(v),
          ),
        );
    } catch (error) {
      assert.equal(error.name, "FormatError", `${error.stack} on ${JSON.stringify(text.join(""))}`);
      refused++;
    }
  }
  assert.ok(refused > 1000);
});

test("a tiny file that declares a huge graph is refused within 64 MB and 20 seconds", () => {
  const cli = new URL("../../dist/cli.js", import.meta.url);
  const huge = [
    "p edge 2000000000 0",
    "p tw 2000000000 0",
    "*Vertices 2000000000",
    "%%MatrixMarket matrix coordinate pattern general\n2000000000 2000000000 0",
    ":~~@~~~~~",
    "2000000000 1\n1 2",
    "[".repeat(100_000),
    `graph${"{".repeat(50)}`,
    `graph ${"[ a ".repeat(1000)}`,
  ];
  for (const input of huge) {
    const { status, stderr } = spawnSync(
      process.execPath,
      ["--max-old-space-size=64", decodeURIComponent(cli.pathname), "info", "-"],
      { input, encoding: "utf8", timeout: 20_000 },
    );
    assert.equal(status, 1);
    assert.match(stderr, /more than the limit/);
  }
});

test("precolors come from a second file, and a seeded share keeps every label", () => {
  const vertices = ["a", "b", "c"];
  assert.deepEqual(
    [...importLabels("Color;Vertex\nred;a\n;b\nblue;z", vertices).labels],
    [["a", "red"]],
  );
  assert.match(importLabels("a 1\nz 2", vertices).notes[0], /line 2, "z" is not a vertex/);
  assert.throws(() => importLabels("a 1\na 2", vertices), /Line 2: "a" is given a second color/);
  const labels = new Map(range(200).map((v) => [`${v}`, v === 7 ? "rare" : `${v % 3}`]));
  const sample = sampleLabels(labels, 0.1, 5);
  assert.deepEqual([sample.size, sample.get("7")], [20, "rare"]);
  assert.deepEqual(sample, sampleLabels(labels, 0.1, 5));
  assert.notDeepEqual(sample, sampleLabels(labels, 0.1, 6));
});

const { folder, skip } = optionalData("graphs");
test("every public sample opens with its listed counts", { skip }, () => {
  const rows = readFileSync(`${folder}index.tsv`, "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split("\t"));
  for (const [file, , vertices, edges, attribute, classes] of rows.filter((row) => row[3] !== "")) {
    const {
      scene: { graph },
      attributes,
    } = importGraph(readFileSync(folder + file));
    assert.deepEqual(
      [graph.vertices.length, graph.edges.length],
      [Number(vertices), Number(edges)],
      file,
    );
    const second = /\(in (.*)\)/.exec(attribute)?.[1];
    const labels = second
      ? importLabels(readFileSync(folder + second), graph.vertices).labels
      : attributes.get(attribute);
    if (attribute) assert.equal(new Set(labels.values()).size, Number(classes), file);
  }
  assert.ok(rows.length > 0);
});
