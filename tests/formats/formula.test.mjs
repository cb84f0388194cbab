import assert from "node:assert/strict";
import { test } from "node:test";
import { parseFormula } from "../../build/web/scene/formula.js";

test("words, symbols and lines spell the same formula", () => {
  for (const text of [
    "(a or not b) and (b)",
    "(a ∨ ¬b) ∧ b",
    "(a||!b)&&(b)",
    "a -b\nb\n",
    "(a,\n~b);\n(not not b)",
  ]) {
    assert.deepEqual(parseFormula(text), { cnf: [[1, -2], [2]], names: ["a", "b"] }, text);
  }
  assert.equal(parseFormula("1 -2 0").cnf, "1 -2 0");
});

test("what is not a conjunction of clauses is refused, not misread", () => {
  for (const text of [
    "(a and b) or c",
    "not (a or b)",
    "(a) or (b)",
    "(a or b",
    "a or",
    "a -> b",
    "((a))",
  ]) {
    assert.throws(() => parseFormula(text), { name: "FormatError" }, text);
  }
});
