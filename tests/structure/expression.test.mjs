import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "happy-coloring";
import { edgeSet } from "../support/definitions.mjs";
import { randomExpression, randomIntervals } from "../support/instances.mjs";
import { range, seeded } from "../support/random.mjs";

const happy = await load();
const list = (expression) => happy.listGraph({ graph: { expression } });

test("each edge of an expression or an interval model is listed once", () => {
  const random = seeded(1);
  for (const _ of range(3000)) {
    const n = random.int(1, 25);
    for (const { given, graph } of [
      randomExpression(random, n, random.int(2, 6)),
      randomIntervals(random, n),
    ]) {
      const reply = happy.listGraph({ graph: given });
      assert.equal(reply.edgeCount, graph.edges.length);
      assert.deepEqual(edgeSet(reply.edges), edgeSet(graph.edges));
    }
  }
});

test("the paper's notation means the same", () => {
  const forms = [
    "join(2,3, union(rename(1,2, join(1,2, union(1(a), 2(b)))), 3(c)))",
    "η_{2,3}(ρ_{1→2}(η_{1,2}(1(a) ⊕ 2(b))) ⊕ 3(c))",
    "η2,3((ρ1->2(η1,2(1(a)⊕2(b))))⊕3(c))",
    'η(2,3, ⊕(ρ(1,2, η(1,2, ⊕(1( a ),\n2("b")))), 3(c)))',
    String.raw`\eta_{2,3}(\rho_{1 \to 2}(\eta_{1,2}(1(a) \oplus 2(b))) \oplus 3(c))`,
    String.raw`$\eta_{2,3}\left(\rho_{1\rightarrow2}\bigl(η_{1,\,2}(1\left( a \right)\oplus2(b))\bigr)
      \\ \quad ⊕ 3\big(c\big)\right)$`,
    String.raw`\[ \eta_{2, 3} (\rho_{1\to 2} (\eta_{1,2} (1(a) \oplus\ 2(b))) \oplus 3(c)) \]`,
  ];
  for (const form of forms)
    assert.deepEqual(edgeSet(list(form).edges), edgeSet(["ab", "ac", "bc"]), form);
});

test("a name may hold what is LaTeX elsewhere", () => {
  assert.deepEqual(
    list(String.raw`union(1($x$), 1(\left), 1(a\right), 1\left(v_{1}\right))`).vertices,
    ["$x$", "\\left", "a\\right", "v_{1}"],
  );
});

test("errors give the line, the column and the cause", () => {
  const errors = [
    ["union(1(a),\n  2(a))", /line 2, column 5: vertex "a" is introduced a second time/],
    ["join(1,1, 1(a))", /line 1, column 5: a join needs two different labels/],
    ["η_{1,2}(1(é) ⊕ x)", /line 1, column 16: expected a vertex/],
    ["union(1(a), 2(b)", /column 17: expected "\)", but the text ends/],
    ["1(a) 2(b)", /column 6: expected the end/],
    ["$\\eta_{1,2}(1(a) \\otimes 2(b))$", /column 18: expected "\)"/],
    ["\\rho_{1 \\to 2}\\leftx(1(a))", /column 15: expected "\("/],
    ["\\eta_{1,2}\\left(1(a) \\oplus \\right)", /column 35: expected a vertex/],
    ["1(a) \\", /column 6: expected the end/],
    ["0(a)", /column 1: expected a label/],
    ["99999999999999999999(a)", /column 1: expected a label/],
    ["1()", /column 3: expected the name/],
    ['1("a\\', /column 3: this quote is never closed/],
    ["union()", /column 7: expected a vertex/],
  ];
  for (const [text, message] of errors) {
    const { error } = list(text);
    assert.equal(error.code, "invalid_request");
    assert.match(error.message, message);
  }
});

test("nesting 300,000 deep is parsed, solved, analyzed and printed", () => {
  const n = 100_000;
  const steps = range(n - 1).map((i) => `, 3(v${i + 1}))))))`);
  const expression = `${"rename(3,2, rename(2,1, join(2,3, (union(".repeat(n - 1)}2(v0)${steps.join("")}`;
  const graph = { expression };
  const precoloring = { v0: "a", [`v${n - 1}`]: "b" };
  const limits = { timeLimitMs: 120_000 };
  for (const [problem, value] of [
    ["mhv", n - 2],
    ["mhe", n - 2],
  ]) {
    assert.equal(
      happy.solve({ problem, graph, precoloring, algorithm: "clique-width", ...limits }).value,
      value,
    );
  }
  const analysis = happy.analyze({ graph, ...limits });
  assert.equal(list(analysis.expression.text).edgeCount, n - 1);
});
