// Which sheet is the graph and which its labels, which columns are what, and when that is in doubt.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import XLSX from "@e965/xlsx";
import { importGraph, importLabels } from "happy-coloring";
import { withoutFlags } from "../../build/web/formats/options.js";
import { HEAVY_WORKBOOKS } from "../support/heavy-workbooks.mjs";
import { DATE_FORMATS, NUMBER_FORMATS } from "../support/kept-tables.mjs";
import { workbookOf, zipOf } from "../support/shapes.mjs";
import { optionalData } from "../support/shared.mjs";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const command = (input, ...words) =>
  spawnSync(process.execPath, ["--max-old-space-size=512", CLI, ...words], {
    input,
    encoding: "utf8",
  });
/** Rows between semicolons, and cells between commas. */
const rows = (text) => text.split(";").map((row) => row.split(","));
const csv = (text) => text.replaceAll(";", "\n");
const edgesOf = ({ scene }) => scene.graph.edges.map((edge) => edge.join("-")).join(" ");
const colorsOf = (labels) => Array.from(labels, (pair) => pair.join("=")).join(" ");

const PAIRS = "Ann,Bob;Bob,Cy;Cy,Ann;Cy,Dee;Dee,Eve;Eve,Cy";
const EDGES = "Ann-Bob Bob-Cy Cy-Ann Cy-Dee Dee-Eve Eve-Cy";
const PEOPLE = ["Ann", "Bob", "Cy", "Dee", "Eve"];
const BOOK = workbookOf({
  Clubs: rows("Schüler,Verein,Ort;Ann,Chor,Ulm;Bob,,Ulm;Cy,,Kiel;Dee,,Kiel;Eve,Judo,Ulm"),
  Freunde: rows(`Schüler,Freund;${PAIRS}`),
});

test("blank labels count as cells, with any separator and with none after the name", () => {
  for (const mark of [",", ";", "\t", "|"])
    for (const blank of [mark, ""]) {
      const text = `vertex${mark}color\nAnn${mark}Sales\nBob${blank}\nCy${blank}\nDee${blank}\nEve${blank}`;
      assert.equal(colorsOf(importLabels(text, PEOPLE).labels), "Ann=Sales", text);
    }
  assert.equal(importLabels(csv("Ann,;Bob,;Cy,;Dee,;Eve,"), PEOPLE).labels.size, 0);
  assert.equal(colorsOf(importLabels("1\t\t7\n2\t1\t7\n3\t2\t7", [..."123"]).labels), "2=1 3=2");
});

test("a sheet of labels is found by its values, wherever it stands and whatever its headings", () => {
  for (const labels of [
    "Id,Group;Ann,x;Bob,;Cy,;Dee,;Eve,y",
    "人,部署;Ann,x;Eve,y",
    "Ann,x;Eve,y;Ann,x",
    "ID,Name,Team;1,Ann,x;2,Bob,;3,Cy,;4,Dee,;5,Eve,y",
    ",Looks,;Vertex,Color,Shape;Ann,x,;Eve,y,",
    "Name,Team;ann,x;Eve ,y",
  ])
    for (const order of [
      ["v1.2", "E"],
      ["E", "v1.2"],
    ]) {
      const sheets = { "v1.2": rows(labels), E: rows(`Wer,Wen;${PAIRS}`) };
      const read = importGraph(
        workbookOf(Object.fromEntries(order.map((name) => [name, sheets[name]]))),
      );
      assert.deepEqual(
        [edgesOf(read), colorsOf(read.scene.precoloring), read.doubts],
        [EDGES, "Ann=x Eve=y", []],
        labels,
      );
    }
  assert.match(importLabels("ann,x", PEOPLE).notes.join(), /"ann" was taken for the vertex "Ann"/);
});

test("a second sheet of edges is another graph, and a vertex with two labels stays free", () => {
  const twoYears = importGraph(
    workbookOf({ 2023: rows(PAIRS), 2024: rows("Bob,Ann;Cy,Bob;Dee,Cy;Eve,Dee") }),
  );
  assert.equal(twoYears.scene.precoloring.size, 0);
  assert.match(twoYears.doubts.join(), /from "2024"/);
  const clash = importGraph(workbookOf({ E: rows(PAIRS), L: rows("Ann,x;Bob,x;Eve,y;Ann,y") }));
  assert.equal(colorsOf(clash.scene.precoloring), "Bob=x Eve=y");
  assert.match(clash.doubts.join(), /L: Line 4: "Ann" is given a second color/);
});

test("the command takes a workbook's labels, with a note, unless its flags choose others", () => {
  const precolorsWith = (...flags) => {
    const { stdout } = command(BOOK, "export", "-", "--to", "scene", ...flags);
    return colorsOf(importGraph(stdout).scene.precoloring);
  };
  const { scene, alternatives } = importGraph(BOOK);
  assert.deepEqual(
    [precolorsWith(), colorsOf(scene.precoloring)],
    Array(2).fill("Ann=Chor Eve=Judo"),
  );
  assert.match(
    command(BOOK, "solve", "-").stderr,
    /Took 2 precolors in 2 colors from "Clubs".*Warning: .*"Ort"/s,
  );
  assert.equal(precolorsWith("--precolors-entry", "none"), "");
  const { note, options } = alternatives.at(-1);
  const byTown = precolorsWith(.../use (.*)\.$/.exec(note)[1].split(" "));
  assert.deepEqual(
    [byTown.split(" ").length, colorsOf(importGraph(BOOK, options).scene.precoloring)],
    [5, byTown],
  );
  assert.match(
    command(BOOK, "info", "-", "--color", "Alter").stderr,
    /Clubs: There is no column "Alter"/,
  );
});

test("the ends are the columns that share values, even against their headings", () => {
  for (const [text, expected] of [
    [
      "First,Second,Route A,Route B;a1,a2,to a2,to a1;a2,a3,yard,yard;a3,a1,to a1,to a3",
      "a1-a2 a2-a3 a3-a1",
    ],
    [
      "From,To,Wer,Wen;2024-01-01,2024-02-01,Ann,Bob;2024-02-01,2024-03-01,Bob,Cy;2024-01-01,2024-03-01,Ann,Cy",
      "Ann-Bob Bob-Cy Ann-Cy",
    ],
    [
      "start_time,end_time,send,receive;0.1,0.1,1,2;0.2,0.2,2,3;0.3,0.3,3,1;0.4,0.4,3,4",
      "1-2 2-3 3-1 3-4",
    ],
    ["Von,Nach,Gewicht;,,km;Ann,Bob,2;Bob,Cy,3", "Ann-Bob-2 Bob-Cy-3"],
    ["#,Jahr,Von,Nach;1,2020,3,1;2,2021,1,2;3,2020,2,3", "3-1 1-2 2-3"],
  ])
    assert.equal(edgesOf(importGraph(csv(text))), expected);
});

test("what any text would give is doubted, and so is a file that stops short", () => {
  for (const [text, doubt] of [
    ["hello", /No edges/],
    ["source,target", /No edges/],
    [
      csv("Date,What,Amount;2024-01-02,Coffee,-3.5;2024-01-02,Rent,-500;2024-01-03,Coffee,-3.5"),
      /No value occurs at both ends/,
    ],
    ["name: report\nversion: draft", /No value occurs at both ends/],
    ['*Vertices 6\n1 "a"\n2 "b"', /cut short/],
    ["p edge 3 9\ne 1 2", /cut short/],
    ["# Nodes: 9 Edges: 20\n1\t2\n2\t3", /cut short/],
  ]) {
    const { doubts, notes } = importGraph(text);
    assert.match(doubts.join(), doubt, text);
    assert.deepEqual(
      doubts.filter((each) => !notes.includes(each)),
      [],
    );
  }
  assert.match(command("hello", "solve", "-").stderr, /^-: Warning: No edges/);
  for (const text of [
    "a b\nb c",
    "source,target\nhub,a\nhub,b",
    "p edge 2 1\ne 1 2",
    "a: [0, 3]\nb: [2, 5]",
  ])
    assert.deepEqual(importGraph(text).doubts, [], text);
  assert.equal(importGraph("a: [0, 3]\nb: [2, 5]").format, "intervals");
});

test("failed downloads, pointers and source code are refused by name, as a graph and as labels", () => {
  for (const [name, texts] of Object.entries({
    "failed download": [
      ...[
        "404: Not Found",
        "403 Forbidden\n",
        "Not Found",
        "error code: 1020",
        "HTTP/1.1 502 Bad Gateway",
      ],
      '{"message": "API rate limit exceeded", "status": "403"}',
      "<Error><Code>AccessDenied</Code></Error>",
    ],
    "Git LFS pointer": ["version https://git-lfs.github.com/spec/v1\noid sha256:07\nsize 12345\n"],
    "git-annex pointer": ["/annex/objects/SHA256E-s1--07.csv\n"],
    "source code": [
      "import sys, os\n\ndef main(argv, env):\n    pass",
      "#include <stdio.h>\nint a, b;",
      "const a = 1, b = 2;",
      "#!/bin/sh\ncp a b",
      "g <- read.csv(path)",
    ],
  }))
    for (const text of texts)
      for (const read of [importGraph, (input) => importLabels(input, PEOPLE)])
        assert.throws(() => read(text), { name: "FormatError", message: new RegExp(name) }, text);
  assert.equal(
    edgesOf(importGraph("import export\nexport class\n404 class")),
    "import-export export-class 404-class",
  );
});

test("remarks, tallies, totals and placeholders around a table are no part of the graph", () => {
  const LABELS = "Name,Team;Ann,x;Bob,?;Cy,-;Dee,unknown;Eve,y";
  const matrix = ",Ann,Bob,Cy,Total;Ann,0,1,1,2;Bob,1,0,0,1;Cy,1,0,0,1;Total,2,1,1,4";
  const beside = rows(`Wer,Wen;${PAIRS}`).map((row, at) => [
    ...row,
    "",
    ...(rows(LABELS)[at] ?? []),
  ]);
  for (const sheets of [
    {
      E: rows(`Wer,Wen;${PAIRS};;Source: a survey;Checked by,M. Okafor`),
      L: rows(`${LABELS};;x,1;y,1`),
    },
    { E: rows(`From,To;${PAIRS};Eve,-`), L: rows(LABELS) },
    { E: beside },
  ]) {
    const read = importGraph(workbookOf(sheets));
    assert.deepEqual(
      [edgesOf(read), read.scene.graph.vertices.length, colorsOf(read.scene.precoloring)],
      [EDGES, 5, "Ann=x Eve=y"],
    );
  }
  assert.equal(edgesOf(importGraph(csv(matrix))), "Ann-Bob Ann-Cy");
  assert.equal(
    edgesOf(importGraph(csv("From,To;Ann,Bob;,Cy;Cy,Dee;,Eve"))),
    "Ann-Bob Ann-Cy Cy-Dee Cy-Eve",
  );
});

test("a table that says more than its edges is doubted", () => {
  for (const [text, doubt] of [
    ["Name,Quiz 1,Quiz 2;Ann,7,8;Bob,8,9;Cy,9,7;Dee,6,8", /may be measurements/],
    ["From,To,Friends?;Ann,Bob,yes;Bob,Cy,no;Ann,Cy,yes", /says yes or no/],
    [`From,To;${PAIRS};;Name,Team;Ann,x;Eve,y`, /Line 9.*another table/],
    [`From,To,Year;${PAIRS.replaceAll(";", ",2024;")}`, /cut short/],
    ["Ann,Chor,Bob,Cy;Bob,Judo,Ann;Cy,Chor,Ann,Bob", /have no row/],
  ])
    assert.match(importGraph(csv(text)).doubts.join(), doubt, text);
});

test("an attribute's labels lose the spaces around them", () => {
  const { attributes } = importGraph('graph { a [club="red"] b [club="red "] a -- b }');
  assert.equal(colorsOf(attributes.get("club")), "a=red b=red");
});

test("no note or error keeps a flag where the page shows it", () => {
  const said = [
    BOOK,
    "0,1\nann,bob\nbob,cy",
    zipOf({ "a.txt": "a b\nb c", "(b).txt": "p q\nq r" }),
  ].flatMap((file) => importGraph(file).notes);
  assert.ok(said.filter((note) => note.includes("--")).length > 3);
  assert.deepEqual(
    said.map(withoutFlags).filter((note) => note.includes("--")),
    [],
  );
});

test("a number's format, a protected book and a broken picture harm no cell", () => {
  for (const z of [...NUMBER_FORMATS, ...DATE_FORMATS]) {
    const book = XLSX.utils.book_new();
    XLSX.utils.book_append_sheet(
      book,
      XLSX.utils.aoa_to_sheet([
        ["source", "target"],
        ["a", { t: "n", v: 45_650, z }],
      ]),
    );
    const expected = DATE_FORMATS.includes(z) ? "a-2024-12-24" : "a-45650";
    assert.equal(edgesOf(importGraph(XLSX.write(book, { type: "buffer" }))), expected, z);
  }
  const locked = workbookOf(
    { E: rows(PAIRS) },
    '<workbookProtection lockStructure="1"></workbookProtection><later/>',
  );
  assert.equal(edgesOf(importGraph(locked)), EDGES);
  assert.equal(
    edgesOf(importGraph(workbookOf({ E: rows("# a,b|c;b|c,=d;=d,# a") }))),
    "# a-b|c b|c-=d =d-# a",
  );
});

test("a sheet whose cells are cut off or point nowhere is called damaged", () => {
  for (const part of [
    '<sheetData><row r="1"><c r="A1"><v>1</v></c>',
    '<sheetData><row r="1"><c r="A1" t="s"><v>7</v></c></row></sheetData>',
  ])
    assert.throws(
      () => importGraph(workbookOf({ E: rows(PAIRS), Late: part })),
      /The sheet "Late" is damaged/,
    );
});

test("empty cells take no memory, and values too far apart are refused", () => {
  for (const [name, make] of Object.entries(HEAVY_WORKBOOKS))
    assert.match(command(make(), "info", "-").stdout, /vertices: 3\nedges: 2/, name);
  const diagonal = Array.from(
    { length: 9000 },
    (_, at) => `<row r="${at + 1}"><c r="${XLSX.utils.encode_col(at)}${at + 1}"><v>1</v></c></row>`,
  );
  assert.throws(
    () => importGraph(workbookOf({ S: `<sheetData>${diagonal.join("")}</sheetData>` })),
    /too far apart/,
  );
});

const { folder, skip } = optionalData("tables");
test("the collected tables have their right readings", { skip }, () => {
  const bytesOf = (file) => readFileSync(folder + file);
  const read = (fileName) => importGraph(bytesOf(fileName), { fileName });
  const sizes = ({ scene: { graph, precoloring } }) => [
    graph.vertices.length,
    graph.edges.length,
    precoloring.size,
    new Set(precoloring.values()).size,
  ];
  for (const [expected, files] of [
    [
      [9, 12, 3, 2],
      "labels-mostly-blank labels-other-headings labels-repeated-row sheet-names-with-dots labels-id-and-name labels-other-case two-header-rows",
    ],
    [[9, 12, 9, 2], "labels-sheet-first"],
    [[4, 3, 0, 0], "date-format-dots number-format workbook-protection"],
    [[3, 2, 0, 0], "huge-hyperlink far-column"],
    [[5, 3, 0, 0], "last-row"],
    [[5, 5, 0, 0], "first-second"],
    [[4, 4, 0, 0], "timed-edges"],
  ])
    for (const name of files.split(" "))
      assert.deepEqual(
        sizes(read(`${name}.${existsSync(`${folder}${name}.xlsx`) ? "xlsx" : "csv"}`)),
        expected,
        name,
      );
  const { vertices } = read("edges.csv").scene.graph;
  assert.equal(
    colorsOf(importLabels(bytesOf("labels-mostly-blank.csv"), vertices).labels),
    "Ann=Sales Eve=Engineering Hal=Engineering",
  );
  for (const file of ["not-found.txt", "lfs-pointer.csv", "script.py"])
    assert.throws(() => read(file), { name: "FormatError" });
  for (const file of ["statement.csv", "cut-off.net"]) assert.notDeepEqual(read(file).doubts, []);
});
