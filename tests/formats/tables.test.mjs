import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { importGraph, importLabels } from "happy-coloring";
import { workbookOf, zipOf } from "../support/shapes.mjs";

const edgesOf = (text, options) =>
  importGraph(text, options).scene.graph.edges.map((edge) => edge.join(" "));
const spansOf = (text, options) => [...importGraph(text, options).scene.graph.intervals.values()];
const VERTICES = ["ann", "bob", "cy", "New York"];
const labelsOf = (text, options, vertices = VERTICES) =>
  Object.fromEntries(importLabels(text, vertices, options).labels);

test("columns are chosen by name or by place, and the preview says what was taken", () => {
  const text = "id,who,whom,km\n1,a,b,5\n2,b,c,0.5";
  assert.deepEqual(importGraph(text).table, {
    header: ["id", "who", "whom", "km"],
    rows: [
      ["1", "a", "b", "5"],
      ["2", "b", "c", "0.5"],
    ],
    columns: { source: 2, target: 3, weight: 4 },
  });
  assert.deepEqual(edgesOf(text, { columns: { weight: null } }), ["a b", "b c"]);
  assert.deepEqual(edgesOf(text, { columns: { source: "Whom", target: 1, weight: "km" } }), [
    "b 1 5",
    "c 2 0.5",
  ]);
  assert.throws(
    () => edgesOf(text, { columns: { weight: "kg" } }),
    /no column "kg".* "who", "whom" and "km"/,
  );
  assert.throws(() => edgesOf(text, { columns: { source: 2, target: "who" } }), /chosen twice/);
});

test("decimal commas are read where they cannot be thousands", () => {
  assert.deepEqual(edgesOf("a;b;0,5\nb;c;1,250"), ["a b 0.5", "b c 1.25"]);
  assert.throws(
    () => edgesOf("a;b;2\nb;c;1,250"),
    /Line 2: The weight 1,250 may or may not be thousands/,
  );
  assert.deepEqual(edgesOf("a;b;0.5\nb;c;1.250"), ["a b 0.5", "b c 1.25"]);
  assert.throws(
    () => edgesOf("a;b;0,5\nb;c;1.250"),
    /Line 2: The weight 1.250 may or may not be thousands/,
  );
});

test("a name that is typed in two ways gives two vertices, with a note", () => {
  for (const other of ["ANN", "ann.", "ａｎｎ"]) {
    const { scene, notes } = importGraph(`source,target\nann,bob\nbob,${other}`);
    assert.deepEqual(scene.graph.vertices, ["ann", "bob", other]);
    assert.match(notes.join(), new RegExp(`"ann" and "${other}" were read as two vertices`));
  }
  assert.deepEqual(importGraph("source,target\na,A\nv1,V1").notes, []);
});

test("counts may be followed by edges and then precolors", () => {
  const { scene } = importGraph("5 4 2\n1 2\n2 3\n3 4\n4 5\n1 1\n5 2");
  assert.deepEqual(
    [scene.graph.edges.length, Object.fromEntries(scene.precoloring)],
    [4, { 1: "1", 5: "2" }],
  );
  assert.match(importGraph("100 500\n1 2\n2 3\n3 4\n4 5").notes.at(-1), /as the counts.*--header/);
});

test("intervals take clock times, days and dates, and a row of totals is left out", () => {
  assert.deepEqual(spansOf("name,start,end\na,12:15 AM,12:30 pm\nb,9h05,23:00:30"), [
    [15, 750],
    [545, 1380.5],
  ]);
  assert.deepEqual(spansOf("Task,Day,Start,End\nA,Mon,9:00,10:30\nB,Tuesday,9:30,11:00"), [
    [540, 630],
    [2010, 2100],
  ]);
  assert.deepEqual(
    spansOf('name,start,end\na,1970-01-02T13:00+01:00,"January 4, 1970"\nb,3.1.1970,5 Jan 1970'),
    [
      [1.5, 3],
      [2, 4],
    ],
  );
  const unclear = "name,start,end\na,01/02/1970,03/02/1970";
  assert.deepEqual(
    [spansOf(unclear), spansOf(unclear, importGraph(unclear).alternatives[0].options)],
    [[[31, 33]], [[1, 60]]],
  );
  assert.deepEqual(importGraph("name,start,end\na,01/02/1970,01/13/1970").alternatives, []);
  assert.throws(
    () => spansOf("name,start,end\na,2024-02-01,2024-02-30"),
    /Line 2: Expected a start/,
  );
  const { scene, notes } = importGraph("name,start,end\na,1,4\nb,2,6\nTotal,3,10");
  assert.deepEqual(
    [scene.graph.intervals.size, notes],
    [2, ["Line 4 was read as a row of totals, and left out."]],
  );
});

test("precolors come in many shapes", () => {
  for (const text of [
    "{'ann': 'red', 'bob': None, 'New York': 'blue'}",
    '{"red": ["ann"], "blue": ["New York"]}',
    '[("ann", "red"), ("New York", "blue")]',
    '["red", null, null, "blue"]',
    "red\n\nNA\nblue",
    "team\nred\nNA\nNA\nblue",
    "ann: red\nNew York: blue",
    "ann = red\nNew York = blue",
    "red: ann\nblue: New York,",
    "ann red\nNew York blue",
    ",0\nann,red\nbob,\nNew York,blue",
    '"x"\t"name"\t"team"\n1.5\t"ann"\t"red"\n2.5\t"bob"\tNA\n2\t"New York"\t"blue"',
    gzipSync("who;side\nann;red\nNew York;blue"),
    workbookOf({
      Edges: [
        ["source", "target"],
        ["ann", "bob"],
      ],
      Nodes: [
        ["id", "color"],
        ["ann", "red"],
        ["New York", "blue"],
      ],
    }),
  ])
    assert.deepEqual(labelsOf(text), { ann: "red", "New York": "blue" }, String(text));
  assert.deepEqual(labelsOf("[0 0 1]", {}, ["10", "2", "1"]), { 1: "0", 2: "0", 10: "1" });
  assert.deepEqual(labelsOf("ann -1\nbob 1"), { ann: "-1", bob: "1" });
  assert.deepEqual(labelsOf("ann NA\nbob ?", { free: ["?"] }), { ann: "NA" });
  assert.deepEqual(importLabels("name,color\nann,NA", VERTICES).notes, [
    "The file precolors no vertex.",
  ]);
  assert.throws(() => labelsOf("red\nred\nblue"), /3 labels with no names, but the graph has 4/);
  const titles = "Id,Label\n1,a\n2,b\n3,c\n4,d\n5,e";
  assert.throws(
    () => labelsOf(titles, {}, [..."12345"]),
    /"Label" gives nearly every vertex a value of its own/,
  );
  assert.equal(labelsOf(titles, { columns: { color: "Label" } }, [..."12345"])[5], "e");
});

test("a node table adds the vertices that have no edges", () => {
  const { scene, notes } = importGraph(
    zipOf({ "e.txt": "a b", "n.csv": "id,group\na,1\nb,1\nc,2" }),
  );
  assert.deepEqual(scene.graph.vertices, ["a", "b", "c"]);
  assert.match(notes.join(" "), /Added 1 vertex with no edges: "c"/);
});

test("of an archive or a workbook the first graph is read, and the others are named", () => {
  const archive = zipOf({
    "README.md": "a b c",
    "nodes.csv": "id,color\na,red",
    "x/big.txt": "a b\nb c",
    "small.txt": "p q",
  });
  const { notes, alternatives } = importGraph(archive);
  assert.match(notes.join(" "), /Read "x\/big.txt".*1 precolor.*"nodes.csv".*--entry small.txt/);
  assert.deepEqual(edgesOf(archive, alternatives[0].options), ["p q"]);
  assert.throws(() => edgesOf(archive, { entry: "z" }), /no file or sheet "z" inside/);
  const plan = workbookOf({
    Plan: [
      ["task", "start", "end"],
      ["a", { days: 25_570 }, { days: 25_571.5 }],
    ],
  });
  assert.deepEqual(spansOf(plan), [[1, 2.5]]);
});

test("an archive that is cut short, or unpacks past the limit, is refused", () => {
  const text = Array.from({ length: 3000 }, (_, at) => `${at} ${at * at}`).join("\n");
  for (const whole of [gzipSync(text), zipOf({ "g.txt": text })])
    for (const length of [20, whole.length >> 1, whole.length - 30])
      assert.throws(() => importGraph(whole.subarray(0, length)), /cut short/);
  const huge = " ".repeat(101_000_000);
  const lying = Buffer.from(zipOf({ "g.txt": huge }));
  lying.writeUInt32LE(10, 22);
  for (const bomb of [gzipSync(huge), lying])
    assert.throws(() => importGraph(bomb), /more than the limit of 100 MB/);
});

test("text that is no graph is refused with what it seems to be", () => {
  for (const [text, message] of [
    ["Id,Label,modularity_class\n1,ann,0\n2,bob,1", /table of vertices.*--precolors/],
    ["1\n1\n2\n2", /one label a line/],
    ["*Vertices 3\n1\n1\n2", /partition/],
    ["name,age,city\nann,31,Paris\nbob,25,Rome", /other data or prose/],
    ["0.12 0.5\n0.3 0.9", /other data or prose/],
    ["7 11\n5 3 2\n1 3 4\n5 4 2 1\n2 3 6 7\n1 3 6", /as in METIS/],
    ["9 11\n2 3 4 5 6\n1\n1\n1", /METIS header counts 11 edges/],
    ["[[0 1 ... 0 1]\n ...\n [0 1 ... 1 0]]", /printout with parts left out/],
    ["<!doctype html><html><body></body></html>", /web page/],
    ['<?xml version="1.0"?><svg/>', /begins with <svg>/],
    ["dl n=4 format=fullmatrix\ndata:\n0 1", /UCINET/],
    ["a: b\nb: c\nand so on\nc: a", /Line 3: Expected a vertex, a colon/],
    ["graph TD\n a --> b\n b ?? c", /Line 3: Expected a link of a Mermaid/],
  ])
    assert.throws(() => importGraph(text), { name: "FormatError", message }, text);
});

test("wide digits are weights like any others", () => {
  assert.deepEqual(importGraph("source,target,weight\na,b,２．５\nb,c,１０\n").scene.graph.edges, [
    ["a", "b", 2.5],
    ["b", "c", 10],
  ]);
});

test("a data frame in JSON is its table, whichever way pandas turns it", () => {
  for (const text of [
    '{"source":["a","b"],"target":["b","c"],"weight":[7,8]}',
    "{'from': ['a', 'b'], 'to': ['b', 'c'], 'weight': [7, 8]}",
    '{"source":{"0":"a","1":"b"},"target":{"0":"b","1":"c"},"weight":{"0":7,"1":8}}',
    '{"0":{"source":"a","target":"b","weight":7},"1":{"source":"b","target":"c","weight":8}}',
    '{"columns":["source","target","weight"],"index":[0,1],"data":[["a","b",7],["b","c",8]]}',
    '{"columns":["a","b","c"],"index":["a","b","c"],"data":[[0,7,0],[7,0,8],[0,8,0]]}',
  ])
    assert.deepEqual(edgesOf(text), ["a b 7", "b c 8"], text);
  assert.deepEqual(edgesOf('{"source":["x"],"target":["x"],"x":["source"]}'), [
    "source x",
    "target x",
  ]);
  assert.deepEqual(edgesOf('{"u":["v"],"v":["u"]}'), ["u v"]);
});

test("where every pair is listed a zero is no edge, and a cross table is no edge list", () => {
  const pairs = ["a,a,0", "b,a,2", "c,a,0", "a,b,0", "b,b,0", "c,b,1", "a,c,0", "b,c,1", "c,c,0"];
  assert.deepEqual(edgesOf(`Var1,Var2,Freq\n${pairs.join("\n")}`), ["b a 2", "c b"]);
  assert.deepEqual(
    edgesOf('{"a":{"a":0,"b":1,"c":0},"b":{"a":1,"b":0,"c":1},"c":{"a":0,"b":1,"c":0}}'),
    ["a b", "b c"],
  );
  assert.deepEqual(edgesOf("a b 0\nb c 2\nc d 1"), ["a b", "b c", "c d"]);
  assert.throws(() => edgesOf("source,b,c,d\na,1,0,0\nb,0,1,0\nc,0,0,1"), /cross table/);
});

test("NA for an end is no vertex where R wrote it or among numbers, and gets a note elsewhere", () => {
  const { graph } = importGraph('"","from","to"\n"1","a","b"\n"2","d",NA\n"3","e",NA').scene;
  assert.deepEqual([graph.vertices, graph.edges], [["a", "b", "d", "e"], [["a", "b"]]]);
  assert.deepEqual(edgesOf("from,to\n1,2.0\n2,3.0\n4,NaN"), ["1 2", "2 3"]);
  const { scene, notes } = importGraph("from,to\nZA,NA\nNA,BW");
  assert.equal(scene.graph.edges.length, 2);
  assert.match(notes.join(" "), /NA was taken for the name of a vertex/);
});

test("a heading is never a label, and a color that is typed in two ways gets a note", () => {
  const read = (text) => importLabels(text, ["a", "b", "c", "d"]);
  assert.deepEqual(Object.fromEntries(read("group\nred\n\nblue\nred").labels), {
    a: "red",
    c: "blue",
    d: "red",
  });
  assert.throws(() => read("group\nred\nblue\nred"), /3 labels with no names.* 4 vertices/);
  assert.throws(() => read("name,group\n,red\n,blue\n,red"), /Line 2: "" is not a vertex/);
  assert.match(read("a,red\nb,red.").notes.join(), /"red" and "red\." were read as two colors/);
});
