// Seeded flowcharts, against Mermaid's own parser.
import assert from "node:assert/strict";
import { test } from "node:test";
import purifier from "dompurify";
import { importGraph } from "happy-coloring";
import { range, seeded } from "../support/random.mjs";

// It cleans labels with a DOM, which Node lacks. Ours hold no markup.
Object.assign(purifier, { addHook() {}, sanitize: (text) => text });
const { default: mermaid } = await import("mermaid");
mermaid.initialize({});

const IDS = "a b c d x o v n1 2 a-b c.d é direction endgame styles classy graphs xo".split(" ");
const SHAPES = [
  "[L]",
  "(L)",
  "((L))",
  "{L}",
  "[(L)]",
  ">L]",
  "[/L\\]",
  '["L; -->"]',
  "{{L}}",
  '@{ shape: rect, label: "L" }',
];
const LINKS = [
  ..."--> --- ---> -.-> -.- ==> === --o --x <--> o--o x--x ~~~ -->|t| ---|3|".split(" "),
  ...["-- t -->", "-- a-b ---", "-. t .->", "== t ==>", '-->|"a|b"|', " e1@-->"],
];
const OTHERS = [
  "%% a --> z",
  "classDef k fill:#f9f,stroke:#333",
  "class a,b k",
  "style q fill:#f9f",
  "accTitle: a --> z",
  "accDescr {\n z\n}",
  'click a "https://example.org/;z"',
  "%%{\n init: {}\n}%%",
];
const HEADS = [
  "graph TD",
  "flowchart LR",
  "flowchart-elk TB",
  "graph >",
  "flowchart",
  "---\ntitle: a b\n---\ngraph RL",
];

function chartOf(random) {
  const { pick, int, next } = random;
  function node() {
    const id = pick(IDS);
    return (
      id +
      (next() < 0.3 ? pick(SHAPES).replace("L", `of ${id}`) : "") +
      (next() < 0.1 ? ":::k" : "")
    );
  }
  const group = () =>
    range(next() < 0.15 ? 2 : 1)
      .map(node)
      .join(pick([" & ", " & ", " & ", "&"]));
  const link = () =>
    pick([" ", " ", " ", "", "\n "]) + pick(LINKS) + pick([" ", " ", " ", "", "\n"]);
  const chain = () =>
    group() +
    range(int(0, 2))
      .map(() => link() + group())
      .join("");
  const subgraph = () =>
    `subgraph ${pick(["s", 's["A; b"]', "Two words"])}\n${pick(["", "direction LR\n"])}${chain()}\nend`;
  const statement = () =>
    next() < 0.2 ? `\n${pick(OTHERS)}\n` : next() < 0.1 ? subgraph() : chain();
  return `${pick(HEADS)}\n${range(int(1, 4))
    .map(statement)
    .join(pick(["\n", "\n  ", ";", ";\n"]))}\n`;
}

const inShort = (vertices, edges) => [
  vertices.toSorted(),
  [...new Set(edges.filter(([u, v]) => u !== v).map(([u, v]) => [u, v].sort().join("|")))].sort(),
];

test("a flowchart that Mermaid draws is read as the same graph, or refused as Mermaid", async () => {
  const random = seeded(21);
  const seen = { same: 0, refused: 0 };
  for (const _ of range(1500)) {
    const text = chartOf(random);
    const { db } = await mermaid.mermaidAPI
      .getDiagramFromText(
        text.replace(/^%% .*\n/gm, "").replace(/^---\n.*\n---\n|%%\{[^%]*%%/g, ""),
      )
      .catch(() => ({}));
    if (!db) continue;
    let graph;
    try {
      ({ graph } = importGraph(text).scene);
    } catch (error) {
      assert.match(error.message, /Mermaid/, text);
      seen.refused++;
      continue;
    }
    const labels = new Map(Array.from(db.getVertices(), ([id, { text: label }]) => [id, label]));
    const links = db.getEdges().filter(({ stroke }) => stroke !== "invisible");
    const nameOf = (id) => (new Set(labels.values()).size === labels.size ? labels.get(id) : id);
    assert.deepEqual(
      inShort(graph.vertices, graph.edges),
      inShort(
        [...labels.keys()].map(nameOf),
        links.map(({ start, end }) => [nameOf(start), nameOf(end)]),
      ),
      text,
    );
    seen.same++;
  }
  assert.ok(seen.same > 600 && seen.refused < seen.same / 4, JSON.stringify(seen));
});
